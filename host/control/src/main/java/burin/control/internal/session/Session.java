package burin.control.internal.session;

import burin.control.Progress.Stage;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.command.Activity.Kind;
import burin.control.internal.command.CommandSequence;
import burin.control.internal.command.Handshake;
import burin.control.internal.command.HeldOrder;
import burin.control.internal.command.SafeStop;
import burin.control.internal.job.JobRun;
import burin.control.internal.jog.JogPlans;
import burin.control.internal.jog.Jogging;
import burin.control.internal.laser.TestPulse;
import burin.control.internal.stream.LinkWatchdog;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.StatusPolling;
import burin.control.internal.wire.Wire;
import burin.control.internal.wire.WireLog;
import burin.control.link.Link;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.Realtime;
import burin.grbl.State;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What each order does to a connection: a request, a hold, a stop, the end. Only its thread comes here. */
public final class Session {
    public final Wire wire;
    public final BoardState boardState;
    public final StatusPolling polling;
    public final LinkWatchdog watchdog;
    public final JogPlans jogs;
    private final Executor planner;
    private final ActivityQueue queue;
    private final String port;
    private final ReplyHandler replies;
    private final StrayHomingWatch strayHoming;
    private @Nullable Message fault;
    private boolean closed;
    private boolean holdUnconfirmed;

    private long now;

    Session(Link link, WireLog log, Optional<Point> travel, Executor planner) {

        this.planner = planner;
        port = link.name();
        now = link.now();
        wire = new Wire(link, log);
        boardState = new BoardState(travel);
        polling = new StatusPolling(wire, now);
        watchdog = new LinkWatchdog(wire, polling, reason -> stop(Stage.FAILED, reason, false));
        queue = new ActivityQueue(wire, boardState, this::close);
        strayHoming = new StrayHomingWatch(wire, boardState, polling);
        replies = new ReplyHandler(this, queue, log);
        jogs = new JogPlans(wire, boardState, queue::readAgain);
        queue.begin(new Handshake(wire, port, now)).exceptionally(this::loseLink);
    }

    private @Nullable Void loseLink(Throwable failure) {
        if (failure instanceof Refusal refusal && queue.stopUnderWay().isEmpty()) {
            close(refusal.reason());
        }
        return null;
    }

    void setTime(long nanos) {
        now = nanos;
        queue.run().ifPresent(run -> run.tick(nanos));
    }

    /** Does whatever has become possible or due. */
    void advance() {
        boolean again = true;
        while (again && !closed) {
            again = queue.advance(now);
        }
        if (closed) {
            return;
        }
        polling.sendWhatIsDue(now, queue.isUrgent());
        if (wire.awaitsHoming()) {
            boardState.assume(State.HOME);
        }
        strayHoming
                .suspect()
                .ifPresent(line -> stop(Stage.FAILED, ControlMessages.say("query.unanswered", line), true));
        if (replies.hasFoundTheBoard()
                && polling.hasGoneSilent(wire.awaitsHoming() ? boardState.longestHomingSeconds() : 0)) {
            // GRBL cannot hold a homing cycle.
            wire.send(wire.awaitsHoming() ? Realtime.RESET : Realtime.HOLD);
            close(ControlMessages.say("link.silent", port));
        }
    }

    public static void relay(CompletableFuture<Void> from, CompletableFuture<Void> to) {
        from.whenComplete((nothing, failure) -> {
            if (failure == null) {
                to.complete(null);
            } else {
                to.completeExceptionally(failure);
            }
        });
    }

    void submit(Request request) {
        boolean occupied = queue.isAt(Kind.HANDSHAKE)
                && replies.hasFoundTheBoard()
                && !boardState.stands()
                && !boardState.isIn(State.CHECK);
        boolean running = queue.liveRun().filter(JobRun::hasTheMachine).isPresent();
        if (closed || running || occupied || isHeld()) {
            Message state = ControlMessages.say(
                    "wrong-state",
                    boardState.status().map(Status::state).orElse(State.ALARM).title());
            request.outcome()
                    .completeExceptionally(new Refusal(
                            closed ? closedReason() : running ? ControlMessages.say("job.running") : state));
        } else {
            queue.add(request);
        }
    }

    private boolean isHeld() {
        return !queue.isAt(Kind.STOP)
                && boardState.status().filter(Status::isHeld).isPresent();
    }

    private Message closedReason() {
        return fault == null ? ControlMessages.say("link.closed") : fault;
    }

    /** Has everything read again before the next request begins. */
    public void readAgain() {
        queue.readAgain();
    }

    public Activity stream(Stretch stretch, Optional<Point> park) throws Refusal {
        if (queue.liveRun().isPresent()) {
            throw ControlMessages.refusal("job.running");
        }
        queue.dropWaiting(ControlMessages.say("job.running"));
        var run = new JobRun(wire, boardState, watchdog, jogs, planner, stretch, park, now);
        queue.follow(run);
        return run.stream();
    }

    void hear(String text) {
        replies.hear(text, now);
    }

    void hearNoise() {
        replies.hearNoise();
    }

