package burin.control.internal.job;

import burin.control.Progress;
import burin.control.Progress.Stage;
import burin.control.Status;
import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.command.CommandSequence;
import burin.control.internal.command.SafeRoutes;
import burin.control.internal.jog.JogPlans;
import burin.control.internal.stream.DoubtfulLines;
import burin.control.internal.stream.Streaming;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.Wire;
import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.preflight.Place;
import burin.control.preflight.Stretch;
import burin.control.preflight.WayBack;
import burin.gcode.Code;
import burin.gcode.Modes;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.Toolpath;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One job from its start to its end. It streams up to a tool change, lends the machine to the operator, and streams on. */
public final class JobRun {
    private enum Phase {
        STREAMING,
        TO_BE_PARKED,
        PARKING,
        /** The operator may jog, probe and set zero. */
        LENT,
        CONFIRMED,
        PLANNING,
        TO_GO_ON,
        OVER
    }

    private final Wire wire;
    private final BoardState boardState;
    private final Streaming.Watchman watchman;
    private final JogPlans jogs;
    private final Executor planner;
    private final Optional<Point> park;
    private final long startedAt;
    private Stretch stretch;
    private long begunAt;
    private Streaming streaming;
    private Phase phase = Phase.STREAMING;
    private Setup beforeTheChange = Setup.AT_POWER_ON;
    private @Nullable Stretch planned;
    private Stage ending = Stage.DONE;
    private @Nullable Message message;
    private int explainedAt;
    private boolean stopping;
    private boolean abandoned;
    private boolean tidied;
    private long parkedAt;
    /** What the operator has agreed to at this tool change, and what is still offered. */
    private Cures agreed = Cures.NONE;

    private List<Cure> offered = List.of();
    private long elapsed;
    private DoubtfulLines doubtful = DoubtfulLines.NONE;
    private final BoardComplaints complaints = new BoardComplaints();

    /** @param park where a homed machine waits for a tool */
    public JobRun(
            Wire wire,
            BoardState boardState,
            Streaming.Watchman watchman,
            JogPlans jogs,
            Executor planner,
            Stretch stretch,
            Optional<Point> park,
            long now) {
        this.wire = wire;
        this.boardState = boardState;
        this.watchman = watchman;
        this.jogs = jogs;
        this.planner = planner;
        this.stretch = stretch;
        this.park = park;
        startedAt = now;
        begunAt = boardState.trust().events();
        streaming = new Streaming(
                wire, boardState, stretch.job(), 0, stretch.job().machine().setup(), watchman);
    }

    /** The activity that sends the lines. */
    public Streaming stream() {
        phase = Phase.STREAMING;
        streaming
                .outcome()
                .thenRun(() ->
                        phase = streaming.sent() == stretch.job().program().size() ? Phase.OVER : Phase.TO_BE_PARKED);
        return streaming;
    }

    public Streaming streaming() {
        return streaming;
    }

    /** Its next step around a tool change, for a machine that stands and has been read. */
    public Optional<Activity> next(Machine machine, long now) {
        return switch (phase) {
            case TO_BE_PARKED -> Optional.of(park(machine, now));
            case CONFIRMED -> afterTheConfirmation(machine);
            case TO_GO_ON ->
                Optional.of(
                        planned != null && machine.behavesLike(planned.job().machine())
                                ? goOn(planned)
                                : plan(machine));
            case OVER -> selectAgain(machine);
            default -> Optional.empty();
        };
    }

    /** M2 and M30 select G54, where the next zero or the next job would go astray, so the operator's choice is put back. */
    private Optional<Activity> selectAgain(Machine machine) {
        Code chosen = stretch.whole().machine().setup().modes().workSystem();
        boolean due = ending == Stage.DONE
                && !tidied
                && machine.setup().modes().workSystem() != chosen
                && stretch.whole().workSystems().equals(List.of(chosen));
        tidied = true;
        return due ? Optional.of(new CommandSequence(wire, boardState, List.of(chosen.toString()))) : Optional.empty();
    }

