package burin.control.internal.stream;

import burin.control.Status;
import burin.control.Transcript.Topic;
import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.stream.ExecutedPlace.Sighting;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.Wire;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.Place;
import burin.gcode.Block;
import burin.gcode.Point;
import burin.gcode.Program;
import burin.gcode.Setup;
import burin.gcode.text.Message;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.Shorthand;
import burin.grbl.State;
import burin.grbl.SystemCommand;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sends a job up to its end or its next tool change, keeping the board's buffer full, and watches what comes of it. */
public final class Streaming extends Activity {
    /** Its ok comes when the machine stands. The last line's ok does not, nor need an Idle report. */
    private static final String DRAIN = "G4P0";

    /** For a board that can wait for the spindle while it says Idle. */
    private static final double SPIN_UP_SECONDS = 3;

    /** What the stream needs of its connection. */
    public interface Watchman {
        /** The lines that the board holds cannot be trusted, and are about to run. */
        void doubt(Message reason);

        void askAgain();

        void discardedAReport();

        boolean sendsAndWaits();
    }

    private enum Drain {
        NOT_YET,
        ANSWERED,
        /** A report has shown the tool where it belongs. */
        SEEN
    }

    private final Wire wire;
    private final BoardState boardState;
    private final Job job;
    private final Program program;
    private final ExecutedPlace tracker;
    private final MissingOkCheck okCheck;
    private final DamageWatch damage;
    private final Watchman watchman;
    private final Shorthand shorthand;
    private final Block block = new Block();
    private @Nullable String spelled;
    private int sent;
    private int acknowledged;
    private int nextCue;
    private @Nullable Cue cue;
    private Drain drain = Drain.NOT_YET;
    private boolean muted;
    private boolean hasUnlocked;
    private boolean restarted;
    private int misses;
    private int reportsSinceTheModes;
    private int trusted = Integer.MAX_VALUE;

    /** @param setup the machine's, before the first line */
    public Streaming(Wire wire, BoardState boardState, Job job, int firstLine, Setup setup, Watchman watchman) {
        this.wire = wire;
        this.boardState = boardState;
        this.job = job;
        this.watchman = watchman;
        program = job.program();
        tracker = new ExecutedPlace(job, firstLine);
        okCheck = new MissingOkCheck(job, firstLine, setup);
        damage = new DamageWatch(job, firstLine);
        shorthand = new Shorthand(setup.modes());
        sent = firstLine;
        acknowledged = firstLine;
        nextCue = cueFrom(firstLine);
    }

    private int cueFrom(int line) {
        Integer next = job.cues().ceilingKey(line);
        return next == null ? program.size() : next;
    }

    @Override
    public void advance(long now) {
        if (muted || cue != null) {
            return;
        }
        while (sent < nextCue || !okCheck.hasAskedAt(sent)) {
            boolean asks = sent == nextCue || okCheck.isDueBefore(sent);
            String text = asks ? MissingOkCheck.QUESTION : nextText();
            if (watchman.sendsAndWaits() ? !wire.isQuiet() : !wire.hasRoomFor(text)) {
                return;
            }
            if (asks) {
                okCheck.ask(sent);
                wire.send(new Wire.Line(text, Topic.ROUTINE, 0, this::onAudited));
            } else {
                sendLine(text);
            }
        }
        if (!wire.isQuiet()) {
            return;
        }
        if (sent < program.size() && boardState.isIn(State.ALARM) && job.unlocksFirst() && !hasUnlocked) {
            // A locked board stands, and would refuse the dwell.
            beginCue();
        } else if (drain == Drain.NOT_YET) {
            wire.send(new Wire.Line(DRAIN, Topic.JOB, 0, this::onDrained));
        } else if (drain == Drain.SEEN && (sent == program.size() || job.cues().get(sent) instanceof Cue.ToolChange)) {
            finish();
        } else if (drain == Drain.SEEN) {
            beginCue();
        }
    }

    /** Spelled once, since the shorthand takes each line as sent. */
    private String nextText() {
        if (spelled == null) {
            spelled = shorthand.spell(program.read(sent, block));
        }
        return spelled;
    }

    /** GRBL is deaf while it writes its EEPROM and reads nothing in a pause, so a cue's line travels alone. */
    private void beginCue() {
        cue = job.cues().get(sent);
        drain = Drain.NOT_YET;
        nextCue = cueFrom(sent + 1);
        if (nextText().equals("$H")) {
            boardState.losePosition();
            // Nothing follows until the tool is seen where homing was expected to leave it.
            nextCue = sent + 1;
        }
        sendLine(nextText());
    }

    private void sendLine(String text) {
        double dwell = job.dwellSecondsBefore(sent + 1) - job.dwellSecondsBefore(sent);
        double spinUp =
                job.foresight().waitsAt(sent) && job.machine().firmware().mayAwaitTheSpindleInIdle()
                        ? SPIN_UP_SECONDS
                        : 0;
        okCheck.sent(sent++);
        spelled = null;
        wire.send(new Wire.Line(text, Topic.JOB, dwell + spinUp, this::onAnswer));
    }

    private void onAnswer(Reply.@Nullable Refused error) {
        if (error != null) {
            doubt(ControlMessages.say(
                    "job.refused", doubtfulLine(), error.number(), boardState.identity.meaningOfError(error.number())));
            return;
        }
        if (cue instanceof Cue.Pause) {
            // The last report still says Hold, but this ok shows that the pause is over.
            boardState.assume(State.RUN);
        }
        if (cue instanceof Cue.Store) {
            noteCommand(program.line(acknowledged));
        }
        acknowledged++;
        cue = null;
    }

