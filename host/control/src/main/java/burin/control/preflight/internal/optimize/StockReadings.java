package burin.control.preflight.internal.optimize;

import burin.control.preflight.Job;
import burin.control.preflight.StockEvidence;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Point;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries the usual mistakes on a stock that was typed, and sees whether the job fits one of them as well. */
public final class StockReadings {
    /** A cut through a stock that stands on Z0 goes this far into the bed, and a hole as far as its drill's point needs. */
    private static final double INTO_THE_BED_MM = 1;

    private static final double HOLE_INTO_THE_BED_MM = 3;
    private static final double POINT_A_DIAMETER = 0.3;

    /** Another place for the stock has to hold this share of what the typed one holds of the job. */
    private static final double AS_WELL = 0.8;

    /** Nobody feeds further out of a stock than a tool's width and this. */
    private static final double RUN_OUT_MM = 10;

    /** Few jobs begin to feed this high above their top. One that begins just above such a thickness has it for a reason. */
    private static final double THICK_MM = 8;

    private static final double APPROACH_MM = 5;

    private static final double LEAST_MM = 0.5;

    /** The stock somewhere else, seen from above. */
    private static final class Reading {
        final Box box;
        double fedMm;
        /** The first sent line that feeds in it, and not in the typed one. */
        int firstApart = -1;

        boolean isRefuted;

        Reading(Box box) {
            this.box = box;
        }
    }

    private final Job job;
    private final Box stock;
    private final List<Reading> readings;
    private final Set<Integer> cutting = new HashSet<>();
    private final Set<Integer> plunging = new HashSet<>();
    private double fedMm;
    private boolean passHasCut;
    private int runsOut = -1;
    private int unnamedTool = -1;
    private int firstPlunge = -1;
    private double floor;
    private double deepestPastZero = Double.NEGATIVE_INFINITY;

    /** The highest from which the job has begun to cut its way down, and the same before the way down in hand. */
    private double entry = Double.NEGATIVE_INFINITY;

    private double earlierEntry = Double.NEGATIVE_INFINITY;
    private boolean isDescending;
    private double crossingFeed;

    public StockReadings(Job job, Box stock, IntToDoubleFunction diameterMm) {
        this.job = job;
        this.stock = stock;
        readings = otherPlaces(stock).map(Reading::new).toList();
        Map<Integer, Double> diameters = new HashMap<>();
        for (var walker = new WorkWalker(job); walker.at.hasALine(); walker.next()) {
            if (walker.movesOnTheWork() && walker.isOnTheStock()) {
                double diameter =
                        diameters.computeIfAbsent(Math.max(walker.tool(), ~walker.tool()), diameterMm::applyAsDouble);
                followTheHeight(walker, diameter);
                if (walker.knowsItsPlace()) {
                    followTheSides(walker, diameter);
                }
            }
        }
    }

    /** With its sides swapped or not, and its zero at any corner or in the middle. */
    private static Stream<Box> otherPlaces(Box stock) {
        Point size = stock.size();
        return Stream.of(size, new Point(size.y(), size.x(), size.z()))
                .flatMap(sides -> DoubleStream.of(stock.min().x(), 0, -sides.x() / 2, -sides.x())
                        .boxed()
                        .flatMap(x -> DoubleStream.of(stock.min().y(), 0, -sides.y() / 2, -sides.y())
                                .mapToObj(y -> new Box(Point.ZERO, sides)
                                        .movedBy(new Point(x, y, stock.min().z())))))
                .distinct();
    }

    private void followTheHeight(WorkWalker walker, double diameter) {
        boolean descends = walker.at.cuts()
                && (walker.knowsItsHeight()
                        ? walker.rise() < -WorkWalker.LEVEL_MM
                        : walker.to().z() < stock.max().z());
        double feed = walker.at.cuts() ? walker.at.meaning.nextFeed() : 0;
        // A program with no rapids comes down at its crossing feed, and slows where it expects the work.
        if (descends && (!isDescending || feed < crossingFeed)) {
            earlierEntry = isDescending ? earlierEntry : entry;
            entry = Math.max(
                    earlierEntry, walker.knowsItsHeight() ? walker.from().z() : Double.POSITIVE_INFINITY);
            crossingFeed = feed == crossingFeed ? feed : 0;
            firstPlunge = firstPlunge < 0 ? walker.at.line() : firstPlunge;
        } else if (!descends) {
            crossingFeed = walker.isUpright() ? 0 : feed;
        }
        isDescending = descends;
        if (walker.at.cuts() && (walker.knowsItsHeight() || walker.at.block.has('Z'))) {
            double allowed = walker.isUpright()
                    ? Math.max(HOLE_INTO_THE_BED_MM, INTO_THE_BED_MM + POINT_A_DIAMETER * diameter)
                    : INTO_THE_BED_MM;
            deepestPastZero = Math.max(deepestPastZero, -walker.to().z() - allowed);
            floor = Math.min(floor, walker.to().z());
            unnamedTool = unnamedTool < 0 && walker.tool() < 0 ? walker.at.line() : unnamedTool;
        }
    }

