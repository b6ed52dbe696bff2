package burin.workbench.machine;

import burin.control.Controller;
import burin.control.GoBack;
import burin.control.Journals;
import burin.control.Probe;
import burin.control.Recovery;
import burin.control.link.Link;
import burin.control.preflight.HeightMap;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.control.store.CureFile;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.control.store.HeadFile;
import burin.control.store.Heads;
import burin.control.store.History;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.simulator.Bench;
import burin.simulator.Board;
import burin.workbench.check.JobSpec;
import burin.workbench.chores.Pace;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An open port, with its controller, its journal and its history. It asks for the profile each time, and keeps none. */
public final class MachineLink {
    private static final long JOURNAL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Link link;
    private final Home home;
    private final Supplier<Profile> profile;
    private final Pace pace;
    private final Controller controller;
    private final Recovery recovery;
    private Profile told;
    private long journalAt;
    private volatile boolean resumed;

    MachineLink(Link link, String port, int baud, Supplier<Profile> profile, Home home, Pace pace) {
        this.link = link;
        this.home = home;
        this.profile = profile;
        this.pace = pace;
        told = profile.get();
        boolean live = pace == Pace.LIVE;
        controller = live ? Controller.connect(link, told.travel()) : Controller.stepped(link, told.travel());
        controller.liftPenBy(told.tooling().penUp());
        recovery = live
                ? Recovery.of(controller, new Journals(home), port)
                : Recovery.stepped(controller, new Journals(home), port);
        recovery.chronicled(new History(home), told.name());
        if (live && !(link instanceof SimulatorLink)) {
            recovery.guarded(home, told.name(), baud);
        } else if (!port.equals(SimulatorLink.PORT)) {
            recovery.remembering(home, told.name());
        }
    }

    public Controller controller() {
        return controller;
    }

    public Recovery recovery() {
        return recovery;
    }

    private Optional<SimulatorLink> simulation() {
        return link instanceof SimulatorLink simulation ? Optional.of(simulation) : Optional.empty();
    }

    LinkState state() {
        return new LinkState(
                controller.snapshot(),
                controller.alarm(),
                controller.health(),
                controller.stretch().map(stretch -> stretch.outline().shift()).orElse(Point.ZERO),
                controller.interruptions(),
                simulation(),
                recovery.interruption(),
                recovery.formerPosition(),
                recovery.warnings(),
                recovery.linesToInspect(),
                recovery.canStepAway(),
                recovery.isAway(),
                resumed,
                recovery.isClosed());
    }

    /** Tells the controller and the journal of a profile that has changed, once the machine stands with no job. */
    void followTheProfile() {
        Profile now = profile.get();
        if (now.equals(told)) {
            return;
        }
        controller.liftPenBy(now.tooling().penUp());
        if (!controller.snapshot().busy() && !controller.snapshot().isRunningAJob()) {
            told = now;
            controller.limitTo(now.travel());
            pace.chore(() -> recovery.rename(home, now.name()));
        }
    }

    void step() {
        if (!controller.step()) {
            recovery.close();
        } else if (link.now() - journalAt >= JOURNAL_NANOS) {
            journalAt = link.now();
            recovery.update();
        }
    }

    private Fixtures fixtures() throws Refusal {
        return new FixtureFile(home).load(profile.get().name());
    }

    /** With a journal. */
    public CompletableFuture<Void> start(Stretch stretch) {
        Choices choices = stretch.whole().making().spec().orElse(JobSpec.AS_WRITTEN) instanceof JobSpec spec
                ? spec.choices()
                : Choices.NONE;
        return launch(false, () -> recovery.start(stretch, choices, fixtures().park()));
    }

    /** With none, so that an interrupted job can still be resumed afterwards. */
    public CompletableFuture<Void> runAMacro(Job macro) {
        return launch(
                false, () -> controller.start(Stretch.of(macro), fixtures().park()));
    }

    public CompletableFuture<Void> goOn(Stretch way) {
        return launch(true, () -> recovery.resume(way, fixtures().park()));
    }

