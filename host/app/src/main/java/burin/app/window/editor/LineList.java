package burin.app.window.editor;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.gcode.Source;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.collections.ObservableListBase;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;

/** The text as a read-only list that holds no copy of it, and can show what is sent beside what was written. */
final class LineList {
    private static final int LONGEST_SHOWN = 300;
    private static final int MOST_SENT_SHOWN = 8;

    private final ListView<Integer> list;
    private final BiFunction<Integer, Integer, String> explain;
    private final ChangeDetector loaded = new ChangeDetector();
    private final ChangeDetector painted = new ChangeDetector();
    private Optional<Source> source = Optional.empty();
    private Optional<Job> beside = Optional.empty();
    private LineHighlights marks = LineHighlights.NONE;

    LineList(WindowModel model, Widgets widgets, BiFunction<Integer, Integer, String> explain) {
        this.explain = explain;
        list = widgets.describe("editor.lines", Widgets.styled(new ListView<>(), "lines"));
        list.setTooltip(null);
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedIndexProperty().addListener((property, was, index) -> {
            if (index.intValue() >= 0 && list.isFocused()) {
                model.selection().select(index.intValue() + 1);
            }
        });
    }

    Node node() {
        return list;
    }

    /** @param sent the job whose lines to show beside the text, if any */
    void paint(Optional<Source> text, Optional<Job> sent, LineHighlights current) {
        source = text;
        beside = sent.filter(job -> text.equals(Optional.of(job.source())));
        marks = current;
        if (loaded.in(text)) {
            list.setItems(new Numbers(text.map(Source::lineCount).orElse(0)));
        }
        if (painted.in(text, beside, marks)) {
            list.lookupAll(".list-cell").forEach(cell -> ((Row) cell).fill());
        }
    }

    void reveal(int line) {
        VirtualFlow<?> flow = (VirtualFlow<?>) list.lookup(".virtual-flow");
        boolean inSight = flow != null
                && flow.getFirstVisibleCell() != null
                && line - 1 >= flow.getFirstVisibleCell().getIndex()
                && line < flow.getLastVisibleCell().getIndex();
        if (!inSight) {
            list.scrollTo(Math.max(0, line - 4));
        }
    }

    /** 1 to n, with no memory. Equal only to itself, since comparing ten million numbers would freeze the window. */
    private static final class Numbers extends ObservableListBase<Integer> {
        private final int size;

        Numbers(int size) {
            this.size = size;
        }

        @Override
        public Integer get(int index) {
            return index + 1;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public boolean equals(Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return size;
        }
    }

    private final class Row extends ListCell<Integer> {
        private final Label number = Widgets.rigid(Widgets.styled(new Label(), "line-number"));
        private final Label written = half(new Label());
        private final Label sent = half(Widgets.styled(new Label(), "sent"));
        private final HBox box = new HBox(number, written, sent);
        private final Tooltip tip = Widgets.tip("");

        Row() {
            setPrefWidth(0);
            tip.setOnShowing(event -> tip.setText(getItem() == null ? "" : explain.apply(getItem(), -1)));
        }

        private static Label half(Label label) {
            label.setPrefWidth(10);
            return Widgets.wide(label);
        }

        @Override
        protected void updateItem(Integer line, boolean empty) {
            super.updateItem(line, empty);
            fill();
        }

        void fill() {
            Integer line = getItem();
            boolean there = line != null
                    && !isEmpty()
                    && source.filter(text -> line <= text.lineCount()).isPresent();
            setGraphic(there ? box : null);
            setTooltip(there ? tip : null);
            getStyleClass().removeIf(style -> style.startsWith("line-"));
            if (there) {
                String text = source.orElseThrow().line(line);
                number.setText(LineHighlights.number(line, source.orElseThrow().lineCount()));
                written.setText(text.substring(0, Math.min(text.length(), LONGEST_SHOWN)));
                Widgets.show(sent, beside.isPresent());
                sent.setText(beside.map(job -> String.join(
                                " ⏎ ",
                                job.program().linesFrom(line).stream()
                                        .limit(MOST_SENT_SHOWN)
                                        .toList()))
                        .orElse(""));
                getStyleClass().add(marks.styleOf(line));
            }
        }
    }
}
