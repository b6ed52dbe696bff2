package burin.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.GoBack;
import burin.control.Progress;
import burin.control.Status;
import burin.control.preflight.Cue;
import burin.control.preflight.HeightMap;
import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.control.preflight.Stretch;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Placement;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.grbl.Firmware;
import burin.workbench.check.JobSpec;
import burin.workbench.check.SpeedupChoice;
import burin.workbench.check.StockSetup;
import burin.workbench.machine.MachineState;
import burin.workbench.machine.ProbeRoutine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;

/** A day's work in one seeded {@link Shop}: any acts in any order, with the rules checked after each. */
final class Day implements AutoCloseable {
    enum Act {
        OPEN,
        ZERO,
        SELECT,
        JOG,
        PROBE,
        MAP,
        PLACE,
        STOCK,
        CURE,
        SPEED_UP,
        START,
        WAIT,
        HOLD,
        RESUME,
        STEP_AWAY,
        FIT_A_TOOL,
        CONFIRM,
        STOP,
        DIE,
        UNPLUG,
        RESTART,
        GO_ON,
        GIVE_UP,
        PROFILE,
        HOME,
        FINISH
    }

    /** @param seed for whatever the act leaves to chance, so that it does the same in a shorter day */
    record Step(Act act, int seed) {
        @Override
        public String toString() {
            return act + ":" + seed;
        }
    }

    /** The job that the operator has started and not yet seen end. */
    private record Begun(Code vise, JobSpec spec, List<Shop.Cut> cuts) {}

    private static final List<String> PROFILES = List.of("first", "second");

    final Shop shop;
    final Operator operator;
    int finished;
    int resumed;
    private final Desk desk;
    private Optional<DayProgram> program = Optional.empty();
    private Optional<Begun> begun = Optional.empty();
    private String profile = PROFILES.get(0);
    private Random random;

    Day(long seed, Path folder) throws Refusal {
        random = new Random(new SplittableRandom(seed).nextLong());
        shop = new Shop(random);
        desk = new Desk(shop.board, folder);
        operator = new Operator(shop, desk);
        for (String name : PROFILES) {
            Tooling tooling = Tooling.NONE.withSpindle(
                    false, shop.kind == Shop.Kind.PEN && random.nextBoolean() ? DayProgram.penUp(shop) : "");
            new Profiles(desk.home())
                    .save(new Profile(
                            name,
                            shop.kind == Shop.Kind.FOURTH_AXIS ? Firmware.MEGA_5X : Firmware.UNO,
                            shop.board.settings(),
                            Optional.empty(),
                            Optional.empty(),
                            tooling));
            new FixtureFile(desk.home())
                    .save(
                            name,
                            Fixtures.USUAL
                                    .sized(0, 0, 3, 15, 600, 200)
                                    .placed(Optional.empty(), Optional.of(parkOf(name))));
        }
        switchOn();
    }

    private static Point parkOf(String profile) {
        return new Point(-10 - 10 * PROFILES.indexOf(profile), -5, -2);
    }

    private void switchOn() {
        desk.obey(MachineOrders.chooseProfile(profile));
        desk.connect();
        shop.looksAway = false;
    }

    /** Mostly what makes sense now, and sometimes anything. */
    Step choose(Random choice) {
        MachineState machine = desk.machine();
        String likely = machine.waitsForATool()
                ? "FIT_A_TOOL FIT_A_TOOL CONFIRM CONFIRM CONFIRM ZERO PROBE SELECT JOG STEP_AWAY DIE"
                : machine.isRunningAJob()
                        ? "WAIT WAIT WAIT WAIT WAIT HOLD RESUME RESUME STEP_AWAY STOP DIE UNPLUG RESTART FINISH"
                        : begun.isPresent()
                                ? "GO_ON GO_ON GO_ON GO_ON JOG FIT_A_TOOL ZERO SELECT PROFILE DIE RESTART FINISH"
                                : program.isEmpty()
                                        ? "OPEN OPEN OPEN SELECT"
                                        : "START START START START OPEN SELECT ZERO PLACE STOCK STOCK SPEED_UP SPEED_UP CURE MAP PROFILE";
        String[] acts = likely.split(" ");
        return new Step(
                choice.nextInt(6) == 0
                        ? Act.values()[choice.nextInt(Act.values().length)]
                        : Act.valueOf(acts[choice.nextInt(acts.length)]),
                choice.nextInt(1000));
    }

