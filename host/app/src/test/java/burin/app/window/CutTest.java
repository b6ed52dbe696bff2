package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Axis;
import burin.gcode.Point;
import burin.workbench.check.StockSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The stock, the load, feeds and generated programs. */
@Tag("slow")
class CutTest extends Journey {
    @Test
    void aMadePocketIsCutMeasuredPlottedAndExported() {
        launchOnTheSimulator(1);
        choose("workshop-menu", "Make a program");
        fill("make-width", "4");
        untilShown("complaint", "does not fit");
        fill("make-width", "30");
        fill("make-depth", "2,5");
        untilShown("make-figures", "lines");
        click("make-open");
        untilShown("file-name", "● pocket.nc");

        user.push(KeyCode.CONTROL, KeyCode.DIGIT4);
        click("stock-open");
        click("stock-apply");
        untilShown("cut-summary", "mm³ removed");
        click("view-top");
        until("the depth is read", () -> {
            Node picture = find("picture").orElseThrow();
            Point2D middle = picture.localToScene(
                    picture.getLayoutBounds().getCenterX(),
                    picture.getLayoutBounds().getCenterY());
            Event.fireEvent(
                    picture,
                    new MouseEvent(
                            MouseEvent.MOUSE_MOVED,
                            middle.getX(),
                            middle.getY(),
                            0,
                            0,
                            MouseButton.NONE,
                            0,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            true,
                            new PickResult(picture, middle.getX(), middle.getY())));
            return find("depth")
                    .filter(label -> textOf(label).contains("2.500 mm"))
                    .isPresent();
        });
        click("plot");
        until(
                "the picture is played to there",
                () -> model.selection().playedSeconds() > 0 && model.selection().line() > 0);

        desktop.chosen = Optional.of(folder.resolve("part.stl"));
        choose("cut-export", "STL");
        until("it is saved", () -> Files.exists(folder.resolve("part.stl")));
    }

    @Test
    void feedsFollowTheMachinesSpindle() {
        launchOnTheSimulator(1);
        choose("profile-menu", "Spindle and axes");
        fill("capacity-speeds", "400 800 9000");
        click("tools-save");
        choose("workshop-menu", "Feeds and speeds");
        untilShown("feeds-result", "S800 F80");
    }

    @Test
    void theStockSheetOpensFilledInAndAGuessThatIsLeftAloneStaysAGuess() throws IOException {
        launchOnTheSimulator(1);
        open("(T1 D=4 - flat end mill)", "G21 M3 S300 G0 Z5", "G1 Z-1 F99", "X30", "G0 Z5", "M2");
        user.push(KeyCode.CONTROL, KeyCode.DIGIT4);
        click("stock-open");
        untilShown("stock-provenance", "guessed from the path");
        untilShown("stock-provenance", "tool comes from the header");
        untilShown("stock-diameter", "4");
        untilShown("stock-block-to-Z", "0");
        click("stock-apply");
        untilShown("cut-summary", "guessed");
    }

    @Test
    void aCureIsOneClickAndCanBeRememberedAndRemoved() throws IOException {
        launchOnTheSimulator(1);
        Path file = open("G21 M3 S300", "G1 X1", "X2", "M2");
        untilShown("findings-list", "2 times");
        fill("cure-no-feed-value", "600");
        click("cure-no-feed");
        untilShown("counts", "errors: 0");
        assertThat(look(() -> model.now().job().orElseThrow().path().feedMmPerMin(0)))
                .isEqualTo(600);
        assertThat(file).content().doesNotContain("F");

        click("cures-open");
        click("cures-remember-no-feed600");
        assertThat(desktop.home().configuration().resolve("cures.json"))
                .content()
                .contains("no-feed=600");
        click("cures-remove-no-feed600");
        click("sheet-close");
        untilShown("counts", "errors: 1");
    }

    @Test
    void theStockIsTypedInInchesWhenTheUserChoseThem() throws IOException {
        launchOnTheSimulator(10);
        click("dro-unit");
        open("G21 M3 G0 Z5", "G1 Z-1 F100", "G0 Z5");
        user.push(KeyCode.CONTROL, KeyCode.DIGIT4);
        click("stock-open");
        for (Axis axis : Axis.values()) {
            fill("stock-block-from-" + axis, "0");
            fill("stock-block-to-" + axis, axis == Axis.Z ? "-0.5" : "2");
        }
        fill("stock-diameter", "0.25");
        click("stock-apply");
        StockSetup typed = look(() -> model.program().spec().stock());
        assertThat(typed.stock().orElseThrow().size()).isEqualTo(new Point(50.8, 50.8, 12.7));
        assertThat(typed.tool().orElseThrow().diameterMm()).isEqualTo(6.35);
    }
}
