package burin.app.window.widgets;

import burin.app.text.Language;
import burin.gcode.cure.Cure;
import burin.gcode.text.Message;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes controls that speak the user's language. A control's id is its text's key, with dashes for the dots. */
public record Widgets(Language language) {
    public String say(String key, Object... arguments) {
        return unbroken(language.say(key, arguments));
    }

    public String say(Message message) {
        return unbroken(language.say(message));
    }

    /** French sets a space beside these marks, at which a line must not wrap. */
    private static String unbroken(String text) {
        return text.replace(" : ", "\u00a0: ")
                .replace(" ; ", "\u00a0; ")
                .replace("« ", "«\u00a0")
                .replace(" »", "\u00a0»");
    }

    public Label label(String key, String... styles) {
        return styled(new Label(say(key)), styles);
    }

    /** A label that takes as many lines as it needs. */
    public static Label paragraph(String text, String... styles) {
        var label = styled(new Label(text), styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public Button button(String key, Runnable action, String... styles) {
        var button = styled(new Button(say(key)), styles);
        button.setId(key.replace('.', '-'));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public Button button(String key, Ikon icon, Runnable action, String... styles) {
        Button button = button(key, action, styles);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** It says what the cure does. */
    public Button cure(Cure cure, Runnable action) {
        var button = rigid(styled(new Button(say(cure.action())), "cure"));
        button.setId("cure-" + cure.spelled().replace('=', '-'));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that shows only its icon, and gives its text as a tip and to screen readers. */
    public Button iconButton(String key, Ikon icon, Runnable action, String... styles) {
        Button button = describe(key, button(key, icon, action, styles));
        button.setText(null);
        return styled(button, "icon-only");
    }

    /** Gives a control that has no words of its own a tip and an accessible text. */
    public <T extends Control> T describe(String key, T control, Object... arguments) {
        control.setId(key.replace('.', '-')
                + (arguments.length == 0
                        ? ""
                        : "-" + String.valueOf(arguments[0]).replaceAll("[^\\w+-]", "")));
        control.setAccessibleText(say(key, arguments));
        control.setTooltip(tip(say(key, arguments)));
        return control;
    }

    /** Adds a longer explanation to a control that has words. */
    public <T extends Control> T hint(String key, T control) {
        control.setAccessibleHelp(say(key));
        control.setTooltip(tip(say(key)));
        return control;
    }

    public static Tooltip tip(String text) {
        var tip = new Tooltip(text);
        tip.setShowDelay(Duration.millis(450));
        tip.setShowDuration(Duration.INDEFINITE);
        tip.setWrapText(true);
        tip.setMaxWidth(420);
        return tip;
    }

    public static MenuItem item(String text, Runnable action) {
        var item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A menu item that is ticked while it is the choice in force. */
    public static MenuItem option(MenuButton menu, String text, BooleanSupplier chosen, Runnable action) {
        var item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        menu.addEventHandler(MenuButton.ON_SHOWING, event -> item.setSelected(chosen.getAsBoolean()));
        return item;
    }

    /** Equal buttons side by side, of which exactly one is down. */
    public HBox choices(String key, List<String> texts, int chosen, IntConsumer onChoice) {
        var group = new ToggleGroup();
        var row = styled(new HBox(), "choices");
        for (int i = 0; i < texts.size(); i++) {
            int index = i;
            var choice = describe(key, new ToggleButton(texts.get(i)), texts.get(i));
            choice.getStyleClass().add(i == 0 ? "left-pill" : i == texts.size() - 1 ? "right-pill" : "center-pill");
            choice.setToggleGroup(group);
            choice.setSelected(i == chosen);
            choice.setOnAction(event -> {
                choice.setSelected(true);
                onChoice.accept(index);
            });
            row.getChildren().add(wide(choice));
        }
        return row;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Lets it take the room that is left in its row. */
    public static <T extends Region> T wide(T region) {
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }

    /** Lets it take the room that is left in its column. */
    public static <T extends Region> T tall(T region) {
        region.setMaxHeight(Double.MAX_VALUE);
        VBox.setVgrow(region, Priority.ALWAYS);
        return region;
    }

    /** Keeps it from being squeezed into an ellipsis. */
    public static <T extends Region> T rigid(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static HBox row(Node... nodes) {
        var row = styled(new HBox(nodes), "row");
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox column(Node... nodes) {
        return styled(new VBox(nodes), "column");
    }

    public static Region gap() {
        return wide(new Region());
    }

    /** Hidden, it takes no room either. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Gives a node exactly one of a set of looks, which the style sheet knows as {@code tone-NAME}. */
    public static void tone(Node node, String tone) {
        if (!node.getStyleClass().contains("tone-" + tone)) {
            node.getStyleClass().removeIf(style -> style.startsWith("tone-"));
            node.getStyleClass().add("tone-" + tone);
        }
    }
}
