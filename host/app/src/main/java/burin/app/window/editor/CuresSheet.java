package burin.app.window.editor;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.gcode.cure.Cures;
import burin.workbench.ProgramOrders;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The cures in force, each to be removed, or remembered for the machine. */
final class CuresSheet {
    private CuresSheet() {}

    static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        Cures cures = model.now().cures();
        VBox rows = Widgets.column();
        for (String cure : cures.spelled()) {
            CheckBox remember = widgets.describe(
                    "cures.remember", Widgets.rigid(new CheckBox(widgets.say("cures.remember"))), cure);
            remember.setSelected(model.machine().choice().remembered().spelled().contains(cure));
            remember.setDisable(!cures.lasting().spelled().contains(cure));
            remember.setOnAction(event -> model.give(ProgramOrders.remember(cure, remember.isSelected())));
            HBox row = Widgets.row(Widgets.wide(Widgets.paragraph(cure, "code")), remember);
            row.getChildren()
                    .add(widgets.describe(
                            "cures.remove",
                            widgets.button("cures.remove", () -> {
                                model.give(ProgramOrders.removeCure(cure));
                                rows.getChildren().remove(row);
                            }),
                            cure));
            rows.getChildren().add(row);
        }
        sheets.show(
                widgets.say("cures.title"),
                Widgets.column(
                        Widgets.paragraph(
                                widgets.say(
                                        "cures.about", model.machine().profile().name()),
                                "caption"),
                        rows));
    }
}
