package burin.gcode.translate.internal.compensation;

import burin.gcode.Axis;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.translate.internal.context.ComputedMove;
import burin.gcode.translate.internal.context.MoveWriter;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The last stage: it moves the tool's centre off the programmed outline. Where a leg ends depends on the next one, so
 * one leg is held back, with whatever else comes before the next. Outside corners get an arc; inside ones are trimmed.
 */
public final class CutterCompensation {
    /** Ends that are closer than this are taken as joined. */
    private static final double JOINED_MM = 0.001;

    /** A kink that rounding has left in a smooth outline may have no crossing. It is bridged, up to this gap. */
    private static final double KINK_MM = 0.02;

    private static final int MOST_HELD_LINES = 10_000;

    private final Translation translation;
    private final MoveWriter writer;
    private final Block made = new Block();
    private final List<Runnable> behind = new ArrayList<>();
    private boolean on;
    private double distance;
    private @Nullable ComputedMove held;
    private boolean holdsTheEntry;
    private Point heading = Point.ZERO;
    private Point lastEnd = Point.ZERO;

    public CutterCompensation(Translation translation) {
        this.translation = translation;
        writer = new MoveWriter(translation.output);
    }

    /** The next move that is written also has this A word. */
    public void alsoTurn(String word) {
        writer.alsoTurn(word);
    }

    public boolean isOn() {
        return on;
    }

    /** @param mmToTheLeft negative for the right */
    public void switchOn(double mmToTheLeft) throws RefusedBlock {
        if (on && mmToTheLeft != distance) {
            throw new RefusedBlock("compensation.is-on", "G41/G42");
        }
        on = true;
        distance = mmToTheLeft;
    }

    public void switchOff() {
        flush();
        on = false;
    }

    public void mustBeOff(String word) throws RefusedBlock {
        if (held != null) {
            throw new RefusedBlock("compensation.is-on", word);
        }
    }

    public void send(String words) throws RefusedBlock {
        pass(made.set(words));
    }

    public void pass(Block block) throws RefusedBlock {
        if (held == null) {
            translation.output.block(block, translation.line);
            return;
        }
        String words = block.toString();
        int line = translation.line;
        then(() -> translation.output.block(made.set(words), line));
    }

    /** Does it once all that came before has been sent. */
    void then(Runnable work) throws RefusedBlock {
        if (held == null) {
            work.run();
        } else if (behind.size() == MOST_HELD_LINES) {
            switchOff();
            throw new RefusedBlock("compensation.no-move", MOST_HELD_LINES);
        } else {
            behind.add(work);
        }
    }

    public void move(ComputedMove leg, boolean canFeed) throws RefusedBlock {
        translation.spend(1 + (long) Math.abs(leg.sweep()));
        if (!on || distance == 0) {
            writer.write(leg);
        } else if (translation.programModes.plane != Code.G17
                && (leg.isArc() || (leg.named() & ComputedMove.XY) != 0)) {
            throw new RefusedBlock("compensation.plane");
        } else if (!leg.isArc() && OffsetGeometry.flat(leg.to()).distanceTo(OffsetGeometry.flat(leg.from())) < 1e-6) {
            boolean entered = held != null;
            then(() -> writer.write(
                    entered
                            ? ComputedMove.straight(
                                    leg.rapid(),
                                    lastEnd,
                                    new Point(lastEnd.x(), lastEnd.y(), leg.to().z()),
                                    ComputedMove.Z,
                                    leg.line())
                            : leg));
        } else {
            offset(leg.naming(leg.named() | ComputedMove.XY), canFeed);
        }
    }