    void take(Step step) throws IOException {
        random = new Random(new SplittableRandom(step.seed()).nextLong());

        switch (step.act()) {
            case OPEN -> open();
            case ZERO -> atTheTable(() -> operator.zero(begun.isPresent() && random.nextBoolean()));
            case SELECT -> operator.tries(TableOrders.select(random.nextBoolean() ? Code.G54 : Code.G55));
            case JOG ->
                atTheTable(() -> operator.jogTo(shop.corner(operator.system())
                        .plus(new Point(random.nextInt(24), random.nextInt(16), 1 + random.nextInt(9)))));
            case PROBE ->
                probe(TableOrders.probe(ProbeRoutine.Z, 0, Fixtures.USUAL.sized(shop.zeroDepth, 0, 3, 15, 600, 200)));
            case MAP -> map();
            case PLACE -> place();
            case STOCK -> describeTheStock();
            case CURE ->
                desk.now()
                        .job()
                        .flatMap(job -> operator.honest(job.findings().stream()
                                .flatMap(finding -> finding.cures().stream())
                                .toList()))
                        .ifPresent(this::cure);
            case SPEED_UP ->
                change(spec -> spec.with(SpeedupChoice.of(
                        Map.of(
                                Speedup.SKIP_AIR,
                                random.nextInt(4) > 0,
                                Speedup.ORDER_HOLES,
                                random.nextBoolean(),
                                Speedup.MERGE,
                                random.nextBoolean()),
                        0.01,
                        0)));
            case START -> start();
            case WAIT -> desk.pass(0.2 + 4 * random.nextDouble());
            case HOLD -> operator.tries(TableOrders.hold());
            case RESUME -> operator.tries(TableOrders.resume());
            case STEP_AWAY -> operator.tries(JobOrders.stepAway());
            case FIT_A_TOOL -> atTheTable(this::fitATool);
            case CONFIRM -> confirm();
            case STOP -> operator.tries(TableOrders.stop());
            case DIE, UNPLUG, RESTART -> suffer(step.act());
            case GO_ON -> goOn(new GoBack.Seconds(random.nextBoolean() ? 0 : random.nextInt(6)));
            case GIVE_UP -> giveUp();
            case PROFILE -> changeTheProfile();
            case HOME -> home();
            case FINISH -> finish();
        }
        judge();
    }

    private void atTheTable(Runnable work) {
        if (operator.hasTheTable()) {
            work.run();
        }
    }

    private void change(UnaryOperator<JobSpec> change) {
        operator.tries(ProgramOrders.change(change));
    }

    private void cure(Cure cure) {
        operator.tries(ProgramOrders.cure(cure.spelled()));
    }

    private void open() {
        var next = new DayProgram(shop, random);
        if (operator.tries(ProgramOrders.open(next::source))) {
            program = Optional.of(next);
            change(spec -> spec.wrappedAround(shop.kind == Shop.Kind.FOURTH_AXIS ? Shop.BAR_MM : 0));
        }
    }

    private void place() {
        boolean mirrors = random.nextBoolean();
        var placed = new Placement(
                mirrors,
                false,
                1,
                0,
                new Point(mirrors ? Shop.BLANK.x() : random.nextInt(3), random.nextInt(2), 0),
                1,
                1,
                Point.ZERO);
        change(spec -> spec.with(new Choices(Optional.empty(), false, OptionalDouble.empty(), placed)));
    }

    /** Truly, or with its sides swapped, or hanging under a zero that is on the bed. */
    private void describeTheStock() {
        int slip = random.nextInt(4);
        Point size = slip == 0 ? new Point(Shop.BLANK.y(), Shop.BLANK.x(), Shop.BLANK.z()) : Shop.BLANK;
        Box block = new Box(Point.ZERO, size).movedBy(new Point(0, 0, (slip == 1 ? 0 : shop.zeroDepth) - size.z()));
        var tool = new Tool(1, Tool.Shape.FLAT, Shop.TOOL_MM, 0, 0);
        if (shop.kind == Shop.Kind.MILL) {
            change(spec -> spec.with(new StockSetup(
                    Optional.of(block),
                    Optional.of(tool),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    List.of(),
                    OptionalDouble.of(0.5),
                    false)));
        }
    }

