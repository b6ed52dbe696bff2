package burin.app.window.jog;

import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Machine;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.grbl.Settings;
import burin.workbench.Gate;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;

/** The jog pad, with its presets for step and speed. */
public final class JogPanel implements Panel {
    private static final List<Double> STEPS_MM = List.of(0.01, 0.1, 1.0, 10.0, 50.0);
    private static final List<Double> STEPS_INCH = List.of(0.001, 0.01, 0.05, 0.25, 1.0);

    private static final List<Double> STEPS_DEGREES = List.of(0.1, 1.0, 5.0, 15.0, 90.0);

    /** As shares of the machine's own top speed, so that they suit any machine. */
    private static final List<Double> SPEEDS = List.of(0.1, 0.4, 1.0);

    private final WindowModel model;
    private final Widgets widgets;
    private final BooleanSupplier covered;
    private final Preferences preferences;
    private final TapOrHold jogger;
    private final JogKeys keys;
    private final GridPane pad = Widgets.tall(Widgets.styled(new GridPane(), "pad"));
    private final GridPane presets = Widgets.styled(new GridPane(), "presets");
    private final HBox turning = Widgets.styled(Widgets.row(), "compact");
    private final ToggleButton keyboard;
    private final VBox root;
    private final ChangeDetector shown = new ChangeDetector();