    public void hold() {
        if (closed || queue.isAt(Kind.STOP)) {
            return;
        }
        if (wire.awaitsHoming()) {
            stop(Stage.STOPPED, ControlMessages.say("stopped"), true);
            return;
        }
        queue.dropWaiting(ControlMessages.say("held"));
        Optional<HeldOrder> held = Optional.ofNullable(queue.activity()).flatMap(Activity::held);
        if (held.isPresent()) {
            held.get().release();
        } else {
            wire.send(Realtime.HOLD);
            setHoldUnconfirmed(true);
        }
    }

    /** A hold is sent again until a report shows it. */
    void checkTheHold(State reported) {
        if (holdUnconfirmed && (reported == State.IDLE || reported == State.RUN)) {
            wire.send(Realtime.HOLD);
        } else {
            setHoldUnconfirmed(false);
        }
    }

    void setHoldUnconfirmed(boolean unconfirmed) {
        holdUnconfirmed = unconfirmed;
        queue.run().ifPresent(run -> run.streaming().mute(unconfirmed));
    }

    public void resume() {
        if (!closed
                && !holdUnconfirmed
                && isHeld()
                && boardState.status().filter(Status::canResume).isPresent()) {
            wire.send(Realtime.CYCLE_START);
        }
    }

    /** Only on a machine at rest: a confirmation that waited for a probe or an unlock would set it off unawares. */
    public boolean confirmTool(Cures cures) {
        Activity activity = queue.activity();
        return boardState.isIn(State.IDLE)
                && !queue.hasRequests()
                && (activity == null || activity.isOver() || queue.isAt(Kind.READING))
                && queue.liveRun().filter(run -> run.confirmTool(cures)).isPresent();
    }

    /** Returns when the machine stands and the board has been reset. */
    public CompletableFuture<Void> stop(Stage outcome, Message reason, boolean atOnce) {
        if (closed) {
            return CompletableFuture.failedFuture(new Refusal(closedReason()));
        }
        Activity interrupted = queue.activity();
        if (queue.stopUnderWay().isPresent()) {
            return queue.stopUnderWay().get().outcome();
        }
        CompletableFuture<Void> stopped = queue.begin(new SafeStop(wire, atOnce || wire.awaitsHoming(), now));
        setHoldUnconfirmed(false);
        polling.dropOverrides();
        // Homing is a silence that was allowed for, until now.
        polling.heard();
        queue.dropWaiting(reason);
        boardState.noteAStop();
        Optional<JobRun> cutting = queue.liveRun().filter(JobRun::isStreaming);
        queue.restoreAfterTheReset(
                cutting.map(JobRun::setupToKeep).or(() -> boardState.machine().map(Machine::setup)));
        queue.liveRun().ifPresent(run -> {
            replies.watchForAReset(outcome == Stage.FAILED
                    && run.streaming().place().point(run.stretch().job().path()).distanceTo(Point.ZERO) > 0.002);
            run.setStopping(true);
            run.end(outcome, reason);
            stopped.whenComplete((nothing, failure) -> run.setStopping(false));
        });
        if (interrupted != null) {
            interrupted.fail(reason);
        }
        stopped.exceptionally(this::loseLink);
        return stopped;
    }

    public Optional<HeldOrder> testPulse() {
        return queue.activity() instanceof TestPulse pulse ? Optional.of(pulse) : Optional.empty();
    }

    public Optional<Jogging> heldJog() {
        return queue.activity() instanceof Jogging jogging && jogging.isHeld()
                ? Optional.of(jogging)
                : Optional.empty();
    }

    /** @param reason null when the user closed it */
    void close(@Nullable Message reason) {
        if (!closed) {
            closed = true;
            fault = reason;
            queue.dropWaiting(closedReason());
            queue.liveRun().ifPresent(run -> run.abandon(closedReason()));
            Optional.ofNullable(queue.activity()).ifPresent(activity -> activity.fail(closedReason()));
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** Stops what Burin has set moving, puts back what that reset clears, and closes. */
    public void leave(Runnable then) {
        boolean moving = queue.hasCommanded() && boardState.status().isPresent() && !boardState.stands();
        boolean active = queue.isAt(Kind.ORDER) || queue.isAt(Kind.JOB) || queue.isAt(Kind.STOP);
        if (moving || active || queue.liveRun().isPresent()) {
            stop(Stage.STOPPED, ControlMessages.say("stopped"), false);
        }
        var settled = new CompletableFuture<Void>();
        settled.whenComplete((nothing, failure) -> {
            close(null);
            then.run();
        });
        if (!queue.hasToRestore() && !queue.isAt(Kind.STOP)) {
            settled.complete(null);
        } else {
            submit(new Request(
                    EnumSet.allOf(State.class),
                    false,
                    (machine, at) -> new CommandSequence(wire, boardState, List.of()),
                    settled));
        }
    }

    SessionState state() {
        boolean inStep = replies.hasFoundTheBoard()
                && (boardState.machine().isPresent() || !boardState.stands() || !queue.isStale());
        var snapshot = new Snapshot(
                closed ? Snapshot.Stage.CLOSED : inStep ? Snapshot.Stage.CONNECTED : Snapshot.Stage.CONNECTING,
                boardState.status(),
                boardState.machine(),
                queue.isBusy(),
                replies.alarm(),
                queue.run().map(JobRun::progress),
                Optional.ofNullable(fault));
        return new SessionState(
                snapshot,
                watchdog.health(),
                boardState.trust(),
                queue.run().map(JobRun::place),
                replies.alarmMeaning());
    }
}
