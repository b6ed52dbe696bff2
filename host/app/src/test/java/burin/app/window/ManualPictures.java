package burin.app.window;

import burin.app.text.Language;
import burin.control.link.Ports;
import burin.gcode.Axis;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.simulator.Board;
import burin.workbench.TableOrders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Goes through the manual's steps in the real window, and saves the picture of each page. It runs only when named. */
class ManualPictures extends Journey {
    private static final Path ROOT = Path.of(System.getProperty("burin.root"));

    private Language language = Language.EN;

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void everyPageGetsItsPicture(String code) throws IOException {
        language = Language.named(code);
        Files.writeString(
                Files.createDirectories(desktop.home().configuration()).resolve("window.json"),
                "{\"format\": 1, \"width\": 1024, \"height\": 600, \"dark\": false, \"language\": \"" + language
                        + "\"}");
        desktop.ports = List.of(new Ports.Port("COM3", "Arduino Uno", true));
        desktop.speed = 5;
        launch();
        untilShown("welcome-board", "COM3");
        save("first-part");
        choose("port-menu", language.say("flash.title"));
        save("install-grbl");
        click("sheet-close");
        click("welcome-connect");
        click("banner-add-machine");
        fill("profile-name", "3018");
        act(() -> ((ComboBox<?>) find("add-like").orElseThrow())
                .getSelectionModel()
                .select(1));
        save("add-machine");
        click("profile-save");
        act(model.notices()::dismiss);
        click("banner-commission");
        act(() -> ((ComboBox<?>) find("commission-page").orElseThrow())
                .getSelectionModel()
                .select(4));
        save("commission");
        click("sheet-close");
        act(() -> model.give(TableOrders.send("$110=600")));
        until("the board is set up", () -> !model.machine().wasNeverSetUp());
        click("banner-update-profile");
        act(model.notices()::dismiss);
        untilAtRest();
        save("set-zero");
        runAJob();
        act(() -> {
            desktop.boards = profile -> new Board(Firmware.UNO, Settings.STOCK.with(Setting.HOMING, 1));
            model.connect("COM4");
        });
        usable("banner-home");
        save("symptoms");
    }

    @Test
    void theReadmeGetsItsPicture() throws IOException {
        Files.writeString(
                Files.createDirectories(desktop.home().configuration()).resolve("window.json"),
                "{\"format\": 1, \"width\": 1280, \"height\": 760}");
        launchOnTheSimulator(1);
        open(ROOT.resolve("gcode-samples/first-cut.txt"));
        user.push(KeyCode.CONTROL, KeyCode.DIGIT4);
        click("stock-open");
        for (Axis axis : Axis.values()) {
            fill("stock-block-from-" + axis, List.of("-70", "-50", "-125").get(axis.ordinal()));
            fill("stock-block-to-" + axis, List.of("70", "50", "-110").get(axis.ordinal()));
        }
        fill("stock-diameter", "6");
        click("stock-apply");
        untilShown("cut-summary", "mm³ removed");
        user.push(KeyCode.CONTROL, KeyCode.DIGIT1);
        usable("file-name");
        saveAPicture(ROOT.resolve("docs/window.png"));
    }

    private void runAJob() throws IOException {
        String square = Files.readString(ROOT.resolve("gcode-samples/first-square.nc"))
                .replaceAll(" ?\\(.*\\)", "")
                .strip();
        open(square.replaceAll(" F\\d+", ""));
        save("open-a-program");
        open(Files.writeString(
                folder.resolve("square.nc"), square.replace("M2", "T2 M6\nM3\nG0 X10 Y10\nG1 Z-1\nG0 Z3\nM5\nM2")));
        click("run-start");
        usable("start-go");
        save("run-a-job");
        click("start-go");
        until("it cuts", () -> position().y() > 8);
        click("run-away");
        usable("banner-go-back");
        untilAtRest();
        save("step-away");
        click("banner-go-back");
        usable("resume-go");
        save("job-stopped");
        click("resume-go");
        usable("banner-tool-fitted");
        look(() -> find("banner-heed")).ifPresent(any -> click("banner-heed"));
        save("change-a-tool");
        click("top-stop");
        click("banner-dismiss");
    }

    private void save(String page) throws IOException {
        saveAPicture(ROOT.resolve("docs/manual")
                .resolve(language.locale().getLanguage())
                .resolve(page + ".png"));
    }
}
