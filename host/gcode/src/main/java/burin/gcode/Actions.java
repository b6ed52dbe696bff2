package burin.gcode;

/**
 * What blocks make a machine do, in the order in which it happens. Places are in machine coordinates. Arrays and
 * arcs are reused: copy what you keep.
 */
public interface Actions {
    /** For following a program's state only. */
    Actions NONE = new Actions() {};

    default void rapid(double[] to) {}

    default void feed(double[] to, double mmPerMin) {}

    default void arc(Arc arc, double mmPerMin) {}

    /** A feed that ends early on contact, or on its loss. */
    default void probe(Code kind, double[] to, double mmPerMin) {}

    /** The spindle starts, stops or reverses. */
    default void spindle(Code direction, double rpm) {}

    /**
     * A turning spindle changes its speed.
     *
     * @param withMove whether the same block moves, so that a laser need not stop for it
     */
    default void speed(double rpm, boolean withMove) {}

    default void coolant(boolean flood, boolean mist) {}

    default void dwell(double seconds) {}

    /** One of {@link Offsets#stored} is written. */
    default void store(int slot, Point place) {}

    /** The program's origin moves. */
    default void originMoved() {}

    /** M0: wait for the operator. */
    default void pause() {}

    /** M2 or M30, which also stops the spindle and the coolant. */
    default void end() {}
}
