package burin.app.window.macros;

import burin.app.usecase.setup.Macro;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.FindingList;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.chores.Background;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;

/** Writes or changes a macro, with its findings following the typing. */
final class MacroSheet {
    /** F1 opens the manual, F5 opens the summary, and F10 belongs to menus. */
    private static final List<String> KEYS = List.of("F2", "F3", "F4", "F6", "F7", "F8", "F9", "F11", "F12");

    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final Optional<Macro> old;
    private final TextField name;
    private final ComboBox<String> shortcut;
    private final TextArea text;
    private final FindingList findings;
    private final Label complaint = Sheets.complaint();
    private CompletableFuture<Job> check = new CompletableFuture<>();

    MacroSheet(WindowModel model, Widgets widgets, Sheets sheets, Optional<Macro> old) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        this.old = old;
        name = widgets.describe(
                "macro.name", Widgets.wide(new TextField(old.map(Macro::name).orElse(""))));
        name.setPromptText(widgets.say("macro.name"));
        shortcut = widgets.describe("macro.shortcut", Widgets.rigid(new ComboBox<>()));
        shortcut.getItems().add(widgets.say("macro.no-shortcut"));
        shortcut.getItems().addAll(KEYS);
        old.map(Macro::shortcut).filter("F1"::equals).ifPresent(shortcut.getItems()::add);
        shortcut.getSelectionModel()
                .select(Math.max(
                        0, shortcut.getItems().indexOf(old.map(Macro::shortcut).orElse(""))));
        text = widgets.describe(
                "macro.text",
                Widgets.tall(Widgets.styled(new TextArea(old.map(Macro::text).orElse("G21 G90\n")), "code")));
        text.setPrefRowCount(7);
        text.textProperty().addListener((property, was, now) -> check());
        findings = new FindingList(widgets, "brief");
    }

    void open() {
        Button save = widgets.button("macro.save", () -> store(Optional.of(typed())), "accent");
        Button delete = widgets.button("macro.delete", this::confirmDeletion, "danger", "button-outlined");
        Widgets.show(delete, old.isPresent());
        sheets.open(
                widgets.say("macro.title"),
                Widgets.tall(Widgets.column(
                        Widgets.row(Widgets.rigid(widgets.label("macro.name")), name, shortcut),
                        text,
                        findings.node(),
                        complaint)),
                delete,
                save);
        name.requestFocus();
        check();
    }

    private void confirmDeletion() {
        Label still = Widgets.paragraph(widgets.say("macro.delete.question", name.getText()));
        sheets.open(
                widgets.say("macro.title"),
                Widgets.column(still, complaint),
                widgets.button("macro.delete", () -> store(Optional.empty()), "danger"));
    }

    private Macro typed() {
        return new Macro(
                name.getText().strip(),
                shortcut.getSelectionModel().getSelectedIndex() > 0 ? shortcut.getValue() : "",
                text.getText());
    }

    private void check() {
        Machine machine = model.machine().board().orElseGet(model.machine().profile()::machine);
        Preflight preflight = model.now().macroCheck(machine);
        String program = text.getText();
        check.cancel(true);
        check = Background.run(() -> preflight.figuresOnly().check(Source.of("", program)));
        check.thenAccept(job -> Platform.runLater(() -> findings.show(job.findings())));
    }

    private void store(Optional<Macro> macro) {
        try {
            model.macros().replace(old, macro);
            sheets.close();
        } catch (Refusal refusal) {
            complaint.setText(widgets.say(refusal.reason()));
        }
    }
}
