package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.app.picture.Colouring;
import burin.app.window.model.Preferences;
import burin.gcode.Point;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The editor and the preview. */
class ProgramTest extends Journey {
    private static final int SELECTED = 0xffe0479e;

    private int pixel(double right, double down) {
        Image image = ((ImageView) find("picture").orElseThrow().lookup("ImageView")).getImage();
        return image == null
                ? 0
                : image.getPixelReader().getArgb((int) (right * image.getWidth()), (int) (down * image.getHeight()));
    }

    @Test
    void aTypingMistakeIsMendedAndTheFileKeepsItsEncoding() throws IOException {
        Charset windows = Charset.forName("windows-1252");
        launchOnTheSimulator(10);
        Path file =
                open(Files.writeString(folder.resolve("pièce.txt"), "G21 M3 (ébauche)\r\nG1 X1,5 F300\r\n", windows));
        untilShown("counts", "errors: 1");
        click("run-start");
        untilShown("verdict", "cannot run");
        assertThat(look(() -> find("start-go").orElseThrow().isDisabled())).isTrue();
        click("sheet-cancel");

        user.clickOn(look(() -> find("findings-list").orElseThrow().lookup(".list-cell:filled")));
        untilShown("explanation", "not a comma");
        user.type(KeyCode.RIGHT, 5).type(KeyCode.DELETE).write(".");
        untilShown("counts", "errors: 0");
        untilShown("explanation", "Cuts in a straight line to X1.5 (mm). The feed is 300 mm/min.");
        user.push(KeyCode.CONTROL, KeyCode.S);
        start();

        untilAt(1.5, 0, 0);
        assertThat(file)
                .usingCharset(windows)
                .hasBinaryContent("G21 M3 (ébauche)\r\nG1 X1.5 F300\r\n".getBytes(windows));
    }

    @Test
    @Tag("slow")
    void undoFindHoverAndWhatIsSent() throws IOException {
        launchOnTheSimulator(1);
        open("G20 G91", "g2 x1 i0.5 f10 (arc)", "T0106 M6");
        var text = (CodeArea) usable("text");
        click("text");
        user.write("9");
        untilShown("file-name", "●");
        click("editor-undo");
        until("it is as it was", () -> !model.program().isEdited());

        Bounds word = look(() -> text.getCharacterBoundsOnScreen(11, 12).orElseThrow());
        user.moveTo(word.getCenterX(), word.getCenterY());
        until(
                "a tip explains the word and its block",
                () -> Window.getWindows().stream()
                        .anyMatch(shown -> shown instanceof Tooltip tip
                                && tip.getText().contains("X moves by 1 in")
                                && tip.getText().contains("clockwise arc by X1 (in)")));

        user.push(KeyCode.CONTROL, KeyCode.F).write("ARC").type(KeyCode.ENTER);
        until("it is found", () -> model.selection().line() == 2);
        click("editor-sent");
        untilShown("editor-lines", "G2X1I0.5F10");
        untilShown("editor-lines", "M0 ⏎ T1");
    }

    @Test
    @Tag("slow")
    void unsavedChangesAreAskedAbout() throws IOException {
        launchOnTheSimulator(1);
        Path file = open("G0 X1");
        click("text");
        user.write("2");
        choose("file-menu", "New program");
        click("file-keep");
        untilShown("file-name", "new.nc");
        assertThat(file).hasContent("G0 X12");
    }

