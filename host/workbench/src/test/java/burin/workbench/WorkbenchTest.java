package burin.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import burin.control.GoBack;
import burin.control.Interruption;
import burin.control.Status;
import burin.control.link.Ports;
import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.control.preflight.Stretch;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.control.store.History;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Placement;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.grbl.Firmware;
import burin.grbl.Settings;
import burin.simulator.Board;
import burin.workbench.check.JobSpec;
import burin.workbench.check.MaterialFile;
import burin.workbench.check.SpeedupChoice;
import burin.workbench.check.StockSetup;
import burin.workshop.laws.Materials;
import burin.workshop.stock.RoundBar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every face does, with no face: scenes on a simulated board's clock. */
class WorkbenchTest {
    private static final Settings BRISK = Settings.STOCK.with(
            Settings.of(Map.of(110, 3000.0, 111, 3000.0, 112, 3000.0, 120, 500.0, 121, 500.0, 122, 500.0)));
    private static final String PART = "G21 M3 S900 / G0 Z2 / G1 Z-1 F300 / X6 / M0 / Y5 / G0 Z2 / M5 / M30";

    @TempDir
    Path folder;

    private Desk desk;

    @BeforeEach
    void switchOn() {
        use(new Board(Firmware.UNO, BRISK));
    }

    @AfterEach
    void switchOff() {
        desk.leave();
    }

    private void use(Board board) {
        if (desk != null) {
            desk.leave();
        }
        desk = new Desk(board, folder);
        desk.connect();
    }

    /** With its switches 8 mm from where it stands. It is homed, and zeroed 30 mm from there. */
    private void useOneThatHomes(Firmware firmware) {
        var board = new Board(firmware, BRISK.with(Settings.of(Map.of(22, 1.0, 24, 300.0, 25, 3000.0))));
        board.bench().limitMax(2000, 2000, 2000);
        use(board);
        obey(
                TableOrders.home(),
                TableOrders.jog(new Point(-30, -30, -30), 3000),
                TableOrders.zero(firmware.hasRotaryAxis() ? "XYZA" : "XYZ"));
    }

    private void obey(Order<?>... orders) {
        for (Order<?> order : orders) {
            desk.obey(order);
            desk.settle();
        }
    }

    private Path open(String scene) throws IOException {
        Path file = Files.writeString(folder.resolve("part.nc"), scene.replace(" / ", "\n"));
        obey(ProgramOrders.open(file));
        return file;
    }

    private Job job() {
        return desk.now().upToDate().orElseThrow();
    }

    private Order<Void> start() {
        return JobOrders.start(Stretch.of(job()));
    }

    private Order<Stretch> plan() {
        return JobOrders.planTheWayBack(desk.machine().board().orElseThrow(), GoBack.NOT_AT_ALL, Cures.NONE);
    }

    private void goOn() {
        obey(JobOrders.goOn(desk.obey(plan())));
    }

    private String refusalOf(Order<?> order) {
        return desk.refusalOf(order).orElseThrow().getMessage();
    }

    private void save(String name, Settings settings, Optional<Point> travel) throws Refusal {
        new Profiles(desk.home())
                .save(new Profile(name, Firmware.UNO, settings, travel, Optional.empty(), Tooling.NONE));
    }

    @Test
    void afterACrashTheJobGoesOnWithItsWholeSpecAndTheHistoryHasItToo() throws IOException, Refusal {
        use(new Board(Firmware.MEGA_5X, BRISK));
        var bar = new StockSetup(
                Optional.empty(),
                Optional.of(new Tool(1, Tool.Shape.BALL, 2, 0, 2)),
                Optional.of(Materials.handbook().named(MaterialFile.USUAL)),
                OptionalDouble.empty(),
                List.of(),
                OptionalDouble.of(0.5),
                false,
                Optional.of(new RoundBar(Axis.X, 30, -5, 20, -15)));
        JobSpec spec = JobSpec.AS_WRITTEN
                .with(bar)
                .wrappedAround(30)
                .with(SpeedupChoice.of(Speedup.MERGE))
                .curing(Cures.parse(List.of("no-feed=200")));
        open(PART);
        obey(ProgramOrders.change(any -> spec));
        assertThat(job().savings()).containsKey(Speedup.MERGE);
        obey(start());

        desk.die();
        desk.connect();
        obey(TableOrders.stop());
        goOn();

        assertThat(desk.now().program().spec()).isEqualTo(spec);
        assertThat(desk.now().job().orElseThrow().wrapDiameterMm()).hasValue(30);
        assertThat(new History(desk.home()).entries())
                .hasSize(2)
                .allSatisfy(job -> assertThat(job.spec())
                        .contains("\"wrapMm\":30", "light-alloy")
                        .doesNotContain("choices"));
    }

