package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.Status;
import burin.control.link.Ports;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.simulator.Board;
import burin.simulator.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;

/** Resuming, starting from a line, probing and the simulator's faults. */
class RecoveryTest extends Journey {
    private static final String[] PART = {"G21 M3 S100", "G0 Z2", "G1 Z-1 F300", "X6", "M0", "Y5", "G0 Z2"};

    @Test
    void aPulledCableIsResumedFromTheBanner() throws IOException {
        launchOnTheSimulator(20);
        open(PART);
        start();
        usable("banner-go-on");
        choose("options-menu", "link");
        click("fault-unplug");
        untilShown("banner-job", "spindle may still turn");
        click("banner-resume");
        click("resume-connect");
        click("resume-stop");
        untilShown("way", "Cross to X6 Y0");
        assertThat(position()).isEqualTo(new Point(6, 0, -1));
        click("resume-go");
        click("banner-go-on");
        untilAt(6, 5, 2);
    }

    @Test
    void theNextStartOffersTheJobAndLeadsThroughSettingZero() throws IOException {
        launchOnTheSimulator(20);
        open(PART);
        start();
        usable("banner-go-on");
        quit();
        launchOnTheSimulator(20);
        untilShown("banner-resume-text", "part.nc");
        click("banner-resume");
        untilShown("advice", "Set zero again on X, Y, Z");
        assertThat(look(() -> find("resume-go").orElseThrow().isDisabled())).isTrue();
        click("jog-go-X+");
        untilAt(1, 0, 0);
        click("dro-zero-all");
        click("resume-go");
        untilShown("file-name", "part.nc");
        click("banner-go-on");
        untilAt(7, 5, 2);
    }

    @Test
    void aJobStartsAtTheSelectedLine() throws IOException {
        launchOnTheSimulator(20);
        open(PART);
        act(() -> model.selection().select(6));
        click("run-start");
        var from = (ComboBox<?>) usable("from-kind");
        act(() -> from.getSelectionModel().select(1));
        untilShown("way", "Go on at line 6");
        click("start-go");
        untilAt(6, 5, 2);
    }

    @Test
    void aNewToolIsJoggedAndProbedAfterTheTestOfTheWiring() throws IOException {
        launchOnTheSimulator(20);
        open("G21 M3 G0 Z9", "G1 X2 F300", "T2 M6", "G0 X3", "G1 Z0");
        start();
        usable("banner-tool-fitted");
        click("jog-go-Y+");
        untilAt(2, 1, 14);
        click("banner-probe");
        untilShown("wiring", "Test the wiring");
        assertThat(look(() -> find("probe-go").orElseThrow().isDisabled())).isTrue();
        click("probe-touch");
        click("probe-go");
        untilShown("complaint", "thickness of your probe plate");
        fill("probe-size-plate", "0");
        click("probe-go");
        untilShown("banner-notice", "zero is set");
        untilAtRest();
        click("banner-tool-fitted");
        // The practice plate lies 4 mm under the tool.
        untilAt(3, 0, 10);
    }

    @Test
    void aHeightMapIsProbedShownAndSwitched() throws IOException {
        launchOnTheSimulator(100);
        open("G21 M3 G1 Z-0.1 F300", "Y10", "X20");
        click("probe-title");
        click("probe-touch");
        click("map-title");
        click("map-go");
        untilShown("map-summary", "3 × 2 points");
        until("the cut rises with the board", () -> depth() > 0.1);
        click("map-apply");
        until("it is flat again", () -> Math.abs(depth() + 0.1) < 1e-6);
        assertThat(desktop.home().data().resolve("height-map.json")).exists();
    }

    private double depth() {
        return model.now()
                .upToDate()
                .map(job -> job.end().minus(job.origin()).z())
                .orElse(Double.NaN);
    }

