package burin.app;

import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import org.slf4j.LoggerFactory;

/** Turns whatever was thrown into a sentence. The trace of a fault that nobody foresaw goes to the log alone. */
public final class Failures {
    private Failures() {}

    public static Message reason(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal.reason();
            }
            if (cause instanceof OutOfMemoryError) {
                return Language.message("failure.memory", Runtime.getRuntime().maxMemory() >> 20);
            }
        }
        LoggerFactory.getLogger(Failures.class).error("unforeseen", failure);
        return Language.message("failure.internal", failure.toString());
    }
}
