package burin.control.preflight.internal.collision;

import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.text.Message;
import java.util.List;

/** A hit that the job's own path suggests, with no model of the stock. A cut through a known stock knows better. */
public enum InferredHit {
    IN_WORK("rapid-in-work"),
    /** It may go through the bed, where the cut has nothing to hit, and so stays unless the cut has its own word for that line. */
    TOO_DEEP("rapid-too-deep");

    private final String code;

    InferredHit(String code) {
        this.code = code;
    }

    public String code() {
        return code;
    }

    public void warn(Findings findings, int line, Message why) {
        findings.warning(line, code, why);
    }

    public static boolean yields(Finding inferred, List<Finding> cut) {
        return inferred.code().equals(IN_WORK.code)
                || (inferred.code().equals(TOO_DEEP.code)
                        && cut.stream().anyMatch(found -> found.line() == inferred.line()));
    }
}
