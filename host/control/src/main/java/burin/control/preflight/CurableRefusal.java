package burin.control.preflight;

import burin.gcode.cure.Cure;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.concurrent.CompletionException;

/** A job cannot go on as it is, but can with one of these cures. Every face offers them there and then. */
public final class CurableRefusal extends Refusal {
    private final transient List<Cure> cures;

    public CurableRefusal(Message reason, List<Cure> cures) {
        super(reason);
        this.cures = List.copyOf(cures);
    }

    /** Empty for any other failure. */
    public static List<Cure> curesOf(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        return cause instanceof CurableRefusal curable ? curable.cures : List.of();
    }
}
