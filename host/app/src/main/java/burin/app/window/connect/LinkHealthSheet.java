package burin.app.window.connect;

import burin.app.text.JobText;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.gcode.text.Message;
import burin.simulator.Faults;
import burin.workbench.Gate;
import burin.workbench.MachineOrders;
import burin.workbench.machine.LinkState;
import burin.workbench.machine.SimulatorLink;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The link's health and send-and-wait; and on the simulator, faults to practise with. */
public final class LinkHealthSheet {
    private static final List<Double> CHANCES = List.of(0.0, 0.0002, 0.002, 0.02);

    private LinkHealthSheet() {}

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        Optional<Message> objection = Gate.LINK.objection(model.now());
        if (objection.isPresent()) {
            model.notices().warn(objection.get());
            return;
        }
        Label health = Widgets.paragraph("");
        health.setId("health");
        CheckBox careful = widgets.describe("link.send-and-wait", new CheckBox(widgets.say("link.send-and-wait")));
        careful.setSelected(model.machine().link().orElseThrow().health().sendsAndWaits());
        careful.setOnAction(event -> model.give(MachineOrders.sendAndWait(careful.isSelected())));
        VBox body = Widgets.column(
                health, careful, Widgets.paragraph(widgets.say("link.send-and-wait.about"), "text-muted"));
        model.machine()
                .simulation()
                .ifPresent(
                        simulation -> body.getChildren().addAll(new Separator(), faults(widgets, sheets, simulation)));
        sheets.show(widgets.say("link.title"), body);
        sheets.follow(now -> health.setText(model.machine()
                .link()
                .map(LinkState::health)
                .filter(counts -> counts.faults() > 0)
                .map(counts -> JobText.health(counts, widgets.language()))
                .orElse(widgets.say("link.sound"))));
    }

    private static Node faults(Widgets widgets, Sheets sheets, SimulatorLink simulation) {
        GridPane noise = Widgets.styled(new GridPane(), "facts");
        for (Faults.Harm harm : Faults.Harm.values()) {
            noise.addRow(harm.ordinal(), Widgets.rigid(widgets.label(keyOf(harm))));
            for (Faults.Way way : Faults.Way.values()) {
                ComboBox<String> chance = widgets.describe(keyOf(way), new ComboBox<>(), harm.name());
                CHANCES.forEach(each -> chance.getItems()
                        .add(widgets.say(keyOf(way)) + " " + (each == 0 ? "0" : "1/" + Math.round(1 / each))));
                chance.getSelectionModel()
                        .select(Math.max(
                                0,
                                CHANCES.indexOf(simulation
                                        .board()
                                        .look(board -> board.faults().noise(harm, way)))));
                chance.setOnAction(event -> simulation.handle(board -> board.faults()
                        .noise(harm, way, CHANCES.get(chance.getSelectionModel().getSelectedIndex()))));
                noise.addRow(harm.ordinal(), Widgets.wide(chance));
            }
        }
        var mishaps = new FlowPane(6, 6);
        for (Faults.Mishap mishap : Faults.Mishap.values()) {
            mishaps.getChildren()
                    .add(sheets.answer(
                            keyOf(mishap),
                            () -> simulation.handle(board -> board.faults().after(0, mishap))));
        }
        return Widgets.column(widgets.label("fault.title", "fact"), noise, mishaps);
    }

    private static String keyOf(Enum<?> fault) {
        return "fault." + fault.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
