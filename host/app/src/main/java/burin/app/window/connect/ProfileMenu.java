package burin.app.window.connect;

import burin.app.window.model.WindowModel;
import burin.app.window.settings.CapacitySheet;
import burin.app.window.settings.SettingsSheet;
import burin.app.window.settings.ToolSheet;
import burin.app.window.setup.AddMachineSheet;
import burin.app.window.setup.ImportSheet;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.workbench.Gate;
import burin.workbench.MachineOrders;
import burin.workbench.machine.MachineState;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** Chooses the machine profile, and leads to the board's settings. */
public final class ProfileMenu implements Panel {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final MenuButton menu;
    private final ChangeDetector shown = new ChangeDetector();

    public ProfileMenu(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        menu = widgets.describe(
                "profile.menu", Widgets.styled(new MenuButton("", new FontIcon(MaterialDesignT.TABLE_COG)), "profile"));
        menu.setMnemonicParsing(false);
    }

    private String titleOf(String name) {
        return widgets.language().sayIfKnown("profile.built-in." + name).orElse(name);
    }

    @Override
    public Node node() {
        return menu;
    }

    @Override
    public void refresh(long now) {
        MachineState connection = model.machine();
        menu.setText(titleOf(connection.profile().name()));
        menu.setDisable(!model.now().allows(Gate.NO_JOB));
        if (shown.in(connection.choice().names())) {
            menu.getItems().clear();
            connection
                    .choice()
                    .names()
                    .forEach(name -> menu.getItems()
                            .add(Widgets.option(
                                    menu,
                                    titleOf(name),
                                    () -> model.machine().profile().name().equals(name),
                                    () -> model.give(MachineOrders.chooseProfile(name)))));
            menu.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            Widgets.item(
                                    widgets.say("tools.title") + "…", () -> new ToolSheet(model, widgets).open(sheets)),
                            Widgets.item(
                                    widgets.say("capacity.title") + "…",
                                    () -> CapacitySheet.open(model, widgets, sheets)),
                            Widgets.item(
                                    widgets.say("add.title") + "…", () -> AddMachineSheet.open(model, widgets, sheets)),
                            Widgets.item(
                                    widgets.say("import.title") + "…", () -> ImportSheet.open(model, widgets, sheets)),
                            Widgets.item(
                                    widgets.say("settings.title") + "…",
                                    () -> SettingsSheet.open(model, widgets, sheets)));
        }
    }
}
