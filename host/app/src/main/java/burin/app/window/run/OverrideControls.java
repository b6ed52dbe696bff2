package burin.app.window.run;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Widgets;
import burin.control.Status;
import burin.gcode.text.Decimals;
import burin.grbl.Realtime;
import burin.grbl.Report.Overrides;
import burin.grbl.Setting;
import burin.grbl.State;
import burin.workbench.Gate;
import burin.workbench.TableOrders;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;

/** The three overrides, and the spindle and coolant switches. Each shows what the board reports, not what was asked. */
final class OverrideControls implements Panel {
    private final WindowModel model;
    private final Widgets widgets;
    private final Button feed = new Button();
    private final Button rapid = new Button();
    private final Button speed = new Button();
    private final HBox overrides;
    private final TextField rpm;
    private final ToggleButton spindle;
    private final ToggleButton coolant;
    private final HBox root;

    OverrideControls(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        overrides = Widgets.styled(
                Widgets.row(
                        stepper(
                                "feed",
                                feed,
                                () -> Realtime.FEED_MINUS_10,
                                Realtime.FEED_100,
                                () -> Realtime.FEED_PLUS_10),
                        stepper(
                                "rapid",
                                rapid,
                                () -> percentages().rapid() == 100 ? Realtime.RAPID_50 : Realtime.RAPID_25,
                                Realtime.RAPID_100,
                                () -> percentages().rapid() == 25 ? Realtime.RAPID_50 : Realtime.RAPID_100),
                        stepper(
                                "speed",
                                speed,
                                () -> Realtime.SPINDLE_MINUS_10,
                                Realtime.SPINDLE_100,
                                () -> Realtime.SPINDLE_PLUS_10)),
                "groups");
        rpm = widgets.describe("spindle.rpm", Widgets.styled(new TextField(), "left-pill", "rpm"));
        spindle = toggle("spindle.switch", MaterialDesignR.ROTATE_RIGHT, this::switchSpindle);
        spindle.getStyleClass().add("right-pill");
        coolant = toggle("coolant.switch", MaterialDesignW.WATER_OUTLINE, this::switchCoolant);
        root = Widgets.styled(
                Widgets.row(
                        overrides,
                        group("spindle.caption", rpm, spindle),
                        group("coolant.caption", Widgets.wide(coolant))),
                "groups");
    }

    private Node stepper(String name, Button value, Supplier<Realtime> less, Realtime reset, Supplier<Realtime> more) {
        widgets.describe("override." + name + ".reset", Widgets.styled(value, "center-pill", "percent"))
                .setOnAction(event -> send(reset));
        return group(
                "override." + name,
                widgets.iconButton(
                        "override." + name + ".less", MaterialDesignM.MINUS, () -> send(less.get()), "left-pill"),
                value,
                widgets.iconButton(
                        "override." + name + ".more", MaterialDesignP.PLUS, () -> send(more.get()), "right-pill"));
    }

    private Node group(String caption, Node... controls) {
        var group = new VBox(Widgets.rigid(widgets.label(caption, "caption")), new HBox(controls));
        group.setAlignment(Pos.CENTER);
        return Widgets.rigid(group);
    }

    private ToggleButton toggle(String key, Ikon icon, Runnable action) {
        ToggleButton toggle =
                widgets.describe(key, Widgets.styled(new ToggleButton("", new FontIcon(icon)), "icon-only"));
        toggle.setOnAction(event -> action.run());
        return toggle;
    }

    private void send(Realtime command) {
        model.give(TableOrders.override(command));
    }

    private Overrides percentages() {
        return model.machine().status().map(Status::overrides).orElse(Overrides.NONE);
    }

    private boolean isOn(String letters) {
        return model.machine()
                .status()
                .filter(status -> status.accessories().matches(".*[" + letters + "].*"))
                .isPresent();
    }

    private boolean hasOverrides() {
        return model.machine()
                .board()
                .filter(board -> board.firmware().takes(Realtime.FEED_100))
                .isPresent();
    }

    private void switchSpindle() {
        OptionalDouble typed = Decimals.typed(rpm.getText().isBlank() ? rpm.getPromptText() : rpm.getText());
        if (model.machine().isIn(State.HOLD)) {
            send(Realtime.SPINDLE_STOP);
        } else if (isOn("SC")) {
            model.give(TableOrders.send("M5"));
        } else if (typed.isEmpty() || typed.getAsDouble() <= 0) {
            model.notices().warn(Language.message("typed.not-a-number", rpm.getText()));
        } else {
            model.give(TableOrders.send("M3S" + Decimals.brief(typed.getAsDouble(), 1)));
        }
    }

    private void switchCoolant() {
        if (hasOverrides()) {
            send(Realtime.FLOOD);
        } else {
            model.give(TableOrders.send(isOn("F") ? "M9" : "M8"));
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        Overrides percent = percentages();
        List<Button> buttons = List.of(feed, rapid, speed);
        int[] values = {percent.feed(), percent.rapid(), percent.spindle()};
        for (int i = 0; i < values.length; i++) {
            buttons.get(i).setText(values[i] + "%");
            Widgets.tone(buttons.get(i), values[i] == 100 ? "none" : "wary");
        }
        boolean idle = model.now().allows(Gate.IDLE);
        overrides.setDisable(!hasOverrides());
        spindle.setSelected(isOn("SC"));
        // A beam is lit only by a job, a frame or a button that is held.
        boolean beam = model.machine().isALaser();
        spindle.setDisable(
                beam ? !idle || !isOn("SC") : !idle && !(model.machine().isIn(State.HOLD) && hasOverrides()));
        rpm.setDisable(!idle || beam);
        Optional<Double> top =
                model.machine().board().map(board -> board.settings().get(Setting.MAX_RPM));
        rpm.setPromptText(Decimals.brief(top.orElse(0.0), 0));
        coolant.setSelected(isOn("F"));
        coolant.setDisable(!idle && !(hasOverrides() && model.machine().isRunningAJob()));
    }
}
