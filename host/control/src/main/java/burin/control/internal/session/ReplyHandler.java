package burin.control.internal.session;

import burin.control.Progress.Stage;
import burin.control.Status;
import burin.control.Transcript.Topic;
import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.command.Activity.Kind;
import burin.control.internal.job.JobRun;
import burin.control.internal.stream.LinkWatchdog;
import burin.control.internal.stream.Streaming;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.StatusPolling;
import burin.control.internal.wire.Wire;
import burin.control.internal.wire.WireLog;
import burin.gcode.Point;
import burin.gcode.text.Message;
import burin.grbl.AlarmCause;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.State;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What each line from the board does to a session: an answer, a report, an alarm or a greeting. */
final class ReplyHandler {
    private final Session session;
    private final ActivityQueue queue;
    private final WireLog log;
    private final Wire wire;
    private final BoardState boardState;
    private final StatusPolling polling;
    private final LinkWatchdog watchdog;
    private @Nullable AlarmCause alarm;

    private int alarmNumber;
    private boolean found;

    /** Whether the job has just failed, and where the machine then stands has yet to be seen. */
    private boolean failed;

    ReplyHandler(Session session, ActivityQueue queue, WireLog log) {
        this.session = session;
        this.queue = queue;
        this.log = log;
        wire = session.wire;
        boardState = session.boardState;
        polling = session.polling;
        watchdog = session.watchdog;
    }

    /** Whether the board has ever reported. */
    boolean hasFoundTheBoard() {
        return found;
    }

    /** The present alarm's number, and what it means on this board. */
    Optional<Message> alarmMeaning() {
        return Optional.of(alarmNumber)
                .filter(number -> number > 0 && boardState.isIn(State.ALARM))
                .map(number -> ControlMessages.say("alarm", number, boardState.identity.meaningOfAlarm(number)));
    }

    Optional<AlarmCause> alarm() {
        return Optional.ofNullable(alarm);
    }

    /** A job has failed away from zero, so that a report of zero would show a reset. */
    void watchForAReset(boolean on) {
        failed = on;
    }

    void hear(String text, long now) {
        Reply reply = Reply.parse(text);
        boolean routine = reply instanceof Report || queue.isAt(Kind.HANDSHAKE) || text.isEmpty();
        boolean unasked =
                reply instanceof Reply.Refused || reply instanceof Reply.Alarm || reply instanceof Reply.Greeting;
        Topic asked = wire.oldest().map(Wire.Line::topic).orElse(Topic.COMMAND);
        log.add(false, unasked ? Topic.COMMAND : routine ? Topic.ROUTINE : asked, text);
        polling.heard();
        if (reply instanceof Report report && !watchdog.believes(report)) {
            return;
        }
        boardState.hear(reply);
        if (reply instanceof Report report) {
            onReport(report);
        } else if (reply instanceof Reply.Ok || reply instanceof Reply.Refused) {
            onAnswer(reply);
        } else if (reply instanceof Reply.Remark) {
            queue.liveRun().filter(JobRun::isStreaming).ifPresent(run -> run.hearARemark(text));
        } else if (reply instanceof Reply.Alarm raised) {
            onAlarm(raised);
        } else if (reply instanceof Reply.Garbled && !queue.isAt(Kind.HANDSHAKE) && watchdog.damaged(text)) {
            queue.liveRun().filter(JobRun::isStreaming).ifPresent(run -> {
                session.hold();
                run.explain(ControlMessages.say("job.garbled", run.streaming().doubtfulLine()));
            });
        }
        Activity activity = queue.activity();
        boolean stopping = queue.isAt(Kind.STOP);
        if (stopping && reply instanceof Report) {
            queue.run()
                    .filter(JobRun::isStopping)
                    .ifPresent(run -> run.streaming().hear(reply, now));
        }
        if (activity != null && !activity.isOver()) {
            activity.hear(reply, now);
        }
        if (reply instanceof Reply.Greeting
                || (stopping && activity != null && activity.isOver() && reply instanceof Report)) {
            onGreeting(activity != null && activity.hasReset());
        }
    }

