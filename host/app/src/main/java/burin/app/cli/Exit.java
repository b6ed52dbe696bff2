package burin.app.cli;

import burin.gcode.text.Message;
import burin.gcode.text.Refusal;

/** Ends a command with a status, and the reason. */
final class Exit extends Refusal {
    static final int DONE = 0;
    /** Refused, and nothing moved. */
    static final int REFUSED = 1;
    /** Wrong usage, or a file that cannot be read or written. */
    static final int USAGE = 2;
    /** The job or the link failed. */
    static final int FAILED = 3;

    private final int status;

    Exit(int status, Message reason) {
        super(reason);
        this.status = status;
    }

    int status() {
        return status;
    }
}
