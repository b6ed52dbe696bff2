package burin.app.window.setup;

import burin.app.usecase.setup.PeerImport;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.gcode.text.Message;
import burin.workbench.MachineOrders;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Imports a file of UGS, gSender or CNCjs, and says what became of each thing in it. */
public final class ImportSheet {
    private ImportSheet() {}

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        VBox lines = Widgets.column(Widgets.paragraph(widgets.say("import.about")));
        lines.setId("import-report");
        var scroll = Widgets.tall(Widgets.styled(new ScrollPane(lines), "form"));
        scroll.setFitToWidth(true);
        scroll.setMinHeight(0);
        scroll.setPrefViewportHeight(200);
        Label complaint = Sheets.complaint();
        Sheets.Attempt work = () -> {
            Optional<Path> file =
                    model.ask(computer -> computer.chooseToOpen(widgets.say("import.title"), Optional.empty()));
            if (file.isPresent()) {
                List<Message> report = PeerImport.run(
                        file.get(), model.desktop().home(), model.machine().profile());
                lines.getChildren()
                        .setAll(report.stream()
                                .map(line -> Widgets.paragraph(widgets.say(line)))
                                .toList());
                model.giveAlso(MachineOrders.findProfiles());
                model.macros().reload();
            }
        };
        sheets.show(
                widgets.say("import.title"),
                Widgets.tall(Widgets.column(scroll, complaint)),
                widgets.button("import.choose", () -> sheets.tries(complaint, work), "accent"));
    }
}
