package burin.control.preflight.internal.wayback;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Cue;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Place;
import burin.control.preflight.Stretch;
import burin.control.preflight.Tapping;
import burin.control.preflight.WayBack;
import burin.control.preflight.internal.checks.SpindleCheck;
import burin.control.preflight.internal.lines.SentLineWalker;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Code.Group;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.Program;
import burin.gcode.Setup;
import burin.gcode.Toolpath;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the lines of a {@link burin.control.preflight.WayBack}, and refuses one that would not be safe. */
public final class WayBackPlanner {
    /**
     * @param steps the way in words
     * @param crossing the machine Z that is above the whole job
     */
    public record Way(Stretch.Outline outline, List<Message> steps, double crossing) {}

    private static final double FEED_WITHOUT_A_MODEL = 100;

    private final Stretch left;
    private final Machine machine;
    private final JobSoFar soFar;
    private final SafeHeights heights;
    private final List<Message> remarks = new ArrayList<>();
    private boolean frameKept = true;
    private boolean angleKept = true;
    private int toolCue = -1;
    private Cures cures;

    private WayBackPlanner(Stretch left, SafeHeights heights, Machine machine, JobSoFar soFar) {
        this.heights = heights;
        this.left = left;
        this.machine = machine;
        this.soFar = soFar;
        cures = left.whole().cures();
    }

    public static Way toLine(Job job, SafeHeights heights, int sentLine) throws Refusal {

        Tapping.checkClear(job, sentLine, false, sentLine);
        Machine needed = job.machineBefore(sentLine);
        if (!needed.settings().equals(job.machine().settings())
                || (needed.homing() == Machine.Homing.DONE && job.machine().homing() == Machine.Homing.NOT_DONE)) {
            throw ControlMessages.refusal("back.commands", String.join(", ", job.commands()));
        }
        JobSoFar soFar = JobSoFar.upTo(job, sentLine);
        var way = new WayBackPlanner(Stretch.of(job), heights, job.machine(), soFar);
        way.skipToTheNextTool(true);
        soFar.looseAxis().ifPresent(axis -> way.remarks.add(ControlMessages.say("back.loose", axis)));
        return way.plan(soFar.here.setup(), 0);
    }

    public static Way toPlace(
            Stretch left,
            SafeHeights heights,
            Place place,
            Machine now,
            Set<Axis> zeroed,
            WayBack.Kept kept,
            Cures cures)
            throws Refusal {
        int arrival = left.outline().arrival();
        JobSoFar soFar = upTo(left, place);
        if (left.job().machineBefore(soFar.here.line()).homing() != Machine.Homing.DONE
                && left.job().machineBefore(Integer.MAX_VALUE).homing() == Machine.Homing.DONE
                && !soFar.hasCut()) {
            // Its places before its own homing were never on the machine.
            throw ControlMessages.refusal("back.before-homing");
        }
        var way = new WayBackPlanner(left, heights, now, soFar);
        way.frameKept = kept.frame();
        way.angleKept = kept.angle();
        way.cures = cures;
        // A tool that the way back had yet to ask for is still to be fitted.
        left.job()
                .cues()
                .subMap(Math.min(place.line(), arrival), arrival)
                .forEach((line, cue) -> way.toolCue = cue instanceof Cue.ToolChange ? line : way.toolCue);
        int line = soFar.here.line();
        way.skipToTheNextTool(true);
        Setup planned = soFar.here.setup();
        way.checkZeroes(planned, zeroed);
        Setup target = NewZero.keepOwn(
                NewZero.carry(
                        planned,
                        soFar.here,
                        now.setup().origin(),
                        zeroed,
                        !kept.angle() && now.firmware().hasRotaryAxis()),
                left.job().machine().setup().offsets(),
                now.setup().offsets(),
                zeroed);
        return way.plan(target, soFar.here.line() == line && place.line() == line ? place.fraction() : 0);
    }

    public static Code systemAt(Stretch left, Place place) throws Refusal {
        return upTo(left, place).here.setup().modes().workSystem();
    }

    /** Never behind M2, which selects G54 whatever the part was cut in. */
    private static JobSoFar upTo(Stretch left, Place place) throws Refusal {
        Program program = left.job().program();
        int end = program.size();
        if (end > 0 && left.job().foresight().movesTheOriginAt(end - 1)) {
            end--;
        }
        return JobSoFar.upTo(
                left.job(), Math.min(end, Math.max(place.line(), left.outline().arrival())));
    }

