package burin.app.window.console;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.Transcript;
import burin.control.Transcript.Topic;
import burin.grbl.Reply;
import burin.grbl.Setting;
import burin.workbench.TableOrders;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Shows what was said, with errors and alarms put into words. Up and Down bring back what was typed. */
public final class ConsolePanel implements Panel {
    private static final int MOST_LINES = 1000;
    private static final Pattern WIPES = Pattern.compile("(?i)^\\$(?:RST|Settings?Restore|NVX)=?(.?)");

    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final ListView<Transcript.Line> log;
    private final TextField field;
    private final CheckBox reports;
    private final CheckBox jobLines;
    private final VBox root;
    private final List<String> history = new ArrayList<>();
    private int recalled;

    public ConsolePanel(WindowModel model, Widgets widgets, Sheets sheets) {
        this.sheets = sheets;
        this.model = model;
        this.widgets = widgets;
        log = widgets.describe("console.log", Widgets.tall(Widgets.styled(new ListView<>(), "console")));
        log.setTooltip(null);
        log.setPlaceholder(Widgets.paragraph(widgets.say("console.empty"), "empty"));
        log.setCellFactory(view -> new Row());
        field = widgets.describe("console.field", Widgets.wide(Widgets.styled(new TextField(), "code")));
        field.setPromptText(widgets.say("console.field"));
        field.setOnAction(event -> send());
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                recall(event.getCode() == KeyCode.UP ? -1 : 1);
                event.consume();
            }
        });
        reports = filter("console.reports");
        jobLines = filter("console.job-lines");
        Node clear = widgets.iconButton(
                "console.clear",
                MaterialDesignD.DELETE_OUTLINE,
                () -> log.getItems().clear(),
                "flat");
        root = new VBox(
                Widgets.styled(Widgets.row(reports, jobLines, Widgets.gap(), clear), "strip", "filters"),
                log,
                Widgets.styled(
                        Widgets.row(field, widgets.iconButton("console.send", MaterialDesignS.SEND, this::send)),
                        "strip",
                        "entry"));
    }

    private CheckBox filter(String key) {
        var box = Widgets.rigid(new CheckBox(widgets.say(key)));
        box.setId(key.replace('.', '-'));
        return box;
    }

    private void send() {
        String line = field.getText().strip();
        if (line.isEmpty()) {
            return;
        }
        history.remove(line);
        history.add(line);
        recalled = history.size();
        field.clear();
        switch (line) {
            case "!" -> model.give(TableOrders.hold());
            case "~" -> model.give(TableOrders.resume());
            case "?" -> reports.setSelected(true);
            default -> sendOrAsk(line);
        }
    }

    private void sendOrAsk(String line) {
        Runnable send = () -> model.give(TableOrders.send(line));
        // As the board will read it, with no comment and no space.
        Matcher wipe = WIPES.matcher(line.replaceAll("\\(.*?\\)|;.*|[\\s\\h/]", ""));
        if (!wipe.find()) {
            send.run();
            return;
        }
        sheets.ask(
                line,
                widgets.say(
                        wipe.group(1).equals("#")
                                ? "console.wipe.zeros"
                                : wipe.group(1).equals("$") ? "console.wipe.settings" : "console.wipe.all"),
                sheets.answer("console.wipe", send, "danger"));
    }

    private void recall(int step) {
        recalled = Math.max(0, Math.min(history.size(), recalled + step));
        field.setText(recalled == history.size() ? "" : history.get(recalled));
        field.end();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        List<Transcript.Line> fresh = model.workbench().takeTheTranscript().stream()
                .filter(line ->
                        line.topic() == Topic.COMMAND || (line.topic() == Topic.JOB ? jobLines : reports).isSelected())
                .toList();
        if (!fresh.isEmpty()) {
            log.getItems().addAll(fresh);
            log.getItems().remove(0, Math.max(0, log.getItems().size() - MOST_LINES));
            // Someone who has clicked into the log is reading it.
            if (!log.isFocused()) {
                log.scrollTo(log.getItems().size() - 1);
            }
        }
    }

    private final class Row extends ListCell<Transcript.Line> {
        Row() {
            setWrapText(true);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Transcript.Line line, boolean empty) {
            super.updateItem(line, empty);
            String meaning = empty || line.sent() ? "" : meaningOf(Reply.parse(line.text()));
            setText(empty ? null : (line.sent() ? "> " : "") + line.text() + (meaning.isEmpty() ? "" : "  " + meaning));
            Widgets.tone(
                    this,
                    empty
                            ? "none"
                            : line.sent()
                                    ? "sent"
                                    : meaning.isEmpty() || line.text().startsWith("$") ? "none" : "bad");
        }

        private String meaningOf(Reply reply) {
            if (reply instanceof Reply.SettingValue value) {
                return Setting.numbered(value.number())
                        .map(setting -> "(" + widgets.say(setting.title()) + ")")
                        .orElse("");
            }
            return reply instanceof Reply.Refused refused
                    ? widgets.say(refused.error().meaning())
                    : reply instanceof Reply.Alarm alarm
                            ? widgets.say(alarm.cause().meaning())
                            : "";
        }
    }

    public void focus() {
        field.requestFocus();
    }
}
