package burin.control;

import burin.control.Progress.Stage;
import burin.control.Transcript.Topic;
import burin.control.link.Link;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.text.Words;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.AlarmCause;
import burin.grbl.Realtime;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.State;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A connection's state, and what each event does to it. Only the connection's thread comes here. */
final class Session {
    /** How long a standing board may leave a line unanswered, in the time between its Idle reports. */
    private static final double PATIENCE_SECONDS = 3;

    private static final int MOST_FAILED_READINGS = 10;

    final Wire wire;
    final Knowledge knowledge;
    final Pulse pulse;

    private final String port;
    private final Transcript transcript;
    private final Deque<Request> waiting = new ArrayDeque<>();
    private @Nullable Activity activity;
    private @Nullable Streaming job;
    private @Nullable AlarmCause alarm;
    private @Nullable Message fault;

    /** What a reset of ours has cleared, to be put back. */
    private @Nullable Setup beforeStop;

    private boolean found;
    private boolean closed;
    private boolean commanded;
    private int failedReadings;
    private boolean stale = true;
    private boolean reportIsFresh;
    private boolean holdUnconfirmed;
    private double stalledSeconds;
    private long now;

    Session(Link link, Transcript transcript, Optional<Point> travel) {
        this.transcript = transcript;
        port = link.name();
        now = link.now();
        wire = new Wire(link, transcript);
        knowledge = new Knowledge(travel);
        pulse = new Pulse(wire, now);
        begin(new Handshake(wire, port, now)).exceptionally(this::loseLink);
    }

    private CompletableFuture<Void> begin(Activity next) {
        activity = next;
        return next.outcome();
    }

    private @Nullable Void loseLink(Throwable failure) {
        if (failure instanceof Refusal refusal && !(activity instanceof SafeStop stop && !stop.isOver())) {
            close(refusal.reason());
        }
        return null;
    }

    void setTime(long nanos) {
        now = nanos;
    }

    /** Does whatever has become possible or due. */
    void advance() {
        for (boolean again = true; again && !closed; ) {
            if (activity == null || activity.isOver()) {
                activity = null;
                chooseNext();
            }
            if (activity != null) {
                activity.advance(now);
            }
            again = activity != null && activity.isOver();
        }
        if (closed) {
            return;
        }
        pulse.beat(now, activity == null ? !waiting.isEmpty() || (stale && stands()) : activity.isUrgent());
        if (wire.awaitsHoming()) {
            pulse.heard();
            knowledge.assume(State.HOME);
        } else if (found && pulse.hasGoneSilent()) {
            wire.send(Realtime.HOLD);
            close(Words.say("link.silent", port));
        }
    }

    private boolean stands() {
        return knowledge.isIn(State.IDLE) || knowledge.isIn(State.ALARM);
    }

    private void chooseNext() {
        if (!wire.isQuiet() || !reportIsFresh) {
            return;
        }
        Optional<Machine> machine = knowledge.machine();
        if (stale && stands()) {
            begin(new Reading(wire, knowledge)).whenComplete((nothing, failure) -> onRead(failure == null));
        } else if (beforeStop != null && knowledge.isIn(State.IDLE) && machine.isPresent()) {
            List<String> lines = Moves.restore(beforeStop, machine.get().setup());
            beforeStop = null;
            stale = !lines.isEmpty();
            begin(new Errand(wire, knowledge, lines));
        }
        while (activity == null && !waiting.isEmpty()) {
            grant(waiting.remove());
        }
    }

    private void onRead(boolean whole) {
        stale = !whole;
        failedReadings = whole ? 0 : failedReadings + 1;
        if (failedReadings == MOST_FAILED_READINGS) {
            close(Words.say("reading.damaged"));
        }
    }

    private void grant(Request request) {
        try {
            State state = knowledge.status().map(Status::state).orElse(State.ALARM);
            if (!request.states().contains(state)) {
                throw state == State.ALARM ? Words.refusal("locked") : Words.refusal("wrong-state", state.title());
            }
            Machine machine = knowledge.machine().orElseThrow(() -> Words.refusal(stale ? "unread" : "no-position"));
            Activity next = request.plan().begin(machine, now);
            stale |= request.changesSetup();
            commanded |= request.changesSetup();
            relay(begin(next), request.outcome());
        } catch (Refusal refusal) {
            request.outcome().completeExceptionally(refusal);
        } catch (RuntimeException fault) {
            request.outcome().completeExceptionally(fault);
            throw fault;
        }
    }

    static void relay(CompletableFuture<Void> from, CompletableFuture<Void> to) {
        from.whenComplete((nothing, failure) -> {
            if (failure == null) {
                to.complete(null);
            } else {
                to.completeExceptionally(failure);
            }
        });
    }

