package burin.gcode.translate;

/**
 * An entry of the tool table.
 *
 * @param lengthMm what G43 adds to Z, measured from the tool with which Z zero is set; 0 for none
 */
public record Tool(int number, Shape shape, double diameterMm, double lengthMm, int teeth) {
    /** The form of its tip. */
    public enum Shape {
        FLAT,
        BALL,
        VEE,
        DRILL,
        TAP
    }

    /** Whether the numbers could be those of a real tool. */
    public boolean isPlausible() {
        return number > 0
                && diameterMm >= 0
                && diameterMm <= 1000
                && Math.abs(lengthMm) <= 1000
                && teeth >= 0
                && teeth <= 1000;
    }
}
