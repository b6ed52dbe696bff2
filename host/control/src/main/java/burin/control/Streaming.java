package burin.control;

import burin.control.Progress.Stage;
import burin.control.Transcript.Topic;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.text.Words;
import burin.gcode.Program;
import burin.gcode.text.Message;
import burin.grbl.GrblError;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.State;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends a job, keeping the board's buffer full except around a cue, and follows it until the motion has ended. */
final class Streaming extends Activity {
    /** Its ok comes when the machine stands. The last line's ok does not, nor need an Idle report. */
    private static final String DRAIN = "G4P0";

    private final Wire wire;
    private final Knowledge knowledge;
    private final Job job;
    private final Program program;
    private final Tracker tracker;
    private final Consumer<Message> onRefusal;
    private final long startedAt;
    private int sent;
    private int acknowledged;
    private int nextCue;
    private @Nullable Cue cue;
    private boolean drained;
    private boolean muted;
    private long elapsed;
    private @Nullable Message message;
    private @Nullable Stage ending;
    private boolean stopping;

    /** @param onRefusal is told at once when the board refuses a line, since those behind it are about to run */
    Streaming(Wire wire, Knowledge knowledge, Job job, Consumer<Message> onRefusal, long now) {
        this.wire = wire;
        this.knowledge = knowledge;
        this.job = job;
        this.onRefusal = onRefusal;
        program = job.program();
        tracker = new Tracker(job);
        startedAt = now;
        nextCue = cueFrom(0);
    }

    private int cueFrom(int line) {
        Integer next = job.cues().ceilingKey(line);
        return next == null ? program.size() : next;
    }

    @Override
    void advance(long now) {
        elapsed = now - startedAt;
        if (muted || cue != null) {
            return;
        }
        while (sent < nextCue) {
            String text = program.line(sent);
            if (!wire.hasRoomFor(text)) {
                return;
            }
            sendLine(text);
        }
        if (!wire.isQuiet()) {
            return;
        }
        if (!drained) {
            wire.send(new Wire.Line(DRAIN, Topic.JOB, 0, this::onDrained));
        } else if (sent < program.size()) {
            beginCue();
        }
    }

    /** GRBL is deaf while it writes its EEPROM and reads nothing in a pause, so a cue's line travels alone. */
    private void beginCue() {
        cue = job.cues().get(sent);
        drained = false;
        nextCue = cueFrom(sent + 1);
        if (!(cue instanceof Cue.ToolChange)) {
            sendLine(program.line(sent));
        }
    }

    private void sendLine(String text) {
        double dwell = job.dwellSecondsBefore(sent + 1) - job.dwellSecondsBefore(sent);
        sent++;
        wire.send(new Wire.Line(text, Topic.JOB, dwell, this::onAnswer));
    }

    private void onAnswer(@Nullable GrblError error) {
        if (error == null) {
            if (cue instanceof Cue.Pause) {
                // The last report still says Hold, but this ok shows that the pause is over.
                knowledge.assume(State.RUN);
            }
            acknowledged++;
            cue = null;
            message = null;
        } else {
            onRefusal.accept(Words.say("job.refused", doubtfulLine(), error.number(), error.meaning()));
        }
    }

    private void onDrained(@Nullable GrblError error) {
        if (error != null) {
            onAnswer(error);
            return;
        }
        drained = true;
        tracker.drained(sent);
    }

    /** The source line that the next answer belongs to. */
    int doubtfulLine() {
        return program.size() == 0 ? 1 : program.sourceLine(Math.min(acknowledged, program.size() - 1));
    }

    @Override
    void hear(Reply reply, long now) {
        if (reply instanceof Report) {
            knowledge.status().flatMap(Status::position).ifPresent(place -> tracker.see(place, acknowledged));
            // The end waits for one more report, so that whoever hears of it sees the final position.
            if (isDrainedAtTheEnd() && ending == null) {
                ending = Stage.DONE;
                finish();
            }
        }
    }

    private boolean isDrainedAtTheEnd() {
        return drained && sent == program.size();
    }

    @Override
    boolean isUrgent() {
        return isDrainedAtTheEnd();
    }

    /** While a hold is on its way, nothing more is sent: the board may have missed it. */
    void mute(boolean silent) {
        muted = silent;
    }

    void explain(Message reason) {
        message = reason;
    }

    /** Returns false when no tool change is waiting. */
    boolean confirmTool() {
        if (!(cue instanceof Cue.ToolChange) || isOver()) {
            return false;
        }
        cue = null;
        sent++;
        acknowledged++;
        return true;
    }

    @Override
    void fail(Message reason) {
        end(Stage.FAILED, reason);
    }

    void end(Stage outcome, Message reason) {
        if (ending == null) {
            ending = outcome;
            message = reason;
            super.fail(reason);
        }
    }

    /** Between an early end and the standstill, the job is not yet over for its user. */
    void setStopping(boolean underWay) {
        stopping = underWay;
    }

    Progress progress() {
        boolean held = knowledge.status().filter(Status::isHeld).isPresent();
        boolean waits = ending == null && (cue instanceof Cue.ToolChange || (cue instanceof Cue.Pause && held));
        Stage live = waits ? Stage.WAITING : held ? Stage.HELD : Stage.RUNNING;
        return new Progress(
                job,
                stopping ? Stage.STOPPING : ending != null ? ending : live,
                sent,
                acknowledged,
                tracker.executedLines(acknowledged),
                tracker.moves(),
                tracker.fraction(),
                elapsed / 1e9,
                Optional.ofNullable(waits ? cue : null),
                Optional.ofNullable(message));
    }

    Job job() {
        return job;
    }
}
