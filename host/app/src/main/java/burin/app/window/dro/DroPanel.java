package burin.app.window.dro;

import burin.app.text.BoardText;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Widgets;
import burin.control.Progress;
import burin.control.Status;
import burin.control.preflight.Machine;
import burin.gcode.Code;
import burin.gcode.text.Decimals;
import burin.grbl.Firmware;
import burin.grbl.State;
import burin.workbench.Gate;
import burin.workbench.TableOrders;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** What the machine is doing and where its tool is. */
public final class DroPanel implements Panel {
    private static final List<String> PINS = List.of("X", "Y", "Z", "P");

    private static final PseudoClass FOUR_AXES = PseudoClass.getPseudoClass("four-axes");

    private final WindowModel model;
    private final Widgets widgets;
    private final Label state = Widgets.styled(new Label(), "state");
    private final Label speeds = Widgets.styled(new Label(), "speeds");
    private final List<Label> lamps;
    private final List<AxisRow> rows;
    private final MenuButton workSystem;
    private final Button unit;
    private final Button zeroAll;
    private final Button toZero;
    private final Button home;
    private final Button probe;
    private final VBox root;

    public DroPanel(WindowModel model, Widgets widgets) {
        this(model, widgets, () -> {});
    }

    public DroPanel(WindowModel model, Widgets widgets, Runnable probing) {
        probe = widgets.describe("probe.title", widgets.button("dro.probing", probing));
        this.model = model;
        this.widgets = widgets;
        state.setId("state");
        widgets.describe("dro.speeds", speeds);
        rows = Stream.of('X', 'Y', 'Z', 'A')
                .map(axis -> new AxisRow(model, widgets, axis))
                .toList();
        lamps = PINS.stream()
                .map(pin -> widgets.describe(
                        pin.equals("P") ? "dro.probe" : "dro.switch", Widgets.styled(new Label(pin), "lamp"), pin))
                .toList();
        workSystem = widgets.describe("dro.system", Widgets.rigid(new MenuButton("G54")));
        for (Code code : Code.values()) {
            if (code.group() == Code.Group.WORK_SYSTEM) {
                MenuItem item = Widgets.item(code.toString(), () -> model.give(TableOrders.select(code)));
                item.setUserData(code);
                workSystem.getItems().add(item);
            }
        }
        unit = widgets.describe("dro.unit", Widgets.rigid(new Button()));
        unit.setOnAction(event ->
                model.preferences().set(Preferences.INCHES, !model.preferences().get(Preferences.INCHES)));

        zeroAll = widgets.hint(
                "dro.zero-all.hint", widgets.button("dro.zero-all", () -> model.give(TableOrders.zero("XYZ"))));
        toZero = widgets.hint(
                "dro.to-zero.hint",
                widgets.button(
                        "dro.to-zero", MaterialDesignC.CROSSHAIRS_GPS, () -> model.give(TableOrders.goToZero())));
        home = widgets.hint(
                "dro.home.hint",
                widgets.button("dro.home", MaterialDesignH.HOME_OUTLINE, () -> model.give(TableOrders.home())));

        HBox readings = Widgets.styled(Widgets.row(Widgets.wide(speeds)), "readings");
        readings.getChildren().addAll(lamps);
        VBox axes = Widgets.styled(new VBox(), "card");
        rows.forEach(row -> axes.getChildren().add(row.node()));
        axes.getChildren().add(readings);
        root = Widgets.column(
                Widgets.row(Widgets.wide(state), probe, workSystem, unit),
                axes,
                Widgets.styled(
                        Widgets.row(Widgets.wide(home), Widgets.wide(toZero), Widgets.wide(zeroAll)), "compact"));
        root.getStyleClass().add("dro");
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        Optional<Status> status = model.machine().status();
        rows.forEach(row -> row.refresh(now));
        showState(status);
        Firmware firmware = model.machine().board().map(Machine::firmware).orElse(Firmware.UNO);
        workSystem.getItems().forEach(item -> item.setVisible(firmware.knows((Code) item.getUserData())));
        root.pseudoClassStateChanged(FOUR_AXES, model.machine().hasRotaryAxis());
        Widgets.tone(probe, model.program().spec().map().isPresent() ? "changed" : "none");
        double unitMm = model.preferences().unitMm();
        unit.setText(new LengthUnit(unitMm).name());
        speeds.setText(status.map(known -> "F " + Decimals.brief(known.feedMmPerMin() / unitMm, unitMm == 1 ? 0 : 1)
                        + " " + unit.getText() + "/min  S " + Decimals.brief(known.rpm(), 0))
                .orElse("F –  S –"));
        for (int i = 0; i < PINS.size(); i++) {
            String pin = PINS.get(i);
            Widgets.tone(
                    lamps.get(i),
                    status.filter(known -> known.pins().contains(pin)).isPresent() ? "bad" : "none");
        }
        workSystem.setText(model.machine().workSystem().map(Code::toString).orElse("–"));
        for (Node control : List.of(workSystem, zeroAll, toZero)) {
            control.setDisable(!model.now().allows(Gate.TABLE));
        }
        home.setDisable(!model.now().allows(Gate.HOMING));
    }

    private void showState(Optional<Status> status) {
        if (status.isEmpty()) {
            state.setText(widgets.say(model.machine().isConnecting() ? "link.connecting" : "link.off"));
            Widgets.tone(state, "none");
            return;
        }
        // A dwell says Idle, and so does a tool change, but the job is still on.
        boolean dwelling = model.machine().isRunningAJob() && status.get().state() == State.IDLE;
        boolean waiting = model.machine()
                .progress()
                .filter(progress -> progress.stage() == Progress.Stage.WAITING)
                .isPresent();
        State shown =
                dwelling ? (waiting ? State.HOLD : State.RUN) : status.get().state();
        state.setText(widgets.say(dwelling ? shown.title() : BoardText.state(status.get())));
        Widgets.tone(
                state,
                switch (shown) {
                    case IDLE -> "calm";
                    case RUN, JOG, HOME -> "good";
                    case HOLD, DOOR, CHECK, SLEEP -> "wary";
                    case ALARM -> "bad";
                });
    }
}
