package burin.control.preflight.internal.survey;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Machine;
import burin.control.preflight.Timing;
import burin.control.preflight.internal.checks.LaserCheck;
import burin.control.preflight.internal.checks.PenCheck;
import burin.control.preflight.internal.checks.RotaryCheck;
import burin.control.preflight.internal.checks.SpindleCheck;
import burin.control.preflight.internal.checks.TravelCheck;
import burin.control.preflight.internal.checks.WorkSystemCheck;
import burin.control.preflight.internal.collision.MoveLog;
import burin.control.preflight.internal.slips.Slips;
import burin.gcode.Actions;
import burin.gcode.Arc;
import burin.gcode.Axis;
import burin.gcode.Block;
import burin.gcode.Box;
import burin.gcode.Code;
import burin.gcode.Findings;
import burin.gcode.Interpreter;
import burin.gcode.Measure;
import burin.gcode.Modes;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.cure.Cures;
import burin.grbl.Settings;
import burin.grbl.Shorthand;
import burin.grbl.TimeEstimate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows a program's actions, and keeps their measure, their path and their time. */
public final class PathSurvey implements Actions {
    /** Straight moves, with arcs counted by their chords: this many, and so many more for each line of the file. */
    private static final int MOST_MOVES = 4_000_000;

    private static final int MOVES_A_LINE = 20;

    private static final double LEAST_LIFT_MM = 1;

    private final long mostMoves;
    private final Interpreter meaning;
    private final Findings findings;
    private final Measure measure;
    private final TravelCheck travel;
    private final RotaryCheck rotary;
    private final boolean hasA;
    private final ToolpathBuilder builder;
    private final Shorthand shorthand;
    private final DwellTimes dwells = new DwellTimes();
    private final ModeLog modes = new ModeLog();
    private final StreamHints hints = new StreamHints();
    private final boolean keepsPath;
    private final Point start;
    private @Nullable MoveLog log;
    private boolean acts;
    private Point origin;
    /** The work zero that is in force. */
    private Point zero;

    public final SpindleCheck spindle;
    public final WorkSystemCheck systems;
    public final PenCheck pen = new PenCheck();
    private final LaserCheck laser;
    private boolean forALaser;
    private double lastZ;
    private boolean isLifted;
    private boolean hasCut;
    private boolean cutsInG18;
    private int sentLine;
    private int sourceLine;
    private int moves;
    private Timing timing = new Timing(Map.of(), 0, List.of());
    private double seconds;

    public PathSurvey(
            Machine machine,
            Interpreter meaning,
            Findings findings,
            int sourceLines,
            boolean keepsPath,
            Consumer<Toolpath> draft) {
        mostMoves = MOST_MOVES + (long) MOVES_A_LINE * sourceLines;
        this.meaning = meaning;
        this.findings = findings;
        start = machine.setup().position();
        this.keepsPath = keepsPath;
        builder = new ToolpathBuilder(machine, sourceLines, keepsPath, draft);
        shorthand = new Shorthand(machine.setup().modes());
        measure = new Measure(start);
        travel = new TravelCheck(machine, findings);
        rotary = new RotaryCheck(machine, findings);
        hasA = machine.firmware().hasRotaryAxis();
        log = new MoveLog(start, machine.setup().origin(), machine.offsetsAreKnown());
        spindle = new SpindleCheck(machine, findings);
        systems = new WorkSystemCheck(machine);
        laser = new LaserCheck(machine.settings(), findings);
        lastZ = start.z();
        origin = machine.setup().origin();
        zero = origin;
        builder.toolLength(machine.setup().offsets().toolLength());
        turn(
                machine.setup().modes().spindle() != Code.M5,
                machine.setup().modes().speed());
    }

    /** The actions that follow are this line's. */
    public void next(int sent, int source, Block block) {
        sentLine = sent;
        sourceLine = source;
        builder.line(sent, source, shorthand.measure(block));
        log().next(source, block.has('Z'), block.has('F') && !block.has('G'));
    }

    public MoveLog log() {
        return Objects.requireNonNull(log);
    }

    /** The log is needed only until the checks are done, and is as large as the path. */
    public void dropTheLog() {
        log = null;
    }

