package burin.app.window.editor;

import burin.app.window.model.ChosenCures;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The cures in force, each to be removed, or remembered for the machine. */
final class CuresSheet {
    private CuresSheet() {}

    static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        ChosenCures cures = model.liveCheck().cures();
        VBox rows = Widgets.column();
        for (String cure : cures.all().spelled()) {
            CheckBox remember = widgets.describe(
                    "cures.remember", Widgets.rigid(new CheckBox(widgets.say("cures.remember"))), cure);
            remember.setSelected(cures.remembered().spelled().contains(cure));
            remember.setDisable(!cures.all().lasting().spelled().contains(cure));
            remember.setOnAction(event -> cures.remember(cure, remember.isSelected()));
            HBox row = Widgets.row(Widgets.wide(Widgets.paragraph(cure, "code")), remember);
            row.getChildren()
                    .add(widgets.describe(
                            "cures.remove",
                            widgets.button("cures.remove", () -> {
                                cures.remove(cure);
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
                                        "cures.about",
                                        model.connection().profile().name()),
                                "caption"),
                        rows));
    }
}
