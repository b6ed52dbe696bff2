package burin.app.window.settings;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Capacity;
import burin.gcode.translate.Tooling;
import burin.workbench.MachineOrders;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** What the chosen profile's spindle and axes can do. A blank is unknown. */
public final class CapacitySheet {
    private CapacitySheet() {}

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        Tooling tooling = model.machine().profile().tooling();
        Capacity now = tooling.capacity();
        var form = new Form(widgets);
        TextField speeds = widgets.describe(
                "capacity.speeds",
                Widgets.wide(new TextField(now.speeds().stream()
                        .map(rpm -> Decimals.brief(rpm, 1))
                        .collect(Collectors.joining(now.stepless() ? "-" : " ")))));
        speeds.setPrefColumnCount(20);
        form.row(widgets.say("capacity.speeds"), speeds);
        NumberField power = form.number("capacity.power", now.motorW());
        NumberField efficiency = form.number("capacity.efficiency", now.efficiency());
        NumberField thrust = form.number("capacity.thrust", now.thrustN());
        var unit = new LengthUnit(model.preferences().unitMm());
        NumberField drill = form.length("capacity.drill", now.largestDrillMm(), unit);
        TextField pen = widgets.describe(
                "capacity.pen", new TextField(tooling.penUp().orElse("").replace("S", " S")));
        pen.setPromptText(widgets.say("capacity.pen.example"));
        form.row(widgets.say("capacity.pen"), pen);
        var byHand = new CheckBox(widgets.say("capacity.by-hand"));
        byHand.setId("capacity-by-hand");
        byHand.setSelected(tooling.spindleByHand());
        Label travel = Widgets.paragraph(
                model.machine()
                        .profile()
                        .travel()
                        .map(mm -> mm.times(1 / unit.mm()))
                        .map(each -> widgets.say("capacity.travel", each.x(), each.y(), each.z(), unit.name()))
                        .orElse(""),
                "text-muted");
        Label complaint = Sheets.complaint();
        sheets.open(
                widgets.say("capacity.title"),
                Widgets.column(
                        Widgets.paragraph(widgets.say("capacity.about"), "text-muted"),
                        form.node(),
                        byHand,
                        travel,
                        complaint),
                sheets.attempt("tools.save", complaint, () -> {
                    List<Double> rpm = Stream.of(speeds.getText().split("[-;\\s]+", -1))
                            .filter(word -> !word.isEmpty())
                            .map(word -> Decimals.typed(word).orElse(-1))
                            .toList();
                    var typed = new Capacity(
                            rpm,
                            speeds.getText().contains("-"),
                            power.valueOrZero(),
                            efficiency.value(),
                            thrust.valueOrZero(),
                            drill.valueOrZero());
                    if (!typed.isPlausible()) {
                        throw new Refusal(Language.message("capacity.implausible"));
                    }
                    Tooling changed = tooling.withCapacity(typed).withSpindle(byHand.isSelected(), pen.getText());
                    model.insist(MachineOrders.saveProfile(profile -> profile.with(changed)));
                }));
    }
}