    @Test
    void afterAChangeOfProfileItsParkingPlaceAndItsNameCount() throws IOException, Refusal {
        useOneThatHomes(Firmware.UNO);
        var park = new Point(-11, -7, -3);
        save("other", desk.board.settings(), Optional.empty());
        new FixtureFile(desk.home()).save("other", Fixtures.USUAL.placed(Optional.empty(), Optional.of(park)));
        open("G21 M3 S900 / G1 Z-1 F300 / G0 Z2 / T2 M6 / G1 Z-1");

        obey(MachineOrders.chooseProfile("other"));
        obey(start());

        assertThat(desk.board.position().with(Axis.Z, park.z())).isEqualTo(park);
        assertThat(new History(desk.home()).entries())
                .extracting(History.Entry::machine)
                .containsExactly("other");
        assertThat(refusalOf(MachineOrders.chooseProfile("stock"))).contains("A job is running");
    }

    @Test
    void aBoardThatItsProfileDescribesIsRecognisedAndItsTravelHolds() throws IOException, Refusal {
        save("Small", BRISK, Optional.of(new Point(50, 50, 50)));

        desk.connect();
        open("G21 G0 X1 / X60");

        assertThat(desk.machine().profile().name()).isEqualTo("Small");
        assertThat(job().findings()).extracting(Finding::code).contains("travel");
        assertThat(refusalOf(start())).contains("cannot run");
    }

    @Test
    void aBoardThatComesBackRestartedUnderAnotherNameIsFoundAndOffersItsZero() {
        var printer = new Ports.Port("COM9", "A printer (COM9)", true);
        desk.ports = List.of(new Ports.Port(Desk.PORT, "Arduino Uno (COM3)", true));
        obey(MachineOrders.findPorts(), TableOrders.jog(new Point(1, 0, 0), 500));

        desk.ports = List.of();
        desk.pullTheCable();
        desk.pass(2);
        desk.board.pressReset();
        desk.ports = List.of(printer);
        desk.pass(2);
        assertThat(desk.machine().isConnected()).isFalse();
        desk.ports = List.of(printer, new Ports.Port("COM4", "Arduino Uno (COM4)", true));
        desk.until(() -> desk.machine().formerPosition().isPresent());
        obey(JobOrders.trustTheFormerPosition());

        assertThat(desk.machine().port()).isEqualTo("COM4");
        assertThat(desk.machine().status().flatMap(Status::workPosition)).contains(new Point(1, 0, 0));
        assertThat(desk.board.bench().pulses(Axis.X)).isEqualTo(250);
    }

    @Test
    void aCableThatIsPulledAsTheJobBeginsStillLeavesItsOffer() throws IOException {
        open(PART);
        desk.obey(start());

        desk.pullTheCable();

        assertThat(desk.now().interrupted().map(Interruption::name)).contains("part.nc");
    }

    @Test
    void c5AFileSavedAgainInMidJobIsNoticedAndNotCut() throws IOException {
        Path file = open("G21 G0 X1 / M0 / G0 X2");
        obey(start());

        Files.setLastModifiedTime(Files.writeString(file, "G21 G0 Y9"), FileTime.fromMillis(1_000_000));
        desk.pass(3);
        assertThat(desk.now().program().isChangedOnDisk()).isTrue();
        assertThat(refusalOf(ProgramOrders.open(file))).contains("A job is running");
        obey(TableOrders.resume());
        assertThat(desk.board.position()).isEqualTo(new Point(2, 0, 0));

        assertThat(refusalOf(JobOrders.startUnlessSavedAgain(job()))).contains("saved again");
        desk.settle();
        obey(start());
        assertThat(desk.board.position()).isEqualTo(new Point(2, 9, 0));
    }

    @Test
    void aSummaryIsNotStartedOnceItsSpecOrItsTextHasChanged() throws IOException {
        open(PART);
        Order<Void> seen = start();

        obey(ProgramOrders.change(spec -> spec.with(SpeedupChoice.of(Speedup.SKIP_AIR))));
        assertThat(refusalOf(seen)).contains("changed since this summary");
        seen = start();
        obey(ProgramOrders.edit("G21 G0 X1"));
        assertThat(refusalOf(seen)).contains("changed since this summary");

        assertThat(desk.board.position()).isEqualTo(Point.ZERO);
    }

