package burin.app.window.model;

import burin.app.picture.DrawnJob;
import burin.app.picture.PartialPath;
import burin.control.Progress;
import burin.control.preflight.HeightMap;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.store.Home;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.translate.Choices;
import burin.workbench.check.Gains;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.SpeedupChoice;
import burin.workbench.check.StockSetup;
import burin.workbench.chores.Background;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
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
    private Choices choices = Choices.NONE;
    private Choices forTheNext = Choices.NONE;
    private Cures curesForTheNext = Cures.NONE;
    private final ChosenCures cures;
    private Optional<HeightMap> map = Optional.empty();
    private @Nullable AtomicReference<PartialPath> draft;
    private double toleranceMm;
    private SpeedupChoice speedups = SpeedupChoice.NONE;
    private final GainSearch gains = new GainSearch();
    private @Nullable ProgramCheck inHand;
    private double wrapDiameterMm;
    private StockSetup stockSetup = StockSetup.NONE;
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
            choices = forTheNext;
            toleranceMm = 0;
            speedups = SpeedupChoice.NONE;
            wrapDiameterMm = 0;
            stockSetup = StockSetup.NONE;
            forTheNext = Choices.NONE;
            cures.begin(curesForTheNext);
            curesForTheNext = Cures.NONE;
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
        if (!vouchedFor.equals(List.of(connection.profile().tooling(), choices, stockSetup))) {
            vouchedFor = List.of(connection.profile().tooling(), choices, stockSetup);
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
    void showKept(Source source, Choices its, Cures itsCures) {
        openProgram.showKept(source);
        forTheNext = opened == openProgram.opened() ? Choices.NONE : its;
        curesForTheNext = opened == openProgram.opened() ? Cures.NONE : itsCures;
    }

    public ChosenCures cures() {
        return cures;
    }

    /** The surface that every program follows, until it is switched off. */
    public Optional<HeightMap> map() {
        return map;
    }

    public void level(Optional<HeightMap> surface) {
        map = surface;
    }

    private void begin(Source source, Machine machine) {
        if (!asked.equals(question(source, machine))) {
            cancel();
            asked = question(source, machine);
            // The old picture stays up during a check, unless the heap may not hold two of its size.
            if (drawn != null && drawn.job().path().moves() > MANY_MOVES) {
                drawn = null;
            }
            var check = new ProgramCheck(
                    machine,
                    connection.profile().tooling(),
                    choices,
                    cures.all(),
                    map,
                    toleranceMm,
                    stockSetup,
                    wrapDiameterMm,
                    speedups);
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

    /** Within which short moves are merged, or 0. It holds for the open program alone. */
    public double toleranceMm() {
        return toleranceMm;
    }

    public StockSetup cutting() {
        return stockSetup;
    }

    /** It holds for the open program alone. */
    public void cut(StockSetup stock) {
        stockSetup = stock;
    }

    /** 0 for a flat program. */
    public double wrapDiameterMm() {
        return wrapDiameterMm;
    }

    public void wrap(double diameterMm) {
        wrapDiameterMm = diameterMm;
    }

    public SpeedupChoice speedups() {
        return speedups;
    }

    /** They hold for the open program alone. */
    public void speedUp(SpeedupChoice chosen) {
        speedups = chosen;
    }

    /** What the speedups that are off would save. It is known some time after a check. */
    public Gains gains() {
        return gains.found();
    }

    public void optimize(double mm) {
        toleranceMm = mm;
    }

    private List<Object> question(Source source, Machine machine) {
        return List.of(
                source,
                machine,
                choices,
                cures.all(),
                map,
                toleranceMm,
                speedups,
                wrapDiameterMm,
                stockSetup,
                connection.profile().tooling());
    }

    public Choices choices() {
        return choices;
    }

    /** They hold for the open program alone. */
    public void choose(Choices chosen) {
        choices = chosen;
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
