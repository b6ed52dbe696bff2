package burin.app.window.dro;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Widgets;
import burin.control.Status;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.workbench.Gate;
import burin.workbench.TableOrders;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** One axis: its work position in large digits, which can be typed over, its machine position, and a zero button. */
final class AxisRow implements Panel {
    private final WindowModel model;
    private final char axis;
    private final Button work;
    private final TextField typed;
    private final Label machine = Widgets.styled(new Label(), "machine-digits");
    private final String machineWord;
    private final Button zero;
    private final HBox root;

    AxisRow(WindowModel model, Widgets widgets, char axis) {
        machineWord = widgets.say("dro.machine.short");
        this.model = model;
        this.axis = axis;
        work = widgets.describe(
                "dro.work", Widgets.wide(Widgets.styled(new Button(), "digits", "flat")), String.valueOf(axis));
        work.setOnAction(event -> beginTyping());
        typed = widgets.describe("dro.typed", Widgets.styled(new TextField(), "digits"), String.valueOf(axis));
        typed.setVisible(false);
        typed.setPrefColumnCount(1);
        typed.setOnAction(event -> endTyping());
        typed.setOnKeyPressed(event -> typed.setVisible(event.getCode() != KeyCode.ESCAPE));
        typed.focusedProperty().addListener((property, was, focused) -> typed.setVisible(focused));
        work.visibleProperty().bind(typed.visibleProperty().not());
        zero = widgets.describe("dro.zero", Widgets.styled(new Button(axis + "=0"), "zero"), String.valueOf(axis));
        zero.setOnAction(event -> set(0));
        widgets.describe("dro.machine", machine, String.valueOf(axis));
        var name = new VBox(Widgets.styled(new Label(String.valueOf(axis)), "axis-name", "axis-" + axis));
        name.setAlignment(Pos.CENTER);
        var digits = new VBox(new StackPane(work, typed), machine);
        digits.setAlignment(Pos.CENTER_RIGHT);
        root = Widgets.styled(Widgets.row(name, Widgets.wide(digits), zero), "axis");
    }

    private void beginTyping() {
        if (model.now().allows(Gate.TABLE)) {
            typed.setText(work.getText());
            typed.setVisible(true);
            typed.requestFocus();
            typed.selectAll();
        }
    }

    private void endTyping() {
        OptionalDouble value = Decimals.typed(typed.getText());
        if (value.isEmpty() || Math.abs(value.getAsDouble() * unit()) >= 1e5) {
            model.notices().warn(Language.message("typed.not-a-number", typed.getText()));
            return;
        }
        typed.setVisible(false);
        work.requestFocus();
        set(value.getAsDouble() * unit());
    }

    private void set(double mm) {
        model.give(TableOrders.setWork(axis, mm));
    }

    /** Degrees are the same in inches. */
    private double unit() {
        return axis == 'A' ? 1 : model.preferences().unitMm();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        Widgets.show(root, axis != 'A' || model.machine().hasRotaryAxis());
        Optional<Status> status = model.machine().status();
        work.setText(digits(status.flatMap(Status::workPosition)));
        machine.setText(machineWord + " " + digits(status.flatMap(Status::position)));
        zero.setDisable(!model.now().allows(Gate.TABLE));
    }

    private String digits(Optional<Point> place) {
        double unit = unit();
        return place.map(point -> Decimals.fixed(point.along(axis) / unit, unit == 1 ? 3 : 4))
                .orElse("–.–––");
    }
}
