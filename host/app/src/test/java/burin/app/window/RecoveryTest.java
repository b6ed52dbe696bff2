package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Code;
import burin.gcode.Point;
import burin.simulator.Board;
import java.io.IOException;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Resuming, starting from a line, probing and the simulator's faults. */
class RecoveryTest extends Journey {
    private static final String[] PART = {"G21 M3 S100", "G0 Z2", "G1 Z-1 F300", "X6", "M0", "Y5", "G0 Z2"};

    @Test
    @Tag("slow")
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
    @Tag("slow")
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
    @Tag("slow")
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
    @Tag("slow")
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
    @Tag("slow")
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