    /** What a stop puts back: the offsets that the job began with, in the work system that it is in now. */
    public Setup setupToKeep() {
        Setup start = stretch.whole().machine().setup();
        Modes was = start.modes();
        Code system = stretch.whole().workSystemAt(stretch.wholeLine(streaming.executed()));
        return new Setup(
                new Modes(
                        was.motion(),
                        system,
                        was.plane(),
                        was.units(),
                        was.distance(),
                        was.feedMode(),
                        was.spindle(),
                        was.flood(),
                        was.mist(),
                        was.tool(),
                        was.feed(),
                        was.speed()),
                start.offsets(),
                start.position());
    }

    private Optional<Activity> afterTheConfirmation(Machine machine) {
        // A zero that was set in another work system is not this job's.
        double origin = machine.setup().origin().z();
        boolean zeroed =
                Math.abs(boardState.trust().zeroedAfter(parkedAt).getOrDefault('Z', Double.NaN) - origin) < 1e-3
                        || origin != beforeTheChange.origin().z();
        if (!zeroed
                && !stretch.whole().cures().with(agreed).has(Consent.SAME_LENGTH)
                && ToolSetting.needsAZero(stretch.whole(), stretch.wholeLine(streaming.sent()))) {
            phase = Phase.LENT;
            message = ControlMessages.say("same-length");
            offered = List.of(KnownCures.sameLength());
            return Optional.empty();
        }
        return Optional.of(machine.setup().equals(beforeTheChange) ? goOnFromHere() : plan(machine));
    }

    private Activity park(Machine machine, long now) {
        beforeTheChange = machine.setup();
        parkedAt = boardState.trust().events();
        agreed = Cures.NONE;
        phase = Phase.PARKING;
        Activity parking = new CommandSequence(wire, boardState, List.of());
        try {
            // Before the first cut the tool is where the operator has put it, and at a touch-off where the program has.
            if (change().filter(Cue.ToolChange::first).isEmpty()
                    && !ToolSetting.isATouchOff(stretch.job(), streaming.sent())) {
                parking = jogs.cross(
                        SafeRoutes.toTheChange(machine, WayBack.changeHeight(stretch, machine), park),
                        Optional.of(stretch.whole()),
                        machine,
                        now);
            }
        } catch (Refusal noWay) {
            message = noWay.reason();
        }
        parking.outcome().whenComplete((nothing, failure) -> advance(Phase.PARKING, Phase.LENT));
        return parking;
    }

    private void advance(Phase from, Phase to) {
        phase = phase == from ? to : phase;
    }

    private Activity plan(Machine machine) {
        phase = Phase.PLANNING;
        Stretch left = stretch;
        int cue = streaming.sent();
        Setup before = beforeTheChange;
        Cures cures = agreed;
        var planning = new WayBackWait(
                planner, () -> WayBack.afterToolChange(left, cue, before, machine, cures), way -> planned = way);
        planning.outcome().whenComplete((nothing, failure) -> {
            if (phase == Phase.PLANNING && failure instanceof Refusal refusal) {
                message = refusal.reason();
                offered = planning.cures();
            }
            advance(Phase.PLANNING, failure == null ? Phase.TO_GO_ON : Phase.LENT);
        });
        return planning;
    }

    private Activity goOnFromHere() {
        begunAt = boardState.trust().events();
        doubtful = doubtful.with(streaming.doubtful());
        streaming = new Streaming(wire, boardState, stretch.job(), streaming.sent() + 1, beforeTheChange, watchman);
        return stream();
    }

    private Activity goOn(Stretch next) {
        stretch = next;
        planned = null;
        begunAt = boardState.trust().events();
        doubtful = doubtful.with(streaming.doubtful());
        streaming = new Streaming(
                wire, boardState, next.job(), 0, next.job().machine().setup(), watchman);
        return stream();
    }

