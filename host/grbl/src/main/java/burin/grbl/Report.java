package burin.grbl;

import burin.gcode.Point;
import java.util.Optional;

/**
 * One status report, as it came: lengths are in the board's report unit, and fields come and go.
 *
 * @param phase the number behind Hold or Door, or -1
 * @param pins the letters of the inputs that are closed
 * @param accessories the letters of what is on; it says something only beside the overrides
 */
public record Report(
        State state,
        int phase,
        Optional<Point> machine,
        Optional<Point> work,
        Optional<Point> origin,
        double feed,
        double rpm,
        String pins,
        Optional<Overrides> overrides,
        String accessories)
        implements Reply {

    /** In per cent. */
    public record Overrides(int feed, int rapid, int spindle) {
        public static final Overrides NONE = new Overrides(100, 100, 100);
    }
}
