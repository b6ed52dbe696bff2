package burin.app.window.run;

import burin.app.text.Language;
import burin.app.window.model.Selection;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.control.preflight.WayBack;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;

/** Where a job is to begin: at its start, at a line, or at a tool. */
final class StartFromChooser {
    private final Widgets widgets;
    private final ComboBox<String> kind;
    private final NumberField line;
    private final NumberField pass;
    private final HBox ofALine;
    private final HBox root;
    private List<Integer> tools = List.of();

    StartFromChooser(Widgets widgets, Selection selected) {
        this.widgets = widgets;
        kind = widgets.describe("from.kind", Widgets.rigid(new ComboBox<>()));
        kind.getItems().addAll(widgets.say("from.start"), widgets.say("from.line"));
        kind.getSelectionModel().select(0);
        line = widgets.describe("from.line", new NumberField(Math.max(1, selected.line())));
        pass = widgets.describe("from.pass", new NumberField(selected.pass()));
        ofALine = Widgets.row(line, Widgets.rigid(widgets.label("from.pass.short")), pass);
        ofALine.visibleProperty()
                .bind(kind.getSelectionModel().selectedIndexProperty().isEqualTo(1));
        root = Widgets.row(Widgets.rigid(widgets.label("from.kind", "text-muted")), kind, ofALine);
    }

    Node node() {
        return root;
    }

    void offer(Job job) {
        List<Integer> its = job.tools().stream().filter(tool -> tool != 0).toList();
        if (!its.equals(tools)) {
            tools = its;
            kind.getItems().remove(2, kind.getItems().size());
            its.forEach(tool -> kind.getItems().add(widgets.say("from.tool", tool)));
        }
    }

    boolean isTheStart() {
        return kind.getSelectionModel().getSelectedIndex() < 1;
    }

    List<Object> question(Job job) {
        return List.of(job, kind.getSelectionModel().getSelectedIndex(), line.getText(), pass.getText());
    }

    /** Reads the fields now, and plans when it is called. */
    Callable<Stretch> plan(Job job) {
        int index = kind.getSelectionModel().getSelectedIndex();
        List<String> typed = List.of(line.getText().strip(), pass.getText().strip());
        int tool = index < 2 ? 0 : tools.get(index - 2);
        return () -> WayBack.toLine(
                job, tool != 0 ? job.sentLineOfTool(tool) : job.sentLineOf(whole(typed.get(0)), whole(typed.get(1))));
    }

    private static int whole(String text) throws Refusal {
        if (!text.matches("[1-9][0-9]{0,8}")) {
            throw new Refusal(Language.message("typed.not-a-number", text));
        }
        return Integer.parseInt(text);
    }
}
