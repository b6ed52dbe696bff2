package burin.app.window.macros;

import burin.app.usecase.setup.Macro;
import burin.app.window.model.WindowModel;
import burin.app.window.run.StartSheet;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.gcode.Finding.Severity;
import burin.workbench.JobOrders;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** A button for each macro. A macro is checked against the machine each time, and runs as a job. */
public final class MacroPanel implements Panel {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final VBox buttons = Widgets.styled(Widgets.column(), "padded");
    private final VBox root;
    private final ChangeDetector shown = new ChangeDetector();
    private volatile boolean starting;

    public MacroPanel(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        var scroll = Widgets.tall(new ScrollPane(buttons));
        scroll.setFitToWidth(true);
        root = new VBox(
                Widgets.styled(
                        Widgets.row(widgets.button(
                                "macro.new", MaterialDesignP.PLUS, () -> edit(Optional.empty()), "flat")),
                        "strip"),
                scroll);
    }

    private void edit(Optional<Macro> macro) {
        new MacroSheet(model, widgets, sheets, macro).open();
    }

    /** An earlier release let F1 be a macro's key, which it then stays. */
    public boolean has(KeyCode key) {
        return model.macros().all().stream().anyMatch(macro -> macro.shortcut().equals(key.getName()));
    }

    /** Runs the macro on this key, if there is one. */
    public void press(KeyCode key) {
        model.macros().all().stream()
                .filter(macro -> macro.shortcut().equals(key.getName()))
                .findFirst()
                .ifPresent(this::run);
    }

    private void run(Macro macro) {
        if (starting || sheets.isOpen()) {
            return;
        }
        starting = true;
        int interruptions = model.machine().interruptions();

        model.give(JobOrders.checkAMacro(macro.name(), macro.text()))
                .whenComplete((job, failure) -> Platform.runLater(() -> {
                    starting = false;
                    if (failure == null
                            && interruptions
                                    == model.workbench().now().machine().interruptions()) {
                        start(job);
                    }
                }));
    }

    /** Anything worth a second look gets one first. */
    private void start(Job job) {
        if (job.count(Severity.ERROR) + job.count(Severity.WARNING) > 0) {
            StartSheet.open(model, widgets, sheets, job);
        } else {
            model.give(JobOrders.runAMacro(job));
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        if (!shown.in(model.macros().all())) {
            return;
        }
        buttons.getChildren().clear();
        for (Macro macro : model.macros().all()) {
            var run = Widgets.wide(
                    Widgets.styled(new Button(macro.name(), new FontIcon(MaterialDesignP.PLAY_OUTLINE)), "macro"));
            run.setId("macro-run");
            run.setMnemonicParsing(false);
            run.setTooltip(Widgets.tip(macro.text().strip()));
            run.setOnAction(event -> run(macro));
            Node edit = widgets.iconButton(
                    "macro.edit", MaterialDesignP.PENCIL_OUTLINE, () -> edit(Optional.of(macro)), "flat");
            buttons.getChildren()
                    .add(Widgets.row(
                            run, Widgets.rigid(Widgets.styled(new Label(macro.shortcut()), "shortcut")), edit));
        }
        if (model.macros().all().isEmpty()) {
            buttons.getChildren().add(Widgets.paragraph(widgets.say("macro.empty"), "empty"));
        }
    }
}
