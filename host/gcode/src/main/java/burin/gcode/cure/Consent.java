package burin.gcode.cure;

import java.util.Locale;

/** The cures that need no more than a yes. Each is named after its finding. */
public enum Consent implements ChosenCure {
    ABSOLUTE_CENTRES,
    BAD_NUMBER,
    HOME_IN_WORK,
    HOMING_DISABLED,
    NO_TOOL_CHANGE,
    PASS_MISSES_STOCK,
    SAME_LENGTH,
    SPINDLE_LEFT_ON,
    STOCK_IN_DOUBT,
    SYSTEM_COMMAND,
    TOOL_IN_DOUBT,
    UNUSED_WORD;

    private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

    @Override
    public String code() {
        return code;
    }

    /** Whether it vouches for one stock and its tools, and so must not outlive them. */
    public boolean vouches() {
        return this == STOCK_IN_DOUBT || this == PASS_MISSES_STOCK || this == TOOL_IN_DOUBT;
    }
}
