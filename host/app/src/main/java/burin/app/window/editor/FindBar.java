package burin.app.window.editor;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Widgets;
import burin.gcode.Source;
import burin.workbench.chores.Background;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Finds the next line that holds a text, whatever its case. A colon and a number go to that line. */
final class FindBar {
    private final WindowModel model;
    private final Widgets widgets;
    private final TextField field;
    private final Label verdict = Widgets.rigid(Widgets.styled(new Label(), "danger"));
    private final HBox root;
    private CompletableFuture<Integer> search = CompletableFuture.completedFuture(0);

    FindBar(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        field = widgets.describe("find.field", Widgets.wide(new TextField()));
        field.setPromptText(widgets.say("find.field"));
        field.setOnKeyPressed(event -> {
            verdict.setText("");
            if (event.getCode() == KeyCode.ENTER) {
                find(event.isShiftDown() ? -1 : 1);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        root = Widgets.styled(
                Widgets.row(
                        field,
                        verdict,
                        widgets.iconButton("find.previous", MaterialDesignC.CHEVRON_UP, () -> find(-1), "flat"),
                        widgets.iconButton("find.next", MaterialDesignC.CHEVRON_DOWN, () -> find(1), "flat"),
                        widgets.iconButton("find.close", MaterialDesignC.CLOSE, this::close, "flat")),
                "strip");
        Widgets.show(root, false);
    }

    Node node() {
        return root;
    }

    void open() {
        Widgets.show(root, true);
        field.requestFocus();
        field.selectAll();
    }

    private void close() {
        search.cancel(true);
        Widgets.show(root, false);
    }

    private void find(int step) {
        String wanted = field.getText().toUpperCase(Locale.ROOT);
        int from = model.selection().line();
        search.cancel(true);
        model.program().source().filter(source -> !wanted.isEmpty()).ifPresent(source -> {
            search = Background.run(() -> lineOf(wanted, source, from, step));
            search.thenAccept(line -> Platform.runLater(() -> {
                verdict.setText(line == 0 ? widgets.say("find.none") : "");
                model.selection().select(line == 0 ? model.selection().line() : line);
            }));
        });
    }

    private static int lineOf(String wanted, Source source, int from, int step) {
        int lines = source.lineCount();
        if (wanted.matches(":[0-9]{1,9}")) {
            return Math.min(lines, Integer.parseInt(wanted.substring(1)));
        }
        for (int tried = 1; tried <= lines && !Thread.currentThread().isInterrupted(); tried++) {
            int line = Math.floorMod(Math.max(from, step < 0 ? 1 : 0) - 1 + tried * step, lines) + 1;
            if (source.line(line).toUpperCase(Locale.ROOT).contains(wanted)) {
                return line;
            }
        }
        return 0;
    }
}
