package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Point;
import burin.gcode.translate.Tool;
import burin.grbl.Setting;
import burin.simulator.Board;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The console, macros and firmware settings. */
@Tag("slow")
class ToolsTest extends Journey {
    @Test
    void theConsoleSendsRemembersExplainsAndFilters() {
        launchOnTheSimulator(10);
        user.push(KeyCode.CONTROL, KeyCode.DIGIT2);
        click("console-field");
        user.write("g91 g0 x2").type(KeyCode.ENTER);
        untilAt(2, 0, 0);
        user.write("G5").type(KeyCode.ENTER, KeyCode.UP, KeyCode.UP, KeyCode.ENTER);
        untilAt(4, 0, 0);

        until("the error is in words", () -> said().contains("error:20  GRBL does not know"));
        assertThat(look(this::said)).doesNotContain("<Idle");
        click("console-reports");
        until("reports show", () -> said().contains("<Idle"));
    }

    private String said() {
        return String.join(
                "\n",
                find("console-log").orElseThrow().lookupAll(".list-cell:filled").stream()
                        .map(Journey::textOf)
                        .toList());
    }

    @Test
    void aMacroIsStoredRunsByItsKeyAndIsRefusedWhenFaulty() {
        launchOnTheSimulator(10);
        user.push(KeyCode.CONTROL, KeyCode.DIGIT3);
        click("macro-new");
        fill("macro-name", "Park_1");
        fill("macro-text", "G21 G90\nG0 Z4\nG0 X3");
        var key = (ComboBox<?>) usable("macro-shortcut");
        act(() -> key.getSelectionModel().select(1));
        click("macro-save");
        user.type(KeyCode.F2);
        untilAt(3, 0, 4);
        assertThat(desktop.home().configuration().resolve("macros.json"))
                .content()
                .contains("Park_1", "F2", "G0 X3");

        click("macro-edit");
        fill("macro-text", "G21 G0 X9\nG0 Z5 Q1");
        click("macro-save");
        untilShown("macro-run", "Park_1");
        click("macro-run");
        untilShown("verdict", "cannot run");
        assertThat(position()).isEqualTo(new Point(3, 0, 4));
    }

    @Test
    void settingsAreReviewedWrittenBackedUpAndRestored() {
        launchOnTheSimulator(1);
        Path backup = folder.resolve("backup.txt");
        desktop.chosen = Optional.of(backup);
        choose("options-menu", "Firmware settings");
        click("settings-backup");
        fill("settings-field-1", "300");
        click("settings-review");
        untilShown("complaint", "from 0 to 255");

        fill("settings-field-1", "25");
        fill("settings-field-110", "812,5");
        var invertZ = (CheckBox) usable("settings-field-3-2");
        act(invertZ::fire);
        click("settings-review");
        untilShown("diff", "500  →  812.5 mm/min");
        assertThat(board(Board::settings).get(Setting.X_RATE)).isEqualTo(500);
        click("settings-write");
        untilShown("banner-notice", "read back: 2");
        assertThat(board(Board::settings).get(Setting.X_RATE)).isEqualTo(812.5);
        assertThat(board(Board::settings).get(Setting.DIRECTION_INVERT)).isEqualTo(4);

        choose("options-menu", "Firmware settings");
        click("settings-restore");
        click("settings-write");
        until("it is restored", () -> board(Board::settings).get(Setting.X_RATE) == 500);
        assertThat(board(Board::settings).get(Setting.DIRECTION_INVERT)).isZero();
    }

    @Test
    void aToolThatIsOnlyShownInInchesKeepsItsMillimetres() {
        launchOnTheSimulator(1);
        click("dro-unit");
        choose("profile-menu", "Tool table");
        click("tools-add");
        untilShown("tools-diameter", "0.2362");
        fill("tools-length", "2");
        click("tools-save");
        Tool tool = look(() -> model.machine().profile().tooling().tools().get(0));
        assertThat(tool.diameterMm()).isEqualTo(6);
        assertThat(tool.lengthMm()).isEqualTo(50.8);
    }
}
