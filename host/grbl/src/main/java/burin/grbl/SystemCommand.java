package burin.grbl;

import burin.gcode.Block;
import org.jspecify.annotations.Nullable;

/**
 * A line that begins with {@code $}, as GRBL reads it.
 *
 * @param number of the setting or the startup block
 * @param text what follows the equals sign
 * @param flaw the error that its spelling earns, if the machine's state allows the command at all
 */
public record SystemCommand(
        Kind kind,
        int number,
        double value,
        String text,
        @Nullable GrblError flaw) {
    /** What is asked for. */
    public enum Kind {
        HELP,
        JOG,
        SHOW_SETTINGS,
        SHOW_MODES,
        CHECK_MODE,
        UNLOCK,
        SHOW_OFFSETS,
        HOME,
        SLEEP,
        SHOW_BUILD,
        STORE_BUILD,
        RESTORE,
        SHOW_STARTUP,
        STORE_STARTUP,
        STORE_SETTING;

        public boolean writesEeprom() {
            return this == STORE_BUILD || this == RESTORE || this == STORE_STARTUP || this == STORE_SETTING;
        }
    }

    /** @param line with no space, comment or lower case */
    public static SystemCommand parse(String line) {
        if (line.length() == 1) {
            return exactly(Kind.HELP, true);
        }
        boolean bare = line.length() == 2;
        return switch (line.charAt(1)) {
            case 'J' -> assigning(Kind.JOG, line, "$J=");
            case '$' -> exactly(Kind.SHOW_SETTINGS, bare);
            case 'G' -> exactly(Kind.SHOW_MODES, bare);
            case 'C' -> exactly(Kind.CHECK_MODE, bare);
            case 'X' -> exactly(Kind.UNLOCK, bare);
            case '#' -> exactly(Kind.SHOW_OFFSETS, bare);
            case 'H' -> exactly(Kind.HOME, bare);
            case 'S' -> exactly(Kind.SLEEP, line.equals("$SLP"));
            case 'I' -> bare ? exactly(Kind.SHOW_BUILD, true) : assigning(Kind.STORE_BUILD, line, "$I=");
            case 'R' ->
                line.matches("\\$RST=[$#*]") ? assigning(Kind.RESTORE, line, "$RST=") : exactly(Kind.RESTORE, false);
            case 'N' -> bare ? exactly(Kind.SHOW_STARTUP, true) : numbered(Kind.STORE_STARTUP, line.substring(2));
            default -> numbered(Kind.STORE_SETTING, line.substring(1));
        };
    }

    private static SystemCommand exactly(Kind kind, boolean wellSpelled) {
        return new SystemCommand(kind, 0, 0, "", wellSpelled ? null : GrblError.BAD_COMMAND);
    }

    private static SystemCommand assigning(Kind kind, String line, String prefix) {
        return line.startsWith(prefix)
                ? new SystemCommand(kind, 0, 0, line.substring(prefix.length()), null)
                : exactly(kind, false);
    }

    private static SystemCommand numbered(Kind kind, String assignment) {
        // A letter in front makes each number a word, to be read as GRBL reads any other.
        Block left = Block.of("N" + assignment);
        if (left.words() == 0) {
            return new SystemCommand(kind, 0, 0, "", GrblError.BAD_NUMBER);
        }
        if (left.charAt(left.start(1)) != '=') {
            return exactly(kind, false);
        }
        float number = GrblNumber.of(left, 0);
        String text = assignment.substring(left.start(1));
        if (kind == Kind.STORE_STARTUP) {
            return new SystemCommand(kind, GrblNumber.lowByte(number), 0, text, null);
        }
        Block right = Block.of("N" + text);
        if (right.words() == 0) {
            return new SystemCommand(kind, 0, 0, text, GrblError.BAD_NUMBER);
        }
        return right.start(1) < right.length() || number > 255
                ? exactly(kind, false)
                : new SystemCommand(kind, GrblNumber.lowByte(number), GrblNumber.of(right, 0), text, null);
    }

    /** The error that the command gets in this state, apart from what its G-code may earn. Null when there is none. */
    public @Nullable GrblError refusalIn(State state, Settings settings) {
        boolean atRest = state == State.IDLE || state == State.ALARM;
        boolean allowed = switch (kind) {
            case HELP, SHOW_MODES, UNLOCK -> true;
            case JOG -> state == State.IDLE || state == State.JOG;
            case SHOW_SETTINGS -> flaw != null || (state != State.RUN && state != State.HOLD);
            case CHECK_MODE -> flaw != null || state == State.IDLE || state == State.CHECK;
            case STORE_STARTUP -> state == State.IDLE;
            default -> atRest;
        };
        if (!allowed) {
            return GrblError.NOT_IDLE;
        }
        if (kind == Kind.HOME && !settings.isOn(Setting.HOMING)) {
            return GrblError.HOMING_DISABLED;
        }
        return flaw == null && kind == Kind.STORE_SETTING ? settings.refuses(number, value) : flaw;
    }
}
