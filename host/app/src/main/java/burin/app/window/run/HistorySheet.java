package burin.app.window.run;

import burin.app.text.HistoryText;
import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.store.History;
import burin.workbench.chores.Background;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;

/** The jobs that were run, the newest first, and each machine's hours. */
public final class HistorySheet {
    private HistorySheet() {}

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        model.notices()
                .watch(Background.run(new History(model.desktop().home())::entries))
                .thenAcceptAsync(jobs -> show(jobs, model, widgets, sheets), Platform::runLater);
    }

    private static void show(List<History.Entry> jobs, WindowModel model, Widgets widgets, Sheets sheets) {
        ListView<String> list = widgets.describe(
                "history.title", Widgets.tall(Widgets.styled(new ListView<>(), "findings", "tool-list")));
        list.setPlaceholder(widgets.label("history.none", "text-muted"));
        list.getItems()
                .setAll(jobs.stream()
                        .sorted(Comparator.comparing(History.Entry::started).reversed())
                        .map(job -> HistoryText.line(job, widgets.language()))
                        .toList());
        Label hours = Widgets.paragraph(String.join("\n", HistoryText.hours(jobs, widgets.language())), "fact");
        Label complaint = Sheets.complaint();
        sheets.show(
                widgets.say("history.title"),
                Widgets.tall(Widgets.column(list, hours, complaint)),
                widgets.button(
                        "history.export",
                        () -> sheets.tries(complaint, () -> {
                            Optional<Path> file = model.ask(computer -> computer.chooseToSave(
                                    widgets.say("history.export"), Optional.empty(), "history.csv"));
                            if (file.isPresent()) {
                                HistoryText.saveCsv(jobs, file.get());
                                model.notices()
                                        .confirm(Language.message(
                                                "file.saved",
                                                String.valueOf(file.get().getFileName())));
                            }
                        })));
    }
}
