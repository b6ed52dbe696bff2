package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Pen;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Modes;
import burin.gcode.cure.Cures;
import burin.gcode.text.Decimals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/** Knows a pen plot: it does not work along Z, and makes all its moves in two states of the spindle's output. */
public final class PenCheck {
    /** A spindle is given longer than this. */
    private static final double LONGEST_WAIT_SECONDS = 1.5;

    private static final double SHORTEST_WAIT_SECONDS = 0.02;

    /** What the program does in one state. */
    private static final class State {
        boolean feeds;
        boolean crosses;
        boolean waits;
    }

    private final Map<String, State> states = new LinkedHashMap<>();
    private String words = "";
    private double waited;
    private double longestWait;
    private boolean possible = true;
    private boolean worksAlongZ;
    private boolean hasFed;

    /** Whether there is anything more to learn from a move. */
    public boolean isOpen() {
        return possible || !worksAlongZ;
    }

    /** After a block with M3, M4, M5 or S. */
    public void set(Supplier<Modes> modes) {
        if (possible) {
            Modes now = modes.get();
            String next = now.spindle() == Code.M5 ? "M5" : now.spindle() + "S" + Decimals.brief(now.speed(), 3);
            waited = next.equals(words) ? waited : 0;
            words = next;
        }
    }

    public void dwell(double seconds) {
        waited += seconds;
    }

    /** @param z from the work zero */
    public void move(boolean feeds, boolean alongZ, double z) {
        // A plot may begin by putting an unused Z somewhere above its zero.
        worksAlongZ |= alongZ && (feeds || hasFed || z < 0);
        hasFed |= feeds;
        possible &= !worksAlongZ;
        if (possible && !alongZ && !words.isEmpty()) {
            State state = states.computeIfAbsent(words, any -> new State());
            state.feeds |= feeds;
            state.crosses |= !feeds;
            state.waits |= waited >= SHORTEST_WAIT_SECONDS && waited <= LONGEST_WAIT_SECONDS;
            longestWait = Math.max(longestWait, Math.min(waited, LONGEST_WAIT_SECONDS));
            waited = 0;
            possible = states.size() <= 2;
        }
    }

    private boolean hasTwoStates() {
        return possible && states.size() == 2 && states.values().stream().anyMatch(state -> state.feeds);
    }

    /** A torch or a simple laser is switched in the same way, but is not waited for when it goes off. */
    private boolean isSure() {
        return hasTwoStates()
                && (states.values().stream().allMatch(state -> state.waits)
                        || (shownLift().isPresent()
                                && states.keySet().stream().noneMatch(state -> state.matches("M5|M.S0"))));
    }

    /** The state in which it only crosses, if it only draws in the other. */
    private Optional<String> shownLift() {
        boolean isPlain = hasTwoStates() && states.values().stream().allMatch(state -> state.feeds != state.crosses);
        return states.keySet().stream()
                .filter(state -> isPlain && Objects.requireNonNull(states.get(state)).crosses)
                .findFirst();
    }

    /** Also for a torch or a beam that crosses switched off, since a way back has to do the same. */
    public Optional<Pen> pen(Cures cures) {
        Optional<String> told = cures.penUp();
        boolean crossesOff =
                shownLift().filter(state -> state.matches("M5|M.S0")).isPresent();
        if (told.isEmpty() && !isSure() && !crossesOff) {
            return Optional.empty();
        }
        // Whatever may be a spindle gets its time to run up.
        double seconds = worksAlongZ || (told.isEmpty() && !isSure())
                ? SpindleCheck.SPIN_UP_SECONDS
                : Math.max(Pen.USUAL_SECONDS, longestWait);
        return Optional.of(
                new Pen(told.or(this::shownLift), hasTwoStates() ? List.copyOf(states.keySet()) : List.of(), seconds));
    }

    /** Then the spindle's output draws no alarm. */
    public boolean isAPlot(Cures cures) {
        return cures.penUp().isPresent() || isSure();
    }

    public void report(Cures cures, Findings findings) {
        Pen pen = pen(cures).orElseThrow();
        String lift = pen.lift().orElse("");
        String shown = shownLift().orElse(lift);
        if (!shown.equals(lift) && (states.containsKey(lift) || shown.equals("M5") || lift.equals("M5"))) {
            findings.warning(1, "pen", ControlMessages.say("pen.other", spaced(shown), spaced(lift)));
        } else if (lift.isEmpty()) {
            findings.add(new Finding(
                    1,
                    Finding.Severity.NOTE,
                    "pen",
                    ControlMessages.say("pen.unknown"),
                    OptionalInt.empty(),
                    pen.cures()));
        } else {
            findings.note(1, "pen", ControlMessages.say("pen", spaced(lift)));
        }
    }

    private static String spaced(String words) {
        return words.replace("S", " S");
    }
}
