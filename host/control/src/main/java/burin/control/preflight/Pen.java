package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import java.util.List;
import java.util.Optional;

/**
 * How a plotter's program works its pen, which hangs on the spindle's output.
 *
 * @param lift the words that lift it. Empty when the program does not show which of its states that is
 * @param states the words of those states, such as M5 and M3S60
 * @param seconds what the pen is given to move
 */
public record Pen(Optional<String> lift, List<String> states, double seconds) {
    /** A small servo turns through a right angle in less. */
    public static final double USUAL_SECONDS = 0.3;

    public Pen {
        states = List.copyOf(states);
    }

    /** Of a machine whose profile says what lifts it. */
    public static Pen liftedBy(String words) {
        return new Pen(Optional.of(words), List.of(), USUAL_SECONDS);
    }

    /** The lines that lift it, and wait until it is up. */
    public List<String> liftLines() throws CurableRefusal {
        String words = lift.orElseThrow(() -> new CurableRefusal(ControlMessages.say("pen.unknown"), cures()));
        return List.of(words, "G4P" + Decimals.brief(seconds, 2));
    }

    public List<Cure> cures() {
        return states.stream().map(KnownCures::pen).toList();
    }
}
