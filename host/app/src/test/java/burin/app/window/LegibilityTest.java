package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.app.text.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Language, theme, size and the keyboard. */
class LegibilityTest extends Journey {
    private static final Map<String, List<String>> SHEETS = Map.of(
            "workshop-menu",
                    List.of(
                            "make.title",
                            "feeds.title",
                            "laser.title",
                            "commission.title",
                            "size.title",
                            "pendant.title",
                            "gamepad.title",
                            "history.title"),
            "options-menu", List.of("settings.title", "link.title"),
            "profile-menu", List.of("tools.title", "capacity.title", "add.title", "import.title"),
            "port-menu", List.of("port.other", "flash.title"),
            "file-menu", List.of("sample.title"),
            "help-menu", List.of("help.manual", "keys.title", "help.about"));

    /** The least size of a target in WCAG 2.2, in pixels. */
    private static final int FINGER = 24;

    private final Set<String> found = new LinkedHashSet<>();
    private String lookName = "";

    @Test
    @Tag("slow")
    void theLanguageAndThemeChangeInMidJobWithNothingLost() throws IOException {
        launchOnTheSimulator(10);
        open("G0 X1", "M0", "G0 X2");
        start();
        untilShown("banner-job", "the program pauses");
        choose("options-menu", "Light theme");
        choose("options-menu", "Français");
        untilShown("banner-job", "le programme fait une pause");
        untilShown("counts", "avertissements : 1");
        click("banner-go-on");
        untilAt(2, 0, 0);
        quit();
        assertThat(desktop.home().configuration().resolve("window.json"))
                .content()
                .contains("\"FR\"", "\"dark\" : false");
    }

    @Test
    @Tag("slow")
    void aJobCanBeRunWithTheKeyboardAlone() throws IOException {
        launchOnTheSimulator(10);
        open("G21 G0 X3");
        user.type(KeyCode.F5);
        usable("start-go");
        for (int presses = 0;
                presses < 5 && !look(() -> find("start-go").orElseThrow().isFocused());
                presses++) {
            user.type(KeyCode.TAB);
        }
        user.type(KeyCode.SPACE);
        untilAt(3, 0, 0);
    }

    /** With -Dshots=FOLDER it goes through every size, language and theme, and saves a picture of each step. */
    static Stream<Arguments> looks() {
        if (System.getProperty("shots") == null) {
            // French has the most users, and German the longest words. The other tests use English.
            Set<String> codes = Boolean.getBoolean("slow") ? Set.of("fr", "de") : Set.of("fr");
            return Language.all().stream()
                    .filter(each -> codes.contains(each.locale().getLanguage()))
                    .map(each -> Arguments.of(1024, 600, each, each != Language.FR));
        }
        return Language.all().stream()
                .flatMap(each -> Stream.of(true, false)
                        .flatMap(dark ->
                                Stream.of(Arguments.of(1024, 600, each, dark), Arguments.of(1920, 1080, each, dark))));
    }

    @ParameterizedTest
    @MethodSource("looks")
    void everyControlIsWholeNamedAndReachable(int width, int height, Language language, boolean dark)
            throws IOException {
        lookName = language + "-" + width + (dark ? "-dark-" : "-light-");
        Files.writeString(
                Files.createDirectories(desktop.home().configuration()).resolve("window.json"),
                "{\"format\": 1, \"width\": " + width + ", \"height\": " + height + ", \"dark\": " + dark
                        + ", \"language\": \"" + language + "\"}");
        launchOnTheSimulator(1);
        untilShown("top-stop", language.say("top.stop"));
        inspect("welcome");
        open("G21 M3 G0 X-1234.5", "T1 M6", "G1 X5 F10");
        inspect("program");
        for (KeyCode tab : List.of(KeyCode.DIGIT2, KeyCode.DIGIT4, KeyCode.DIGIT3)) {
            user.push(KeyCode.CONTROL, tab);
            inspect("tab" + tab.getName());
        }
        for (String sheet : List.of("run-start", "macro-new", "probe-title")) {
            click(sheet);
            inspect(sheet);
            click("sheet-cancel");
        }
        inspectTheSheetsBehindOthers();
        act(() -> model.connect("COM3"));
        untilAtRest();
        for (Map.Entry<String, List<String>> menu : SHEETS.entrySet()) {
            for (String sheet : menu.getValue()) {
                choose(menu.getKey(), language.say(sheet));
                until(
                        sheet + " is open",
                        () -> find("sheet-cancel").or(() -> find("sheet-close")).isPresent());
                if (sheet.startsWith("make")) {
                    untilShown("make-figures", " ");
                }
                inspect(sheet);
                inspectTheOtherPagesOf(sheet);
                user.type(KeyCode.ESCAPE);
            }
        }
        inspectAJobThatIsLeft();
        assertThat(found).isEmpty();
    }

