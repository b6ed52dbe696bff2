package burin.app.window;

import burin.app.text.Language;
import burin.app.usecase.support.ProblemReport;
import burin.app.usecase.workshop.SampleProgram;
import burin.app.window.commission.CommissionSheet;
import burin.app.window.laser.LaserSheet;
import burin.app.window.model.WindowModel;
import burin.app.window.remote.GamepadSheet;
import burin.app.window.remote.PendantAndGamepad;
import burin.app.window.remote.PendantSheet;
import burin.app.window.run.HistorySheet;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.app.window.workshop.FeedsSheet;
import burin.app.window.workshop.MakeSheet;
import burin.app.window.workshop.SizeSheet;
import burin.control.preflight.Machine;
import burin.workbench.chores.Background;
import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;

/** The tools that work beside the open program. */
final class WorkshopMenu {
    private WorkshopMenu() {}

    static MenuButton create(
            WindowModel model, Widgets widgets, Sheets sheets, FileActions files, PendantAndGamepad remotes) {
        MenuButton menu = widgets.describe("workshop.menu", Widgets.rigid(new MenuButton(widgets.say("top.workshop"))));
        menu.getItems()
                .addAll(
                        Widgets.item(
                                widgets.say("make.title") + "…",
                                () -> MakeSheet.open(model, widgets, sheets, files::create)),
                        Widgets.item(widgets.say("feeds.title") + "…", () -> FeedsSheet.open(model, widgets, sheets)),
                        Widgets.item(widgets.say("laser.title") + "…", () -> LaserSheet.open(model, widgets, sheets)),
                        new SeparatorMenuItem(),
                        Widgets.item(
                                widgets.say("commission.title") + "…", () -> commission(model, widgets, sheets, files)),
                        Widgets.item(
                                widgets.say("size.title") + "…", () -> new SizeSheet(model, widgets, sheets).open()),
                        new SeparatorMenuItem(),
                        Widgets.item(
                                widgets.say("pendant.title") + "…", () -> PendantSheet.open(widgets, sheets, remotes)),
                        Widgets.item(
                                widgets.say("gamepad.title") + "…",
                                () -> GamepadSheet.open(model, widgets, sheets, remotes)),
                        new SeparatorMenuItem(),
                        Widgets.item(
                                widgets.say("history.title") + "…", () -> HistorySheet.open(model, widgets, sheets)),
                        Widgets.item(widgets.say("report.title") + "…", () -> report(model, widgets)));
        return menu;
    }

    static void commission(WindowModel model, Widgets widgets, Sheets sheets, FileActions files) {
        CommissionSheet.open(
                model, widgets, sheets, () -> files.openSample(new SampleProgram("calibration-steps.nc", "table")));
    }

    private static void report(WindowModel model, Widgets widgets) {
        Optional<Machine> board = model.machine().board();
        model.ask(computer -> computer.chooseToSave(widgets.say("report.title"), Optional.empty(), "burin-report.zip"))
                .ifPresent(file -> model.notices().watch(Background.run(() -> {
                    ProblemReport.save(model.desktop().home(), board, file);
                    model.notices().confirm(Language.message("report.saved", String.valueOf(file.getFileName())));
                    return file;
                })));
    }
}