    /** @param covered whether a sheet or the manual is open, which then has the keys */
    public JogPanel(WindowModel model, Widgets widgets, BooleanSupplier covered) {
        this.model = model;
        this.widgets = widgets;
        this.covered = covered;
        preferences = model.preferences();
        jogger = new TapOrHold(
                model,
                way -> way.a() != 0
                        ? chosen(STEPS_DEGREES, Preferences.JOG_STEP)
                        : chosen(steps(), Preferences.JOG_STEP) * preferences.unitMm(),
                way -> (way.a() != 0 ? settings().maxDegreesPerMin() : topSpeed())
                        * chosen(SPEEDS, Preferences.JOG_SPEED));
        keys = new JogKeys(jogger, this::keysAreLive);
        keyboard = widgets.describe("jog.keys", Widgets.styled(new ToggleButton(), "flat", "keys"));
        keyboard.setSelected(preferences.get(Preferences.JOG_KEYS));
        keyboard.setOnAction(event -> preferences.set(Preferences.JOG_KEYS, keyboard.isSelected()));
        layOutPad();
        var labels = new ColumnConstraints();
        var choices = new ColumnConstraints();
        choices.setHgrow(Priority.ALWAYS);
        presets.getColumnConstraints().addAll(labels, choices);
        root = Widgets.tall(Widgets.column(pad, turning, presets));
        root.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> root.requestFocus());
    }

    private void layOutPad() {
        for (double percent : new double[] {24, 24, 24, 4, 24}) {
            var column = new ColumnConstraints();
            column.setPercentWidth(percent);
            pad.getColumnConstraints().add(column);
        }
        for (int row = 0; row < 3; row++) {
            var height = new RowConstraints();
            height.setPercentHeight(100 / 3.0);
            pad.getRowConstraints().add(height);
        }
        pad.addRow(
                0,
                key(-1, 1, 0, MaterialDesignA.ARROW_TOP_LEFT),
                key(0, 1, 0, MaterialDesignA.ARROW_UP),
                key(1, 1, 0, MaterialDesignA.ARROW_TOP_RIGHT));
        pad.addRow(
                1,
                key(-1, 0, 0, MaterialDesignA.ARROW_LEFT),
                Widgets.tall(Widgets.wide(keyboard)),
                key(1, 0, 0, MaterialDesignA.ARROW_RIGHT));
        pad.addRow(
                2,
                key(-1, -1, 0, MaterialDesignA.ARROW_BOTTOM_LEFT),
                key(0, -1, 0, MaterialDesignA.ARROW_DOWN),
                key(1, -1, 0, MaterialDesignA.ARROW_BOTTOM_RIGHT));
        Button up = key(0, 0, 1, MaterialDesignA.ARROW_UP_BOLD);
        Button down = key(0, 0, -1, MaterialDesignA.ARROW_DOWN_BOLD);
        up.setContentDisplay(ContentDisplay.TOP);
        down.setContentDisplay(ContentDisplay.BOTTOM);
        pad.add(Widgets.styled(new VBox(up, down), "z-keys"), 4, 0, 1, 3);
        turning.getChildren()
                .addAll(
                        key(Point.ZERO.withA(-1), MaterialDesignR.ROTATE_LEFT),
                        key(Point.ZERO.withA(1), MaterialDesignR.ROTATE_RIGHT));
    }

    private Button key(int x, int y, int z, Ikon icon) {
        return key(new Point(x, y, z), icon);
    }

    private Button key(Point way, Ikon icon) {
        var name = new StringBuilder();
        for (char axis : "XYZA".toCharArray()) {
            name.append(way.along(axis) == 0 ? "" : axis + (way.along(axis) > 0 ? "+" : "-"));
        }
        var button = new Button(name.length() == 2 ? name.toString().replace('-', '−') : "", new FontIcon(icon));
        button.armedProperty().addListener((property, was, armed) -> {
            if (armed) {
                jogger.press(way);
            } else {
                jogger.release();
            }
        });
        button.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> jogger.beginGesture());
        button.setOnAction(event -> jogger.tap(way));
        return widgets.describe(
                "jog.go",
                Widgets.tall(Widgets.wide(Widgets.styled(button, name.length() == 2 ? "straight" : "diagonal"))),
                name.toString());
    }

    /** Listens to the keys that reach this node, which is the window's root. */
    public void listenTo(Node window) {
        window.addEventFilter(KeyEvent.KEY_PRESSED, keys::pressed);
        window.addEventFilter(KeyEvent.KEY_RELEASED, keys::released);
    }

    /** Ends any jog by key or button, as when the window loses the focus. */
    public void letGo() {
        keys.forget();
        jogger.abandon();
    }

    private boolean keysAreLive() {
        Scene scene = root.getScene();
        boolean focusElsewhere =
                scene == null || (scene.getFocusOwner() != null && JogKeys.wantsKeys(scene.getFocusOwner()));
        return keyboard.isSelected()
                && !focusElsewhere
                && !covered.getAsBoolean()
                && model.now().allows(Gate.TABLE);
    }

    private List<Double> steps() {
        return preferences.get(Preferences.INCHES) ? STEPS_INCH : STEPS_MM;
    }

    private double chosen(List<Double> values, Preferences.Key<Integer> key) {
        return values.get(Math.min(preferences.get(key), values.size() - 1));
    }

    private Settings settings() {
        return model.machine()
                .board()
                .map(Machine::settings)
                .orElse(model.machine().profile().settings());
    }

    private double topSpeed() {
        Settings settings = settings();
        return Math.max(10, Math.min(settings.maxMmPerMin(Axis.X), settings.maxMmPerMin(Axis.Y)));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        if (!keysAreLive()) {
            keys.abandon();
        }
        jogger.refresh();
        Widgets.show(turning, model.machine().hasRotaryAxis());
        turning.setDisable(!model.now().allows(Gate.TABLE));
        String degrees = Decimals.brief(chosen(STEPS_DEGREES, Preferences.JOG_STEP), 1) + "°";
        ((Button) turning.getChildren().get(0)).setText("A −" + degrees);
        ((Button) turning.getChildren().get(1)).setText("A +" + degrees);
        Widgets.tone(keyboard, keysAreLive() ? "live" : "none");
        keyboard.setText(widgets.say(keyboard.isSelected() ? "jog.keys.on" : "jog.keys.off"));
        pad.getChildren()
                .forEach(key ->
                        key.setDisable(!key.equals(keyboard) && !model.now().allows(Gate.TABLE)));
        double unitMm = preferences.unitMm();
        if (shown.in(unitMm, topSpeed())) {
            String unit = new LengthUnit(unitMm).name();
            List<String> speeds = IntStream.range(0, SPEEDS.size())
                    .mapToObj(i -> Decimals.brief(topSpeed() * SPEEDS.get(i) / unitMm, unitMm == 1 ? 0 : 1))
                    .toList();
            presets.getChildren().clear();
            presets.addRow(
                    0,
                    caption(widgets.say("jog.step.caption", unit)),
                    choices(
                            "jog.step",
                            steps().stream()
                                    .map(step -> Decimals.brief(step, 3))
                                    .toList(),
                            Preferences.JOG_STEP));
            presets.addRow(1, caption(unit + "/min"), choices("jog.speed", speeds, Preferences.JOG_SPEED));
        }
    }

    private static Node caption(String text) {
        return Widgets.rigid(Widgets.styled(new Label(text), "text-muted"));
    }

    private Node choices(String key, List<String> texts, Preferences.Key<Integer> remembered) {
        return widgets.choices(
                key,
                texts,
                Math.min(preferences.get(remembered), texts.size() - 1),
                index -> preferences.set(remembered, index));
    }
}