    public static Way afterToolChange(
            Stretch left, SafeHeights heights, int cueLine, Setup before, Machine now, Cures cures) throws Refusal {
        Offsets set = now.setup().offsets();
        Code system = before.modes().workSystem();
        if (now.setup().modes().workSystem() != system) {
            throw ControlMessages.refusal("back.system", system.toString());
        }
        Set<Axis> zeroed = EnumSet.noneOf(Axis.class);
        for (Axis axis : Axis.values()) {
            if (Math.abs(set.origin(system).get(axis) - before.origin().get(axis)) > 1e-4) {
                zeroed.add(axis);
            }
        }
        var way = new WayBackPlanner(left, heights, now, JobSoFar.from(left.job(), cueLine + 1, before));
        way.cures = cures;
        way.skipToTheNextTool(false);
        Setup target = NewZero.carry(
                way.soFar.here.setup(),
                way.soFar.here,
                set.origin(system),
                zeroed,
                Math.abs(set.origin(system).a() - before.origin().a()) > 1e-4);
        return way.plan(NewZero.keepOwn(target, before.offsets(), set, EnumSet.allOf(Axis.class)), 0);
    }

    /**
     * Around a tool change, the lines that move nothing are taken as done, and so is a lift out of the cut. The new tool
     * then comes down turning, and never into the old one's hole.
     */
    private void skipToTheNextTool(boolean onlyIfOneIsDue) throws Refusal {
        Map<Integer, Cue> cues = left.job().cues();
        SentLineWalker ahead = soFar.here.copy();
        int due = toolCue;
        for (;
                ahead.hasALine()
                        && !ahead.moves()
                        && !ahead.instruction.has(Code.M2)
                        && !ahead.instruction.has(Code.M30);
                ahead.next()) {
            Cue cue = cues.get(ahead.line());
            if (cue instanceof Cue.ToolChange && onlyIfOneIsDue && due < 0) {
                due = ahead.line();
            } else if (cue != null) {
                break;
            }
        }
        if (onlyIfOneIsDue && due == toolCue) {
            return;
        }
        toolCue = due;
        Point rise = ahead.meaning.target().minus(ahead.meaning.position());
        boolean lifts = ahead.meaning.moves()
                && ahead.meaning.nextMotion() == Code.G0
                && rise.x() == 0
                && rise.y() == 0
                && rise.z() > 0
                && !ahead.instruction.has(Group.FLOW)
                && !ahead.leavesTheWork();
        soFar.advanceTo(ahead.line() + (lifts ? 1 : 0));
    }

    /** Refuses a zero that has moved unless the operator has set it, in the work system that the job is in. */
    private void checkZeroes(Setup planned, Set<Axis> zeroed) throws Refusal {
        Code system = planned.modes().workSystem();
        if (!zeroed.isEmpty() && machine.setup().modes().workSystem() != system) {
            throw ControlMessages.refusal("back.system", system.toString());
        }
        for (Axis axis : Axis.values()) {
            if (zeroed.contains(axis) && soFar.hasShiftedInMidCut(axis.letter())) {
                throw ControlMessages.refusal("back.shifted", axis.name());
            }
            if (!zeroed.contains(axis)) {
                checkUnmoved(axis.letter());
            }
        }
        if (angleKept) {
            checkUnmoved('A');
        } else if (soFar.hasShiftedInMidCut('A')) {
            throw ControlMessages.refusal("back.shifted", "A");
        }
    }

    private void checkUnmoved(char axis) throws Refusal {
        Offsets now = machine.setup().offsets();
        for (int slot : now.systems()) {
            if (soFar.uses(slot) && !soFar.everStores(slot, axis, now.at(slot).along(axis))) {
                throw ControlMessages.refusal("back.zero-moved", Offsets.nameOf(slot), String.valueOf(axis));
            }
        }
    }

