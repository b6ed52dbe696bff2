package burin.control.preflight.internal.optimize;

import burin.control.preflight.Air;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.internal.checks.SpindleCheck;
import burin.control.preflight.internal.lines.SentLineWalker;
import burin.control.preflight.internal.optimize.FeedChanges.Piece;
import burin.gcode.Arc;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.cure.Consent;
import burin.gcode.header.CamHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;

/** Finds the feeds, and the beginnings and ends of feeds, that touch nothing and so can be rapids. */
public final class AirSkipper {
    /** A move is split at a multiple of this from its end. */
    private static final double STEP_MM = 0.05;

    /** A split that saves less is not worth its line. */
    private static final double LEAST_SECONDS = 0.02;

    private static final double CHORD_TOLERANCE_MM = 0.01;

    /** A tool that is this much higher is clear unless it really cuts into a floor. */
    private static final Point NO_MARGIN = new Point(0, 0, 0.99 * CuttingHeights.MARGIN_MM);

    private static final double LONGEST_LEAD_OUT_MM = 2;

    private final Job job;
    private final Optional<Air> stock;
    private final CuttingHeights heights;
    private final double lowestAir;
    private final boolean stockIsRight;
    private final WorkWalker walker;
    private final SentLineWalker at;
    private final FeedChanges changes;

    /** How much longer the spindle needs to run up. The slow way down used to give it that time. */
    private double spinUpSeconds;

    /** Since the tool went below the top: the sent line of its last feed, and whether any has met material. */
    private int lastLowFeed = -1;

    private boolean hasMetMaterial;
    /** Whether its last feed across has ended far into what is already empty, which only a CAM program has reasons for. */
    private boolean endsIdle;

    private final boolean namesItsTools;
    private int firstIdlePass = -1;

    /** @param lowestAir from the work zero: nothing below it is changed */
    public AirSkipper(Job job, Optional<Air> stock, double lowestAir) {
        this.job = job;
        this.stock = stock;
        heights = new CuttingHeights(job, stock);
        stockIsRight = job.cures().has(Consent.PASS_MISSES_STOCK) && heights.cutsTheStock();
        this.lowestAir = Math.max(lowestAir, heights.lowestAir(stockIsRight));
        walker = new WorkWalker(job);
        namesItsTools = !CamHeader.of(job.source()).tools().isEmpty();
        at = walker.at;
        changes = new FeedChanges(job);
    }

    /** The sent line of the first pass that seems to cut where the stock is not. */
    public OptionalInt firstMiss() {
        return stockIsRight ? OptionalInt.empty() : heights.firstMiss();
    }

    public boolean cutsTheStock() {
        return heights.cutsTheStock();
    }

    /** After {@link #run}: the sent line that ends the first pass which goes into the stock and, by the tools' sizes, cuts nothing. */
    public OptionalInt firstIdlePass() {
        return firstIdlePass < 0 ? OptionalInt.empty() : OptionalInt.of(firstIdlePass);
    }

    public Optional<Rewrite> run() {
        for (; at.hasALine(); walker.next()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            followTheSpindle();
            if (at.cuts() && walker.movesOnTheWork() && walker.isOnTheStock() && walker.knowsItsHeight()) {
                stock.ifPresent(this::followThePass);
                boolean allAir = walker.isAPlainMove() && !heights.taps(at.line()) && skip();
                if (!allAir && walker.knowsItsPlace() && walker.modes().spindle() != Code.M5) {
                    stock.ifPresent(this::cut);
                }
            }
            if (at.moves()
                    && stock.isPresent()
                    && (!walker.movesOnTheWork()
                            || walker.to().z() >= stock.get().clearZ() - CuttingHeights.MARGIN_MM)) {
                endThePass();
            }
            if (job.cues().get(at.line()) instanceof Cue.Pause) {
                // The operator may turn the part over, or fit another.
                stock.ifPresent(Air::renew);
            }
        }
        endThePass();
        return changes.write();
    }

    private void followThePass(Air air) {
        int tool = walker.tool();
        Point from = walker.from();
        Point to = walker.to();
        if (Math.min(from.z(), to.z()) >= air.clearZ() - CuttingHeights.MARGIN_MM
                || !air.meetsTheBlock(tool, from, to)) {
            return;
        }
        lastLowFeed = at.line();
        if (!hasMetMaterial) {
            hasMetMaterial = !walker.knowsItsPlace();
            alongTheMove((start, end) ->
                    hasMetMaterial = hasMetMaterial || !air.isClear(tool, start.plus(NO_MARGIN), end.plus(NO_MARGIN)));
        }
        if (!walker.isUpright() && !namesItsTools) {
            Point middle = from.plus(to).times(0.5);
            endsIdle = walker.isAPlainMove()
                    && middle.distanceTo(to) > LONGEST_LEAD_OUT_MM
                    && air.meetsTheBlock(tool, to, to)
                    && air.isClear(tool, middle.plus(NO_MARGIN), to.plus(NO_MARGIN));
        }
    }

