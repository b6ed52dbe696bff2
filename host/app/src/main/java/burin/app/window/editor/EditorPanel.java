package burin.app.window.editor;

import burin.app.text.JobText;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.FindingList;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.Progress;
import burin.control.preflight.Job;
import burin.gcode.Finding;
import burin.gcode.FindingGroup;
import burin.gcode.Source;
import burin.gcode.translate.Choices;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The open program, what its selected line means, and its findings. */
public final class EditorPanel implements Panel {
    private final WindowModel model;
    private final Widgets widgets;

    private final TextEditor editor;
    private final LineList lines;
    private final FindBar find;
    private final Label name = Widgets.wide(Widgets.styled(new Label(), "file-name"));
    private final Button choices;
    private final Button undo;
    private final Button redo;
    private final ToggleButton sent;
    private final Label explanation = Widgets.paragraph("", "explanation");
    private final Label counts = Widgets.wide(Widgets.styled(new Label(), "counts"));
    private final FindingList causes;
    private final ListView<FindingGroup> findings;
    private final Button cures;
    private final SplitPane split;
    private final ChangeDetector widened = new ChangeDetector();
    private final Label empty;
    private final VBox content;
    private final StackPane root;
    private final ChangeDetector opened = new ChangeDetector();
    private final ChangeDetector checked = new ChangeDetector();
    private final ChangeDetector selected = new ChangeDetector();
    private final ChangeDetector running = new ChangeDetector();
    private final ChangeDetector explained = new ChangeDetector();
    private Map<Integer, Finding.Severity> gravest = Map.of();
    private boolean editable;

