package burin.workbench.machine;

import burin.control.Probe;
import burin.control.preflight.Machine;
import burin.control.store.Fixtures;
import burin.gcode.Axis;
import burin.gcode.Point;
import java.util.List;
import java.util.Locale;

/** The probing routines that both faces offer. */
public enum ProbeRoutine {
    Z(List.of()),
    /** The way that the tool goes. */
    EDGE(List.of("x+", "x-", "y+", "y-")),
    CORNER(List.of("front-left", "front-right", "back-left", "back-right")),
    BORE(List.of()),
    REFERENCE(List.of()),
    LENGTH(List.of());

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> sides;

    ProbeRoutine(List<String> sides) {
        this.sides = sides;
    }

    public List<String> sides() {
        return sides;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @param side an index of {@link #sides} */
    public Probe probe(Fixtures fixtures, int side) {
        return switch (this) {
            case Z -> Probe.plate(fixtures);
            case EDGE -> Probe.edge(fixtures, side < 2 ? Axis.X : Axis.Y, side % 2 == 0);
            case CORNER -> Probe.corner(fixtures, side % 2 == 1, side >= 2);
            case BORE -> Probe.bore(fixtures);
            case REFERENCE -> Probe.referenceTool(fixtures);
            case LENGTH -> Probe.toolLength(fixtures);
        };
    }

    /** The fixtures to keep afterwards: a touch of the sensor ties it to the zero that the machine now has. */
    public Fixtures learn(Fixtures fixtures, List<Point> touches, Machine machine) {
        return this == REFERENCE || this == LENGTH
                ? fixtures.measured(touches.get(0).z(), machine.setup().origin().z())
                : fixtures;
    }
}
