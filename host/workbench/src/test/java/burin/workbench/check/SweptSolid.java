package burin.workbench.check;

import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.translate.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A block less the exact shapes that a tool has swept. It has no grid, and shares nothing with the stock model. */
final class SweptSolid {
    private final double gapMm;

    private final Box block;
    private final List<Box> clamps;
    private final Tool tool;
    private final double radius;
    private final List<Point[]> strokes = new ArrayList<>();

    /** @param gapMm the tool is tried this much larger, so that a rapid has to keep a gap */
    SweptSolid(StockSetup setup, double gapMm) {
        this.gapMm = gapMm;
        block = setup.stock().orElseThrow();
        clamps = setup.clamps();
        tool = setup.tool().orElseThrow();
        radius = tool.diameterMm() / 2;
    }

    void cut(Point from, Point to) {
        if (Math.min(from.z(), to.z()) < block.max().z()) {
            strokes.add(new Point[] {from, to});
        }
    }

    boolean isOverTheBlock(Point place) {
        return isUnder(block, place.with(Axis.Z, -1e9));
    }

    private static boolean isUnder(Box box, Point place) {
        return place.x() > box.min().x()
                && place.x() < box.max().x()
                && place.y() > box.min().y()
                && place.y() < box.max().y()
                && place.z() < box.max().z();
    }

    /** Tries points on the underside of the tool, every 0.7 mm along a move. */
    boolean touches(Point from, Point to) {
        int stops = 1 + (int) (Math.hypot(to.x() - from.x(), to.y() - from.y()) / 0.7);
        for (int stop = 0; stop <= stops; stop++) {
            Point tip = from.plus(to.minus(from).times((double) stop / stops));
            for (int spot = 0; spot < 48 && tip.z() < block.max().z() + 10; spot++) {
                double out = (radius + gapMm) * Math.min(1, Math.sqrt(spot / 28.0));
                var offset = new Point(
                        out * Math.cos(2.4 * spot),
                        out * Math.sin(2.4 * spot),
                        riseAt(Math.max(0, out - gapMm)) - gapMm);
                if (isSolid(tip.plus(offset))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Of the tool's end, this far from its axis. The vee has 90 degrees. */
    private double riseAt(double out) {
        return tool.shape() == Tool.Shape.BALL
                ? radius - Math.sqrt(Math.max(0, radius * radius - out * out))
                : tool.shape() == Tool.Shape.VEE ? out : 0;
    }

    private boolean isSolid(Point place) {
        return clamps.stream().anyMatch(clamp -> isUnder(clamp, place))
                || (isUnder(block, place) && strokes.stream().noneMatch(stroke -> sweeps(stroke[0], stroke[1], place)));
    }

    /** The tool is tried where it passes nearest, and, on a ramp, all along. */
    private boolean sweeps(Point from, Point to, Point place) {
        Point way = to.minus(from);
        Point flat = way.with(Axis.Z, 0);
        double nearest =
                flat.dot(flat) == 0 ? 1 : Math.max(0, Math.min(1, flat.dot(place.minus(from)) / flat.dot(flat)));
        return holds(from.plus(way.times(nearest)), place)
                || (way.z() != 0
                        && IntStream.rangeClosed(0, 60)
                                .anyMatch(stop -> holds(from.plus(way.times(stop / 60.0)), place)));
    }

    private boolean holds(Point tip, Point place) {
        double out = Math.sqrt(Math.pow(place.x() - tip.x(), 2) + Math.pow(place.y() - tip.y(), 2));
        return out <= radius && place.z() >= tip.z() + riseAt(out);
    }
}
