package burin.control.internal.session;

import burin.control.Status;
import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.command.CommandSequence;
import burin.control.internal.command.MoveLines;
import burin.control.internal.command.SetupReading;
import burin.control.internal.job.JobRun;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.Wire;
import burin.control.preflight.Machine;
import burin.gcode.Setup;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.State;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a connection does now and next: read the board if need be, undo a reset, go on with the job, grant a request. */
final class ActivityQueue {
    private static final int MOST_FAILED_READINGS = 10;

    private final Wire wire;
    private final BoardState boardState;
    private final Consumer<Message> giveUp;
    private final Deque<Request> waiting = new ArrayDeque<>();
    private @Nullable Activity activity;
    private @Nullable JobRun run;

    /** What a reset of ours has cleared, to be put back. */
    private @Nullable Setup beforeStop;

    private boolean commanded;
    private int failedReadings;
    private boolean stale = true;
    private boolean reportIsFresh;

    ActivityQueue(Wire wire, BoardState boardState, Consumer<Message> giveUp) {
        this.wire = wire;
        this.boardState = boardState;
        this.giveUp = giveUp;
    }

    CompletableFuture<Void> begin(Activity next) {
        activity = next;
        return next.outcome();
    }

    /** Null when it has nothing in hand. One that is over stays until the next {@link #advance}. */
    @Nullable
    Activity activity() {
        return activity;
    }

    /** Whether it has such an activity in hand, be it one that is just over. */
    boolean isAt(Activity.Kind kind) {
        return activity != null && activity.kind() == kind;
    }

    /** Empty unless one is under way. */
    Optional<Activity> stopUnderWay() {
        return Optional.ofNullable(activity).filter(each -> isAt(Activity.Kind.STOP) && !each.isOver());
    }

    /** Returns whether the activity is over, so that another may begin. */
    boolean advance(long now) {
        if (activity == null || activity.isOver()) {
            activity = null;
            chooseNext(now);
        }
        if (activity != null) {
            activity.advance(now);
        }
        return activity != null && activity.isOver();
    }

    private void chooseNext(long now) {
        if (!wire.isQuiet() || !reportIsFresh) {
            return;
        }
        // A damaged report at a tool change has left no position.
        stale |= liveRun().isPresent() && boardState.machine().isEmpty();
        Optional<Machine> idle = boardState.machine().filter(any -> boardState.isIn(State.IDLE));
        if (stale && boardState.stands()) {
            begin(new SetupReading(wire, boardState)).whenComplete((nothing, failure) -> onRead(failure));
        } else if (beforeStop != null && idle.isPresent()) {
            List<String> lines = MoveLines.restore(beforeStop, idle.get().setup());
            beforeStop = null;
            stale = !lines.isEmpty();
            begin(new CommandSequence(wire, boardState, lines));
        } else if (run != null && idle.isPresent()) {
            run.next(idle.get(), now).ifPresent(step -> {
                stale = true;
                begin(step);
            });
        }
        while (activity == null && !waiting.isEmpty()) {
            grant(waiting.remove(), now);
        }
    }

    private void onRead(@Nullable Throwable failure) {
        boolean whole = failure == null;
        stale = !whole;
        failedReadings = whole ? 0 : failedReadings + 1;
        if (failedReadings == MOST_FAILED_READINGS) {
            giveUp.accept(
                    failure instanceof Refusal refusal ? refusal.reason() : ControlMessages.say("reading.damaged"));
        }
    }

    private void grant(Request request, long now) {
        try {
            State state = boardState.status().map(Status::state).orElse(State.ALARM);
            if (!request.states().contains(state)) {
                throw state == State.ALARM
                        ? ControlMessages.refusal("locked")
                        : ControlMessages.refusal("wrong-state", state.title());
            }
            Machine machine =
                    boardState.machine().orElseThrow(() -> ControlMessages.refusal(stale ? "unread" : "no-position"));
            Activity next = request.plan().begin(machine, now);
            stale |= request.changesSetup();
            commanded |= request.changesSetup();
            Session.relay(begin(next), request.outcome());
        } catch (Refusal refusal) {
            request.outcome().completeExceptionally(refusal);
        } catch (RuntimeException fault) {
            request.outcome().completeExceptionally(fault);
            throw fault;
        }
    }

    void add(Request request) {
        waiting.add(request);
    }

    void dropWaiting(Message reason) {
        while (!waiting.isEmpty()) {
            waiting.remove().outcome().completeExceptionally(new Refusal(reason));
        }
    }

    boolean hasRequests() {
        return !waiting.isEmpty();
    }

    void follow(JobRun next) {
        run = next;
    }

    /** The running job, or the last one. */
    Optional<JobRun> run() {
        return Optional.ofNullable(run);
    }

    Optional<JobRun> liveRun() {
        return run().filter(each -> !each.isOver());
    }

    /** Has everything read again before the next thing begins. */
    void readAgain() {
        stale = true;
    }

    boolean isStale() {
        return stale;
    }

    /** Nothing begins on a report that is older than the last answer. */
    void setReportFresh(boolean fresh) {
        reportIsFresh = fresh;
    }

    /** Of several resets in a row, the first has cleared it. */
    void restoreAfterTheReset(Optional<Setup> setup) {
        beforeStop = beforeStop != null ? beforeStop : setup.orElse(null);
    }

    boolean hasToRestore() {
        return beforeStop != null;
    }

    /** Whether Burin has sent anything that could have set the machine moving. */
    boolean hasCommanded() {
        return commanded;
    }

    boolean isUrgent() {
        return activity == null
                ? !waiting.isEmpty()
                        || (boardState.stands()
                                && (stale
                                        || liveRun()
                                                .filter(JobRun::hasTheMachine)
                                                .isPresent()))
                : activity.isUrgent();
    }

    boolean isBusy() {
        return activity != null
                || stale
                || (beforeStop != null && boardState.isIn(State.IDLE))
                || !waiting.isEmpty()
                || liveRun().filter(JobRun::hasTheMachine).isPresent();
    }
}
