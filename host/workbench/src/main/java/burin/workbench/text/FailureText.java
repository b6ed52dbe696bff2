package burin.workbench.text;

import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import org.slf4j.LoggerFactory;

/** Turns whatever was thrown into a sentence. The trace of a fault that nobody foresaw goes to the log alone. */
public final class FailureText {
    private FailureText() {}

    public static Message reason(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal.reason();
            }
            if (cause instanceof OutOfMemoryError) {
                return WorkbenchMessages.say(
                        "failure.memory", Runtime.getRuntime().maxMemory() >> 20);
            }
        }
        LoggerFactory.getLogger(FailureText.class).error("unforeseen", failure);
        return WorkbenchMessages.say("failure.internal", failure.toString());
    }
}
