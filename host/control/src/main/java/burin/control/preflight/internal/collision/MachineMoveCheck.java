package burin.control.preflight.internal.collision;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.collision.MoveLog.Kind;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Point;
import burin.gcode.cure.Cure;
import burin.gcode.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Refuses a G28, G30 or G53 that, where it really goes, takes the tool into the work, below it, or across it too low. */
final class MachineMoveCheck {
    /** A stock that nobody has given may reach this far beyond its cuts and its zero. */
    private static final double MARGIN_MM = 25;

    private static final double LEAST_CLEARANCE_MM = 1;
    private static final double LIFT_MM = 5;
    private static final double TOUCH_MM = 0.01;

    private final MoveLog log;
    private final InferredStock work;
    private final List<Box> solids = new ArrayList<>();
    private final double top;

    MachineMoveCheck(MoveLog log, InferredStock work, StockAndTools known) {
        this.log = log;
        this.work = work;
        Point zero = log.origin.with(Axis.Z, 0);
        // Above the first cut lies the depth of that cut, which only the custom of Z0 or the job's approach can tell.
        double guessed = work.floor() < 0 && work.top() <= 0.1
                ? Math.min(0, work.clear())
                : Math.min(work.clear(), work.top() + LIFT_MM);
        top = Math.max(guessed, known.stock().map(stock -> stock.max().z()).orElse(guessed));
        Box around = work.cuts().including(zero.with(Axis.Z, top));
        var margin = new Point(MARGIN_MM, MARGIN_MM, 0);
        var tool =
                margin.times(known.diameterMm().apply(log.toolAt(log.firstCut)).orElse(6.0) / 2 / MARGIN_MM);
        solids.add(known.stock()
                .map(stock -> grown(
                        stock.movedBy(zero)
                                .including(work.cuts().min())
                                .including(work.cuts().max()),
                        tool,
                        top))
                .orElse(grown(around, margin, top)));
        known.clamps()
                .forEach(clamp ->
                        solids.add(grown(clamp.movedBy(zero), tool, clamp.max().z())));
    }

    private static Box grown(Box box, Point margin, double top) {
        return new Box(box.min().minus(margin), box.max().plus(margin).with(Axis.Z, top));
    }

    /**
     * Returns, for each bad one by its ordinal, the machine Z that would be safe in its place.
     *
     * @param first the ordinal of the first that is judged
     */
    Map<Integer, Double> run(Findings findings, List<Cure> cures, int first) {
        double safe = Math.max(
                work.ceiling(),
                solids.stream().mapToDouble(solid -> solid.max().z()).max().orElseThrow() + LIFT_MM);
        Map<Integer, Double> lifts = new TreeMap<>();
        MoveLog.MachineMove setTheHeight = null;
        for (int move = 1; move < log.size(); move++) {
            Kind kind = log.kind(move);
            boolean comesFromOne = kind == Kind.RAPID && !log.isUpright(move) && setTheHeight != null;
            if (kind != Kind.MACHINE && kind != Kind.AFTER_MACHINE && !comesFromOne) {
                setTheHeight = null;
                continue;
            }
            MoveLog.MachineMove last =
                    Objects.requireNonNull(log.machineMoves.floorEntry(move)).getValue();
            boolean followsOne = setTheHeight != null && lifts.containsKey(setTheHeight.ordinal());
            setTheHeight = kind == Kind.MACHINE && last.movesZ() ? last : setTheHeight;
            MoveLog.MachineMove blamed = setTheHeight == null ? last : setTheHeight;
            // A move at a height that is already refused has no fault of its own, unless it sets the height again.
            Optional<String> fault = blamed.ordinal() < first || (followsOne && lifts.containsKey(blamed.ordinal()))
                    ? Optional.empty()
                    : faultOf(move, comesFromOne);
            if (fault.isPresent() && lifts.putIfAbsent(blamed.ordinal(), safe + log.zeroAt(move)) == null) {
                double z = fault.get().equals("across") ? Math.min(log.z(move), log.z(move - 1)) : log.z(move);
                Message where = ControlMessages.say(
                        "home-in-work." + fault.get(),
                        z,
                        Math.abs(z - (fault.get().equals("below") ? work.floor() : top)));
                Message message = ControlMessages.say("home-in-work", blamed.code(), where);
                findings.add(new Finding(
                        blamed.line(), Finding.Severity.ERROR, "home-in-work", message, OptionalInt.empty(), cures));
            }
            setTheHeight = comesFromOne ? null : setTheHeight;
        }
        return lifts;
    }

    /** @param leaves whether the move is the program's own, away from a machine height, so that only its start is in question */
    private Optional<String> faultOf(int move, boolean leaves) {
        Point from = log.end(move - 1);
        Point to = log.end(move);
        boolean arrives = log.kind(move) == Kind.MACHINE
                && (move + 1 == log.size() || log.line(move + 1) != log.line(move) || log.rise(move) < 0);
        boolean beside = solids.stream().noneMatch(solid -> overlaps(solid, to, to));
        // A tool sensor on the bed, well away from the work, lies lower than a shallow cut.
        if (arrives && to.z() < work.floor() - TOUCH_MM && !(beside && probesNext(move))) {
            return Optional.of("below");
        }
        for (Box solid : solids) {
            if (arrives && to.z() < solid.max().z() - TOUCH_MM && overlaps(solid, to, to)) {
                return Optional.of("into");
            }
            double clear =
                    solid.max().z() + Math.max(TOUCH_MM, Math.min(LEAST_CLEARANCE_MM, work.ceiling() - top - TOUCH_MM));
            boolean flat = !work.lifts()
                    && work.ceiling() <= top
                    && Math.min(from.z(), to.z()) >= top - 2 * TOUCH_MM - InferredStock.SKIN_MM;
            if (!log.isUpright(move) && !flat && Math.min(from.z(), leaves ? from.z() : to.z()) < clear) {
                // Only the part of the move that is too low.
                double part =
                        from.z() == to.z() ? 1 : Math.max(0, Math.min(1, (clear - from.z()) / (to.z() - from.z())));
                Point turn = from.plus(to.minus(from).times(part));
                if (from.z() <= to.z() ? overlaps(solid, from, turn) : overlaps(solid, turn, to)) {
                    return Optional.of("across");
                }
            }
        }
        return Optional.empty();
    }

    private boolean probesNext(int move) {
        int next = move + 1;
        while (next < log.size() && log.kind(next) != Kind.PROBE && log.kind(next) != Kind.CUT && log.rise(next) <= 0) {
            next++;
        }
        return (next < log.size() && log.kind(next) == Kind.PROBE) || log.kind(move - 1) == Kind.PROBE;
    }

    /** Seen from above. */
    private static boolean overlaps(Box box, Point from, Point to) {
        double first = 0;
        double last = 1;
        for (Axis axis : List.of(Axis.X, Axis.Y)) {
            double way = to.get(axis) - from.get(axis);
            double perMm = 1 / (way == 0 ? 1e-12 : way);
            double one = (box.min().get(axis) - from.get(axis)) * perMm;
            double other = (box.max().get(axis) - from.get(axis)) * perMm;
            first = Math.max(first, Math.min(one, other));
            last = Math.min(last, Math.max(one, other));
        }
        return first <= last;
    }
}