    @Test
    void noOrderVanishesInSilence() {
        assertThat(refusalOf(TableOrders.resume())).contains("Nothing was resumed");
        assertThat(refusalOf(JobOrders.confirmTool(Cures.NONE))).contains("No job is waiting");
        assertThat(refusalOf(JobOrders.stepAway())).contains("nothing to come back to");
        assertThat(refusalOf(TableOrders.home())).contains("$22");
        obey(MachineOrders.disconnect());
        assertThat(refusalOf(TableOrders.hold())).contains("No machine is connected");
    }

    @Test
    void aMacroRunsBesideAnInterruptedJobAndLeavesItItsJournal() throws IOException {
        open(PART);
        obey(start(), JobOrders.stepAway());

        obey(JobOrders.runAMacro(desk.obey(JobOrders.checkAMacro("aside", "G21 G90 G0 X[xmax + 20]"))));
        assertThat(desk.board.position().x()).isEqualTo(26);
        goOn();
        obey(TableOrders.resume());

        assertThat(desk.board.position()).isEqualTo(new Point(6, 5, 2));
    }

    @Test
    void aCureCanBeRememberedAndWhatVouchesForAStockEndsWithIt() throws IOException {
        open("G21 M3 S900 / G1 X1");
        obey(ProgramOrders.remember("no-feed=600", true), ProgramOrders.cure("stock-in-doubt"));

        obey(ProgramOrders.change(
                spec -> spec.with(new Choices(Optional.empty(), true, OptionalDouble.empty(), Placement.NONE))));
        assertThat(desk.now().cures().spelled()).containsExactly("no-feed=600");
        open("G21 M3 S900 / G1 Y1");
        assertThat(job().path().feedMmPerMin(0)).isEqualTo(600);
        obey(ProgramOrders.removeCure("no-feed=600"));
        assertThat(job().isRunnable()).isFalse();
    }

    @Test
    void noPortIsOpenedWhileABoardIsFlashed() {
        Optional<String> during = desk.obey(MachineOrders.lendThePort(() -> desk.bench
                .give(MachineOrders.connect("COM4", 0, false))
                .handle((nothing, failure) -> Optional.ofNullable(failure).map(Throwable::getMessage))
                .join()));

        assertThat(during.orElseThrow()).contains("is being installed");
        assertThat(desk.machine().port()).isEqualTo(Desk.PORT);
    }

    @Test
    void aJogEndsAtTheKnownTravel() {
        useOneThatHomes(Firmware.UNO);

        obey(TableOrders.jog(new Point(0, 0, 50), 3000));

        assertThat(desk.board.position().z()).isBetween(-0.02, 0.0);
        assertThat(refusalOf(TableOrders.jog(new Point(0, 0, 1), 3000))).contains("Z is at the end of its travel");
    }

    @Test
    void homingFindsNoAngleAndAWrappedJobBesideItsAxisIsWarnedOf() throws IOException {
        useOneThatHomes(Firmware.MEGA_5X);
        open("G21 M3 S900 / G0 Z2 / Y9 / G1 Z-1 F300 / M0 / X5 / G0 Z2");
        obey(ProgramOrders.change(spec -> spec.wrappedAround(30)));
        obey(start());

        desk.board.pressReset();
        desk.pass(3);
        obey(TableOrders.home());

        assertThat(refusalOf(plan())).contains("lost its angle", "on A in G54");
        assertThat(job().findings()).extracting(Finding::code).contains("off-axis");
    }

    @Test
    void aZeroThatIsSetInTheOtherViseIsNotTheNewTools() throws IOException {
        open("G21 M3 S900 / G1 Z-1 F300 / G0 Z2 / T2 M6 / G1 Z-1");
        obey(start());

        obey(
                TableOrders.select(Code.G55),
                TableOrders.zero("Z"),
                TableOrders.select(Code.G54),
                JobOrders.confirmTool(Cures.NONE));

        assertThat(desk.machine().running().orElseThrow().cures()).containsExactly(KnownCures.sameLength());
    }

    @Test
    void aJobThatIsLeftInItsFirstMoveGoesOnWithALongerTool() throws IOException {
        useOneThatHomes(Firmware.UNO);
        open(PART);
        obey(TableOrders.jog(new Point(0, 0, 29), 3000));
        desk.obey(start());
        desk.until(() -> desk.board.position().z() < -3);
        obey(JobOrders.stepAway());

        obey(TableOrders.setWork(
                'Z',
                desk.machine()
                                .status()
                                .flatMap(Status::workPosition)
                                .orElseThrow()
                                .z()
                        - 20));
        goOn();

        assertThat(desk.board.position().z()).isCloseTo(-31 + 20 - 1, within(0.01));
    }
}
