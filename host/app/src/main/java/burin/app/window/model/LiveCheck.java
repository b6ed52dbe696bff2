package burin.app.window.model;

import burin.app.picture.DrawnJob;
import burin.app.picture.PartialPath;
import burin.control.Progress;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.store.Home;
import burin.gcode.Source;
import burin.workbench.check.Gains;
import burin.workbench.check.JobSpec;
import burin.workbench.check.ProgramCheck;
import burin.workbench.chores.Background;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the open program checked against the machine as it now is, in the background. */
public final class LiveCheck {
    private static final int MANY_MOVES = 200_000;

    private final OpenProgram openProgram;
    private final MachineConnection connection;
    private final Notices notices;
    private List<Object> asked = List.of();
    /** What the user has confirmed, if anything, was said of these. */
    private List<Object> vouchedFor = List.of();

    private @Nullable CompletableFuture<DrawnJob> running;
    private @Nullable DrawnJob drawn;
    private JobSpec spec = JobSpec.AS_WRITTEN;
    private Optional<JobSpec> forTheNext = Optional.empty();
    private final ChosenCures cures;

    private @Nullable AtomicReference<PartialPath> draft;

    private final GainSearch gains = new GainSearch();
    private @Nullable ProgramCheck inHand;

    private int opened;
    private volatile double progress;

    LiveCheck(OpenProgram openProgram, MachineConnection connection, Notices notices, Home home) {
        cures = new ChosenCures(home, connection, notices);
        this.openProgram = openProgram;
        this.connection = connection;
        this.notices = notices;
    }

    void refresh() {
        if (opened != openProgram.opened()) {
            opened = openProgram.opened();
            spec = forTheNext.orElse(spec.forAnotherProgram());
            forTheNext = Optional.empty();
            cures.begin(spec.cures());
            drawn = null;
            cancel();
        }
        Optional<Job> live = connection
                .progress()
                .filter(progress -> !progress.stage().isOver())
                .map(Progress::job);
        live.filter(job -> openProgram.source().equals(Optional.of(job.source())))
                .ifPresent(this::pin);
        Optional<Machine> machine = connection.settled().filter(any -> live.isEmpty());
        if (machine.isEmpty() && drawn == null && running == null) {
            machine = connection.board();
        }
        machine.ifPresent(now -> cures.follow(now.setup().modes().workSystem()));
        if (!vouchedFor.equals(List.of(connection.profile().tooling(), spec.choices(), spec.stock()))) {
            vouchedFor = List.of(connection.profile().tooling(), spec.choices(), spec.stock());
            cures.dropConfirmations();
        }
        // The simulator answers in a moment, and a check that began before then would be made twice.
        boolean awaitsTheSimulator = connection.isSimulated() && connection.isConnecting();
        if (openProgram.source().isPresent() && machine.isPresent() && !awaitsTheSimulator) {
            begin(openProgram.source().get(), machine.get());
        }
        if (running != null && running.isDone()) {
            try {
                drawn = running.join();
                if (inHand != null) {
                    gains.begin(inHand, drawn.cut());
                }
            } catch (CompletionException e) {
                notices.warn(FailureText.reason(e));
                drawn = null;
                if (!openProgram.isEdited()) {
                    openProgram.close();
                }
            }
            running = null;
            draft = null;
        }
    }

    /** What runs is what is drawn, whatever the operator does at a tool change. */
    private void pin(Job job) {
        if (!job().equals(Optional.of(job)) && !asked.equals(List.of(job))) {
            cancel();
            asked = List.of(job);
            running = Background.run(() -> new DrawnJob(job));
        }
    }

    /** Opens the program of an interrupted job, with the choices that it had. */
    void showKept(Source source, JobSpec its) {
        openProgram.showKept(source);
        forTheNext = opened == openProgram.opened() ? Optional.empty() : Optional.of(its);
    }

    public ChosenCures cures() {
        return cures;
    }

    private void begin(Source source, Machine machine) {
        if (!asked.equals(question(source, machine))) {
            cancel();
            asked = question(source, machine);
            // The old picture stays up during a check, unless the heap may not hold two of its size.
            if (drawn != null && drawn.job().path().moves() > MANY_MOVES) {
                drawn = null;
            }
            var check = new ProgramCheck(machine, connection.profile().tooling(), spec.with(cures.all()));
            inHand = check;
            var drafts = new AtomicReference<>(PartialPath.at(machine.setup().origin()));
            progress = 0;
            draft = drafts;
            running = Background.run(() -> new DrawnJob(check.run(
                    source,
                    done -> progress = done,
                    path -> drafts.updateAndGet(
                            last -> path.moves() > 1.3 * last.path().moves() ? last.grownTo(path) : last))));
        }
    }

    /** The path so far, while a long check has nothing better to show. */
    public Optional<PartialPath> draft() {
        return Optional.ofNullable(draft)
                .map(AtomicReference::get)
                .filter(soFar -> drawn == null && soFar.path().moves() > 0);
    }

    /** What the speedups that are off would save. It is known some time after a check. */
    public Gains gains() {
        return gains.found();
    }

    private List<Object> question(Source source, Machine machine) {
        return List.of(
                source, machine, spec.with(cures.all()), connection.profile().tooling());
    }

    public JobSpec spec() {
        return spec;
    }

    public void change(UnaryOperator<JobSpec> change) {
        spec = change.apply(spec);
    }

    private void cancel() {
        gains.cancel();
        inHand = null;
        draft = null;
        asked = List.of();
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }

    /** The last check, which may lag a moment behind the text or the machine. */
    public Optional<DrawnJob> drawn() {
        return Optional.ofNullable(drawn);
    }

    public Optional<Job> job() {
        return drawn().map(DrawnJob::job);
    }

    /** The job, if it was checked for the text and the machine as they are now. */
    public Optional<Job> upToDate() {
        return job().filter(job -> running == null && asked.equals(question(job.source(), job.machine())))
                .filter(job -> openProgram.source().equals(Optional.of(job.source())))
                .filter(job -> connection.settled().equals(Optional.of(job.machine())));
    }

    public boolean isChecking() {
        return running != null;
    }

    /** From 0 to 1. */
    public double progress() {
        return progress;
    }
}
