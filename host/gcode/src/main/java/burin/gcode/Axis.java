package burin.gcode;

/** The three linear axes. */
public enum Axis {
    X,
    Y,
    Z;

    public char letter() {
        return name().charAt(0);
    }
}
