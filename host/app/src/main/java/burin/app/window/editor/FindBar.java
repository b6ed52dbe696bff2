package burin.app.window.editor;

import burin.app.window.kit.Kit;
import burin.app.window.model.Chores;
import burin.app.window.model.Document;
import burin.gcode.Source;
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
    private final Document document;
    private final Kit kit;
    private final TextField field;
    private final Label verdict = Kit.rigid(Kit.styled(new Label(), "danger"));
    private final HBox root;
    private CompletableFuture<Integer> search = CompletableFuture.completedFuture(0);

    FindBar(Document document, Kit kit) {
        this.document = document;
        this.kit = kit;
        field = kit.describe("find.field", Kit.wide(new TextField()));
        field.setPromptText(kit.say("find.field"));
        field.setOnKeyPressed(event -> {
            verdict.setText("");
            if (event.getCode() == KeyCode.ENTER) {
                find(event.isShiftDown() ? -1 : 1);
            } else if (event.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        root = Kit.styled(
                Kit.row(
                        field,
                        verdict,
                        kit.iconButton("find.previous", MaterialDesignC.CHEVRON_UP, () -> find(-1), "flat"),
                        kit.iconButton("find.next", MaterialDesignC.CHEVRON_DOWN, () -> find(1), "flat"),
                        kit.iconButton("find.close", MaterialDesignC.CLOSE, this::close, "flat")),
                "strip");
        Kit.show(root, false);
    }

    Node node() {
        return root;
    }

    void open() {
        Kit.show(root, true);
        field.requestFocus();
        field.selectAll();
    }

    private void close() {
        search.cancel(true);
        Kit.show(root, false);
    }

    private void find(int step) {
        String wanted = field.getText().toUpperCase(Locale.ROOT);
        int from = document.selectedLine();
        search.cancel(true);
        document.source().filter(source -> !wanted.isEmpty()).ifPresent(source -> {
            search = Chores.run(() -> lineOf(wanted, source, from, step));
            search.thenAccept(line -> Platform.runLater(() -> {
                verdict.setText(line == 0 ? kit.say("find.none") : "");
                document.select(line == 0 ? document.selectedLine() : line);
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
