package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.link.Ports;
import burin.control.store.Profiles;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.simulator.Board;
import burin.workbench.TableOrders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Meeting a board, importing, and the manual. */
@Tag("slow")
class SetupTest extends Journey {
    private static final Settings ROUTER = Settings.STOCK.with(Setting.X_RATE, 1234);

    private void meetTheBoard() {
        meet(ROUTER);
    }

    private void meet(Settings settings) {
        desktop.ports = List.of(new Ports.Port("/dev/ttyUSB3", "USB Serial", true));
        desktop.boards = profile -> new Board(Firmware.UNO, settings);
        desktop.speed = 10;
        launch();
        untilShown("welcome-board", "/dev/ttyUSB3");
        click("welcome-connect");
        untilAtRest();
    }

    @Test
    void anAnswerThatTheBoardContradictsIsShownBeforeItIsWritten() {
        meetTheBoard();
        click("banner-add-machine");
        fill("profile-name", "Homed");
        click("add-switches");
        click("profile-save");
        untilShown("diff", "$22");
        assertThat(look(() -> model.machine().board().orElseThrow().settings().isOn(Setting.HOMING)))
                .isFalse();
        click("settings-write");
        until(
                "it homes",
                () -> model.machine()
                        .board()
                        .filter(board -> board.settings().isOn(Setting.HOMING))
                        .isPresent());
    }

    @Test
    void aBoardThatWasNeverSetUpSaysSoUntilItIsAndItsProfileCanFollow() throws IOException, Refusal {
        meet(Settings.STOCK);
        click("banner-add-machine");
        fill("profile-name", "New");
        click("profile-save");
        usable("banner-commission");
        open("G21 G0 X1");
        click("run-start");
        untilShown("verdict", "Commission it before you cut");
        click("sheet-cancel");

        act(() -> model.give(TableOrders.send("$100=200")));
        click("banner-update-profile");
        untilShown("banner-notice", "is saved");
        assertThat(new Profiles(desktop.home()).load("New").settings().values()).containsEntry(100, 200.0);
    }

    @Test
    void anImportedMacroRuns() throws IOException {
        launchOnTheSimulator(20);
        desktop.chosen = Optional.of(Files.writeString(
                folder.resolve("m.json"), "[{\"name\": \"Aside\", \"gcode\": \"G21 G90;G0 X2;G0 Y{work_x}\"}]"));
        choose("profile-menu", "Import");
        click("import-choose");
        untilShown("import-report", "passes its check");
        click("sheet-close");
        user.push(KeyCode.CONTROL, KeyCode.DIGIT3);
        click("macro-run");
        untilAt(2, 2, 0);
    }

    @Test
    void f1OpensThePageOfTheSheetAndLeavesTheSheetAsItWas() {
        launchOnTheSimulator(1);
        click("probe-title");
        fill("probe-size-plate", "12");
        user.type(KeyCode.F1);
        assertThat(((ComboBox<?>) usable("help-page")).getValue()).isEqualTo("Set zero");
        user.type(KeyCode.ESCAPE);
        assertThat(textOf(usable("probe-size-plate"))).isEqualTo("12");

        click("sheet-cancel");
        user.type(KeyCode.F1);
        click("probe-title");
        assertThat(usable("probe-size-plate").isDisabled())
                .as("a sheet that opens takes the manual away")
                .isFalse();
    }
}
