package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.app.window.model.Preferences;
import burin.control.link.Ports;
import burin.control.store.Profiles;
import burin.gcode.Axis;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.simulator.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Bounds;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FirstStartTest extends Journey {
    @Test
    void connectJogZeroOpenASampleAndStreamItToTheEnd() {
        launchOnTheSimulator(20);
        untilShown("welcome-board", "simulator");
        click("port-connect");
        untilShown("state", "Offline");
        click("port-connect");
        untilAtRest();

        click("jog-go-X+");
        click("jog-go-X+");
        click("jog-go-Y-");
        untilAt(2, -1, 0);
        click("dro-zero-all");
        click("welcome-sample");
        start();

        untilShown("banner-job", "first-square.nc is finished");
        untilAt(2, -1, 3);
        // 2 mm of jogging, 4 to the start, twice the square's 20, and 4 back.
        assertThat(board(board -> board.bench().pulses(Axis.X)) / 250).isEqualTo(2 + 4 + 40 + 4);
    }

    @Test
    @Tag("slow")
    void aBoardThatIsFoundIsOfferedButNotOpenedAndCanBecomeAProfile() throws Refusal {
        desktop.ports = List.of(new Ports.Port("/dev/ttyACM7", "Arduino Uno", true));
        desktop.boards = profile -> new Board(Firmware.MEGA, Settings.STOCK.with(Setting.X_RATE, 1234));
        launch();
        untilShown("welcome-board", "/dev/ttyACM7");
        assertThat(desktop.openedPort).isEmpty();

        click("welcome-connect");
        untilAtRest();
        click("banner-add-machine");
        fill("profile-name", "Fraiseuse à bois");
        click("profile-save");

        var saved = new Profiles(desktop.home()).load("Fraiseuse à bois");
        assertThat(desktop.openedPort).isEqualTo("/dev/ttyACM7");
        assertThat(saved.firmware()).isEqualTo(Firmware.MEGA);
        assertThat(saved.settings().get(Setting.X_RATE)).isEqualTo(1234);
    }

    @Test
    @Tag("slow")
    void portMachineUnitsLayoutAndFilesAreRemembered() throws IOException {
        launchOnTheSimulator(1);
        choose("profile-menu", "Teaching table");
        choose("port-menu", "Another port");
        fill("port-name", "tcp://127.0.0.1:23");
        click("port-go");
        untilAtRest();
        click("dro-unit");
        Path file = open("G0 X1");
        Path before = file.getFileName();
        var picture = look(() -> find("picture").orElseThrow());
        Bounds bounds = look(() -> picture.localToScreen(picture.getLayoutBounds()));
        user.drag(bounds.getMaxX() + 2, bounds.getCenterY()).moveBy(-100, 0).drop();
        int percent = look(() -> model.preferences().get(Preferences.PREVIEW_PERCENT));
        quit();

        desktop.openedPort = "";
        launch();
        untilShown("port-menu", "tcp://127.0.0.1:23");
        untilShown("profile-menu", "Teaching table");
        untilShown("dro-unit", "in");
        assertThat(look(() -> model.preferences().get(Preferences.PREVIEW_PERCENT)))
                .isEqualTo(percent)
                .isLessThan(52);
        choose("file-menu", before.toString());
        untilShown("file-name", "part.nc");
        assertThat(desktop.openedPort).isEmpty();
    }

    @Test
    @Tag("slow")
    void storedFilesOfFormatOneOpenAndNewerOnesAreLeftAlone() throws IOException {
        Path home = Files.createDirectories(desktop.home().configuration());
        Files.writeString(home.resolve("macros.json"), """
                {"format": 1, "macros": [{"name": "Park", "shortcut": "F2", "text": "G21 G0 Z4"}]}""");
        Path newer = Files.writeString(home.resolve("window.json"), "{\"format\": 9}");
        launch();
        untilShown("banner-notice", "format 9");
        click("dro-unit");
        assertThat(look(() -> model.macros().all()))
                .extracting("name", "shortcut", "text")
                .hasToString("[(\"Park\", \"F2\", \"G21 G0 Z4\")]");
        quit();
        assertThat(newer).hasContent("{\"format\": 9}");
    }
}
