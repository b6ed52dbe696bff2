package burin.gcode.cure;

import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import java.util.Locale;
import java.util.OptionalDouble;

/** The cures that take a number, with its range. Each is named after its finding. */
public enum Amount {
    ARC(0.001, 10),
    BAD_TARGET(0.001, 10),
    COMPENSATION(0, 1000),
    CUT_NEEDS_TOOL(0.01, 1000),
    FOREIGN(0.1, 100_000),
    LOW_RETRACT(0, 1000),
    NO_FEED(1, 100_000),
    NO_SPEED(1, 1_000_000),
    RADIUS_TOO_SMALL(0.001, 10),
    RAPID_DRILL(1, 100_000),
    SPINDLE_OFF(1, 1_000_000);

    private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final double least;
    private final double most;

    Amount(double least, double most) {
        this.least = least;
        this.most = most;
    }

    public String code() {
        return code;
    }

    ChosenCure read(String typed) throws Refusal {
        // A tool's diameter cannot be guessed.
        if (typed.isEmpty() && this != COMPENSATION && this != CUT_NEEDS_TOOL) {
            return new ChosenCure.Figure(this, OptionalDouble.empty());
        }
        double number =
                Decimals.mayPartThousands(typed) ? -1 : Decimals.typed(typed).orElse(-1);
        if (!(number >= least && number <= most)) {
            throw new Refusal(GcodeMessages.say("cure.needs-number", code, least, most));
        }
        return new ChosenCure.Figure(this, Decimals.typed(Decimals.brief(number, 4)));
    }
}
