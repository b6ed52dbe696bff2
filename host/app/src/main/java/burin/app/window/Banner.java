package burin.app.window;

import burin.gcode.cure.Cure;
import java.util.List;

/**
 * @param actions the keys of its buttons
 * @param cures each has a button that lets a waiting job go on with it
 */
record Banner(String id, String tone, String text, List<String> actions, List<Cure> cures) {
    Banner(String id, String tone, String text, List<String> actions) {
        this(id, tone, text, actions, List.of());
    }
}
