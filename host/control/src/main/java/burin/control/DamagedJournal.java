package burin.control;

import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.nio.file.Path;

/** A journal that cannot be read, and so can only be {@linkplain Journals#discard(DamagedJournal) discarded}. */
public final class DamagedJournal extends Refusal {
    private final transient Path file;

    DamagedJournal(Path file, Message reason) {
        super(reason);
        this.file = file;
    }

    public Path file() {
        return file;
    }
}
