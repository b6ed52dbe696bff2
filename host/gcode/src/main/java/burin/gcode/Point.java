package burin.gcode;

/** A place or an offset, in millimetres. */
public record Point(double x, double y, double z) {
    public static final Point ZERO = new Point(0, 0, 0);

    public static Point of(double[] xyz) {
        return new Point(xyz[0], xyz[1], xyz[2]);
    }

    public double get(Axis axis) {
        return switch (axis) {
            case X -> x;
            case Y -> y;
            case Z -> z;
        };
    }

    public Point with(Axis axis, double value) {
        return new Point(axis == Axis.X ? value : x, axis == Axis.Y ? value : y, axis == Axis.Z ? value : z);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor, z * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double distanceTo(Point other) {
        Point apart = minus(other);
        return Math.sqrt(apart.dot(apart));
    }

    public double[] toArray() {
        return new double[] {x, y, z};
    }
}
