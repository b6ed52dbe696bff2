package burin.gcode;

/** A box with its sides along the axes. */
public record Box(Point min, Point max) {
    public Point size() {
        return max.minus(min);
    }

    public Point centre() {
        return min.plus(max).times(0.5);
    }

    public Box movedBy(Point offset) {
        return new Box(min.plus(offset), max.plus(offset));
    }

    /** The smallest box that holds this one and the point. */
    public Box including(Point point) {
        return new Box(
                new Point(Math.min(min.x(), point.x()), Math.min(min.y(), point.y()), Math.min(min.z(), point.z())),
                new Point(Math.max(max.x(), point.x()), Math.max(max.y(), point.y()), Math.max(max.z(), point.z())));
    }
}
