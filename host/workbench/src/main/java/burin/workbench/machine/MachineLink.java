package burin.workbench.machine;

import burin.control.Controller;
import burin.control.GoBack;
import burin.control.Journals;
import burin.control.Probe;
import burin.control.Recovery;
import burin.control.link.Link;
import burin.control.preflight.HeightMap;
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
import burin.workbench.chores.Background;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An open port, with its controller, its journal and its history. Every face starts jobs and probes through it. */
public final class MachineLink {
    private final Link link;
    private final Home home;
    private final Profile openedFor;
    private final Controller controller;
    private final Recovery recovery;

    public MachineLink(Link link, String port, int baud, Profile profile, Home home) {
        openedFor = profile;
        this.link = link;
        this.home = home;
        controller = Controller.connect(link, profile.travel());
        controller.liftPenBy(profile.tooling().penUp());
        recovery = Recovery.of(controller, new Journals(home), port).chronicled(new History(home), profile.name());
        if (!(link instanceof SimulatorLink)) {
            recovery.guarded(home, profile.name(), baud);
        } else if (!port.equals(SimulatorLink.PORT)) {
            recovery.remembering(home, profile.name());
        }
    }

    public Controller controller() {
        return controller;
    }

    public Recovery recovery() {
        return recovery;
    }

    public Optional<SimulatorLink> simulation() {
        return link instanceof SimulatorLink simulation ? Optional.of(simulation) : Optional.empty();
    }

    public Fixtures fixtures(Profile profile) throws Refusal {
        return new FixtureFile(home).load(profile.name());
    }

    /** It writes the journal first, and so may wait for the disk. */
    public CompletableFuture<Void> start(Stretch stretch, Profile profile) throws Refusal {
        Choices choices = stretch.whole().making().spec().orElse(JobSpec.AS_WRITTEN) instanceof JobSpec spec
                ? spec.choices()
                : Choices.NONE;
        return recovery.start(stretch, choices, fixtures(profile).park());
    }

    public CompletableFuture<Void> resume(Stretch way, Profile profile) throws Refusal {
        return recovery.resume(way, fixtures(profile).park());
    }

    /** Sets the work zero of these axes, which may include A. */
    public CompletableFuture<Void> zero(String axes) {
        Map<Axis, Double> zeroes = Stream.of(Axis.values())
                .filter(axis -> axes.contains(axis.name()))
                .collect(Collectors.toMap(axis -> axis, axis -> 0.0));
        CompletableFuture<Void> angle =
                axes.contains("A") ? controller.setWorkAngle(0) : CompletableFuture.completedFuture(null);
        return zeroes.isEmpty() ? angle : angle.thenCompose(nothing -> controller.setWorkPosition(zeroes));
    }

    /** Those that are kept for the profile, with the range of the head that is at work as the board has it. */
    public Heads heads(Profile profile, Machine machine) throws Refusal {
        return new HeadFile(home).load(profile.name()).noting(machine.settings());
    }

    /** Keeps both heads' figures first, so that the way back is known whatever happens. */
    public CompletableFuture<Void> changeHead(Profile profile, Heads heads, boolean toLaser) throws Refusal {
        new HeadFile(home).save(profile.name(), heads);
        return controller.laser().changeHead(heads, toLaser);
    }

    /** Holds, stops the spindle and lifts the tool clear. */
    public CompletableFuture<Void> stepAway() {
        return Background.run(recovery::stepAway).thenCompose(lifted -> lifted);
    }

    /** Plans the way back into the interrupted job, for the machine as it now is. */
    public CompletableFuture<Stretch> wayBack(GoBack back, Cures cures) {
        return controller.read().thenCompose(machine -> Background.run(() -> wayBack(machine, back, cures, openedFor)));
    }

    /** The same for a machine that has just been read. What the profile says and remembers need not be asked again. */
    public Stretch wayBack(Machine machine, GoBack back, Cures cures, Profile profile) throws Refusal {
        return recovery.wayBack(
                machine,
                back,
                profile.tooling()
                        .asCures()
                        .with(new CureFile(home).load(profile.name()))
                        .with(cures));
    }

    /** Takes that way, unless a Hold or a Stop comes first. */
    public CompletableFuture<Void> goOn(Stretch way) {
        int before = controller.interruptions();
        return Background.run(() -> before == controller.interruptions()
                        ? resume(way, openedFor)
                        : CompletableFuture.<Void>completedFuture(null))
                .thenCompose(begun -> begun);
    }

    /** Puts the zeros back where they were before the board restarted. */
    public CompletableFuture<Void> trustPosition() {
        return controller
                .read()
                .thenCompose(machine -> Background.run(() -> recovery.trustPosition(machine)))
                .thenCompose(restored -> restored);
    }

    /** Runs a routine, and keeps what it has learnt of the tool sensor. */
    public CompletableFuture<Void> probe(ProbeRoutine routine, int side, Fixtures fixtures, Profile profile) {
        return probe(routine.probe(fixtures, side), board -> SimulatedProbeTargets.lay(board, routine, side, fixtures))
                .thenCompose(touches -> controller
                        .read()
                        .thenCompose(machine -> Background.run(() -> {
                            Fixtures kept = fixtures(profile);
                            Fixtures learnt = routine.learn(kept, touches, machine);
                            if (!learnt.equals(kept)) {
                                new FixtureFile(home).save(profile.name(), learnt);
                            }
                            return learnt;
                        })))
                .thenAccept(learnt -> {});
    }

    public CompletableFuture<HeightMap> probe(HeightMap.Grid grid, Fixtures fixtures) {
        return probe(Probe.grid(fixtures, grid), SimulatedProbeTargets::layACircuitBoard)
                .thenCompose(touches -> controller
                        .read()
                        .thenCompose(machine -> Background.run(() -> HeightMap.of(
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
    public CompletableFuture<Void> close() {
        return controller.close().thenRunAsync(recovery::close);
    }
}