    /** @param wanted the modes, offsets and position before the line in hand */
    private Way plan(Setup wanted, double fraction) throws Refusal {
        SentLineWalker here = soFar.here;
        int line = here.line();
        Point moved = wanted.position().minus(here.meaning.position());
        Point shift = left.outline().shift().plus(moved);

        ReentryPoint reentry = ReentryPoint.on(left, here.copy(), fraction);
        Point point = reentry.point().plus(moved);
        double crossing = heights.crossing(shift.z(), frameKept, machine);
        List<Stretch.Lift> lifts = liftsFrom(left.wholeLine(line), crossing);
        if (frameKept && isParked(line) && fraction == 0) {
            point = point.with(
                    Axis.Z, Math.min(crossing, Math.max(reentry.point().z(), heights.clear() + shift.z())));
        }
        point = point.with(Axis.Z, Math.min(point.z(), heightThatWillDo(crossing, shift.z(), moved.z())));
        point = leftAsItIs(point);
        var target = new Setup(wanted.modes(), keepingOtherSystems(wanted.offsets()), point);
        var approach = new LiftAndDescent(machine, target, left.wholeLine(line));
        Toolpath path = left.job().path();
        boolean isDone = path.movesBefore(line) == path.moves()
                && toolCue < 0
                && point.distanceTo(machine.setup().position()) < 0.05;
        if (isDone) {
            approach.stay();
        } else {
            if (crossing < heights.fixtures() + shift.z()) {
                remarks.add(ControlMessages.say("back.low"));
            }
            approach.lift(Math.max(crossing, point.z()));
            approach.restoreOffsets();
            if (left.job().cues().get(toolCue) instanceof Cue.ToolChange change) {
                approach.askForTool(left.wholeLine(toolCue), change.tool());
            }
            approach.setOutputs(soFar.outputLines());
            int whole = left.wholeLine(line);
            approach.comeDown(
                    Math.max(heights.clear(), lastCrossing(whole)) + shift.z(),
                    plungeFeed(whole),
                    Math.max(SpindleCheck.SPIN_UP_SECONDS, soFar.spinUpSeconds()),
                    left.whole().pen(cures));
        }
        List<Stretch.Line> head = new ArrayList<>(approach.lines());
        head.addAll(reentry.lines());
        return new Way(
                new Stretch.Outline(head, approach.lines().size(), reentry.rest(), shift, lifts),
                describe(approach, moved, line),
                crossing);
    }

    /** A beam's focus, and an A whose count is lost, stay as the operator has them unless the program names them. */
    private Point leftAsItIs(Point point) {
        Point here = machine.setup().position();
        Point focused = machine.settings().isLaser() && !left.whole().names('Z') ? point.with(Axis.Z, here.z()) : point;
        return angleKept || !machine.firmware().hasRotaryAxis() || left.whole().names('A')
                ? focused
                : focused.withA(here.a());
    }

    private List<Message> describe(LiftAndDescent approach, Point moved, int line) {
        List<Message> steps = new ArrayList<>(remarks);
        if (moved.distanceTo(Point.ZERO) > NewZero.SAME_MM && frameKept) {
            steps.add(ControlMessages.say("back.new-zero", moved.x(), moved.y(), moved.z()));
        }
        Job whole = left.whole();
        whole.cues().headMap(left.wholeLine(line), false).descendingMap().values().stream()
                .filter(cue -> toolCue < 0 && cue instanceof Cue.ToolChange change && change.tool() != 0)
                .findFirst()
                .ifPresent(cue -> steps.add(ControlMessages.say("back.tool", ((Cue.ToolChange) cue).tool())));
        steps.addAll(approach.steps());

        return steps;
    }

    /** Work systems that the job never enters are the operator's own. */
    private Offsets keepingOtherSystems(Offsets wanted) {
        Offsets offsets = wanted;
        for (int slot : machine.setup().offsets().systems()) {
            offsets = soFar.uses(slot)
                    ? offsets
                    : offsets.with(slot, machine.setup().offsets().stored().get(slot));
        }
        return offsets;
    }

    /**
     * A longer tool may lift the place where the job began past the top of the travel. Where the job cuts nothing until it has gone
     * straight down to a height that it states, it can be entered lower.
     */
    private double heightThatWillDo(double crossing, double rise, double movedUp) {
        boolean crosses = false;
        for (SentLineWalker rest = soFar.here.copy(); rest.hasALine(); rest.next()) {
            Point target = rest.meaning.target();
            Point way = target.minus(rest.meaning.position());
            if (rest.meaning.moves() && (way.z() != 0 || rest.cuts())) {
                rest.next();
                boolean isFree = way.z() < 0
                        && way.x() == 0
                        && way.y() == 0
                        && rest.setup().modes().distance() == Code.G90;
                double own = Math.max(Math.max(heights.clear(), heights.top()) + rise, target.z() + movedUp);
                return !isFree ? Double.MAX_VALUE : crosses ? crossing : Math.min(crossing, own);
            }
            crosses |= rest.meaning.moves();
        }
        return Double.MAX_VALUE;
    }

