package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.app.gamepad.Gamepad;
import burin.control.store.History;
import burin.gcode.Point;
import burin.workbench.TableOrders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The gamepad, the pendant's switch, the history and the problem report. */
@Tag("slow")
class RemoteTest extends Journey {
    private void hold(double x, Gamepad.Key... keys) {
        var grip = Optional.of(new Gamepad.Grip("Pad " + x, new Point(x, 0, 0), Set.of(keys)));
        desktop.grip = grip;
        untilShown(
                "gamepad-seen",
                "Pad " + x + " " + Stream.of(keys).map(Gamepad.Key::name).collect(Collectors.joining(" ")));
    }

    private double feed() {
        return model.machine().status().orElseThrow().feedMmPerMin();
    }

    @Test
    void aGamepadJogsBehindItsEnableButtonUntilItIsUnplugged() {
        launchOnTheSimulator(1);
        choose("workshop-menu", "Gamepad");
        click("gamepad-on");
        var enable = (ComboBox<?>) usable("gamepad-enable");
        act(() -> enable.getSelectionModel().select(Gamepad.Key.RB.ordinal()));

        hold(0.9, Gamepad.Key.RB);
        hold(0.8, Gamepad.Key.LB);
        untilAtRest();
        assertThat(position()).isEqualTo(Point.ZERO);

        hold(0.5, Gamepad.Key.RB);
        until("it runs at the second notch", () -> feed() == 500 * 0.16);
        act(() -> model.give(TableOrders.hold()));
        untilAtRest();
        Point held = position();
        hold(0.7, Gamepad.Key.RB);
        hold(0.3, Gamepad.Key.RB);
        untilAtRest();
        assertThat(position()).isEqualTo(held);

        hold(0.1);
        hold(1, Gamepad.Key.RB);
        until("it runs faster", () -> feed() > 200);
        desktop.grip = Optional.empty();
        untilShown("gamepad-seen", "None");
        untilAtRest();
        assertThat(position().x()).isPositive();
    }

    @Test
    void aHostileNameStaysTextInTheHistoryAndTheReportHoldsNoSecret() throws IOException {
        launchOnTheSimulator(20);
        open(Files.writeString(folder.resolve("=1+1 \"<script>\".nc"), "G21 G0 X2"));
        start();
        untilAt(2, 0, 0);
        until(
                "it is written",
                () -> new History(desktop.home())
                        .entries().stream().anyMatch(job -> job.outcome().equals("done")));
        choose("workshop-menu", "History");
        desktop.chosen = Optional.of(folder.resolve("jobs.csv"));
        click("history-export");
        until("it is saved", () -> Files.exists(folder.resolve("jobs.csv")));
        assertThat(folder.resolve("jobs.csv"))
                .content()
                .contains(",\"'=1+1 \"\"<script>\"\".nc\",\"stock\",\"sim\",0.9,");
        click("sheet-close");

        choose("workshop-menu", "Phone pendant");
        click("pendant-on");
        untilShown("pendant-address", "http://127.0.0.1:");
        String address = look(() -> textOf(find("pendant-address").orElseThrow()));
        Files.writeString(Files.createDirectories(desktop.home().logs()).resolve("burin.log"), "opened " + address);
        act(model.preferences()::save);
        desktop.chosen = Optional.of(folder.resolve("report.zip"));
        choose("workshop-menu", "Report a problem");
        until("it is saved", () -> Files.exists(folder.resolve("report.zip")));
        var all = new StringBuilder();
        try (var zip = new ZipInputStream(Files.newInputStream(folder.resolve("report.zip")))) {
            while (zip.getNextEntry() != null) {
                all.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(all)
                .contains("$110=500", "opened http", "\"recent\"")
                .doesNotContain(address.split("=")[1], "<script>");
    }

    private void press(Gamepad.Key... keys) {
        var grip = Optional.of(new Gamepad.Grip("Pad", Point.ZERO, Set.of(keys)));
        desktop.grip = grip;
        int reads = desktop.padReads.get();
        until("the pad is read", () -> desktop.padReads.get() > reads + 1);
    }

    @Test
    void aGamepadStepsAwayAndShowsTheWayBackBeforeItTakesIt() throws IOException {
        launchOnTheSimulator(20);
        choose("workshop-menu", "Gamepad");
        click("gamepad-on");
        click("sheet-close");
        open("G21 M3 G0 Z2", "G1 Z-1 F300", "X6", "M0", "Y5");
        start();
        usable("banner-go-on");
        press(Gamepad.Key.LB);
        press(Gamepad.Key.LB, Gamepad.Key.A);
        untilAt(6, 0, 4);

        press(Gamepad.Key.LB, Gamepad.Key.START);
        usable("resume-go");
        assertThat(position()).isEqualTo(new Point(6, 0, 4));
        press(Gamepad.Key.LB);
        press(Gamepad.Key.LB, Gamepad.Key.START);
        click("banner-go-on");
        untilAt(6, 5, -1);
    }
}
