package burin.app.window;

import burin.gcode.cure.Cure;
import java.util.List;
import java.util.Locale;

/** @param cures each has a button that lets a waiting job go on with it */
record Banner(String id, String tone, String text, List<Action> actions, List<Cure> cures) {
    /** What one of its buttons does. */
    enum Action {
        HOME,
        UNLOCK,
        RECONNECT,
        FLASH,
        STOP,
        RESUME_HELD,
        GO_ON,
        TOOL_FITTED,
        PROBE,
        RESUME,
        GO_BACK,
        DISCARD,
        TRUST,
        DISTRUST,
        RELOAD,
        IGNORE,
        ADD_MACHINE,
        COMMISSION,
        UPDATE_PROFILE,
        LATER,
        DISMISS,
        HEED,
        CLOSE;

        /** That of its label. */
        String key() {
            return "banner." + name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        boolean isACross() {
            return this == DISMISS || this == HEED || this == CLOSE;
        }
    }

    Banner(String id, String tone, String text, List<Action> actions) {
        this(id, tone, text, actions, List.of());
    }
}