    @Test
    void m11TheOperatorStepsAwayJogsAndGoesOnAtAPickedLine() throws IOException {
        launchOnTheSimulator(20);
        open(PART);
        start();
        usable("banner-go-on");
        click("run-away");
        untilShown("banner-job", "stepped away");
        untilAt(6, 0, 4);
        assertThat(board(Board::spindle)).isEqualTo(Code.M5);
        click("jog-go-Y-");
        untilAt(6, -1, 4);

        act(() -> model.selection().select(4));
        click("run-go-on");
        var from = (ComboBox<?>) usable("resume-from");
        act(() -> from.getSelectionModel().selectLast());
        untilShown("way", "Go on at line 4");
        click("resume-go");
        click("banner-go-on");
        untilAt(6, 5, 2);
    }

    @Test
    void aBoardThatComesBackRestartedUnderAnotherNameIsFoundAndOffersItsZero() {
        var first = new Ports.Port("/dev/ttyACM0", "Arduino Uno", true);
        var printer = new Ports.Port("/dev/ttyUSB0", "A printer", true);
        var uno = new Board();
        desktop.ports = List.of(first);
        desktop.boards = profile -> uno;
        desktop.speed = 20;
        launch();
        until("the port is listed", () -> model.machine().ports().isPresent());
        act(() -> model.connect(first.name()));
        untilAtRest();
        click("jog-go-X+");
        untilAt(1, 0, 0);
        Path kept = desktop.home().data().resolve("last-place/stock.json");
        until(
                "the place is on the disk",
                () -> Files.exists(kept)
                        && Files.readString(kept).contains("\"position\":{\"x\":1.0,\"y\":0.0,\"z\":0.0},\"shift\""));

        desktop.ports = List.of(printer);
        board(running -> running.faults().after(0, Faults.Mishap.UNPLUG));
        usable("banner-reconnect");
        int listed = desktop.listings.get();
        until("the board is seen to be gone", () -> desktop.listings.get() > listed + 1);
        board(running -> {
            running.faults().clear();
            running.pressReset();
            return true;
        });
        desktop.ports = List.of(printer, new Ports.Port("/dev/ttyACM1", "Arduino Uno", true));
        untilShown("banner-trust-text", "X1 Y0 Z0");
        assertThat(desktop.openedPort).isEqualTo("/dev/ttyACM1");

        click("banner-trust");
        until(
                "the read-out is right",
                () -> model.machine().status().flatMap(Status::workPosition).equals(Optional.of(new Point(1, 0, 0))));
        long pulses = board(running -> running.bench().pulses(Axis.X));
        assertThat(pulses).isEqualTo(250);
    }

    @Test
    void aCableThatIsPulledAsTheJobBeginsStillLeavesItsOffer() throws IOException {
        launchOnTheSimulator(1);
        open(PART);
        desktop.board.look(running -> {
            running.bench().watch((x, y, z) -> running.faults().after(0, Faults.Mishap.UNPLUG));
            return true;
        });
        start();
        usable("banner-resume");
        assertThat(position().z()).isPositive();
    }

    @Test
    void m12TheWindowHasTheUserChooseTheViseAndAsksAboutAToolWithNoZero() throws IOException {
        launchOnTheSimulator(20);
        choose("dro-system", "G55");
        click("jog-go-X+");
        untilAt(1, 0, 0);
        click("dro-zero-X");
        open("G21 G54 M3 S900", "G1 X2 Z-1 F300", "G0 Z2", "T2 M6", "G1 Z-1", "M30");
        click("run-start");
        untilShown("verdict", "Choose the work system");
        assertThat(look(() -> find("start-go").orElseThrow().isDisabled())).isTrue();
        click("start-in-G55");
        click("start-go");
        click("banner-tool-fitted");
        untilShown("banner-job", "Z zero has not been set");
        click("cure-same-length");
        untilShown("banner-job", "finished");
        untilAt(3, 0, -1);
        untilShown("dro-system", "G55");
    }
}
