package burin.control;

import burin.control.internal.guard.GuardLauncher;
import burin.control.internal.job.BoardComplaints.Complaint;
import burin.control.internal.job.HistoryRecorder;
import burin.control.internal.job.LinesSentAndDone;
import burin.control.internal.job.SleepLock;
import burin.control.internal.job.StepAway;
import burin.control.internal.journal.Journal;
import burin.control.internal.journal.JournalKeeper;
import burin.control.internal.journal.JournalPlace;
import burin.control.internal.journal.ResumeDecision;
import burin.control.internal.position.LastPlace;
import burin.control.internal.position.PlaceKeeper;
import burin.control.internal.position.ZeroRestore;
import burin.control.internal.session.SessionState;
import burin.control.internal.text.ControlMessages;
import burin.control.link.Ports;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.control.store.History;
import burin.control.store.Home;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Keeps the journal of one connection's job, and goes on with a job that was cut short. It works from snapshots, so
 * the disk can never slow the stream. Its methods may wait for the disk: they are not for the window's thread, but
 * for {@link #interruption} and {@link #warnings}.
 */
public final class Recovery implements AutoCloseable {
    private static final long EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /** A start that the connection has yet to grant or refuse. */
    private record Launch(Stretch stretch, Optional<Journal> journal, CompletableFuture<Void> begun) {}

    private final Controller controller;
    private final Journals journals;
    private final String port;
    private final SleepLock sleep;

    private final JournalKeeper kept = new JournalKeeper();
    private @Nullable Launch launch;

    private boolean searched;
    private volatile boolean closed;
    private volatile boolean released;
    private volatile Optional<Message> maySleep = Optional.empty();
    private Optional<GuardLauncher> guard = Optional.empty();
    private volatile Optional<Message> unguarded = Optional.empty();
    private PlaceKeeper places = new PlaceKeeper(Optional.empty());
    private volatile Optional<LastPlace> lostByARestart = Optional.empty();
    private volatile boolean away;
    private volatile Optional<HistoryRecorder> history = Optional.empty();

    Recovery(Controller controller, Journals journals, String port, SleepLock sleep) {
        this.controller = controller;
        this.journals = journals;
        this.port = port;
        this.sleep = sleep;
    }

    /** Looks after a connection on a thread of its own, until either is closed. */
    public static Recovery of(Controller controller, Journals journals, String port) {
        var recovery = new Recovery(controller, journals, port, SleepLock.of(System.getProperty("os.name")));
        var thread = new Thread(
                () -> {
                    while (!recovery.closed && controller.snapshot().stage() != Snapshot.Stage.CLOSED) {
                        recovery.update();
                        LockSupport.parkNanos(EVERY_NANOS);
                    }
                    recovery.close();
                },
                "journal of " + port);
        thread.setDaemon(true);
        thread.start();
        return recovery;
    }

    /** The same with no thread and no sleep lock, for a {@link Controller#stepped} one: the caller calls {@link #update}. */
    public static Recovery stepped(Controller controller, Journals journals, String port) {
        return new Recovery(controller, journals, port, new SleepLock(List.of()));
    }

    /** Has the jobs from now on written in a history, under the name of the machine's profile. */
    public Recovery chronicled(History history, String machine) {
        this.history = Optional.of(new HistoryRecorder(history, machine, port));
        return this;
    }

    /** Keeps on the disk where a machine with no switches stands, under the name of its profile. */
    public synchronized Recovery remembering(Home home, String machine) {
        places = new PlaceKeeper(Optional.of(PlaceKeeper.fileOf(home, machine)));
        return this;
    }

    /** The same, and in each job a second process waits to stop the spindle should this one die. */
    public synchronized Recovery guarded(Home home, String machine, int baud) {
        guard = Optional.of(new GuardLauncher(home, port, baud, machine, controller::snapshot));
        return remembering(home, machine);
    }

    /** Between jobs: the history, the last place and the guard go on under another profile's name. */
    public synchronized void rename(Home home, String machine) {
        update();
        history = history.map(recorder -> new HistoryRecorder(new History(home), machine, port));
        guard.ifPresent(launcher -> launcher.rename(machine));
        places.moveTo(PlaceKeeper.fileOf(home, machine));
    }

    /** Writes a journal, which replaces the port's last one, then starts. It starts too when the disk is full. */
    public synchronized CompletableFuture<Void> start(Stretch first, Choices options, Optional<Point> park) {
        int interruptions = controller.interruptions();
        update();
        Optional<Journal> fresh = Optional.empty();
        try {
            fresh = Optional.of(journals.create(first.whole(), port, options));
            kept.announce(fresh.get(), first);
        } catch (Refusal e) {
            kept.warnOf(e);
        }
        return launch(first, fresh, park, interruptions);
    }

    /** Takes the way that {@link #wayBack} gave, and goes on in the same journal. */
    public synchronized CompletableFuture<Void> resume(Stretch way, Optional<Point> park) {
        int interruptions = controller.interruptions();
        try {
            kept.own(port);
        } catch (Refusal unwritten) {
            // Left as it is, the other port would be offered a job that has gone on here.
            return CompletableFuture.failedFuture(unwritten);
        }
        kept.journal().filter(any -> launch == null).ifPresent(journal -> kept.announce(journal, way));
        return launch(way, kept.journal(), park, interruptions);
    }

    private CompletableFuture<Void> launch(
            Stretch next, Optional<Journal> its, Optional<Point> park, int interruptions) {
        if (launch != null || closed || interruptions != controller.interruptions()) {
            deleteIfNew(its);
            return CompletableFuture.failedFuture(
                    ControlMessages.refusal(closed ? "link.closed" : launch == null ? "held" : "job.running"));
        }
        places.setOff();
        guardAgainst(Optional.of(next.whole()));
        launch = new Launch(next, its, controller.start(next, park));
        return launch.begun().copy();
    }

    /** A job replaces the one before only once it has really begun. */
    private void settle(Launch done) {
        launch = null;
        if (done.begun().isCompletedExceptionally()) {
            deleteIfNew(done.journal());
            return;
        }
        history.ifPresent(recorder -> recorder.begin(done.stretch()));
        places.dropTheOffer();
        away = false;
        kept.begin(done.stretch(), done.journal());
    }

    private void deleteIfNew(Optional<Journal> made) {
        made.filter(any -> !made.equals(kept.journal())).ifPresent(Journal::delete);
    }

    /** Brings the journal up to date. */
    public synchronized void update() {
        if (closed) {
            return;
        }
        if (launch != null && launch.begun().isDone()) {
            settle(launch);
        }
        SessionState now = controller.state();
        maySleep = sleep.hold(now.snapshot().isRunningAJob() && !port.equals(Journals.SIMULATOR));
        try {
            if (!searched) {
                searched = true;
                adopt(its -> Ports.areTheSame(its, port));
            }
        } catch (Refusal unreadable) {
            // Whoever asks to resume is told.
            LoggerFactory.getLogger(Recovery.class).info("journal: {}", unreadable.getMessage());
        }
        if (launch == null) {
            history.ifPresent(recorder -> now.snapshot().job().ifPresent(job -> recorder.follow(job, complaints(now))));
            JournalPlace place = kept.update(now);
            places.follow(
                    now,
                    kept.journal()
                            .flatMap(journal -> LastPlace.JobLink.of(
                                    journal.name(), place, now.snapshot().machine())));
            guardAgainst(
                    now.snapshot().job().filter(run -> !run.stage().isOver()).map(Progress::job));
        }
        lostByARestart = places.lostByARestart();
    }

    private void guardAgainst(Optional<Job> running) {
        if (running.isEmpty()) {
            guard.ifPresent(GuardLauncher::disarm);
        }
        unguarded = running.flatMap(job -> guard.flatMap(launcher -> launcher.arm(job.burns())));
    }

    private void adopt(Predicate<String> ofPort) throws Refusal {
        journals.take(ofPort).ifPresent(found -> kept.adopt(found, !Ports.areTheSame(found.port(), port)));
    }

    /** The job that this connection can go on with. Empty while one runs. */
    public Optional<Interruption> interruption() {
        return kept.interruption()
                .filter(any -> controller
                        .snapshot()
                        .job()
                        .filter(job -> !job.stage().isOver() || (job.stage() == Progress.Stage.DONE && kept.isOf(job)))
                        .isEmpty());
    }

    /** That the running job has no journal, history or guard, or that the computer may fall asleep; and what the board has complained of in the last job. */
    public List<Message> warnings() {
        Stream<Message> own = !controller.snapshot().isRunningAJob()
                ? Stream.empty()
                : Stream.of(kept.warning(), unguarded, history.flatMap(HistoryRecorder::warning), maySleep)
                        .flatMap(Optional::stream);
        return Stream.concat(own, complaints(controller.state()).stream().map(Complaint::message))
                .toList();
    }

    private static List<Complaint> complaints(SessionState now) {
        return now.runPlace().map(LinesSentAndDone::complaints).orElse(List.of());
    }

    /** Which lines of a job that is done may not have been cut as they were sent, counting those before any resume. */
    public Optional<Message> linesToInspect() {
        return controller
                .state()
                .runPlace()
                .filter(LinesSentAndDone::done)
                .flatMap(run -> kept.doubtfulLinesOf(run).advice());
    }

    /**
     * The same as {@link #interruption}, but with none of its own it borrows the newest job of another port: names change when a
     * cable is plugged in again. That job's journal stays as it is until it has been resumed here.
     */
    public synchronized Interruption claim() throws Refusal {
        return claim(other -> other.equals(Journals.SIMULATOR) == port.equals(Journals.SIMULATOR));
    }

    /** The same for the job of one port, which the operator has named. */
    public synchronized Interruption claim(String fromPort) throws Refusal {
        Interruption job = claim(other -> Ports.areTheSame(other, fromPort)
                && other.equals(Journals.SIMULATOR) == port.equals(Journals.SIMULATOR));
        if (!Ports.areTheSame(job.port(), fromPort)) {
            throw ControlMessages.refusal("resume.has-its-own", port, job.name());
        }
        return job;
    }

    private Interruption claim(Predicate<String> ofPort) throws Refusal {
        update();
        if (kept.journal().isEmpty() && !closed) {
            adopt(ofPort);
            update();
        }
        return interruption().orElseThrow(() -> ControlMessages.refusal("resume.none"));
    }

    /**
     * Plans the way back into the interrupted job. Nothing moves.
     *
     * @param machine as it has just been read
     * @throws LostPosition when the machine has to be homed or given its zero first
     */
    public Stretch wayBack(Machine machine) throws Refusal {
        return wayBack(machine, GoBack.NOT_AT_ALL);
    }

    /** The same, to an earlier place. */
    public Stretch wayBack(Machine machine, GoBack back) throws Refusal {
        return wayBack(machine, back, Cures.NONE);
    }

    /** The same, with the cures that a {@link burin.control.preflight.CurableRefusal} has offered. */
    public synchronized Stretch wayBack(Machine machine, GoBack back, Cures cures) throws Refusal {
        ResumeDecision decision = decide(machine);
        Optional<LostPosition> lost = lossOf(decision);
        if (lost.isPresent()) {
            throw lost.get();
        }
        Stretch way = decision.wayBack(back, cures);
        return kept.isBorrowed()
                ? way.remarking(ControlMessages.say(
                        "resume.other-port", kept.journal().orElseThrow().port(), port))
                : way;
    }

    /** Why {@link #wayBack} would ask for homing or a zero, if it would. */
    public synchronized Optional<LostPosition> loss(Machine machine) throws Refusal {
        return lossOf(decide(machine));
    }

    private static Optional<LostPosition> lossOf(ResumeDecision decision) throws Refusal {
        return decision.loss()
                .map(loss -> new LostPosition(loss.homingWouldDo(), loss.unset(), loss.needsA(), loss.system()));
    }

    private ResumeDecision decide(Machine machine) throws Refusal {
        claim(its -> Ports.areTheSame(its, port));
        return kept.decide(controller.state(), machine);
    }

    /** Present when a board with no switches has restarted at a known place, and has not been given another zero since. */
    public Optional<FormerPosition> formerPosition() {
        return lostByARestart
                .filter(last -> new ZeroRestore(last).matters()
                        || (last.job().isPresent() && interruption().isPresent()))
                .map(ZeroRestore::new)
                .flatMap(restore -> controller
                        .snapshot()
                        .machine()
                        .map(now -> new FormerPosition(restore.workPosition(now), restore.system())));
    }

    /** The same, once the board's last reading has been taken in. */
    public synchronized Optional<FormerPosition> lookForAFormerPosition() {
        update();
        return formerPosition();
    }

    /**
     * Takes the {@link #formerPosition} for true, and puts the zeros back, the interrupted job's among them. Nothing moves.
     *
     * @param machine as it has just been read
     */
    public synchronized CompletableFuture<Void> trustPosition(Machine machine) throws Refusal {
        update();
        LastPlace last = lostByARestart.orElseThrow(() -> ControlMessages.refusal("trust.none"));

        if (kept.journal().isEmpty() && last.job().isPresent()) {
            // The board's own offsets have shown it to be the one that ran that job, whatever its port is now called.
            Optional<Interruption> its = journals.newest(port.equals(Journals.SIMULATOR))
                    .filter(job -> job.journal().endsWith(last.job().get().journal()));
            if (its.isPresent()) {
                adopt(its.get().port()::equals);
            }
        }
        var restore = new ZeroRestore(last);
        boolean ofThisJob = last.job().isPresent()
                && last.job()
                        .map(LastPlace.JobLink::journal)
                        .equals(kept.journal().map(Journal::name));
        Optional<ZeroRestore.JobZero> inTheJob =
                ofThisJob ? restore.inTheJob(decide(machine), machine) : Optional.empty();
        forgetFormerPosition();
        CompletableFuture<Void> restored = controller.restore(restore::lines);
        return inTheJob.map(zero -> restored.thenCompose(
                                nothing -> controller.send(zero.system().toString()))
                        .thenCompose(nothing -> controller.setWorkPosition(zero.workPosition()))
                        .thenCompose(nothing -> machine.firmware().hasRotaryAxis()
                                ? controller.setWorkAngle(zero.degrees())
                                : restored))
                .orElse(restored);
    }

    public synchronized void forgetFormerPosition() {
        places.dropTheOffer();
        lostByARestart = Optional.empty();
    }

    /**
     * Stops the running job, which stops the spindle, and lifts the tool straight up, clear of the work. The job is then an
     * {@link #interruption} like any other. It reads the whole job, so it is not for the window's thread.
     */
    public CompletableFuture<Void> stepAway() throws Refusal {
        update();
        if (!canStepAway()) {
            throw ControlMessages.refusal("away.no-job");
        }
        CompletableFuture<Void> lifted = StepAway.from(controller, controller::liftClearOf);
        away = true;
        return lifted;
    }

    /** False for a job that has no journal to come back by, such as a macro. */
    public boolean canStepAway() {
        return kept.interruption().isPresent()
                && controller
                        .snapshot()
                        .job()
                        .filter(job -> !job.stage().isOver() && kept.isOf(job))
                        .isPresent();
    }

    /** Whether the operator has stepped away from the interrupted job, on this connection. */
    public boolean isAway() {
        return away && interruption().isPresent();
    }

    /** Whether it has let go of the journal, which another may then find. */
    public boolean isClosed() {
        return released;
    }

    /** Forgets the interrupted job. */
    public synchronized void discard() {
        kept.discard();
        away = false;
    }

    /** Writes the last place, and leaves the journal to the next connection. */
    @Override
    public synchronized void close() {
        update();
        if (launch != null) {
            launch.journal().ifPresent(Journal::close);
        }
        release();
    }

    /** Lets go with no last word, as a killed process does. */
    synchronized void release() {
        closed = true;
        sleep.hold(false);
        guardAgainst(Optional.empty());
        kept.release();
        released = true;
    }
}
