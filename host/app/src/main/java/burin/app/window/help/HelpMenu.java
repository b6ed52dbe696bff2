package burin.app.window.help;

import burin.app.usecase.support.Version;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.GridPane;

/** The way to the manual, the keys and the version. */
public final class HelpMenu {
    private static final List<String> KEYS =
            List.of("hold", "stop", "help", "start", "xy", "z", "open", "save", "find", "tabs", "view");

    private HelpMenu() {}

    public static MenuButton create(Widgets widgets, Sheets sheets, Runnable manual) {
        var menu = Widgets.rigid(new MenuButton(widgets.say("help.menu")));
        menu.setId("help-menu");
        menu.getItems()
                .addAll(
                        Widgets.item(widgets.say("help.manual") + " (F1)", manual),
                        Widgets.item(widgets.say("keys.title") + "…", () -> showKeys(widgets, sheets)),
                        Widgets.item(
                                widgets.say("help.about") + "…",
                                () -> sheets.show(Version.text(), Widgets.paragraph(widgets.say("help.about.text")))));
        return menu;
    }

    private static void showKeys(Widgets widgets, Sheets sheets) {
        var grid = Widgets.styled(new GridPane(), "facts");
        for (String name : KEYS) {
            grid.addRow(
                    KEYS.indexOf(name),
                    Widgets.rigid(Widgets.styled(new Label(widgets.say("keys." + name + ".keys")), "fact")),
                    Widgets.paragraph(widgets.say("keys." + name)));
        }
        sheets.show(widgets.say("keys.title"), grid);
    }
}
