package burin.gcode;

/**
 * All that gives a program's next block its meaning.
 *
 * @param position of the tool, in machine coordinates
 */
public record Setup(Modes modes, Offsets offsets, Point position) {
    public static final Setup AT_POWER_ON = new Setup(Modes.AT_POWER_ON, Offsets.ZERO, Point.ZERO);

    /** Where the program's X0 Y0 Z0 lies on the machine. */
    public Point origin() {
        return offsets.origin(modes.workSystem());
    }
}
