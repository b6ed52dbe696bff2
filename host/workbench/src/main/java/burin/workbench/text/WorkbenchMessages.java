package burin.workbench.text;

import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.gcode.text.Phrases;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import java.util.Locale;

/** This module's sentences, and the phrases that the faces share with it. */
public final class WorkbenchMessages {
    private static final Phrases PHRASES = new Phrases("burin.workbench.messages");

    private WorkbenchMessages() {}

    public static Message say(String key, Object... arguments) {
        return PHRASES.say(key, arguments);
    }

    public static Refusal refusal(String key, Object... arguments) {
        return new Refusal(say(key, arguments));
    }

    public static Message shape(Tool.Shape shape) {
        return say("tools.shape." + shape.name().toLowerCase(Locale.ROOT));
    }

    public static String size(Point size, double unitMm) {
        Point shown = size.times(1 / unitMm);
        return Decimals.brief(shown.x(), 3) + " × " + Decimals.brief(shown.y(), 3) + " × "
                + Decimals.brief(shown.z(), 3) + (unitMm == 1 ? " mm" : " in");
    }
}
