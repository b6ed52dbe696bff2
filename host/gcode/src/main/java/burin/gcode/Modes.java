package burin.gcode;

/**
 * What stays in force from one block to the next.
 *
 * @param feed mm/min, or 1/min under G93; 0 when none was given
 * @param speed the spindle's, in rpm
 */
public record Modes(
        Code motion,
        Code workSystem,
        Code plane,
        Code units,
        Code distance,
        Code feedMode,
        Code spindle,
        boolean flood,
        boolean mist,
        int tool,
        double feed,
        double speed) {
    public static final double MM_PER_INCH = 25.4;

    public static final Modes AT_POWER_ON =
            new Modes(Code.G0, Code.G54, Code.G17, Code.G21, Code.G90, Code.G94, Code.M5, false, false, 0, 0, 0);

    /** Millimetres in one unit of the program. */
    public double unitMm() {
        return units == Code.G20 ? MM_PER_INCH : 1;
    }
}