    private void endThePass() {
        firstIdlePass = firstIdlePass < 0 && (!hasMetMaterial || endsIdle) ? lastLowFeed : firstIdlePass;
        lastLowFeed = -1;
        hasMetMaterial = false;
        endsIdle = false;
    }

    private void followTheSpindle() {
        Code spindle = at.instruction.code(Code.Group.SPINDLE, walker.modes().spindle());
        boolean faster =
                at.block.has('S') && at.instruction.value('S') > walker.modes().speed();
        boolean restarts = spindle != walker.modes().spindle() || job.cues().get(at.line()) instanceof Cue.ToolChange;
        if (spindle == Code.M5) {
            spinUpSeconds = 0;
        } else if (restarts || faster) {
            spinUpSeconds = SpindleCheck.SPIN_UP_SECONDS;
        }
        spinUpSeconds -= at.instruction.has(Code.G4) ? at.instruction.value('P') : 0;
    }

    /** Returns whether the whole move is in the air. */
    private boolean skip() {
        Point from = walker.from();
        Point to = walker.to();
        double length = from.distanceTo(to);
        double feed = at.meaning.nextFeed();
        if (isClear(from, to)) {
            change(length, 0, List.of(new Piece(1, FeedChanges.RAPID)));
            return true;
        }
        if (walker.knowsItsPlace() || !(at.block.has('X') || at.block.has('Y'))) {
            double head = clearLength(from, to);
            double tail = clearLength(to, from);
            List<Piece> pieces = new ArrayList<>();
            if (head > 0) {
                pieces.add(new Piece(head / length, FeedChanges.RAPID));
            }
            pieces.add(new Piece(1 - tail / length, feed));
            if (tail > 0) {
                pieces.add(new Piece(1, FeedChanges.RAPID));
            }
            if (head + tail > 0) {
                change(head + tail, LEAST_SECONDS, pieces);
            }
        }
        spinUpSeconds = 0;
        return false;
    }

    private void change(double rapidMm, double leastSeconds, List<Piece> pieces) {
        double seconds = 60 * rapidMm / at.meaning.nextFeed();
        if (secondsSaved(rapidMm) <= Math.max(leastSeconds, spinUpSeconds)) {
            spinUpSeconds -= walker.knowsItsPlace() ? seconds : 0;
            return;
        }
        if (spinUpSeconds > 0) {
            changes.waitBefore(at.line(), spinUpSeconds);
        }
        spinUpSeconds = 0;
        changes.change(at.line(), pieces);
    }

    private double secondsSaved(double rapidMm) {
        Point way = walker.to().minus(walker.from());
        double length = way.distanceTo(Point.ZERO);
        double rapid = Double.MAX_VALUE;
        for (Axis axis : Axis.values()) {
            rapid = Math.min(
                    rapid,
                    job.machine().settings().maxMmPerMin(axis) * length / Math.max(1e-9, Math.abs(way.get(axis))));
        }
        return length == 0 ? 0 : 60 * rapidMm * (1 / at.meaning.nextFeed() - 1 / rapid);
    }

    /** How far the tool is in the air from one end of a move that is not all in it. 0 when that saves too little. */
    private double clearLength(Point end, Point other) {
        double length = end.distanceTo(other);
        if (secondsSaved(length) <= LEAST_SECONDS || !isClear(end, end)) {
            return 0;
        }
        long clear = 0;
        for (long blocked = (long) Math.ceil(length / STEP_MM - 1e-6); blocked - clear > 1; ) {
            long steps = (clear + blocked) / 2;
            if (isClear(end, end.plus(other.minus(end).times(steps * STEP_MM / length)))) {
                clear = steps;
            } else {
                blocked = steps;
            }
        }
        return secondsSaved(clear * STEP_MM) > LEAST_SECONDS ? clear * STEP_MM : 0;
    }

    private boolean isClear(Point from, Point to) {
        double z = Math.min(from.z(), to.z()) + 1e-6;
        return z >= lowestAir
                && (stock.isEmpty()
                        || ((walker.knowsItsPlace() || z >= stock.get().clearZ())
                                && stock.get().isClear(walker.tool(), from, to)));
    }

    private void cut(Air air) {
        int tool = walker.tool();
        alongTheMove((from, to) -> air.cut(tool, from, to));
    }

    /** An arc is taken chord by chord. */
    private void alongTheMove(BiConsumer<Point, Point> stroke) {
        Arc arc = at.meaning.arc();
        int chords = at.meaning.nextMotion().isArc() && !Double.isNaN(arc.sweep())
                ? (int) Math.min(
                        1e5, 1 + arc.length() / Math.sqrt(8 * CHORD_TOLERANCE_MM * Math.max(0.01, arc.radius())))
                : 1;
        Point from = walker.from();
        for (int chord = 1; chord <= chords; chord++) {
            Point to = chord == chords ? walker.to() : walker.onTheWork(arc.at((double) chord / chords));
            stroke.accept(from, to);
            from = to;
        }
    }
}