    /** Bytes that make no line, as from a board at another baud rate. */
    void hearNoise() {
        Optional.ofNullable(queue.activity()).ifPresent(Activity::hearNoise);
    }

    private void onAnswer(Reply reply) {
        queue.setReportFresh(false);
        watchdog.answered();
        if (!wire.answer(reply instanceof Reply.Refused refused ? refused : null)) {
            streaming()
                    .ifPresent(stream -> stream.doubt(ControlMessages.say("job.extra-answer", stream.doubtfulLine())));
        }
    }

    private void onReport(Report report) {
        found = true;
        queue.setReportFresh(true);
        boolean stopping = queue.isAt(Kind.STOP);
        if (report.state() != State.ALARM && report.state() != State.HOME && !stopping) {
            alarm = null;
            alarmNumber = 0;
        }
        if (report.state() == State.ALARM && report.phase() > 0) {
            alarmNumber = report.phase();
        }
        // A reset whose greeting was lost shows only as a lock with no cause, or as a position of zero.
        boolean atZero = failed
                && boardState
                        .status()
                        .flatMap(Status::position)
                        .filter(place -> place.distanceTo(Point.ZERO) < 0.002)
                        .isPresent();
        if (atZero || (report.state() == State.ALARM && alarm == null)) {
            boardState.losePosition();
        }
        failed &= stopping;
        if ((report.state() == State.CHECK || report.state() == State.SLEEP)
                && queue.liveRun().isPresent()) {
            // One flipped bit makes $C of $G.
            session.stop(
                    Stage.FAILED,
                    ControlMessages.say("wrong-state", report.state().title()),
                    false);
        }
        session.checkTheHold(report.state());
        if (watchdog.hasWaitedTooLong(boardState.stands()) && !queue.isAt(Kind.HANDSHAKE)) {
            streaming()
                    .ifPresentOrElse(
                            stream -> stream.doubt(stream.unanswered()),
                            () -> watchdog.doubt(watchdog.unansweredCommand()));
        }
    }

    private void onAlarm(Reply.Alarm raised) {
        AlarmCause cause = raised.cause();
        alarmNumber = raised.number();
        alarm = cause;
        if (!cause.keepsThePosition()) {
            boardState.losePosition();
        }
        boardState.assume(State.ALARM);
        Message reason = ControlMessages.say("alarm", alarmNumber, boardState.identity.meaningOfAlarm(alarmNumber));
        Activity activity = queue.activity();
        if (cause.needsReset()
                || queue.liveRun()
                        .filter(run -> run.hasTheMachine() || !cause.keepsThePosition())
                        .isPresent()) {
            session.stop(Stage.FAILED, reason, false);
        } else if (activity != null && queue.isAt(Kind.ORDER)) {
            // An ok may still follow, and must not count as success.
            activity.fail(reason);
            queue.dropWaiting(reason);
        }
    }

    private void onGreeting(boolean askedFor) {
        if (!askedFor) {
            boardState.losePosition();
            queue.run().ifPresent(run -> run.streaming().stopFollowing());
        }
        if (!askedFor && streaming().isPresent()) {
            // Lines that were on their way reach a board that has forgotten the job's modes and offsets. A hold is too
            // slow.
            session.stop(Stage.FAILED, ControlMessages.say("job.reset"), true);
            return;
        }
        wire.forget();
        boardState.assume(alarm == null ? State.IDLE : State.ALARM);
        queue.readAgain();
        queue.setReportFresh(false);
        session.setHoldUnconfirmed(false);
        queue.liveRun().ifPresent(run -> run.end(Stage.FAILED, ControlMessages.say("job.reset")));
        Activity activity = queue.activity();
        if (activity != null && !activity.isOver() && !queue.isAt(Kind.HANDSHAKE) && !queue.isAt(Kind.STOP)) {
            if (!queue.isAt(Kind.READING)) {
                queue.dropWaiting(ControlMessages.say("command.reset"));
            }
            activity.fail(ControlMessages.say("command.reset"));
        }
    }

    private Optional<Streaming> streaming() {
        return queue.liveRun().filter(JobRun::isStreaming).map(JobRun::streaming);
    }
}