    private void noteCommand(String text) {
        SystemCommand command = text.startsWith("$") ? SystemCommand.parse(text) : null;
        if (command != null && command.kind() == SystemCommand.Kind.STORE_SETTING) {
            boardState.stored(command);
        } else if (command != null) {
            hasUnlocked = true;
            boardState.assume(State.IDLE);
        }
        if (text.equals("$H") && !isOver()) {
            boardState.homed();
        }
    }

    private void onAudited(Reply.@Nullable Refused error) {
        if (error != null) {
            onAnswer(error);
        } else if (!okCheck.close()) {
            doubt(ControlMessages.say("job.extra-answer", doubtfulLine()));
        }
    }

    private void onDrained(Reply.@Nullable Refused error) {
        if (error != null) {
            onAnswer(error);
            return;
        }
        drain = Drain.ANSWERED;
        watchman.askAgain();
    }

    /** The source line that the next answer belongs to. */
    public int doubtfulLine() {
        return sourceLine(Math.min(acknowledged, Math.max(okCheck.passed(), sent - 1)));
    }

    private int sourceLine(int line) {
        return program.size() == 0 ? 1 : program.sourceLine(Math.max(0, Math.min(line, program.size() - 1)));
    }

    /** Says which lines an answer is missing among. */
    public Message unanswered() {
        int first = sourceLine(Math.min(okCheck.passed(), sent - 1));
        int last = sourceLine(
                Math.max(okCheck.passed(), okCheck.asked() > okCheck.passed() ? okCheck.asked() - 1 : sent - 1));
        return first == last
                ? ControlMessages.say("job.unanswered", first)
                : ControlMessages.say("job.unanswered.among", first, last);
    }

    /** A line that has written to the board, or paused it, was seen to be done, and the tool was seen in its place. */
    private int afterTheLastCue(int line) {
        Integer last = job.cues().lowerKey(acknowledged);
        return last == null ? line : Math.max(line, last + 1);
    }

    /** Ends the job, and has a resume begin before every line that may have come damaged. */
    public void doubt(Message reason) {
        if (!isOver()) {
            trusted = afterTheLastCue(damage.afterAFault(okCheck.passed(), sent));
            tracker.rewindTo(trusted);
            watchman.doubt(reason);
        }
    }

    @Override
    public void hear(Reply reply, long now) {
        if (reply instanceof Report report) {
            onReport(report, now);
        } else if (reply instanceof Reply.ActiveModes active && !isOver()) {
            onModes(active);
        }
    }

    private void onModes(Reply.ActiveModes active) {
        reportsSinceTheModes = 0;
        if (!okCheck.isOpen()) {
            // FluidNC can be set to announce its modes unasked.
            return;
        }
        if (wire.oldest()
                        .filter(line -> line.text().equals(MissingOkCheck.QUESTION))
                        .isEmpty()
                || okCheck.awaitsItsOk()) {
            doubt(unanswered());
        } else if (!okCheck.hear(active.modes())) {
            doubt(ControlMessages.say("job.modes", sourceLine(okCheck.passed()), sourceLine(okCheck.asked() - 1)));
        }
    }

    private void onReport(Report report, long now) {
        if (okCheck.awaitsItsOk() && ++reportsSinceTheModes > 2) {
            doubt(unanswered());
        }
        Optional<Point> position = boardState.status().flatMap(Status::position);
        boolean misleads = report.machine().isEmpty()
                && acknowledged < sent
                && job.foresight().movesTheOriginAt(acknowledged);
        // An open door may park the tool.
        if (restarted
                || trusted != Integer.MAX_VALUE
                || position.isEmpty()
                || misleads
                || report.state() == State.DOOR
                || wire.awaitsHoming()) {
            return;
        }
        Sighting sighting = drain == Drain.NOT_YET
                ? tracker.see(position.get(), acknowledged, sent)
                : tracker.seeAtRest(position.get(), sent);
        if (sighting != Sighting.ON_THE_PATH) {
            damage.sawOffThePath();
        }
        if (sighting == Sighting.ON_THE_PATH) {
            damage.sawOnThePath(
                    tracker, executed(), boardState.status().orElseThrow().overrides(), now);
            drain = drain == Drain.NOT_YET ? drain : Drain.SEEN;
            if (misses > 0) {
                watchman.discardedAReport();
            }
            misses = 0;
        } else if (++misses == 1) {
            // One report may itself be damaged.
            watchman.askAgain();
        } else if (sighting == Sighting.AHEAD_OF_THE_ANSWERS) {
            doubt(unanswered());
        } else {
            Point work = position.get().minus(boardState.status().orElseThrow().origin());
            doubt(ControlMessages.say("job.astray", sourceLine(executed()), work.x(), work.y(), work.z()));
        }
    }

    @Override
    public boolean isUrgent() {
        return drain == Drain.ANSWERED
                || misses > 0
                || (boardState.isIn(State.RUN) && damage.wantsMoreReports(tracker.moves()));
    }

    public DoubtfulLines doubtful() {
        return damage.doubtful();
    }

    /** A board that has restarted reports zero, which is also where a G28 ends, and would pass for the job's end. */
    public void stopFollowing() {
        restarted = true;
    }

    /** While a hold is on its way, nothing more is sent: the board may have missed it. */
    public void mute(boolean silent) {
        muted = silent;
    }

    public int sent() {
        return sent;
    }

    public int acknowledged() {
        return acknowledged;
    }

    public int executed() {
        return tracker.executedLines(Math.min(acknowledged, trusted));
    }

    public Place place() {
        return Place.on(job.path(), executed(), tracker.moves(), tracker.fraction());
    }

    public ExecutedPlace tracker() {
        return tracker;
    }

    public Optional<Cue> pause() {
        return Optional.ofNullable(cue).filter(Cue.Pause.class::isInstance);
    }

    @Override
    public Kind kind() {
        return Kind.JOB;
    }
}