    public EditorPanel(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;

        editor = new TextEditor(model, widgets, this::tip);
        lines = new LineList(model, widgets, this::tip);
        find = new FindBar(model, widgets);
        undo = widgets.iconButton("editor.undo", MaterialDesignU.UNDO, editor::undo, "flat");
        redo = widgets.iconButton("editor.redo", MaterialDesignR.REDO, editor::redo, "flat");
        sent = widgets.describe(
                "editor.sent",
                Widgets.rigid(Widgets.styled(new ToggleButton(widgets.say("editor.sent.short")), "flat")));
        choices = widgets.iconButton(
                "choices.title",
                MaterialDesignT.TUNE_VARIANT,
                () -> new ProgramOptionsSheet(model, widgets).open(sheets),
                "flat");
        HBox tools = Widgets.styled(
                Widgets.row(
                        name,
                        undo,
                        redo,
                        widgets.iconButton("editor.find", MaterialDesignM.MAGNIFY, find::open, "flat"),
                        choices,
                        sent),
                "strip");
        name.setId("file-name");
        counts.setId("counts");
        counts.setWrapText(true);
        counts.setMinHeight(Region.USE_PREF_SIZE);
        explanation.setId("explanation");
        causes = new FindingList(widgets).offering(model::cure);
        findings = causes.list();
        cures = widgets.button("cures.open", () -> CuresSheet.open(model, widgets, sheets), "flat", "counts");
        findings.getSelectionModel().selectedItemProperty().addListener((property, was, finding) -> goTo(finding));
        findings.setOnMouseClicked(event -> {
            if (isOnTheList()) {
                edit();
            }
        });
        findings.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && isOnTheList()) {
                edit();
            }
        });
        var text = new VBox(Widgets.tall(new StackPane(editor.node(), lines.node())), Widgets.wide(explanation));
        text.setMinHeight(0);
        split = Widgets.tall(new SplitPane(text, new VBox(Widgets.row(counts, cures), causes.node())));
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.7);
        content = new VBox(tools, find.node(), split);
        empty = Widgets.paragraph(widgets.say("editor.empty"), "empty");
        root = new StackPane(content, empty);
    }

    /** False while a cure's own field or button has the focus. */
    private boolean isOnTheList() {
        return findings.isFocused();
    }

    private void goTo(@Nullable FindingGroup cause) {
        if (cause != null) {
            model.selection().select(cause.first().line());
        }
    }

    /** Puts the caret on the chosen finding's line, ready to mend it. */
    private void edit() {
        FindingGroup finding = findings.getSelectionModel().getSelectedItem();
        goTo(finding);
        if (finding != null && editor.node().isVisible()) {
            editor.reveal(finding.first().line(), true);
            editor.focus();
        }
    }

    public void openFind() {
        find.open();
    }

    /** Makes sure that the document has the last keystroke. */
    public void flush() {
        if (!opened.wouldChange(model.program().opened())) {
            editor.tell();
        }
    }

    private Optional<Job> jobWith(int line) {
        return model.now().job().filter(job -> line >= 1 && line <= job.source().lineCount());
    }

    private String tip(int line, int column) {
        return jobWith(line)
                .map(job -> {
                    var explainer = new WordExplainer(widgets.language(), job, line);
                    return explainer.wordAt(column).map(word -> word + "\n\n").orElse("")
                            + widgets.say("explain.line", line, explainer.block());
                })
                .orElse("");
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        Optional<Source> source = model.program().source();
        if (opened.in(model.program().opened())) {
            editable = source.filter(TextEditor::canHold).isPresent();
            editor.load(editable ? source.orElseThrow().text() : "");
        }
        empty.setVisible(source.isEmpty());
        content.setVisible(source.isPresent());
        name.setText((model.program().isEdited() ? "● " : "")
                + (editable
                        ? model.program().name()
                        : widgets.say("editor.read-only", model.program().name())));
        Optional<Progress> progress =
                model.now().progress().filter(each -> !each.stage().isOver());
        editor.setEditable(progress.isEmpty());
        choices.setDisable(progress.isPresent());
        Widgets.tone(choices, model.program().spec().choices().equals(Choices.NONE) ? "none" : "changed");
        int chosen = model.now().cures().spelled().size();
        cures.setText(widgets.say("cures.open", chosen));
        cures.setDisable(progress.isPresent());
        Widgets.show(cures, chosen > 0);
        undo.setDisable(!editor.canUndo());
        redo.setDisable(!editor.canRedo());
        showFindings();
        showText(
                source,
                new LineHighlights(
                        gravest,
                        progress.map(Progress::sourceLine).orElse(0),
                        model.selection().line()));
    }

    private void showFindings() {
        Optional<Job> job = model.now().job();
        if (!checked.in(job)) {
            return;
        }
        List<Finding> all = job.map(Job::findings).orElse(List.of());
        gravest = LineHighlights.of(all);
        causes.show(all);
        // Once for each program, so that the divider stays where the user then puts it.
        boolean curable = all.stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.ERROR
                        && !finding.cures().isEmpty());
        if (curable && widened.in(model.program().opened())) {
            split.setDividerPositions(Math.min(0.5, split.getDividerPositions()[0]));
        }
        counts.setText(
                job.map(present -> JobText.counts(present, widgets.language())).orElse(""));
        Widgets.tone(counts, job.filter(present -> !present.isRunnable()).isPresent() ? "bad" : "none");
    }

    private void showText(Optional<Source> source, LineHighlights marks) {
        boolean listed = !editable || sent.isSelected();
        editor.node().setVisible(!listed);
        lines.node().setVisible(listed);
        if (listed) {
            lines.paint(source, model.now().job().filter(job -> sent.isSelected()), marks);
        } else {
            editor.paint(marks);
        }
        if (selected.in(marks.selected(), listed) && marks.selected() > 0) {
            reveal(marks.selected(), listed, true);
        }
        if (running.in(marks.running(), listed) && marks.running() > 0) {
            reveal(marks.running(), listed, false);
        }
        int line = marks.running() > 0 ? marks.running() : marks.selected();
        if (explained.in(line, model.now().job())) {
            explanation.setText(jobWith(line)
                    .map(job ->
                            widgets.say("explain.line", line, new WordExplainer(widgets.language(), job, line).block()))
                    .orElse(widgets.say("editor.point")));
        }
    }

    private void reveal(int line, boolean listed, boolean withCaret) {
        if (listed) {
            lines.reveal(line);
        } else {
            editor.reveal(line, withCaret);
        }
    }
}
