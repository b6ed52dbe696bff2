package burin.app.picture;

import burin.gcode.Point;
import burin.gcode.Toolpath;
import java.util.Arrays;

/**
 * A path seen from one view: for each sample, the nearest move. Keeping moves and not colours lets progress and
 * picking cost the same for ten moves as for ten million.
 */
final class Trace {
    static final int NOTHING = -1;

    private final Clip clip = new Clip();
    private int[] moves = new int[0];
    private float[] depths = new float[0];
    private int width;
    private int height;
    private int samples = 1;
    private int pen = 1;

    /**
     * @param samplesAcross a pixel has the square of this many samples
     * @param thickness of a line, in samples
     */
    void draw(Toolpath path, View view, int samplesAcross, int thickness) {
        samples = samplesAcross;
        pen = thickness;
        width = view.width() * samples;
        height = view.height() * samples;
        if (moves.length < width * height) {
            moves = new int[width * height];
            depths = new float[width * height];
        }
        Arrays.fill(moves, 0, width * height, NOTHING);
        Arrays.fill(depths, 0, width * height, Float.NEGATIVE_INFINITY);
        Point right = view.right().times(view.pixelsPerMm() * samples);
        Point down = view.up().times(-view.pixelsPerMm() * samples);
        Point eye = view.toEye();
        double left = (width - pen + 1) / 2.0 - view.centre().dot(right);
        double top = (height - pen + 1) / 2.0 - view.centre().dot(down);
        double x0 = 0;
        double y0 = 0;
        double z0 = 0;
        for (int point = 0; point <= path.moves(); point++) {
            float x = path.x(point);
            float y = path.y(point);
            float z = path.z(point);
            double x1 = left + x * right.x() + y * right.y();
            double y1 = top + x * down.x() + y * down.y() + z * down.z();
            double z1 = x * eye.x() + y * eye.y() + z * eye.z();
            if (point > 0) {
                line(x0, y0, z0, x1, y1, z1, point - 1, path.isRapid(point - 1));
            }
            x0 = x1;
            y0 = y1;
            z0 = z1;
        }
    }

    private void line(double x0, double y0, double z0, double x1, double y1, double z1, int move, boolean dashed) {
        double right = width - pen;
        double bottom = height - pen;
        double from = 0;
        double to = 1;
        if (!(x0 >= 0 && y0 >= 0 && x1 >= 0 && y1 >= 0 && x0 <= right && x1 <= right && y0 <= bottom && y1 <= bottom)) {
            if (!clip.to(x0, y0, x1, y1, right, bottom)) {
                return;
            }
            from = clip.from;
            to = clip.to;
        }
        double across = Math.abs(x1 - x0);
        double along = Math.abs(y1 - y0);
        int steps = (int) ((across > along ? across : along) * (to - from)) + 1;
        double stride = (to - from) / steps;
        int size = dashed ? (pen + 1) / 2 : pen;
        for (int step = 1; step <= Math.min(steps, width + height); step++) {
            if (!dashed || step / (4 * samples) % 2 == 0) {
                double at = from + step * stride;
                dot(
                        (int) (x0 + (x1 - x0) * at),
                        (int) (y0 + (y1 - y0) * at),
                        (float) (z0 + (z1 - z0) * at),
                        move,
                        size);
            }
        }
    }

    private void dot(int x, int y, float depth, int move, int size) {
        // Rounding in a line that starts light-years away can leave it outside after all.
        if (x < 0 || y < 0 || x > width - size || y > height - size) {
            return;
        }
        for (int row = 0; row < size; row++) {
            int start = (y + row) * width + x;
            for (int at = start; at < start + size; at++) {
                if (depth > depths[at]) {
                    depths[at] = depth;
                    moves[at] = move;
                }
            }
        }
    }

    int samples() {
        return samples;
    }

    int moveAt(int sampleX, int sampleY) {
        return moves[sampleY * width + sampleX];
    }

    /** The move nearest to a pixel, within a reach in pixels, or {@link #NOTHING}. */
    int pick(double x, double y, int reach) {
        int centreX = (int) (x * samples);
        int centreY = (int) (y * samples);
        int radius = reach * samples;
        int nearest = NOTHING;
        int best = radius * radius + 1;
        for (int row = Math.max(0, centreY - radius); row <= Math.min(height - 1, centreY + radius); row++) {
            for (int column = Math.max(0, centreX - radius);
                    column <= Math.min(width - 1, centreX + radius);
                    column++) {
                int distance = (row - centreY) * (row - centreY) + (column - centreX) * (column - centreX);
                if (distance < best && moveAt(column, row) != NOTHING) {
                    best = distance;
                    nearest = moveAt(column, row);
                }
            }
        }
        return nearest;
    }
}
