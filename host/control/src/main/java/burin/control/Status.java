package burin.control;

import burin.gcode.Point;
import burin.grbl.Report.Overrides;
import burin.grbl.State;
import java.util.Optional;

/**
 * What the machine is doing, pieced together from its reports, in millimetres whatever it reports in.
 *
 * @param phase the number behind Hold or Door, or -1
 * @param position in machine coordinates; empty until the reports say enough
 * @param origin where the program's X0 Y0 Z0 lies on the machine
 * @param pins the letters of the closed inputs: X, Y and Z for limits, P for the probe, D for the door
 * @param accessories S or C for the spindle's direction, F for flood, M for mist
 */
public record Status(
        State state,
        int phase,
        Optional<Point> position,
        Point origin,
        double feedMmPerMin,
        double rpm,
        String pins,
        Overrides overrides,
        String accessories) {

    public Optional<Point> workPosition() {
        return position.map(place -> place.minus(origin));
    }

    public boolean isHeld() {
        return state == State.HOLD || state == State.DOOR;
    }

    /** Whether a cycle start would be heeded. GRBL 0.9 does not say, so there it is always worth trying. */
    public boolean canResume() {
        return isHeld() && phase <= 0;
    }
}