    private void followTheSides(WorkWalker walker, double diameter) {
        Point from = walker.from();
        Point to = walker.to();
        if (Math.min(from.z(), to.z()) >= stock.max().z()) {
            passHasCut = false;
            return;
        }
        if (Math.abs(walker.rise()) > WorkWalker.LEVEL_MM && lengthIn(stock, -LEAST_MM, from, to) > 0) {
            plunging.add(walker.tool());
        }
        if (walker.at.cuts()) {
            double inside = lengthIn(stock, diameter / 2, from, to);
            fedMm += inside;
            passHasCut |= inside > 0;
            if (inside > 0) {
                cutting.add(walker.tool());
            }
            boolean isFarOut = to.z() < stock.max().z() && !holds(stock, diameter + RUN_OUT_MM, to);
            runsOut = runsOut < 0 && passHasCut && isFarOut ? walker.at.line() : runsOut;
        }
        passHasCut &= to.z() < stock.max().z();
        boolean staysInside = holds(stock, diameter / 2, from) && holds(stock, diameter / 2, to);
        for (Reading other : readings) {
            double there = lengthIn(other.box, diameter / 2, from, to);
            boolean isApart =
                    !staysInside && there > lengthIn(overlap(other.box), diameter / 2 + LEAST_MM, from, to) + LEAST_MM;
            other.fedMm += walker.at.cuts() ? there : 0;
            // A rapid there would be a crash, unless a feed has already been there.
            other.isRefuted |= isApart
                    && !walker.at.cuts()
                    && other.firstApart < 0
                    && holds(other.box, 0, to)
                    && to.z() < stock.max().z();
            other.firstApart =
                    other.firstApart < 0 && isApart && walker.at.cuts() ? walker.at.line() : other.firstApart;
        }
    }

    /** It may be inside out, and then holds nothing. */
    private Box overlap(Box other) {
        return new Box(
                new Point(
                        Math.max(stock.min().x(), other.min().x()),
                        Math.max(stock.min().y(), other.min().y()),
                        stock.min().z()),
                new Point(
                        Math.min(stock.max().x(), other.max().x()),
                        Math.min(stock.max().y(), other.max().y()),
                        stock.max().z()));
    }

    private static boolean holds(Box box, double margin, Point place) {
        return place.x() >= box.min().x() - margin
                && place.x() <= box.max().x() + margin
                && place.y() >= box.min().y() - margin
                && place.y() <= box.max().y() + margin;
    }

    /** How much of a straight move is over a box that has grown by a margin, and below its top. */
    private static double lengthIn(Box box, double margin, Point from, Point to) {
        double first = 0;
        double last = 1;
        for (Axis axis : Axis.values()) {
            double least = axis == Axis.Z ? Double.NEGATIVE_INFINITY : box.min().get(axis) - margin;
            double most = box.max().get(axis) + (axis == Axis.Z ? 0 : margin);
            double way = to.get(axis) - from.get(axis);
            if (least > most || (way == 0 && (from.get(axis) < least || from.get(axis) > most))) {
                return 0;
            }
            if (way != 0) {
                first = Math.max(first, ((way > 0 ? least : most) - from.get(axis)) / way);
                last = Math.min(last, ((way > 0 ? most : least) - from.get(axis)) / way);
            }
        }
        return Math.max(0, last - first) * from.distanceTo(to);
    }

    public StockEvidence evidence() {
        double thickness = stock.size().z();
        boolean beginsJustAbove = thickness >= THICK_MM && entry <= thickness + APPROACH_MM && -floor < thickness / 2;
        boolean standsOnZero = thickness > stock.max().z() + LEAST_MM
                && (deepestPastZero <= WorkWalker.LEVEL_MM || beginsJustAbove)
                && entry >= thickness - WorkWalker.LEVEL_MM;
        int leaves = IntStream.concat(
                        IntStream.of(runsOut),
                        readings.stream()
                                .filter(other -> !other.isRefuted && other.fedMm >= AS_WELL * fedMm)
                                .mapToInt(other -> other.firstApart))
                .filter(line -> line >= 0)
                .min()
                .orElse(-1);
        return new StockEvidence(
                inTheFile(standsOnZero ? firstPlunge : -1),
                inTheFile(leaves),
                runsOut >= 0,
                inTheFile(unnamedTool),
                cutting.stream().filter(tool -> !plunging.contains(tool)).collect(Collectors.toSet()));
    }

    private OptionalInt inTheFile(int sentLine) {
        return sentLine < 0 ? OptionalInt.empty() : OptionalInt.of(job.program().sourceLine(sentLine));
    }
}
