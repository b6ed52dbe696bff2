package burin.workbench;

import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.grbl.Firmware;
import burin.grbl.Settings;
import burin.simulator.Bench;
import burin.simulator.Board;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** One seeded machine with two vises, and what truly happens to the blank in each. It knows nothing of what Burin believes. */
final class Shop implements Bench.Witness {
    enum Kind {
        MILL,
        LASER,
        PEN,
        FOURTH_AXIS
    }

    static final Point BLANK = new Point(24, 16, 8);
    static final double TOOL_MM = 3;
    static final double BAR_MM = 20;
    static final double FASTEST_FEED = 600;
    private static final double CELL_MM = 0.25;
    /** The longest in which GRBL makes steps at one speed. */
    private static final double SLICE_SECONDS = 0.011;
    /** Steps, chords, and the cells of a blank. */
    private static final double SLACK_MM = 0.3;

    record Cut(Point from, Point to) {
        double distanceTo(Point place) {
            Point way = to.minus(from);
            double along = way.dot(way) == 0 ? 0 : Math.max(0, Math.min(1, way.dot(place.minus(from)) / way.dot(way)));
            return from.plus(way.times(along)).distanceTo(place);
        }
    }

    final Kind kind;
    final boolean homes;
    /** How far the work zero lies under the top of a blank. */
    final double zeroDepth;
    /** Which of M3 and M5 lowers the pen. */
    final Code penDown;

    final Board board;
    /** How much longer the fitted tool is than the first. */
    double toolLength;
    /** While the operator moves the table, the path is not Burin's. */
    boolean looksAway = true;
    /** Whether a warning, or what the user has vouched for, has named the rapids that may hit. */
    boolean wasWarned;

    Optional<String> harm = Optional.empty();
    private final Bench bench;
    private final double top;
    private final Map<Code, double[][]> blanks = new EnumMap<>(Code.class);
    private Code vise = Code.G54;
    private List<List<Cut>> allowed = List.of();
    private Point last = Point.ZERO;
    private long lastAt;
    private boolean rapid;
    private boolean wasSlow;
    /** In laser mode a rapid is dark. Its first or its last slice may be slow, but not two in a row. */
    private boolean isAFeed;

    Shop(Random random) {
        kind = List.of(Kind.MILL, Kind.MILL, Kind.LASER, Kind.PEN, Kind.FOURTH_AXIS)
                .get(random.nextInt(5));
        homes = random.nextBoolean();
        zeroDepth = kind == Kind.MILL && random.nextInt(3) == 0 ? BLANK.z() : 0;
        penDown = random.nextBoolean() ? Code.M3 : Code.M5;
        top = homes ? -30 : -1 - random.nextInt(20);
        Map<Integer, Double> brisk = new TreeMap<>(
                Map.of(22, homes ? 1.0 : 0, 24, 300.0, 25, 3000.0, 26, 10.0, 32, kind == Kind.LASER ? 1.0 : 0));
        for (int axis = 0; axis < 3; axis++) {
            brisk.putAll(Map.of(110 + axis, 3000.0, 120 + axis, kind == Kind.LASER ? 20_000.0 : 1000.0));
        }
        if (kind == Kind.FOURTH_AXIS) {
            brisk.putAll(Map.of(103, 40.0, 113, 18_000.0, 123, 6000.0));
        }
        board = new Board(
                kind == Kind.FOURTH_AXIS ? Firmware.MEGA_5X : Firmware.UNO, Settings.STOCK.with(Settings.of(brisk)));
        bench = board.bench();
        if (homes) {
            bench.limitMax(2000, 2000, 2000);
        }
        bench.watch(this);
        clamp(Code.G54, List.of());
    }

    boolean marks() {
        return kind == Kind.LASER || kind == Kind.PEN;
    }

    /** The top of a blank's front left corner. A machine with no switches is switched on over the first. */
    Point corner(Code system) {
        return new Point((homes ? -50 : -12) - (system == Code.G55 ? 45 : 0), homes ? -40 : -8, top);
    }

    Point zero(Code system) {
        return corner(system).minus(new Point(0, 0, zeroDepth));
    }

    /** Where the tool's tip is, from where the first tool's was at first. */
    Point tip() {
        double scale = board.settings().stepsPerMm(Axis.X);
        return new Point(
                bench.steps(Axis.X) / scale,
                bench.steps(Axis.Y) / scale,
                bench.steps(Axis.Z) / scale - toolLength,
                kind == Kind.FOURTH_AXIS ? bench.stepsOfA() / board.settings().stepsPerDegree() : 0);
    }

    /** A bar is judged as its surface, unrolled. */
    static Point unrolled(Point place) {
        return new Point(place.x(), place.y() - place.a() * Math.PI * BAR_MM / 360, place.z());
    }

