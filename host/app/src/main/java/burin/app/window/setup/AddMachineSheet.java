package burin.app.window.setup;

import burin.app.text.Language;
import burin.app.usecase.setup.StartingPoint;
import burin.app.window.model.WindowModel;
import burin.app.window.settings.SettingsSheet;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Machine;
import burin.control.store.Profile;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.workbench.MachineOrders;
import burin.workbench.machine.NewMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** Makes a profile from the connected board and a few questions. */
public final class AddMachineSheet {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final Machine board;
    private final double unitMm;
    private final Form form;
    private final TextField name;
    private final List<NumberField> travel = new ArrayList<>();
    private final CheckBox switches;
    private final ComboBox<String> head;
    private final NumberField plate;
    private final Label source = Widgets.paragraph("", "caption");

    private AddMachineSheet(WindowModel model, Widgets widgets, Sheets sheets, Machine board) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        this.board = board;
        unitMm = model.preferences().unitMm();
        String unit = new LengthUnit(unitMm).name();
        form = new Form(widgets);
        name = widgets.describe("profile.name", new TextField());
        form.row(widgets.say("profile.name"), name);
        ComboBox<String> like = form.choice(
                "add.like",
                Stream.concat(
                                Stream.of(widgets.say("add.like.board")),
                                StartingPoint.ALL.stream().map(StartingPoint::title))
                        .toList(),
                0);
        List<Node> strokes = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            travel.add(widgets.describe("add.travel.axis", new NumberField(Double.NaN), axis.name()));
            strokes.addAll(List.of(Widgets.rigid(new Label(axis.name())), travel.get(axis.ordinal())));
        }
        strokes.add(Widgets.rigid(new Label(unit)));
        form.row(widgets.say("add.travel"), strokes.toArray(Node[]::new));
        switches = form.tick("add.switches", board.settings().isOn(Setting.HOMING));
        form.row(widgets.say("add.homing"), switches);
        head = form.choice(
                "add.head",
                List.of(widgets.say("add.spindle"), widgets.say("add.laser")),
                board.settings().isLaser() ? 1 : 0);
        plate = widgets.describe("add.plate", new NumberField(Double.NaN));
        form.row(
                widgets.say("add.plate"),
                plate,
                Widgets.rigid(new Label(unit)),
                widgets.label("add.plate.none", "caption"));
        like.getSelectionModel().selectedIndexProperty().addListener((property, was, index) -> fill(index.intValue()));
        fill(0);
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        model.give(MachineOrders.read())
                .thenAcceptAsync(
                        board -> new AddMachineSheet(model, widgets, sheets, board).open(), Platform::runLater);
    }

    private void fill(int choice) {
        Optional<StartingPoint> start =
                Optional.of(choice).filter(index -> index > 0).map(index -> StartingPoint.ALL.get(index - 1));
        Point strokes = start.map(StartingPoint::travel).orElse(board.settings().travel());
        for (Axis axis : Axis.values()) {
            travel.get(axis.ordinal()).setText(Decimals.brief(strokes.get(axis) / unitMm, 3));
        }
        source.setText(widgets.say(StartingPoint.sourceOf(start, board.settings())));
    }

    private void open() {
        Label complaint = Sheets.complaint();
        Button save = widgets.button("profile.save", () -> sheets.tries(complaint, this::save), "accent");
        name.setOnAction(event -> save.fire());
        name.textProperty()
                .addListener((property, was, typed) -> save.setText(widgets.say(
                        model.machine().choice().names().contains(typed.strip())
                                ? "profile.replace"
                                : "profile.save")));
        sheets.open(widgets.say("add.title"), Widgets.column(form.node(), source, complaint), save);
        name.requestFocus();
    }

    private void save() throws Refusal {
        boolean laser = head.getSelectionModel().getSelectedIndex() == 1;
        var answers = new NewMachine(
                name.getText().strip(),
                new Point(
                                travel.get(0).value(),
                                travel.get(1).value(),
                                travel.get(2).value())
                        .times(unitMm),
                laser,
                plate.getText().isBlank() ? OptionalDouble.empty() : OptionalDouble.of(plate.value() * unitMm));
        Profile saved = answers.save(board, model.desktop().home());
        sheets.close();
        model.insist(MachineOrders.chooseProfile(saved.name()));
        model.notices().confirm(Language.message("profile.saved", saved.name()));

        // An answer that the board's settings contradict is offered to the board. Nothing is written unseen.
        Map<Integer, Double> wanted = new TreeMap<>();
        if (switches.isSelected() != board.settings().isOn(Setting.HOMING)) {
            wanted.put(Setting.HOMING.number(), switches.isSelected() ? 1.0 : 0.0);
            wanted.put(Setting.SOFT_LIMITS.number(), 0.0);
        }
        if (laser != board.settings().isLaser()) {
            wanted.put(Setting.LASER.number(), laser ? 1.0 : 0.0);
        }
        SettingsSheet.offer(model, widgets, sheets, Settings.of(wanted));
    }
}