    @Test
    @Tag("slow")
    void thePictureLeadsToLinesAndPlaysWithoutMovingTheMachine() throws IOException {
        launchOnTheSimulator(1);
        open("G21 M3 F600", "G1 X40", "G1 Y20", "G1 X0", "G1 Y40", "G1 X40");
        click("view-top");
        // From above, line 4 runs through the middle of the picture.
        until(
                "the path is drawn",
                () -> (pixel(0.5, 0.5) & 0xff) > 0xa0
                        && (pixel(0.3, 0.5) & 0xff) > 0xa0
                        && (pixel(0.7, 0.5) & 0xff) > 0xa0);
        int toCome = look(() -> pixel(0.5, 0.5));
        click("picture");
        untilShown("explanation", "Line 4");
        until("its move is lit", () -> pixel(0.5, 0.5) == SELECTED);

        var slider = (Slider) usable("player-time");
        act(() -> slider.setValue(slider.getMax() * 0.95));
        untilShown("explanation", "Line 6");
        until("what is cut looks different", () -> pixel(0.5, 0.5) != SELECTED && pixel(0.5, 0.5) != toCome);
        click("player-play");
        until("it has played to the end", () -> slider.getValue() == slider.getMax());
        assertThat(position()).isEqualTo(Point.ZERO);

        click("player-rewind");
        user.moveTo(usable("picture")).scroll(-5).drag().moveBy(40, 60).drop();
        until("the view has turned", () -> (pixel(0.3, 0.5) & 0xff) < 0xa0);
        choose("preview-colouring", "Depth");
        assertThat(look(() -> model.preferences().get(Preferences.COLOURING))).isEqualTo(Colouring.DEPTH);
    }

    @Test
    @Tag("slow")
    void c1TwoMillionMovesOpenInTheBackgroundIntoAList() throws IOException {
        Path file = folder.resolve("huge.nc");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("G21 M3 G1 F900\n");
            for (int move = 1; move <= 2_000_000; move++) {
                out.write(move % 1000 == 0 ? "Y" + move / 10_000.0 + "\n" : "X" + move % 100 + "\n");
            }
        }
        launchOnTheSimulator(1);
        desktop.chosen = Optional.of(file);
        choose("file-menu", "Open");
        until(
                "the window answers in the middle of the check",
                () -> model.picture().draft().isPresent() && model.now().check().progress() > 0);
        until("it is checked", () -> model.now().upToDate().isPresent());

        untilShown("file-name", "read-only");
        click("editor-find");
        user.write(":2000001").type(KeyCode.ENTER);
        untilShown("editor-lines", "Y200.0");
        assertThat(look(() -> model.now().job().orElseThrow().path().moves())).isEqualTo(2_000_000);
    }

    @Test
    @Tag("slow")
    @DisabledOnOs(OS.WINDOWS)
    void c1AFileThatTakesForeverCanBeCancelled() throws IOException, InterruptedException {
        Path pipe = folder.resolve("endless.nc");
        new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
        launchOnTheSimulator(10);
        desktop.chosen = Optional.of(pipe);
        choose("file-menu", "Open");
        click("jog-go-X+");
        untilAt(1, 0, 0);
        click("preview-cancel");
        usable("welcome-sample");
        assertThat(look(() -> model.program().isLoading())).isFalse();
    }

    @Test
    @Tag("slow")
    void theToolTableAndThePlacementDecideWhereTheToolGoes() throws IOException {
        launchOnTheSimulator(20);
        open("G21 M3 T1", "G41 G1 X10 F500", "X20");
        untilShown("counts", "errors: 1");
        choose("profile-menu", "Tool table");
        click("tools-add");
        fill("tools-diameter", "5,0");
        click("tools-save");
        click("choices-title");
        fill("choices-field-rotate", "90");
        click("choices-apply");
        start();

        untilAt(-2.5, 20, 0);
        assertThat(desktop.home().configuration().resolve("machines/stock.json"))
                .content()
                .contains("\"diameter\" : 5.0");
    }

    @Test
    @Tag("slow")
    void theWindowSaysWhatSkippingTheAirWouldSaveAndThenSavesIt() throws IOException {
        launchOnTheSimulator(50);
        open("(T1 D=3 - flat end mill) (STOCK/BLOCK,30,30,6,5,5,6)\nG21 M3 S300\nG0 X0 Y0 Z9\nG1 Z-1 F30\nX2\nG0 Z9\n");
        click("run-start");
        untilShown("saving", "by skipping the air");
        click("start-skip-air");
        untilShown("saving", "Skipping the air saves");
        click("start-go");

        untilShown("headline", "Finished");
        untilAt(2, 0, 9);
    }
}