    /** Up, and then across to the switches. */
    public void home(Point place) {
        for (Point leg : List.of(measure.last().with(Axis.Z, place.z()), place)) {
            measure.rapid(leg.toAxes(hasA));
            plan(leg.toAxes(hasA), 0);
        }
        log().home(place.toArray());
        stop();
    }

    /** After a refused line, which may have meant to start the spindle. */
    public void assume(Modes meant) {
        turn(meant.spindle() != Code.M5, meant.speed());
    }

    public void adopt(Settings settings) {
        spindle.adopt(settings);
        laser.adopt(settings);
        stop();
    }

    public boolean turnsA() {
        return rotary.hasTurned();
    }

    public boolean cutsInG18() {
        return cutsInG18;
    }

    /** Whether the program does anything at all, besides choosing modes. */
    public boolean acts() {
        return acts || moves > 0;
    }

    /** Around all moves, with their arcs' extremes. The height at the start counts only if a cut begins there. */
    public Optional<Box> reach() {
        if (moves == 0) {
            return Optional.empty();
        }
        Box ends = travel.reached();
        Box all = ends.including(start.with(Axis.Z, ends.max().z()));
        return Optional.of(measure.feedBounds()
                .map(cuts -> all.including(cuts.min()).including(cuts.max()))
                .orElse(all));
    }

    /** Around the places that the program goes to, wherever the tool stood before it. */
    public Optional<Box> ends() {
        return moves == 0 ? Optional.empty() : Optional.of(travel.reached());
    }

    public void fit(int tool) {
        builder.tool(tool);
        log().fit(tool);
        spindle.toolChanged();
    }

    /** After a line that may have changed it. */
    public void noteToolLength() {
        builder.toolLength(meaning.setup().offsets().toolLength());
    }

    @Override
    public void rapid(double[] to) {
        spindle.rapid();
        measure.rapid(to);
        travel.reach(to, sourceLine);
        log().rapid(to);
        plan(to, 0);
    }

    @Override
    public void feed(double[] to, double mmPerMin) {
        if (spindle.awaitsACut()) {
            noteACut(Point.ofAxes(to), true);
        }
        measure.feed(to, mmPerMin);
        travel.reach(to, sourceLine);
        log().feed(to);
        plan(to, Math.max(mmPerMin, Double.MIN_VALUE));
    }

    @Override
    public void arc(Arc arc, double mmPerMin) {
        if (Double.isNaN(arc.sweep())) {
            feed(arc.end().toAxes(hasA), mmPerMin);
            return;
        }
        if (spindle.awaitsACut()) {
            noteACut(arc.end(), false);
        }
        measure.arc(arc, mmPerMin);
        arc.extremes(point -> travel.reach(point, sourceLine));
        if (moves < mostMoves) {
            arc.chords(builder.arc(arc), point -> {
                log().feed(point);
                plan(point, Math.max(mmPerMin, Double.MIN_VALUE));
            });
        }
    }

    @Override
    public void probe(Code kind, double[] to, double mmPerMin) {
        hints.firstProbe = Math.min(hints.firstProbe, sentLine);
        stop();
        measure.feed(to, mmPerMin);
        travel.reach(to, sourceLine);
        log().probe(to);
        plan(to, mmPerMin);
        stop();
    }

    private void turn(boolean on, double rpm) {
        boolean turns = spindle.turn(on, rpm);
        if (keepsPath) {
            builder.spindle(!turns ? 0 : rpm > 0 ? rpm : -1);
        }
    }

    private void noteACut(Point to, boolean straight) {
        if (!hasCut) {
            hasCut = true;
            cutsInG18 = meaning.modes().plane() == Code.G18;
            origin = meaning.setup().origin();
        }
        spindle.feed(
                measure.last().minus(zero),
                to.minus(zero),
                straight && (!hasA || to.a() == measure.last().a()),
                isLifted,
                sourceLine);
        laser.cut(sourceLine);
    }