    void submit(Request request) {
        boolean occupied = activity instanceof Handshake && found && !stands() && !knowledge.isIn(State.CHECK);
        if (closed || activity instanceof Streaming || occupied || isHeld()) {
            Message state = Words.say(
                    "wrong-state",
                    knowledge.status().map(Status::state).orElse(State.ALARM).title());
            Message reason = closed ? closedReason() : activity instanceof Streaming ? Words.say("job.running") : state;
            request.outcome().completeExceptionally(new Refusal(reason));
        } else {
            waiting.add(request);
        }
    }

    private boolean isHeld() {
        return !(activity instanceof SafeStop)
                && knowledge.status().filter(Status::isHeld).isPresent();
    }

    Message closedReason() {
        return fault == null ? Words.say("link.closed") : fault;
    }

    /** Has everything read again before the next request begins. */
    void doubt() {
        stale |= !(activity instanceof Streaming);
    }

    Activity stream(Job checked) {
        dropWaiting(Words.say("job.running"));
        var streaming = new Streaming(wire, knowledge, checked, reason -> stop(Stage.FAILED, reason, false), now);
        job = streaming;
        return streaming;
    }

    void hear(String text) {
        Reply reply = Reply.parse(text);
        boolean routine = reply instanceof Report || activity instanceof Handshake || text.isEmpty();
        boolean unasked =
                reply instanceof Reply.Refused || reply instanceof Reply.Alarm || reply instanceof Reply.Greeting;
        Topic asked = wire.oldest().map(Wire.Line::topic).orElse(Topic.COMMAND);
        transcript.add(false, unasked ? Topic.COMMAND : routine ? Topic.ROUTINE : asked, text);
        pulse.heard();
        knowledge.hear(reply);
        if (reply instanceof Report report) {
            onReport(report);
        } else if (reply instanceof Reply.Ok || reply instanceof Reply.Refused) {
            onAnswer(reply);
        } else if (reply instanceof Reply.Alarm raised) {
            onAlarm(raised.cause());
        } else if (reply instanceof Reply.Garbled && activity instanceof Streaming streaming && !text.startsWith("<")) {
            hold();
            streaming.explain(Words.say("job.garbled", streaming.doubtfulLine()));
        }
        if (job != null && activity instanceof SafeStop && reply instanceof Report) {
            job.hear(reply, now);
        }
        if (activity != null && !activity.isOver()) {
            activity.hear(reply, now);
        }
        if (reply instanceof Reply.Greeting) {
            knowledge.setHomed(knowledge.isHomed() && activity instanceof SafeStop);
            onGreeting();
        }
    }

    /** Bytes that make no line, as from a board at another baud rate. */
    void hearNoise() {
        if (activity instanceof Handshake handshake) {
            handshake.hearNoise();
        }
    }

    private void onAnswer(Reply reply) {
        reportIsFresh = false;
        stalledSeconds = 0;
        boolean expected = wire.answer(reply instanceof Reply.Refused refused ? refused.error() : null);
        if (!expected && activity instanceof Streaming streaming && !streaming.isOver()) {
            stop(Stage.FAILED, Words.say("job.extra-answer", streaming.doubtfulLine()), false);
        }
    }

    private void onReport(Report report) {
        found = true;
        reportIsFresh = true;
        if (report.state() != State.ALARM && report.state() != State.HOME && !(activity instanceof SafeStop)) {
            alarm = null;
        }
        boolean heeded = report.state() != State.IDLE && report.state() != State.RUN;
        if (holdUnconfirmed && !heeded) {
            wire.send(Realtime.HOLD);
        } else {
            setHoldUnconfirmed(false);
        }
        stalledSeconds = stands() && !wire.isQuiet() ? stalledSeconds + pulse.interval() / 1e9 : 0;
        // An emulated board may run slower than our clock, and waiting at rest does no harm.
        if (stalledSeconds > PATIENCE_SECONDS + 10 * wire.dwellSeconds() && !(activity instanceof Handshake)) {
            Message reason = activity instanceof Streaming streaming
                    ? Words.say("job.unanswered", streaming.doubtfulLine())
                    : Words.say(
                            "command.unanswered",
                            wire.oldest().map(Wire.Line::text).orElse(""));
            stop(Stage.FAILED, reason, false);
        }
    }

    private void onAlarm(AlarmCause cause) {
        alarm = cause;
        knowledge.setHomed(knowledge.isHomed() && cause == AlarmCause.SOFT_LIMIT);
        knowledge.assume(State.ALARM);
        Message reason = Words.say("alarm", cause.number(), cause.meaning());
        if (activity instanceof Streaming || cause.needsReset()) {
            stop(Stage.FAILED, reason, false);
        } else if (activity instanceof Errand || activity instanceof Jogging) {
            // An ok may still follow, and must not count as success.
            activity.fail(reason);
            dropWaiting(reason);
        }
    }

