package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.inspection.Recheck;
import burin.control.preflight.internal.wayback.StretchLines;
import burin.control.preflight.internal.wayback.WayBackPlanner;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Setup;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The one way into the middle of a job: lift, restore offsets and modes, start the spindle, wait, cross, feed down.
 * Planning one reads the whole job, so it is not for the connection's thread or the window's.
 */
public final class WayBack {

    /** A move in Z becomes a lift, then the move in X and Y behind it, and then that is left out. */
    private static final int MOST_ROUNDS = 3;

    private WayBack() {}

    /** Whether machine coordinates still mean what they did: those of X, Y and Z, and the angle of a rotary axis. */
    public record Kept(boolean frame, boolean angle) {}

    /** Into a job that was checked against the machine as it is now, at one of its sent lines. */
    public static Stretch toLine(Job job, int sentLine) throws Refusal {
        if (!job.isSendable()) {
            throw ControlMessages.refusal("job.has-errors");
        }
        if (sentLine == 0) {
            return Stretch.of(job);
        }
        Stretch way = checked(job, WayBackPlanner.toLine(job, job.heights(), sentLine), job.machine(), job.cures());
        if (job.savings().getOrDefault(Speedup.ORDER_HOLES, 0.0) > 0) {
            way = way.remarking(ControlMessages.say("back.holes-ordered"));
        }
        return job.savings().getOrDefault(Speedup.SKIP_AIR, 0.0) > 0
                ? way.remarking(ControlMessages.say("back.air-skipped"))
                : way;
    }

    /**
     * To where a stretch was cut short.
     *
     * @param zeroed the axes whose zero the operator has set since
     * @param frameKept whether machine coordinates still mean what they did
     */
    public static Stretch toPlace(Stretch left, Place place, Machine now, Set<Axis> zeroed, boolean frameKept)
            throws Refusal {
        return toPlace(left, place, now, zeroed, new Kept(frameKept, frameKept), Cures.NONE);
    }

    /** The same, with the cures that a {@link CurableRefusal} has offered. */
    public static Stretch toPlace(Stretch left, Place place, Machine now, Set<Axis> zeroed, Kept kept, Cures chosen)
            throws Refusal {
        Job whole = left.whole();
        Cures cures = curesFor(left, chosen);
        return checked(
                whole, WayBackPlanner.toPlace(left, whole.heights(), place, now, zeroed, kept, cures), now, cures);
    }

    /** Whoever has agreed to one lift in a job is not asked about the next. */
    private static Cures curesFor(Stretch left, Cures chosen) {
        Cures cures = left.whole().cures().with(chosen);
        return left.outline().lifts().isEmpty() ? cures : cures.with(Cures.of(Consent.HOME_IN_WORK));
    }

    /** The work system in which a stretch would go on. */
    public static Code systemAt(Stretch left, Place place) throws Refusal {
        return WayBackPlanner.systemAt(left, place);
    }

    /**
     * Back from a tool change, with whatever the operator has jogged, probed or zeroed.
     *
     * @param before the machine as it was read when it came to that line
     */
    public static Stretch afterToolChange(Stretch left, int cueLine, Setup before, Machine now) throws Refusal {
        return afterToolChange(left, cueLine, before, now, Cures.NONE);
    }

    /** The same, with the cures that a {@link CurableRefusal} has offered. */
    public static Stretch afterToolChange(Stretch left, int cueLine, Setup before, Machine now, Cures chosen)
            throws Refusal {
        Job whole = left.whole();
        Cures cures = curesFor(left, chosen);
        return checked(
                whole, WayBackPlanner.afterToolChange(left, whole.heights(), cueLine, before, now, cures), now, cures);
    }

    /** The height to which a stretch lifts the tool for a change. */
    public static double changeHeight(Stretch stretch, Machine machine) throws Refusal {
        return stretch.whole().heights().crossing(stretch.outline().shift().z(), true, machine);
    }

    /** The way and the rest of the job are checked again, as one program. */
    private static Stretch checked(Job whole, WayBackPlanner.Way way, Machine machine, Cures cures) throws Refusal {
        Stretch.Outline outline = way.outline();
        Recheck lines = StretchLines.of(whole, outline, machine);
        Set<Integer> unsafe = lines.checkMachineMoves(outline.arrival());
        Optional<Finding> first = lines.findings().sorted().stream()
                .filter(finding -> finding.code().equals("home-in-work"))
                .findFirst();
        // A move that is still unsafe behind its lift loses its X and Y too.
        for (int round = 0; round < MOST_ROUNDS && !unsafe.isEmpty(); round++) {
            int[] origins = lines.origins();
            Set<Integer> lifted =
                    outline.lifts().stream().map(Stretch.Lift::line).collect(Collectors.toSet());
            Stream<Stretch.Lift> more = unsafe.stream()
                    .map(line -> new Stretch.Lift(origins[line], way.crossing(), lifted.contains(origins[line])));
            outline = new Stretch.Outline(
                    outline.head(),
                    outline.arrival(),
                    outline.rest(),
                    outline.shift(),
                    Stream.concat(more, outline.lifts().stream()).toList());
            lines = StretchLines.of(whole, outline, machine);
            unsafe = lines.checkMachineMoves(outline.arrival());
        }
        if (first.isPresent() && unsafe.isEmpty() && !cures.has(Consent.HOME_IN_WORK)) {
            throw new CurableRefusal(
                    ControlMessages.say(
                            "back.error", first.get().line(), first.get().message()),
                    List.of(KnownCures.lift()));
        }
        Stretch next = Stretch.of(whole, outline, lines);
        List<Message> steps = new ArrayList<>(way.steps());
        steps.add(ControlMessages.say("back.go-on", next.sourceLine()));
        List<String> lifted = outline.lifts().stream()
                .map(lift -> whole.program().sourceLine(lift.line()))
                .sorted()
                .distinct()
                .map(String::valueOf)
                .toList();
        if (!lifted.isEmpty()) {
            steps.add(ControlMessages.say("back.lifts", String.join(", ", lifted)));
        }
        return next.described(steps);
    }
}