    private void plan(double[] to, double mmPerMin) {
        if (moves >= mostMoves) {
            return;
        }
        // Counted before it is known to make a step, so that the limit also bounds the time that a check takes.
        if (++moves == mostMoves) {
            findings.error(sourceLine, "too-many-moves", ControlMessages.say("too-many-moves", mostMoves));
            findings.halt();
        }
        if (mmPerMin > 0 && to[2] != lastZ && (to[2] < Math.min(lastZ, origin.z()) || Math.abs(lastZ - to[2]) > 1)) {
            laser.plunge(sourceLine);
        } else if (to[2] > lastZ) {
            laser.lift();
        }
        if (pen.isOpen()) {
            pen.move(mmPerMin > 0, to[2] != lastZ, to[2] - zero.z());
        }
        isLifted = to[2] == lastZ ? isLifted : to[2] - lastZ > LEAST_LIFT_MM;
        lastZ = to[2];
        if (hasA) {
            rotary.move(Point.ofAxes(to), mmPerMin == 0, mmPerMin > 0 && !spindle.isALaser(), sourceLine);
        }
        builder.move(to, mmPerMin);
    }

    @Override
    public void spindle(Code direction, double rpm) {
        if (direction != Code.M5) {
            spindle.countAStart(sourceLine);
        }
        laser.power(direction, direction == Code.M5 ? 0 : rpm, false, sourceLine);
        turn(direction != Code.M5, rpm);
        stop();
    }

    @Override
    public void speed(double rpm, boolean withMove) {
        if (rpm == 0) {
            spindle.countAStart(sourceLine);
        }
        laser.power(Code.M3, rpm, withMove, sourceLine);
        turn(true, rpm);
        if (!spindle.isALaser() || !withMove) {
            stop();
        }
    }

    @Override
    public void coolant(boolean flood, boolean mist) {
        stop();
    }

    @Override
    public void dwell(double asked) {
        stop();
        builder.dwell(asked);
        pen.dwell(asked);
        dwells.add(sentLine, TimeEstimate.dwellSeconds(asked));
    }

    @Override
    public void store(int slot, Point place) {
        stop();
    }

    @Override
    public void originMoved() {
        zero = meaning.setup().origin();
        log().moveTheZero(zero);
        hints.movesTheOrigin.set(sentLine);
        stop();
    }

    @Override
    public void pause() {
        spindle.pause();
        stop();
    }

    @Override
    public void end() {
        hints.movesTheOrigin.set(sentLine);
        turn(false, 0);
        stop();
    }

    private void stop() {
        acts = true;
        if (keepsPath) {
            hints.waits.set(sentLine);
        }
        builder.stop();
    }

    /** With where GRBL's floats have put the tool after the same line. */
    public void compare(Point inFloats) {
        hints.driftMm = Math.max(hints.driftMm, inFloats.distanceTo(meaning.position()));
    }

    public StreamHints hints() {
        return hints;
    }

    public boolean isForALaser() {
        return forALaser;
    }

    /** Whether the spindle or the beam suits the program. Ask once, after the last block. */
    public void checkTheHead(Source source, Cures cures, Slips slips, BooleanSupplier zeroIsOnTop) {
        if (findings.isHalted()) {
            return;
        }
        if (isAPlot(source, cures)) {
            pen.report(cures, findings);
            return;
        }
        laser.report(source);
        // A laser's program crosses with its beam off as a matter of course.
        if (!laser.isForALaser(source)) {
            spindle.report(zeroIsOnTop, cures, slips);
        }
    }

    public boolean isAPlot(Source source, Cures cures) {
        return !laser.settings().isLaser()
                && pen.isAPlot(cures)
                && (cures.penUp().isPresent() || !laser.isForALaser(source));
    }

    /** As they are at the first cut, since a program may set the board up for itself and put it back. */
    public Settings cuttingSettings() {
        return laser.settings();
    }

    public void finish(Source source) {
        systems.noteCuts(measure.feedMm());
        forALaser = laser.isForALaser(source) || laser.settings().isLaser();
        seconds = builder.finish();
        timing = builder.timing(seconds);
        travel.finish();
    }

    public Measure measure() {
        return measure;
    }

    public Toolpath path() {
        return builder.path();
    }

    public Timing timing() {
        return timing;
    }

    public DwellTimes dwells() {
        return dwells;
    }

    public double highestZ() {
        return Math.max(travel.highestZ(), measure.last().z());
    }

    public ModeLog modes() {
        return modes;
    }

    public Point origin() {
        return origin;
    }

    public double seconds() {
        return seconds;
    }
}