    private void offset(ComputedMove leg, boolean canFeed) throws RefusedBlock {
        ComputedMove before = held;
        Point was = heading;
        ComputedMove beside = OffsetGeometry.parallel(leg, distance);
        heading = OffsetGeometry.heading(leg, leg.to());
        try {
            if (leg.isArc() && leg.radiusAt(leg.from()) <= distance * Math.signum(leg.sweep())) {
                throw new RefusedBlock("gouge.arc", 2 * Math.abs(distance), leg.radiusAt(leg.from()));
            }
            held = before == null ? entry(leg, beside) : corner(before, was, leg, beside, canFeed);
            holdsTheEntry = before == null;
        } catch (RefusedBlock gouge) {
            // The next leg is judged on its own, so that one fault gives one error.
            flush();
            held = ComputedMove.straight(
                    leg.rapid(), beside.to().minus(heading.times(1e3)), beside.to(), 0, leg.line());
            holdsTheEntry = false;
            throw gouge;
        }
    }

    private ComputedMove entry(ComputedMove leg, ComputedMove beside) throws RefusedBlock {
        if (OffsetGeometry.flat(leg.to()).distanceTo(OffsetGeometry.flat(leg.from())) <= Math.abs(distance)) {
            throw new RefusedBlock("compensation.entry", Math.abs(distance));
        }
        // Until now the tool may still have stood beside an earlier outline.
        Point from = translation
                .output
                .setup()
                .position()
                .minus(translation.output.setup().origin())
                .withoutA();
        return leg.isArc()
                ? OffsetGeometry.entryArc(leg, from, distance)
                        .orElseThrow(() -> new RefusedBlock("compensation.entry", Math.abs(distance)))
                : beside.with(from, beside.to(), from, 0);
    }

    private ComputedMove corner(ComputedMove before, Point was, ComputedMove leg, ComputedMove beside, boolean canFeed)
            throws RefusedBlock {
        Point now = OffsetGeometry.heading(leg, leg.from());
        double turn = Math.atan2(OffsetGeometry.left(was).dot(now), was.dot(now));
        double gap = OffsetGeometry.flat(before.to()).distanceTo(OffsetGeometry.flat(beside.from()));
        if (Math.PI - Math.abs(turn) < 1e-6) {
            // Straight back: round the end, unless a curve closes the way.
            double bend = (before.isArc() ? before.sweep() : 0) + (leg.isArc() ? leg.sweep() : 0);
            turn = Math.PI * Math.signum(bend * distance < 0 ? distance : -distance);
        }
        if (gap < JOINED_MM) {
            flush();
            return beside;
        }
        if (turn * distance < 0) {
            flush();
            Point start = new Point(lastEnd.x(), lastEnd.y(), leg.from().z());
            writer.write(new ComputedMove(
                    !canFeed,
                    start,
                    beside.from(),
                    leg.from(),
                    canFeed ? turn : 0,
                    Code.G17,
                    ComputedMove.XY,
                    0,
                    leg.line()));
            return beside;
        }
        Optional<Point> crossing = OffsetGeometry.crossing(before, was, beside, leg.from());
        Optional<ComputedMove> first = crossing.flatMap(point -> OffsetGeometry.shortened(before, true, point));
        Optional<ComputedMove> second = crossing.flatMap(point -> OffsetGeometry.shortened(beside, false, point));
        if (first.isPresent() && second.isPresent()) {
            held = first.get();
            flush();
            return second.get();
        }
        if (holdsTheEntry && !before.isArc() && leg.isArc()) {
            // The entry is no wall of the part, so it may go straight to where the tool first touches the arc.
            Point touch = beside.from().with(Axis.Z, before.to().z());
            held = before.with(before.from(), touch, before.from(), 0);
            flush();
            return beside;
        }
        if (gap > KINK_MM) {
            throw new RefusedBlock("gouge.corner", 2 * Math.abs(distance));
        }
        flush();
        writer.write(ComputedMove.straight(leg.rapid(), lastEnd, beside.from(), ComputedMove.XY, leg.line()));
        return beside;
    }

    void flush() {
        ComputedMove leg = held;
        held = null;
        if (leg != null) {
            writer.write(leg);
            lastEnd = leg.to();
        }
        behind.forEach(Runnable::run);
        behind.clear();
    }
}
