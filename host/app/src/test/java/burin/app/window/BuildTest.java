package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Axis;
import burin.gcode.text.Decimals;
import burin.grbl.Setting;
import burin.grbl.State;
import burin.simulator.Board;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Samples, commissioning and sizing. */
@Tag("slow")
class BuildTest extends Journey {
    private void turnTo(int step) {
        var pages = (ComboBox<?>) usable("commission-page");
        act(() -> pages.getSelectionModel().select(step - 1));
    }

    private double gauge(Axis axis) {
        return board(board -> board.bench().gauge().get(axis));
    }

    /** Takes up the slack, moves, and types what the gauge has moved by. */
    private void measure(Axis axis) {
        click("commission-slack-" + axis);
        usable("commission-move-" + axis);
        double before = gauge(axis);
        click("commission-move-" + axis);
        until("it has moved", () -> gauge(axis) != before && board(Board::state) == State.IDLE);
        fill("commission-gauge-" + axis, Decimals.brief(gauge(axis) - before, 3));
    }

    @Test
    void aMisbuiltTableIsPutRightAndReported() {
        launchOnTheSimulator(20);
        choose("workshop-menu", "Commission");
        click("commission-practise");
        click("commission-write");
        untilShown("trial-settings", "done");

        turnTo(2);
        click("commission-reverse-Y");
        until("Y is reversed", () -> board(Board::settings).get(Setting.DIRECTION_INVERT) == 2);
        click("commission-nudge-Y");
        until("it comes forward", () -> gauge(Axis.Y) < -1);

        turnTo(4);
        click("commission-home");
        untilShown("complaint", "direction of each axis");

        turnTo(5);
        measure(Axis.Z);
        click("commission-correct-Z");
        untilShown("trial-steps-z", "400 steps/mm");
        untilShown("top-speeds", "Raise $110 to $112");

        turnTo(6);
        measure(Axis.Z);
        click("commission-record-Z");
        untilShown("trial-backlash-z", "0.015 mm: within");

        turnTo(10);
        Map.of("x", "40,02", "y", "39.99", "round", "30.2").forEach((size, mm) -> fill("reading-cut-" + size, mm));
        click("commission-record");
        untilShown("acceptance", "Not accepted");
        desktop.chosen = Optional.of(folder.resolve("report.txt"));
        click("commission-export");
        until("it is saved", () -> Files.exists(folder.resolve("report.txt")));
        assertThat(folder.resolve("report.txt")).content().contains("0.2 mm: OUTSIDE 0.05", "$102=400");
    }

    @Test
    void aSistersSampleTakesTheSimulatorToItsMachineAndItsDesignIsSized() {
        launchOnTheSimulator(50);
        choose("file-menu", "Samples");
        var sample = (Button) usable("sample-drill-pecked-hole");
        act(sample::fire);
        until(
                "it is checked",
                () -> model.now().upToDate().isPresent()
                        && model.machine().profile().name().equals("column-drill"));
        start();
        untilShown("banner-job", "is finished");

        choose("workshop-menu", "Size a machine");
        untilShown("size-summary", "16 checks, of which 3 fail");
    }
}
