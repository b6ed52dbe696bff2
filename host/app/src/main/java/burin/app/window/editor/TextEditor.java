package burin.app.window.editor;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Widgets;
import burin.gcode.Source;
import burin.workbench.ProgramOrders;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import org.fxmisc.richtext.model.TwoDimensional.Position;

/** The text, for typing in. Only the lines in sight are coloured. */
final class TextEditor {
    /** The editor needs about 500 bytes of heap a line. Larger programs are shown in the list. */
    private static final int MOST_LINES = 50_000;

    private static final int MOST_BYTES = 2_000_000;
    private static final int LONGEST_LINE = 5_000;

    private final CodeArea area = new CodeArea();
    private final VirtualizedScrollPane<CodeArea> root = new VirtualizedScrollPane<>(area);
    private final WindowModel model;
    private final ChangeDetector painted = new ChangeDetector();
    private int version;
    private int told;

    /** @param explain gives the tip for a line from 1 and a column from 0 */
    TextEditor(WindowModel model, Widgets widgets, BiFunction<Integer, Integer, String> explain) {
        this.model = model;
        area.setId("text");
        area.setWrapText(true);
        area.setAccessibleText(widgets.say("editor.text"));
        area.setParagraphGraphicFactory(index -> Widgets.styled(
                new Label(LineHighlights.number(index + 1, area.getParagraphs().size())), "line-number"));
        area.plainTextChanges().subscribe(change -> version++);
        area.currentParagraphProperty().addListener((property, was, now) -> selectIfFocused());
        area.setOnMouseClicked(event -> selectIfFocused());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Tab has no use in G-code, and must lead out of the editor.
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                Node next = root.getScene().lookup(event.isShiftDown() ? "#editor-sent" : "#findings-list");
                next.requestFocus();
            }
        });
        explainOnHover(explain);
    }

    static boolean canHold(Source source) {
        if (source.lineCount() > MOST_LINES || source.byteCount() > MOST_BYTES) {
            return false;
        }
        for (int line = 1; line <= source.lineCount(); line++) {
            if (source.end(line) - source.start(line) > LONGEST_LINE) {
                return false;
            }
        }
        return true;
    }

    private void selectIfFocused() {
        if (area.isFocused()) {
            model.selection().select(area.getCurrentParagraph() + 1);
        }
    }

    private void explainOnHover(BiFunction<Integer, Integer, String> explain) {
        Tooltip tip = Widgets.tip("");
        tip.setId("explanation-tip");
        // Left to itself, a tip would swallow the Escape that holds the machine.
        tip.setConsumeAutoHidingEvents(false);
        area.setMouseOverTextDelay(Duration.ofMillis(400));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> {
            Position at = area.offsetToPosition(Math.min(area.getLength(), event.getCharacterIndex()), Bias.Forward);
            tip.setText(explain.apply(at.getMajor() + 1, at.getMinor()));
            if (!tip.getText().isEmpty()) {
                tip.show(
                        area,
                        event.getScreenPosition().getX() + 8,
                        event.getScreenPosition().getY() + 16);
            }
        });
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> tip.hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> tip.hide());
    }

    Node node() {
        return root;
    }

    void load(String text) {
        area.replaceText(text.replaceAll("\r\n?", "\n"));
        area.getUndoManager().forgetHistory();
        area.moveTo(0);
        area.showParagraphAtTop(0);
        told = version;
    }

    /** Hands what was typed to the document. It does so every frame, so that Start can never run an older text. */
    void tell() {
        if (told != version) {
            told = version;
            model.giveAlso(ProgramOrders.edit(area.getText()));
        }
    }

    void setEditable(boolean editable) {
        area.setEditable(editable);
    }

    void undo() {
        area.undo();
    }

    void redo() {
        area.redo();
    }

    boolean canUndo() {
        return area.isEditable() && area.isUndoAvailable();
    }

    boolean canRedo() {
        return area.isEditable() && area.isRedoAvailable();
    }

    /** Brings a line into sight, with a few lines below it. */
    void reveal(int line, boolean withCaret) {
        int index = Math.min(line, area.getParagraphs().size()) - 1;
        if (index < 0 || (withCaret && index == area.getCurrentParagraph() && area.isFocused())) {
            return;
        }
        if (withCaret) {
            area.moveTo(index, 0);
        }
        if (area.allParToVisibleParIndex(
                                Math.min(index + 2, area.getParagraphs().size() - 1))
                        .isEmpty()
                || area.allParToVisibleParIndex(Math.max(0, index - 1)).isEmpty()) {
            area.showParagraphAtTop(Math.max(0, index - 3));
        }
    }

    void focus() {
        area.requestFocus();
    }

    void paint(LineHighlights marks) {
        if (area.getVisibleParagraphs().isEmpty()) {
            return;
        }
        int first = area.firstVisibleParToAllParIndex();
        int last = Math.min(
                area.getParagraphs().size() - 1,
                first + area.getVisibleParagraphs().size() + 2);
        if (!painted.in(first, last, version, marks)) {
            return;
        }
        for (int index = first; index <= last; index++) {
            StyleSpans<Collection<String>> spans = colours(area.getText(index));
            if (!spans.equals(area.getStyleSpans(index))) {
                area.setStyleSpans(index, 0, spans);
            }
            List<String> style = List.of(marks.styleOf(index + 1));
            if (!area.getParagraph(index).getParagraphStyle().containsAll(style)) {
                area.setParagraphStyle(index, style);
            }
        }
    }

    private static StyleSpans<Collection<String>> colours(String line) {
        var spans = new StyleSpansBuilder<Collection<String>>();
        int end = 0;
        for (SyntaxColouring.Token token : SyntaxColouring.of(line)) {
            spans.add(List.of(), token.start() - end).add(List.of(token.style()), token.end() - token.start());
            end = token.end();
        }
        return spans.add(List.of(), line.length() - end).create();
    }
}