    private void inspectTheSheetsBehindOthers() throws IOException {
        click("probe-title");
        click("map-title");
        inspect("map");
        click("sheet-cancel");
        user.push(KeyCode.CONTROL, KeyCode.DIGIT4);
        click("stock-open");
        inspect("stock");
        click("sheet-cancel");
        user.push(KeyCode.CONTROL, KeyCode.DIGIT1);
        click("choices-title");
        inspect("choices");
        click("sheet-cancel");
    }

    private void inspectTheOtherPagesOf(String sheet) throws IOException {
        if (sheet.startsWith("tools") || sheet.startsWith("feeds")) {
            click(sheet.startsWith("tools") ? "tools-add" : "material-add");
            inspect(sheet + ".add");
        } else if (sheet.startsWith("commission") && System.getProperty("shots") != null) {
            for (int page = 2; !look(() -> find("commission-next").orElseThrow().isDisabled()); page++) {
                click("commission-next");
                inspect(sheet + page);
            }
        }
    }

    private void inspectAJobThatIsLeft() throws IOException {
        open("G21 M3 S24000", "G1 X0.2 F1500", "G1 X50 F30");
        start();
        until("it cuts", () -> position().x() > 0.2);
        inspect("running");
        click("run-away");
        usable("banner-go-back");
        inspect("away");
        click("banner-go-back");
        usable("resume-go");
        inspect("resume");
    }

    private void inspect(String step) throws IOException {
        usable("top-stop");
        look(this::faults).forEach(fault -> found.add(step + ": " + fault));
        if (System.getProperty("shots") != null) {
            saveAPicture(Path.of(System.getProperty("shots"), lookName + step + ".png"));
        }
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (Node node : stage.getScene().getRoot().lookupAll("*")) {
            boolean control = node instanceof ButtonBase
                    || node instanceof TextInputControl
                    || node instanceof ComboBoxBase<?>
                    || node instanceof Slider
                    || node instanceof ListView<?>;
            if (!isInSight(node) || isIn(node, "list-view") || isIn(node, "combo-box")) {
                continue;
            }
            String words = node instanceof Labeled labeled && labeled.getText() != null ? labeled.getText() : "";
            if (control && (!node.isFocusTraversable() || (words.isBlank() && node.getAccessibleText() == null))) {
                faults.add("unnamed or unreachable: " + node);
            }
            if (node instanceof Labeled
                    && node.lookup(".text") instanceof Text shown
                    && !words.isEmpty()
                    && !shown.getText().equals(words)) {
                faults.add("cut short: " + words + " to " + shown.getText());
            }
            if (node instanceof ScrollBar bar
                    && bar.getOrientation() == Orientation.HORIZONTAL
                    && isIn(node, "sheet")) {
                faults.add("too wide for its sheet: " + node.getParent());
            }
            Bounds bounds = node.localToScene(node.getLayoutBounds());
            if (node instanceof ButtonBase && Math.min(bounds.getWidth(), bounds.getHeight()) < FINGER) {
                faults.add("too small for a finger: " + node + " " + (int) bounds.getWidth() + "x"
                        + (int) bounds.getHeight());
            }
            if (control
                    && !isIn(node, "scroll-pane")
                    && (bounds.getMaxX() > stage.getScene().getWidth() + 1
                            || bounds.getMaxY() > stage.getScene().getHeight() + 1)) {
                faults.add("outside the window: " + node);
            }
        }
        return faults;
    }

    private static boolean isIn(Node node, String style) {
        return node.getParent() != null
                && (node.getParent().getStyleClass().contains(style) || isIn(node.getParent(), style));
    }
}
