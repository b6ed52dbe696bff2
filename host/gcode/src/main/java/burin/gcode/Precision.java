package burin.gcode;

/** The arithmetic that an {@link Interpreter} does. */
public enum Precision {
    /** What the program means. */
    DOUBLE,
    /** What an 8-bit controller makes of it: every result is rounded to a 32-bit float. */
    SINGLE;

    double round(double value) {
        return this == SINGLE ? (float) value : value;
    }
}