    private <T> Optional<T> probe(Order<T> probing) {
        if (shop.marks() || !operator.hasTheTable()) {
            return Optional.empty();
        }
        operator.jogTo(shop.corner(operator.system()).plus(new Point(0, 0, 3)));
        shop.layAPlate(true);
        operator.hasZeroed = true;
        CompletableFuture<T> touches = desk.bench.give(probing);
        desk.until(touches::isDone);
        shop.layAPlate(false);
        return touches.isCompletedExceptionally() ? Optional.empty() : Optional.ofNullable(touches.join());
    }

    private void map() {
        var grid = new HeightMap.Grid(new Point(-1, -1, 0), new Point(25, 17, 0), 2, 2);
        if (shop.kind == Shop.Kind.MILL
                && shop.zeroDepth == 0
                && operator.hasTheTable()
                && operator.zeroIsRight(operator.system())) {
            probe(TableOrders.probe(grid, Fixtures.USUAL.sized(0, 0, 3, 15, 600, 200)))
                    .ifPresent(map -> change(spec -> spec.levelledBy(Optional.of(map))));
        }
    }

    /** The operator sees to the zero of the chosen work system, and means that vise. */
    private void start() {
        if (program.isEmpty() || !desk.now().allows(Gate.NO_JOB) || !operator.hasTheTable()) {
            return;
        }
        Code vise = operator.system();
        if (!operator.zeroIsRight(vise)) {
            operator.zero(false);
        }
        operator.lift(shop.marks() ? 0 : 3);
        desk.settle();
        if (summary().findings().stream().anyMatch(finding -> finding.code().equals("off-axis"))) {
            operator.byHand(TableOrders.goToZero());
        }
        for (int round = 0; round < 3; round++) {
            Job job = summary();
            job.findings().stream()
                    .filter(finding -> finding.severity() == Finding.Severity.ERROR
                            || job.choiceOfSystem().equals(Optional.of(finding)))
                    .flatMap(finding -> operator.honest(finding.cures()).stream())
                    .findFirst()
                    .ifPresent(this::cure);
            desk.pass(0);
        }
        Job job = summary();
        Order<Void> start = JobOrders.start(Stretch.of(job));
        // Two systems with one zero are one vise, and either name is right.
        boolean isInDoubt = job.workSystems().stream()
                .anyMatch(named -> named != vise && operator.zeroOf(named).distanceTo(operator.zeroOf(vise)) < 0.01);
        if (desk.now().objectionTo(start).isEmpty() && operator.zeroIsRight(vise) && !isInDoubt) {
            JobSpec spec = desk.now().program().spec();
            begun = Optional.of(
                    new Begun(vise, spec, program.get().cuts(spec.choices().placement())));
            shop.clamp(vise, List.of(begun.get().cuts(), shownCuts(job)));
            shop.wasWarned = !job.cures().lasting().equals(job.cures())
                    || job.findings().stream()
                            .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                                    && finding.code().startsWith("rapid-"));
            assertThat(desk.refusalOf(start)).as("a start that was allowed").isEmpty();
            assertThat(job.workSystems()).as("the work system that is named").containsExactly(vise);
        }
    }

    private Job summary() {
        return desk.now()
                .upToDate()
                .orElseThrow(() -> new AssertionError(
                        "the check never ends: " + desk.bench.notices().current()));
    }

    private List<Shop.Cut> shownCuts(Job job) {
        Toolpath path = job.path();
        UnaryOperator<Point> onTheBlank = place -> {
            Point flat = Shop.unrolled(place.minus(job.origin()));
            return flat.with(Axis.Z, shop.marks() ? -1 : flat.z() - shop.zeroDepth);
        };
        return IntStream.range(0, path.moves())
                .filter(move -> !path.isRapid(move))
                .mapToObj(move ->
                        new Shop.Cut(onTheBlank.apply(path.point(move)), onTheBlank.apply(path.point(move + 1))))
                .toList();
    }

    /** At a tool change the operator may forget its zero. Anywhere else Burin cannot know of the new tool, so they do not. */
    private void fitATool() {
        if (shop.marks()) {
            return;
        }
        boolean isAskedFor = desk.machine()
                .running()
                .flatMap(Progress::waitingFor)
                .filter(cue -> cue instanceof Cue.ToolChange change && !change.first())
                .isPresent();
        operator.fitATool(random.nextInt(16) - 3);
        if (begun.isPresent() && (!isAskedFor || operator.hasZeroed || random.nextBoolean())) {
            operator.zeroIn(begun.get().vise(), true);
        }
    }

    private void confirm() {
        begun.ifPresent(job -> operator.confirmTheTool(job.vise()));
    }

    private void suffer(Act mishap) throws IOException {
        if (mishap == Act.RESTART) {
            shop.board.pressReset();
            desk.pass(3);
            desk.settle();
            return;
        }
        if (mishap == Act.DIE) {
            desk.die();
            program = Optional.empty();
        } else {
            desk.pullTheCable();
        }
        desk.pass(random.nextBoolean() ? 0.3 : 20);
        if (random.nextInt(3) == 0) {
            // As most Arduinos do when their port is opened.
            shop.board.pressReset();
            desk.pass(1);
        }
        switchOn();
    }

    private void goOn(GoBack back) {
        if (begun.isEmpty() || desk.machine().isRunningAJob()) {
            return;
        }
        if (desk.machine().status().filter(Status::isHeld).isPresent()) {
            operator.tries(TableOrders.stop());
        }
        desk.settle();
        operator.goOn(begun.get().vise(), back, random.nextBoolean());
        resumed++;
        program = Optional.empty();
        assertThat(desk.now().program().spec().with(Cures.NONE))
                .as("the spec of a job that goes on")
                .isEqualTo(begun.get().spec().with(Cures.NONE));
    }

    private void giveUp() {
        if (desk.now()
                .interrupted()
                .filter(job -> operator.tries(JobOrders.giveUp(job)))
                .isPresent()) {
            begun = Optional.empty();
        }
    }

    /** The simulator finds a rotary axis's switch wherever it stands, which no real one does in the middle of a job. */
    private void home() {
        if (shop.kind != Shop.Kind.FOURTH_AXIS || begun.isEmpty()) {
            operator.byHand(TableOrders.home());
        }
    }

    private void changeTheProfile() {
        String other = PROFILES.get(1 - PROFILES.indexOf(profile));
        profile = operator.tries(MachineOrders.chooseProfile(other)) ? other : profile;
    }

    /** No state may be a dead end. */
    private void finish() {
        for (int round = 0; begun.isPresent(); round++) {
            assertThat(round)
                    .as("orders without an end of the job: "
                            + desk.machine().progress().flatMap(Progress::message))
                    .isLessThan(40);
            if (desk.machine().waitsForATool()
                    && !desk.machine().status().orElseThrow().isHeld()) {
                confirm();
            } else if (desk.machine().isRunningAJob()) {
                operator.tries(TableOrders.resume());
                desk.pass(2);
            } else {
                goOn(GoBack.NOT_AT_ALL);
            }
            judge();
        }
    }

    private void judge() {
        desk.pass(0.3);
        shop.harm.ifPresent(Assertions::fail);
        Situation now = desk.now();
        MachineState machine = now.machine();
        operator.hasZeroed &= machine.waitsForATool();
        if (begun.isPresent()
                && machine.progress()
                        .filter(job -> job.stage() == Progress.Stage.DONE)
                        .isPresent()
                && now.interrupted().isEmpty()) {
            assertThat(shop.leftOf(begun.get().cuts()))
                    .as("what a finished job has left uncut")
                    .isEmpty();
            begun = Optional.empty();
            finished++;
        }
        assertThat(machine.isRunningAJob() || now.interrupted().isPresent())
                .as("whether a job is shown as running or as cut short")
                .isEqualTo(begun.isPresent());
        assertThat(machine.profile().name()).isEqualTo(profile);
        machine.running().ifPresent(running -> {
            assertThat(now.job()).as("the job that is drawn").contains(running.job());
            assertThat(machine.waitsForATool() || machine.workSystem().equals(begun.map(Begun::vise)))
                    .as("whether the job's work system is shown")
                    .isTrue();
        });
        if (machine.isConnected() && !machine.isBusy()) {
            Point shown = machine.status().flatMap(Status::position).orElseThrow();
            assertThat(shown.distanceTo(shop.board.position()))
                    .as("how far the read-out is off")
                    .isLessThan(0.03);
            assertThat(machine.waitsForATool()
                            && shown.distanceTo(parkOf(PROFILES.get(1 - PROFILES.indexOf(profile)))) < 0.01)
                    .as("whether it parks by another profile")
                    .isFalse();
        }
    }

    @Override
    public void close() {
        desk.leave();
    }
}
