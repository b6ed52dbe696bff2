package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.grbl.State;
import burin.simulator.Board;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RunTest extends Journey {
    @Test
    void theSummaryTheTraceAndAToolChange() throws IOException {
        launchOnTheSimulator(20);
        open(
                "(T3 D=2 CR=0 - ZMIN=-1.5 - flat end mill)",
                "G21 M3 S100",
                "G0 X2 Y2 Z6",
                "G1 Z-1.5 F200",
                "G1 X12",
                "G1 Y7",
                "G0 Z6",
                "T3 M6 (chamfer)",
                "G0 X0",
                "M2");
        click("run-start");
        untilShown("facts", "10 × 5 × 7.5 mm");
        untilShown("facts", "Z -1.5 mm");
        untilShown("facts", "T3");
        click("start-trace");
        until("it has gone round", () -> board(board -> board.bench().pulses(Axis.X)) == 250 * (2 + 10 + 10 + 2));
        untilAt(0, 0, 6);

        start();
        untilShown("banner-job", "2 mm). \"chamfer\"");
        assertThat(position()).isEqualTo(new Point(12, 7, 6));
        assertThat(board(Board::spindle)).isEqualTo(Code.M5);
        click("banner-tool-fitted");
        untilShown("headline", "Finished");
        assertThat(position()).isEqualTo(new Point(0, 7, 6));
    }

    @Test
    void progressFollowsTheToolAndHoldResumeOverridesAndStopAnswer() throws IOException {
        launchOnTheSimulator(5);
        open("G21 M3 S500", "G1 X100 F30", "G0 Y50");
        start();
        until(
                "every line is acknowledged",
                () -> model.now()
                        .progress()
                        .filter(progress -> progress.acknowledged() == 3)
                        .isPresent());
        untilShown("explanation", "Line 2");
        untilShown("headline", "3 min");

        click("override-feed-less");
        click("override-rapid-less");
        click("override-speed-more");
        click("coolant-switch");
        untilShown("dro-speeds", "F 27 mm/min  S 550");
        untilShown("override-rapid-reset", "50%");
        until("the coolant runs", () -> board(Board::isFlooding));

        click("top-hold");
        click("run-resume");
        until("it runs again", () -> board(Board::state) == State.RUN);
        var menu = (MenuButton) usable("options-menu");
        act(menu::show);
        user.type(KeyCode.ESCAPE);
        until("Escape has held it through an open menu", () -> board(Board::state) == State.HOLD);

        click("top-stop");
        untilShown("banner-job", "ended at line 2");
        untilAtRest();
        assertThat(board(Board::state)).isEqualTo(State.IDLE);
        assertThat(board(Board::spindle)).isEqualTo(Code.M5);
        assertThat(position().y()).isZero();
    }

    @Test
    @Tag("slow")
    void theSpindleButtonStartsAndStopsIt() {
        launchOnTheSimulator(1);
        fill("spindle-rpm", "450");
        click("spindle-switch");
        untilShown("dro-speeds", "S 450");
        untilAtRest();
        click("spindle-switch");
        until("it has stopped", () -> board(Board::spindle) == Code.M5);
    }

    @Test
    void closingInMidJobAsksAndStopsFirst() throws IOException {
        launchOnTheSimulator(1);
        open("G21 M3 S500", "G1 X100 F30");
        start();
        untilShown("state", "Running");
        act(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(look(() -> find("top-stop").orElseThrow().isDisabled())).isFalse();
        click("close-stop");
        until("it has closed", () -> !stage.isShowing());
        assertThat(board(Board::state)).isEqualTo(State.IDLE);
        assertThat(board(Board::spindle)).isEqualTo(Code.M5);
    }

    @Test
    @Tag("slow")
    void c2AMillionLinesStreamInASmallHeapWithTheWindowBlocked() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx256m", "-XX:+UseSerialGC"));
        List.of("glass.platform", "monocle.platform", "prism.order")
                .forEach(key -> command.add("-D" + key + "=" + System.getProperty(key)));
        command.addAll(List.of(
                "-cp", System.getProperty("java.class.path"), BlockedWindow.class.getName(), folder.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes());

        assertThat(process.waitFor()).as(said).isZero();
        assertThat(said).contains("DONE after 25000000 steps");
    }
}