    private void onGreeting() {
        wire.forget();
        knowledge.assume(alarm == null ? State.IDLE : State.ALARM);
        stale = true;
        reportIsFresh = false;
        setHoldUnconfirmed(false);
        if (activity != null && !activity.isOver() && !(activity instanceof Handshake)) {
            Message reason = Words.say(activity instanceof Streaming ? "job.reset" : "command.reset");
            if (!(activity instanceof Reading)) {
                dropWaiting(reason);
            }
            activity.fail(reason);
        }
    }

    void hold() {
        if (closed || activity instanceof SafeStop) {
            return;
        }
        if (wire.awaitsHoming()) {
            // GRBL cannot hold a homing cycle.
            stop(Stage.STOPPED, Words.say("stopped"), true);
            return;
        }
        dropWaiting(Words.say("held"));
        if (activity instanceof Jogging jogging) {
            jogging.release();
        } else {
            wire.send(Realtime.HOLD);
            setHoldUnconfirmed(true);
        }
    }

    private void setHoldUnconfirmed(boolean unconfirmed) {
        holdUnconfirmed = unconfirmed;
        if (job != null) {
            job.mute(unconfirmed);
        }
    }

    void resume() {
        if (!closed
                && !holdUnconfirmed
                && isHeld()
                && knowledge.status().filter(Status::canResume).isPresent()) {
            wire.send(Realtime.CYCLE_START);
        }
    }

    void confirmTool() {
        if (activity instanceof Streaming streaming && !isHeld()) {
            streaming.confirmTool();
        }
    }

    /** Returns when the machine stands and the board has been reset. */
    CompletableFuture<Void> stop(Stage outcome, Message reason, boolean atOnce) {
        if (closed) {
            return CompletableFuture.failedFuture(new Refusal(closedReason()));
        }
        Activity interrupted = activity;
        if (interrupted instanceof SafeStop under && !under.isOver()) {
            return under.outcome();
        }
        CompletableFuture<Void> stopped = begin(new SafeStop(wire, atOnce || wire.awaitsHoming(), now));
        setHoldUnconfirmed(false);
        pulse.dropOverrides();
        dropWaiting(reason);
        if (interrupted instanceof Streaming streaming && !streaming.isOver()) {
            beforeStop = streaming.job().machine().setup();
            streaming.setStopping(true);
            streaming.end(outcome, reason);
            stopped.whenComplete((nothing, failure) -> streaming.setStopping(false));
        } else {
            beforeStop = beforeStop != null
                    ? beforeStop
                    : knowledge.machine().map(Machine::setup).orElse(null);
            if (interrupted != null) {
                interrupted.fail(reason);
            }
        }
        stopped.exceptionally(this::loseLink);
        return stopped;
    }

    Optional<Jogging> heldJog() {
        return activity instanceof Jogging jogging && jogging.isHeld() ? Optional.of(jogging) : Optional.empty();
    }

    private void dropWaiting(Message reason) {
        while (!waiting.isEmpty()) {
            waiting.remove().outcome().completeExceptionally(new Refusal(reason));
        }
    }

    /** @param reason null when the user closed it */
    void close(@Nullable Message reason) {
        if (!closed) {
            closed = true;
            fault = reason;
            dropWaiting(closedReason());
            if (activity != null) {
                activity.fail(
                        activity instanceof Streaming ? Words.say("job.link-lost", closedReason()) : closedReason());
            }
        }
    }

    boolean isClosed() {
        return closed;
    }

    /** Stops what Burin has set moving, puts back what that reset clears, and closes. */
    void leave(Runnable then) {
        boolean moving =
                commanded && knowledge.status().filter(status -> !stands()).isPresent();
        if (moving || (activity != null && !(activity instanceof Handshake) && !(activity instanceof Reading))) {
            stop(Stage.STOPPED, Words.say("stopped"), false);
        }
        var settled = new CompletableFuture<Void>();
        settled.whenComplete((nothing, failure) -> {
            close(null);
            then.run();
        });
        if (beforeStop == null && !(activity instanceof SafeStop)) {
            settled.complete(null);
        } else {
            submit(new Request(
                    EnumSet.allOf(State.class),
                    false,
                    (machine, at) -> new Errand(wire, knowledge, List.of()),
                    settled));
        }
    }

    Snapshot snapshot() {
        boolean inStep = found && (knowledge.machine().isPresent() || !stands() || !stale);
        return new Snapshot(
                closed ? Snapshot.Stage.CLOSED : inStep ? Snapshot.Stage.CONNECTED : Snapshot.Stage.CONNECTING,
                knowledge.status(),
                knowledge.machine(),
                activity != null || stale || (beforeStop != null && knowledge.isIn(State.IDLE)) || !waiting.isEmpty(),
                Optional.ofNullable(alarm),
                Optional.ofNullable(job).map(Streaming::progress),
                Optional.ofNullable(fault));
    }
}