    /** Whether the program last sent Z to a place on the machine. */
    private boolean isParked(int line) {
        Toolpath path = left.job().path();
        int move = path.movesBefore(line) - 1;
        while (move >= 0 && path.z(move) == path.z(move + 1)) {
            move--;
        }
        return move >= 0
                && path.z(move + 1) >= heights.clear() + left.outline().shift().z()
                && SafeHeights.leavesTheWork(left.job(), move);
    }

    /** The height at which the program itself last crossed the work. */
    private double lastCrossing(int wholeLine) {
        Toolpath path = left.whole().path();
        for (int move = path.movesBefore(wholeLine) - 1; move >= 0; move--) {
            if (path.isRapid(move) && (path.x(move) != path.x(move + 1) || path.y(move) != path.y(move + 1))) {
                return path.z(move + 1);
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    /** That of the program's last plunge, and no more than that of its next cut. */
    private double plungeFeed(int wholeLine) {
        Toolpath path = left.whole().path();
        int next = path.movesBefore(wholeLine);
        int last = next - 1;
        while (last >= 0
                && (path.isRapid(last)
                        || path.z(last + 1) >= path.z(last)
                        || path.x(last) != path.x(last + 1)
                        || path.y(last) != path.y(last + 1))) {
            last--;
        }
        while (next < path.moves() && path.isRapid(next)) {
            next++;
        }
        double feed = Math.min(
                last < 0 ? Double.MAX_VALUE : path.feedMmPerMin(last),
                next == path.moves() ? Double.MAX_VALUE : path.feedMmPerMin(next));
        return feed == Double.MAX_VALUE ? FEED_WITHOUT_A_MODEL : feed;
    }

    /**
     * G53, G28 and G10 L2 name places on the machine. Once its coordinates are lost they may lead into the work, and a
     * stored place cannot be put back without going there. So such moves become lifts, if the operator agrees.
     */
    private List<Stretch.Lift> liftsFrom(int wholeLine, double crossing) throws Refusal {
        List<Stretch.Lift> lifts = new ArrayList<>();
        left.outline().lifts().stream()
                .filter(lift -> lift.line() >= wholeLine)
                .forEach(lift -> lifts.add(new Stretch.Lift(lift.line(), crossing, lift.only())));
        Offsets planned = soFar.here.setup().offsets();
        Offsets now = machine.setup().offsets();
        for (SentLineWalker rest = soFar.here.copy(); rest.hasALine(); rest.next()) {
            int slot = rest.instruction.has(Code.G28) ? Offsets.G28 : Offsets.G30;
            boolean stale = rest.goesToAStoredPlace()
                    && planned.stored().get(slot).distanceTo(now.stored().get(slot)) > NewZero.SAME_MM;
            boolean lost = !frameKept
                    && (rest.leavesTheWork() || (rest.instruction.has(Code.G10) && rest.instruction.value('L') == 2));
            if (stale || lost) {
                Message why = ControlMessages.say(
                        lost ? "back.machine-place" : "back.stored-place",
                        left.job().program().sourceLine(rest.line()));
                if (!rest.leavesTheWork()) {
                    throw new Refusal(why);
                }
                if (!cures.has(Consent.HOME_IN_WORK)) {
                    throw new CurableRefusal(why, List.of(KnownCures.lift()));
                }
                lifts.add(0, new Stretch.Lift(left.wholeLine(rest.line()), crossing, true));
            }
        }
        return lifts;
    }

    /** @param zero that of the next cut, as an operator would set it */
    public record Zero(Setup planned, Point zero) {}

    public static Zero zeroAt(Stretch left, Place place) throws Refusal {
        JobSoFar soFar = upTo(left, place);
        Job job = left.job();
        new WayBackPlanner(left, SafeHeights.of(left.whole()), job.machine(), soFar).skipToTheNextTool(true);
        return new Zero(soFar.here.setup(), NewZero.ofTheNextCut(soFar.here.setup(), soFar.here));
    }
}
