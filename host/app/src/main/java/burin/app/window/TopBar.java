package burin.app.window;

import burin.app.text.Language;
import burin.app.window.connect.LinkHealthSheet;
import burin.app.window.connect.PortBar;
import burin.app.window.connect.ProfileMenu;
import burin.app.window.help.HelpMenu;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.settings.SettingsSheet;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.app.window.workshop.SampleSheet;
import burin.workbench.TableOrders;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Files, the machine and its port, and at the right Hold and Stop, which nothing ever covers or disables. */
final class TopBar implements Panel {

    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final FileActions files;
    private final MenuButton fileMenu;
    private final Button save;
    private final Button link;
    private final Runnable resume;
    private final List<Panel> parts;
    private final HBox root;
    private final ChangeDetector recent = new ChangeDetector();

    TopBar(
            WindowModel model,
            Widgets widgets,
            Sheets sheets,
            FileActions files,
            Node workshop,
            Runnable resume,
            Runnable manual) {
        this.resume = resume;
        link = widgets.iconButton(
                "link.title",
                MaterialDesignP.PULSE,
                () -> LinkHealthSheet.open(model, widgets, sheets),
                "tone-changed");
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        this.files = files;
        fileMenu = Widgets.rigid(new MenuButton(widgets.say("file.menu")));
        fileMenu.setId("file-menu");
        save = widgets.iconButton("file.save", MaterialDesignC.CONTENT_SAVE_OUTLINE, () -> files.save(() -> {}));
        parts = List.of(new ProfileMenu(model, widgets, sheets), new PortBar(model, widgets, sheets));
        Button hold = widgets.hint(
                "top.hold.hint",
                widgets.button("top.hold", MaterialDesignP.PAUSE, () -> model.give(TableOrders.hold()), "hold", "big"));
        Button stop = widgets.hint(
                "top.stop.hint",
                widgets.button(
                        "top.stop", MaterialDesignS.STOP, () -> model.give(TableOrders.stop()), "danger", "big"));
        // They act as the button goes down: a hand that slips off in a hurry must still stop the machine.
        hold.setOnMousePressed(event -> model.give(TableOrders.hold()));
        stop.setOnMousePressed(event -> model.give(TableOrders.stop()));
        for (Button button : List.of(hold, stop)) {
            button.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> button.disarm());
        }
        root = Widgets.styled(
                Widgets.row(
                        fileMenu,
                        save,
                        parts.get(0).node(),
                        parts.get(1).node(),
                        link,
                        workshop,
                        options(),
                        HelpMenu.create(widgets, sheets, manual),
                        Widgets.gap(),
                        hold,
                        stop),
                "top-bar");
    }

    private MenuButton options() {
        Preferences preferences = model.preferences();
        MenuButton menu = widgets.describe("options.menu", Widgets.rigid(new MenuButton(widgets.say("top.options"))));
        menu.getItems()
                .addAll(
                        Widgets.item(
                                widgets.say("settings.title") + "…", () -> SettingsSheet.open(model, widgets, sheets)),
                        new SeparatorMenuItem(),
                        Widgets.option(
                                menu,
                                widgets.say("options.light"),
                                () -> !preferences.get(Preferences.DARK),
                                () -> preferences.set(Preferences.DARK, false)),
                        Widgets.option(
                                menu,
                                widgets.say("options.dark"),
                                () -> preferences.get(Preferences.DARK),
                                () -> preferences.set(Preferences.DARK, true)),
                        new SeparatorMenuItem(),
                        Widgets.item(
                                widgets.say("link.title") + "…", () -> LinkHealthSheet.open(model, widgets, sheets)),
                        new SeparatorMenuItem());
        for (Language language : Language.all()) {
            menu.getItems()
                    .add(Widgets.option(
                            menu,
                            language.say("language.name"),
                            () -> widgets.language().equals(language),
                            () -> preferences.set(Preferences.LANGUAGE, language)));
        }
        return menu;
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        parts.forEach(part -> part.refresh(now));
        Widgets.show(
                link,
                model.machine()
                        .link()
                        .filter(open -> open.health().faults() > 0)
                        .isPresent());
        Widgets.show(save, model.program().isEdited());
        if (recent.in(model.preferences().recentFiles())) {
            List<MenuItem> items = fileMenu.getItems();
            items.clear();
            items.add(Widgets.item(widgets.say("file.open") + "…", files::choose));
            items.add(Widgets.item(widgets.say("file.new"), files::create));
            items.add(Widgets.item(widgets.say("file.save-as") + "…", () -> files.saveAs(() -> {})));
            items.add(Widgets.item(widgets.say("file.resume"), resume));
            items.add(Widgets.item(
                    widgets.say("sample.title") + "…",
                    () -> SampleSheet.open(model, widgets, sheets, files::openSample)));
            if (!model.preferences().recentFiles().isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            for (String file : model.preferences().recentFiles()) {
                items.add(Widgets.item(
                        file.length() > 70 ? "…" + file.substring(file.length() - 68) : file,
                        () -> files.open(Path.of(file))));
            }
        }
    }
}
