package burin.gcode.cure;

import burin.gcode.text.Decimals;
import java.util.Locale;
import java.util.OptionalDouble;

/** A cure that the user has chosen, with its value. */
public sealed interface ChosenCure
        permits Consent,
                ChosenCure.Figure,
                ChosenCure.Units,
                ChosenCure.SpindleByHand,
                ChosenCure.PenUp,
                ChosenCure.WorkSystem,
                ChosenCure.LeaveOut,
                ChosenCure.Switch,
                ChosenCure.Unknown {
    /** That of the finding which it cures. */
    String code();

    /** What follows the equals sign. Empty when nothing does. */
    default String value() {
        return "";
    }

    /** A later cure overrules an earlier one with the same subject. */
    default String subject() {
        return code();
    }

    /** As it follows {@code --cure}. */
    default String spelled() {
        return value().isEmpty() ? code() : code() + "=" + value();
    }

    /** @param number empty for the usual one */
    record Figure(Amount amount, OptionalDouble number) implements ChosenCure {
        @Override
        public String code() {
            return amount.code();
        }

        @Override
        public String value() {
            return number.isEmpty() ? "" : Decimals.brief(number.getAsDouble(), 4);
        }
    }

    /** For a program that names none. The usual ones are millimetres. */
    enum Units implements ChosenCure {
        USUAL,
        MM,
        INCH;

        @Override
        public String code() {
            return "no-units";
        }

        @Override
        public String value() {
            return this == USUAL ? "" : name().toLowerCase(Locale.ROOT);
        }
    }

    record SpindleByHand() implements ChosenCure {
        @Override
        public String code() {
            return Amount.SPINDLE_OFF.code();
        }

        @Override
        public String value() {
            return "hand";
        }
    }

    /** @param value the words that lift the pen, such as M5 or M3S90 */
    record PenUp(@Override String value) implements ChosenCure {
        @Override
        public String code() {
            return "pen";
        }
    }

    /** @param value such as G55 */
    record WorkSystem(@Override String value) implements ChosenCure {
        @Override
        public String code() {
            return "work-system";
        }
    }

    /** @param value an M code, or empty for all that are unknown */
    record LeaveOut(@Override String value) implements ChosenCure {
        @Override
        public String code() {
            return "unsupported";
        }

        @Override
        public String subject() {
            return spelled();
        }
    }

    /**
     * @param output another controller's, such as M106, or empty for the first that a program switches
     * @param target spindle, flood, mist or none, or empty for the likeliest
     */
    record Switch(String output, String target) implements ChosenCure {
        @Override
        public String code() {
            return "output-switch";
        }

        @Override
        public String value() {
            return output.isEmpty() ? target : output + ":" + target;
        }

        @Override
        public String subject() {
            return code() + output;
        }
    }

    /** One that a program has put together itself, or that a later release has stored. It is kept, and cures nothing. */
    record Unknown(@Override String code, @Override String value) implements ChosenCure {}
}
