package burin.control.internal.journal;

import burin.control.Interruption;
import burin.control.Progress;
import burin.control.Snapshot;
import burin.control.internal.job.LinesSentAndDone;
import burin.control.internal.session.SessionState;
import burin.control.internal.stream.DoubtfulLines;
import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The journal that one connection looks after: that of its running job, or of one that was cut short. */
public final class JournalKeeper {
    /** A journal may lag by this many of its own intervals, and still lead to the place where the board stopped. */
    private static final int LAG = 10;

    private @Nullable Journal journal;

    /** The journal's last stretch, if it is in memory. */
    private volatile @Nullable Stretch stretch;

    private volatile @Nullable Stretch ranLast;

    private boolean following;

    private boolean adopted;
    /** Another port's job. Nothing is written to it, and no other job replaces it, until it has gone on here. */
    private volatile boolean borrowed;

    /** What held at the connection's event {@link #since}. */
    private JournalPlace base = JournalPlace.atTheStart(1, false);

    private long since;

    private volatile Optional<Interruption> interruption = Optional.empty();

    private volatile Optional<Message> unwritten = Optional.empty();

    private volatile DoubtfulLines doubtful = DoubtfulLines.NONE;

    /** Takes over the journal of a job that was cut short. */
    public void adopt(Journal found, boolean ofAnotherPort) {
        borrowed = ofAnotherPort;
        journal = found;
        base = found.place();
        doubtful = found.doubtful();
        stretch = null;
        since = 0;
        adopted = true;
        following = false;
    }

    /** Follows a stretch that has begun. Another job's journal replaces the one before. */
    public void begin(Stretch begun, Optional<Journal> its) {
        if (journal == null || !its.equals(Optional.of(journal))) {
            Optional.ofNullable(journal).ifPresent(borrowed ? Journal::close : Journal::delete);
            doubtful = DoubtfulLines.NONE;
        }
        journal = its.orElse(null);
        stretch = begun;
        ranLast = begun;
        base = JournalPlace.atTheStartOf(begun);
        following = true;
        borrowed = false;
        adopted = false;
    }

    /** Makes a borrowed journal this port's own. */
    public void own(String port) throws Refusal {
        if (borrowed && journal != null) {
            journal.moveTo(port);
            borrowed = false;
        }
    }

    public boolean isBorrowed() {
        return borrowed && interruption.isPresent();
    }

    /** On the disk before the first move. If the start is refused, the next record takes it back. */
    public void announce(Journal its, Stretch next) {
        try {
            its.write(next, JournalPlace.atTheStartOf(next));
            unwritten = Optional.empty();
        } catch (IOException e) {
            warnOf(e);
        }
    }

    /** Writes what has changed, and returns the job's place. */
    public JournalPlace update(SessionState now) {
        follow(now);
        JournalPlace place = journalPlace(now);
        write(place);
        return place;
    }

    private void follow(SessionState now) {
        LinesSentAndDone runPlace = now.runPlace()
                .filter(each ->
                        following && stretch != null && each.stretch().whole().equals(stretch.whole()))
                .orElse(null);
        doubtful = runPlace == null ? doubtful : doubtful.with(runPlace.doubtful());
        if (runPlace != null && runPlace.done()) {
            discard();
        } else if (runPlace != null) {
            boolean sends = runPlace.running() && now.snapshot().stage() != Snapshot.Stage.CLOSED;
            int slack = sends
                    ? JournalPlace.linesInFlight(
                                    runPlace.stretch().job().machine().firmware())
                            + LAG * Math.max(0, runPlace.sent() - base.sent())
                    : 0;
            stretch = runPlace.stretch();
            since = runPlace.begunAt();
            base = JournalPlace.of(runPlace, runPlace.sent() + slack);
        }
    }

    private JournalPlace journalPlace(SessionState now) {
        if (!adopted) {
            return base.after(now, since);
        }
        return now.trust()
                .found()
                .map(machine -> base.found(now.trust(), machine).after(now, since))
                .orElse(base);
    }

    private void write(JournalPlace journalPlace) {
        interruption = Optional.ofNullable(journal).map(held -> held.summary(journalPlace));
        if (borrowed) {
            return;
        }
        try {
            if (journal != null) {
                journal.write(doubtful);
            }
            if (journal != null && stretch != null) {
                journal.write(stretch, journalPlace);
            } else if (journal != null) {
                journal.write(journalPlace);
            }
            unwritten = journal == null ? unwritten : Optional.empty();
        } catch (IOException e) {
            warnOf(e);
        }
    }

    public void warnOf(Exception failure) {
        unwritten = Optional.of(ControlMessages.say(
                "journal.unwritten",
                failure instanceof Refusal refusal ? refusal.reason() : String.valueOf(failure.getMessage())));
    }

    public boolean isOf(Progress job) {
        Stretch last = stretch;
        return last != null && last.whole().equals(job.job());
    }

    public Optional<Journal> journal() {
        return Optional.ofNullable(journal);
    }

    /** It may be of a job that still runs. */
    public Optional<Interruption> interruption() {
        return interruption;
    }

    public Optional<Message> warning() {
        return unwritten;
    }

    /** Those of a run, and of its job's earlier runs. */
    public DoubtfulLines doubtfulLinesOf(LinesSentAndDone run) {
        Stretch last = ranLast;
        return last != null && last.whole().equals(run.stretch().whole())
                ? doubtful.with(run.doubtful())
                : run.doubtful();
    }

    /** There has to be a journal. */
    public ResumeDecision decide(SessionState now, Machine machine) throws Refusal {
        stretch = stretch != null ? stretch : Objects.requireNonNull(journal).stretch();
        return new ResumeDecision(stretch, journalPlace(now), machine);
    }

    public void discard() {
        journal().ifPresent(Journal::delete);
        journal = null;
        stretch = null;
        following = false;
        interruption = Optional.empty();
    }

    /** Leaves the journal to the next connection. */
    public void release() {
        journal().ifPresent(Journal::close);
        interruption = Optional.empty();
    }
}
