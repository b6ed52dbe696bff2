package burin.app.window.settings;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.SettingsChange;
import burin.control.preflight.Machine;
import burin.control.store.SettingsFile;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.SettingLabel;
import burin.grbl.Settings;
import burin.workbench.MachineOrders;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The board's settings by name. Nothing is written before its changes have been shown. */
public final class SettingsSheet {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final Settings current;
    private final Firmware firmware;
    private final Map<Integer, SettingLabel> labels;
    private final Map<Integer, SettingField> fields = new TreeMap<>();
    private final Label complaint = Sheets.complaint();
    private final Node body;

    private SettingsSheet(
            WindowModel model, Widgets widgets, Sheets sheets, Machine machine, Map<Integer, SettingLabel> labels) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        this.labels = labels;
        current = machine.settings();
        firmware = machine.firmware();
        GridPane grid = grid();
        current.values().keySet().stream()
                .map(this::labelOf)
                .collect(Collectors.groupingBy(SettingLabel::group, LinkedHashMap::new, Collectors.toList()))
                .forEach((group, members) -> {
                    if (!group.isEmpty()) {
                        grid.add(Widgets.styled(new Label(group), "fact"), 0, grid.getRowCount(), 3, 1);
                    }
                    members.forEach(label -> addRow(grid, label));
                });
        Label inAFile = Widgets.paragraph(widgets.say("settings.in-a-file"), "caption");
        Widgets.show(inAFile, firmware.keepsSettingsInAFile());
        body = Widgets.tall(Widgets.column(inAFile, scrolling(grid), complaint));
    }

    private SettingLabel labelOf(int number) {
        return labels.getOrDefault(number, SettingLabel.of(number, firmware));
    }

    private void addRow(GridPane grid, SettingLabel label) {
        var field = new SettingField(widgets, label, firmware, current.values().getOrDefault(label.number(), 0.0));
        grid.addRow(
                grid.getRowCount(),
                number(label.number()),
                Widgets.paragraph(widgets.say(label.title())),
                field.node());
        fields.put(label.number(), field);
    }

    /** Reads the settings afresh, then shows them. */
    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        model.give(MachineOrders.read())
                .thenComposeAsync(
                        machine -> model.giveAlso(MachineOrders.describeSettings())
                                .thenAcceptAsync(
                                        labels -> new SettingsSheet(model, widgets, sheets, machine, labels).edit(),
                                        Platform::runLater),
                        Platform::runLater);
    }

    /** Shows what would change on the board to give it these settings, if anything would. */
    public static void offer(WindowModel model, Widgets widgets, Sheets sheets, Settings wanted) {
        model.machine()
                .board()
                .filter(machine -> !machine.settings().with(wanted).equals(machine.settings()))
                .ifPresent(machine -> {
                    var sheet = new SettingsSheet(model, widgets, sheets, machine, Map.of());
                    sheet.edit();
                    sheets.tries(sheet.complaint, () -> sheet.review(wanted));
                });
    }

    private static GridPane grid() {
        var grid = Widgets.styled(new GridPane(), "settings");
        var title = new ColumnConstraints();
        title.setHgrow(Priority.ALWAYS);
        title.setMinWidth(0);
        title.setPrefWidth(100);
        grid.getColumnConstraints().addAll(new ColumnConstraints(), title);
        return grid;
    }

    private static Node number(int number) {
        return Widgets.rigid(Widgets.styled(new Label("$" + number), "code", "text-muted"));
    }

    private static ScrollPane scrolling(Node content) {
        var scroll = Widgets.tall(new ScrollPane(content));
        scroll.setFitToWidth(true);
        scroll.setMinHeight(0);
        return scroll;
    }

    private void edit() {
        sheets.open(
                widgets.say("settings.title"),
                body,
                widgets.button("settings.backup", () -> sheets.tries(complaint, this::backUp)),
                widgets.button("settings.restore", () -> sheets.tries(complaint, this::restore)),
                widgets.button("settings.review", () -> sheets.tries(complaint, this::review), "accent"));
    }

    private void backUp() throws Refusal {
        Optional<Path> file =
                model.desktop().chooseToSave(widgets.say("settings.backup"), Optional.empty(), "grbl-settings.txt");
        if (file.isPresent()) {
            SettingsFile.write(file.get(), current);
            model.notices()
                    .confirm(Language.message("settings.saved", file.get().toString()));
        }
    }

    private void restore() throws Refusal {
        Optional<Path> file = model.desktop().chooseToOpen(widgets.say("settings.restore"), Optional.empty());
        if (file.isPresent()) {
            review(SettingsFile.read(file.get(), firmware));
        }
    }

    private void review(Settings wanted) throws Refusal {
        for (SettingsChange change : SettingsChange.between(current, wanted, firmware)) {
            Optional.ofNullable(fields.get(change.number())).orElseThrow().show(change.to());
        }
        review();
    }

    private void review() throws Refusal {
        Map<Integer, Double> values = new TreeMap<>();
        for (Map.Entry<Integer, SettingField> entry : fields.entrySet()) {
            values.put(entry.getKey(), entry.getValue().value());
        }
        List<SettingsChange> changes = SettingsChange.between(current, Settings.of(values), firmware);
        if (changes.isEmpty()) {
            throw new Refusal(Language.message("settings.unchanged"));
        }
        GridPane diff = grid();
        diff.setId("diff");
        Map<Integer, Double> changed = new TreeMap<>();
        for (SettingsChange change : changes) {
            SettingLabel label = labelOf(change.number());
            String both = Decimals.brief(change.from(), 6) + "  →  " + Decimals.brief(change.to(), 6) + " "
                    + SettingField.unit(label, widgets);
            diff.addRow(
                    changed.size(),
                    number(change.number()),
                    Widgets.paragraph(widgets.say(label.title())),
                    Widgets.rigid(Widgets.styled(new Label(both), "fact")));
            changed.put(change.number(), change.to());
        }
        sheets.open(
                widgets.say("settings.confirm.title"),
                scrolling(diff),
                widgets.button("settings.back", this::edit),
                sheets.answer("settings.write", () -> write(Settings.of(changed)), "accent"));
    }

    private void write(Settings changed) {
        model.give(MachineOrders.writeSettings(changed))
                .thenRun(() -> model.notices()
                        .confirm(Language.message(
                                "settings.written", changed.values().size())));
    }
}