    /** It waits for the disk, and a Hold or a Stop may come meanwhile. */
    private CompletableFuture<Void> launch(boolean resumes, Callable<CompletableFuture<Void>> start) {
        int before = controller.interruptions();
        return pace.run(() -> {
                    if (before != controller.interruptions()) {
                        throw WorkbenchMessages.refusal("gate.held-first");
                    }
                    resumed = resumes;
                    return start.call();
                })
                .thenCompose(begun -> begun)
                // Whoever hears that it has begun may step away at once.
                .thenCompose(begun -> pace.chore(recovery::update));
    }

    /** Has the tool's place read as this on these axes, which may include A. */
    public CompletableFuture<Void> setWork(String axes, double value) {
        Map<Axis, Double> places = Stream.of(Axis.values())
                .filter(axis -> axes.contains(axis.name()))
                .collect(Collectors.toMap(axis -> axis, axis -> value));
        CompletableFuture<Void> angle =
                axes.contains("A") ? controller.setWorkAngle(value) : CompletableFuture.completedFuture(null);
        return places.isEmpty() ? angle : angle.thenCompose(nothing -> controller.setWorkPosition(places));
    }

    /** Those that are kept for the profile, with the range of the head that is at work as the board has it. */
    public CompletableFuture<Heads> heads() {
        return controller
                .read()
                .thenCompose(machine -> pace.run(
                        () -> new HeadFile(home).load(profile.get().name()).noting(machine.settings())));
    }

    /** Keeps both heads' figures first, so that the way back is known whatever happens. */
    public CompletableFuture<Void> changeHead(Heads heads, boolean toLaser) throws Refusal {
        new HeadFile(home).save(profile.get().name(), heads);
        return controller.laser().changeHead(heads, toLaser);
    }

    /** Holds, stops the spindle and lifts the tool clear. */
    public CompletableFuture<Void> stepAway() {
        return pace.run(recovery::stepAway).thenCompose(lifted -> lifted);
    }

    /** Plans the way back into the interrupted job. What the profile says and remembers need not be asked again. */
    public CompletableFuture<Stretch> wayBack(Machine machine, GoBack back, Cures cures) {
        return pace.run(() -> recovery.wayBack(
                machine,
                back,
                profile.get()
                        .tooling()
                        .asCures()
                        .with(new CureFile(home).load(profile.get().name()))
                        .with(cures)));
    }

    /** Puts the zeros back where they were before the board restarted. */
    public CompletableFuture<Void> trustPosition() {
        return controller
                .read()
                .thenCompose(machine -> pace.run(() -> recovery.trustPosition(machine)))
                .thenCompose(restored -> restored);
    }

    /** Runs a routine, and keeps what it has learnt of the tool sensor. */
    public CompletableFuture<Void> probe(ProbeRoutine routine, int side, Fixtures fixtures) {
        return probe(routine.probe(fixtures, side), board -> SimulatedProbeTargets.lay(board, routine, side, fixtures))
                .thenCompose(touches -> controller
                        .read()
                        .thenCompose(machine -> pace.run(() -> {
                            Fixtures kept = fixtures();
                            Fixtures learnt = routine.learn(kept, touches, machine);
                            if (!learnt.equals(kept)) {
                                new FixtureFile(home).save(profile.get().name(), learnt);
                            }
                            return learnt;
                        })))
                .thenAccept(learnt -> {});
    }

    public CompletableFuture<HeightMap> probe(HeightMap.Grid grid, Fixtures fixtures) {
        return probe(Probe.grid(fixtures, grid), SimulatedProbeTargets::layACircuitBoard)
                .thenCompose(touches -> controller
                        .read()
                        .thenCompose(machine -> pace.run(() -> HeightMap.of(
                                        grid, touches, machine.setup().origin())
                                .checked())));
    }

    /** On the simulator, something to find is laid first, and taken away afterwards. */
    private CompletableFuture<List<Point>> probe(Probe probe, Consumer<Board> practice) {
        simulation().ifPresent(simulated -> simulated.handle(practice));
        return controller
                .probe(probe)
                .whenComplete((touches, failure) -> simulation()
                        .ifPresent(simulated ->
                                simulated.handle(board -> board.bench().lay(Bench.Piece.NONE))));
    }

    /** Stops the machine first, if Burin has it moving. */
    CompletableFuture<Void> close() {
        return controller.close().thenCompose(closed -> pace.chore(recovery::close));
    }
}