    /** Returns whether it was waiting for that. */
    public boolean confirmTool(Cures cures) {
        if (phase != Phase.LENT) {
            return false;
        }
        agreed = agreed.with(cures);
        offered = List.of();
        phase = Phase.CONFIRMED;
        message = null;
        return true;
    }

    private Optional<Cue.ToolChange> change() {
        return stretch.job().cues().get(streaming.sent()) instanceof Cue.ToolChange change
                ? Optional.of(change)
                : Optional.empty();
    }

    public void hearARemark(String line) {
        complaints.hear(line, () -> progress().sourceLine());
    }

    public boolean isOver() {
        return phase == Phase.OVER;
    }

    public boolean isStreaming() {
        return phase == Phase.STREAMING;
    }

    /** Whether the operator's orders have to wait for its end. */
    public boolean hasTheMachine() {
        return phase != Phase.OVER && phase != Phase.LENT;
    }

    public void tick(long now) {
        elapsed = isOver() ? elapsed : now - startedAt;
    }

    /** Says why it is held, until the board answers another line. */
    public void explain(Message reason) {
        message = reason;
        explainedAt = streaming.acknowledged();
    }

    public void end(Stage outcome, Message reason) {
        if (!isOver()) {
            phase = Phase.OVER;
            ending = outcome;
            message = reason;
            streaming.fail(reason);
        }
    }

    /** The link is gone, and the board runs on with what it holds. */
    public void abandon(Message reason) {
        abandoned |= isStreaming();
        end(Stage.FAILED, ControlMessages.say("job.link-lost", reason));
    }

    /** Between an early end and the standstill, the job is not yet over for its user. */
    public void setStopping(boolean underWay) {
        stopping = underWay;
    }

    public Stretch stretch() {
        return stretch;
    }

    public LinesSentAndDone place() {
        return new LinesSentAndDone(
                stretch,
                begunAt,
                streaming.sent(),
                streaming.acknowledged(),
                streaming.place(),
                isStreaming() || abandoned,
                isOver() && ending == Stage.DONE,
                doubtful.with(streaming.doubtful()),
                complaints.all());
    }

    /** In the lines and moves of the whole job, whichever stretch of it is under way. */
    public Progress progress() {
        boolean held = boardState.status().filter(Status::isHeld).isPresent();
        Optional<Cue> cue = phase == Phase.LENT
                ? change().map(Cue.class::cast)
                : streaming.pause().filter(pause -> held && isStreaming());
        Stage live = cue.isPresent() ? Stage.WAITING : held ? Stage.HELD : Stage.RUNNING;
        boolean outdated =
                (isStreaming() && streaming.acknowledged() > explainedAt) || (isOver() && ending == Stage.DONE);
        int moves = streaming.tracker().moves();
        double fraction = streaming.tracker().fraction();
        if (!stretch.job().equals(stretch.whole())) {
            Place place = streaming.place();
            Toolpath whole = stretch.whole().path();
            int line = stretch.wholeLine(place.line());
            int left = stretch.job()
                            .path()
                            .movesBefore(
                                    Math.max(place.line(), stretch.outline().arrival()) + 1)
                    - moves;
            moves = Math.max(whole.movesBefore(line), whole.movesBefore(line + 1) - left);
            fraction = place.line() < stretch.outline().arrival() ? 0 : fraction;
        }
        return new Progress(
                stretch.whole(),
                stopping ? Stage.STOPPING : isOver() ? ending : live,
                stretch.wholeLine(streaming.sent()),
                stretch.wholeLine(streaming.acknowledged()),
                stretch.wholeLine(streaming.executed()),
                moves,
                fraction,
                elapsed / 1e9,
                cue,
                Optional.ofNullable(outdated ? null : message),
                phase == Phase.LENT ? offered : List.of());
    }

    public boolean isStopping() {
        return stopping;
    }
}