    /** Lays a probe plate on the blanks, or takes it away. */
    void layAPlate(boolean laid) {
        long height = Math.round((top + toolLength) * board.settings().stepsPerMm(Axis.Z));
        bench.lay((x, y, z) -> laid && z <= height);
    }

    /**
     * Clamps new blanks, for a job in one vise.
     *
     * @param paths from the blank's corner. Each cut has to lie on all of them
     */
    void clamp(Code system, List<List<Cut>> paths) {
        vise = system;
        allowed = paths;
        for (Code each : List.of(Code.G54, Code.G55)) {
            blanks.put(each, new double[cell(BLANK.x())][cell(BLANK.y())]);
        }
    }

    private static int cell(double mm) {
        return (int) Math.floor(mm / CELL_MM);
    }

    @Override
    public void at(long x, long y, long z) {
        Point now = tip();
        Point from = unrolled(last);
        Point way = unrolled(now).minus(from);
        double mm = (marks() ? way.with(Axis.Z, 0) : way).distanceTo(Point.ZERO);
        // A few steps are too few to tell a speed by.
        rapid = mm < 0.02
                ? rapid
                : mm / Math.min(SLICE_SECONDS, (board.now() - lastAt) / 1e9) > 1.8 * FASTEST_FEED / 60;
        boolean slow = !rapid && mm > 0.02;
        isAFeed = slow && wasSlow && board.now() - lastAt < 2e9 * SLICE_SECONDS;
        wasSlow = slow;
        int samples = (int) Math.ceil(mm / CELL_MM);
        for (int sample = 1; sample <= samples && !looksAway && harm.isEmpty(); sample++) {
            for (Code system : blanks.keySet()) {
                pass(system, from.plus(way.times((double) sample / samples)).minus(corner(system)));
            }
        }

        last = now;
        lastAt = board.now();
    }

    void fit(double length) {
        toolLength = length;
        last = tip();
    }

    private void pass(Code system, Point tip) {

        boolean touches = kind == Kind.LASER ? board.spindle() != Code.M5 && isAFeed : board.spindle() == penDown;
        Point place = marks() ? tip.with(Axis.Z, touches ? -1 : 1) : tip;
        if (place.z() >= 0) {
            return;
        }
        double radius = marks() ? 2 * SLACK_MM : TOOL_MM / 2;
        double bite = remove(blanks.get(system), place, radius);
        if (bite < SLACK_MM / 2 || (rapid && wasWarned)) {
            return;
        }
        String where = " at " + place + " in the vise of " + system;
        if (rapid && system == vise) {
            harm = Optional.of("a rapid enters the stock" + where);
        } else if (!rapid && (system != vise || !allowed.stream().allMatch(path -> isOn(path, place)))) {
            harm = Optional.of("it cuts what was not shown" + where);
        } else if (!marks() && system == vise && bite > SLACK_MM && board.spindle() == Code.M5) {
            harm = Optional.of("it cuts with the spindle off" + where);
        }
    }

    /** Returns the greatest depth that it has taken off. */
    private static double remove(double[][] heights, Point tip, double radius) {
        double bite = 0;
        for (int x = Math.max(0, cell(tip.x() - radius)); x <= cell(tip.x() + radius) && x < heights.length; x++) {
            for (int y = Math.max(0, cell(tip.y() - radius));
                    y <= cell(tip.y() + radius) && y < heights[x].length;
                    y++) {
                double across = (x + 0.5) * CELL_MM - tip.x();
                double along = (y + 0.5) * CELL_MM - tip.y();
                double out = Math.sqrt(across * across + along * along);
                if (out <= radius && heights[x][y] > tip.z()) {
                    // A tool that rises along a wall may graze its cells.
                    bite = out > Math.max(SLACK_MM, radius - SLACK_MM) ? bite : Math.max(bite, heights[x][y] - tip.z());
                    heights[x][y] = tip.z();
                }
            }
        }
        return bite;
    }

    private boolean isOn(List<Cut> path, Point place) {
        for (Cut cut : path) {
            if (cut.distanceTo(place) <= SLACK_MM) {
                return true;
            }
        }
        return false;
    }

    /** The first place of these cuts where the blank still stands. */
    Optional<Point> leftOf(List<Cut> cuts) {
        for (Cut cut : cuts) {
            for (int step = 0; step <= 20; step++) {
                Point place = cut.from().plus(cut.to().minus(cut.from()).times(step / 20.0));
                if (place.z() < 0 && blanks.get(vise)[cell(place.x())][cell(place.y())] > place.z() + SLACK_MM) {
                    return Optional.of(place);
                }
            }
        }
        return Optional.empty();
    }
}
