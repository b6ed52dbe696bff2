package burin.control;

import burin.control.internal.text.ControlMessages;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.text.Refusal;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A resume is refused until the machine has been homed, or all three zeros have been set again. */
public final class LostPosition extends Refusal {
    private final boolean homingWouldDo;
    private final boolean needsA;
    private final Code system;
    private final transient Set<Axis> unset;

    LostPosition(boolean homingWouldDo, Set<Axis> unset, boolean needsA, Code system) {
        super(ControlMessages.say(
                homingWouldDo ? "resume.home" : unset.isEmpty() ? "resume.angle" : "resume.zero",
                Stream.concat(unset.stream().map(Axis::name), Stream.of("A").filter(any -> needsA))
                        .collect(Collectors.joining(", ")),
                system.toString()));
        this.system = system;
        this.homingWouldDo = homingWouldDo;
        this.unset = unset;
        this.needsA = needsA;
    }

    public boolean homingWouldDo() {
        return homingWouldDo;
    }

    /** The axes whose zero is still to be set. */
    public Set<Axis> unset() {
        return unset;
    }

    /** Whether the zero of the rotary axis is still to be set. */
    public boolean needsA() {
        return needsA;
    }

    /** The work system whose zero is meant. A reset leaves the board in G54. */
    public Code system() {
        return system;
    }
}
