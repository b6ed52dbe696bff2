package burin.control.internal.jog;

import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.command.CommandSequence;
import burin.control.internal.command.MoveLines;
import burin.control.internal.command.SafeRoutes;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.Wire;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Pen;
import burin.control.preflight.Stretch;
import burin.control.preflight.WayBack;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.Optional;

/** Turns the operator's jog orders into moves: a step, a held key, the way to zero, and the outline of a job. */
public final class JogPlans {
    /** How far a held jog may go on a machine whose travel is unknown. */
    private static final double ENDLESS_MM = 10_000;

    private final Wire wire;
    private final BoardState boardState;
    private final Runnable readAgain;
    private Optional<String> penUp = Optional.empty();

    public JogPlans(Wire wire, BoardState boardState, Runnable readAgain) {
        this.wire = wire;
        this.boardState = boardState;
        this.readAgain = readAgain;
    }

    public Activity step(Point byMm, double mmPerMin, Machine machine, long now) throws Refusal {
        checkJog(byMm, mmPerMin, machine);
        return make(
                List.of(MoveLines.by(MoveLines.rounded(MoveLines.withinReach(byMm, machine)), mmPerMin)), machine, now);
    }

    /** @param isStillHeld false when the key was let go while the order waited */
    public Activity held(Point direction, double mmPerMin, boolean isStillHeld, Machine machine, long now)
            throws Refusal {
        checkJog(direction, mmPerMin, machine);
        if (!machine.firmware().hasJogCommand()) {
            throw ControlMessages.refusal("jog.old-firmware");
        }
        if (!isStillHeld) {
            return new CommandSequence(wire, boardState, List.of());
        }
        Point far = direction.times(ENDLESS_MM / direction.distanceTo(Point.ZERO));
        return new Jogging(
                wire, boardState, new HeldJog(boardState, machine, MoveLines.withinReach(far, machine), mmPerMin), now);
    }

    public Activity toZero(Optional<Job> job, Machine machine, long now) throws Refusal {
        return cross(SafeRoutes.toZero(machine, boardState.isHomed(), job), job, machine, now);
    }

    public Activity around(Job job, Machine machine, long now) throws Refusal {
        if (!machine.behavesLike(job.machine())) {
            throw ControlMessages.refusal("job.machine-changed");
        }
        return cross(SafeRoutes.around(job, machine, boardState.isHomed()), Optional.of(job), machine, now);
    }

    public Activity lift(Stretch stretch, Machine machine, long now) throws Refusal {
        Point here = machine.setup().position();
        List<Point> up = List.of(here.with(Axis.Z, WayBack.changeHeight(stretch, machine)));
        // Straight up draws nothing, so a pen whose lift is not known need not be asked about.
        return follow(
                penOf(Optional.of(stretch.whole()), machine)
                        .filter(pen -> pen.lift().isPresent()),
                up,
                machine,
                now);
    }

    /** What the profile says lifts the pen, for the moves that are made with no job. */
    public void liftPenBy(Optional<String> words) {
        penUp = words;
    }

    /** Along a route of Burin's own, with a plotter's pen lifted first. */
    public Activity cross(List<Point> route, Optional<Job> job, Machine machine, long now) throws Refusal {
        return follow(penOf(job, machine), route, machine, now);
    }

    private Optional<Pen> penOf(Optional<Job> job, Machine machine) {
        return machine.settings().isLaser()
                ? Optional.empty()
                : job.flatMap(Job::pen)
                        .filter(pen -> pen.lift().isPresent() || penUp.isEmpty())
                        .or(() -> penUp.map(Pen::liftedBy));
    }

    private Activity follow(Optional<Pen> pen, List<Point> route, Machine machine, long now) throws Refusal {
        List<String> moves = MoveLines.along(route, machine.setup().position());
        if (pen.isEmpty()) {
            return make(moves, machine, now);
        }
        List<String> lift = pen.get().liftLines();
        readAgain.run();
        return Jogging.along(wire, boardState, lift, moves, machine, now);
    }

    private Activity make(List<String> moves, Machine machine, long now) {
        if (!machine.firmware().hasJogCommand()) {
            readAgain.run();
        }
        return Jogging.along(wire, boardState, moves, machine, now);
    }

    private static void checkJog(Point way, double mmPerMin, Machine machine) throws Refusal {
        if (way.a() != 0 && !machine.firmware().hasRotaryAxis()) {
            throw ControlMessages.refusal("jog.no-rotary");
        }
        double length = MoveLines.rounded(way).distanceTo(Point.ZERO);
        if (!(length > 0 && length <= ENDLESS_MM && mmPerMin >= 1 && mmPerMin <= 1e6)) {
            throw ControlMessages.refusal("jog.bad", ENDLESS_MM);
        }
    }
}
