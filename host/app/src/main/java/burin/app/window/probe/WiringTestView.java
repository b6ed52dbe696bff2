package burin.app.window.probe;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Widgets;
import burin.control.WiringTest;
import burin.grbl.State;
import burin.simulator.Bench;
import burin.workbench.Gate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** The test of the probe's wiring, which has to pass before anything probes. */
final class WiringTestView {
    private final WindowModel model;
    private final Widgets widgets;
    private final Label advice = Widgets.wide(Widgets.paragraph(""));
    private final Button touch;
    private final HBox root;
    private WiringTest test = WiringTest.CLOSED_AT_REST;

    WiringTestView(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        advice.setId("wiring");
        advice.setPrefWidth(100);
        touch = widgets.button("probe.touch", () -> lay((x, y, z) -> true));
        root = Widgets.styled(Widgets.row(advice, touch), "banner");
    }

    private void lay(Bench.Piece piece) {
        model.machine()
                .simulation()
                .ifPresent(
                        simulation -> simulation.handle(board -> board.bench().lay(piece)));
    }

    Node node() {
        return root;
    }

    /** Returns whether probing may start. */
    boolean refresh() {
        test = model.machine().status().map(test::after).orElse(WiringTest.CLOSED_AT_REST);
        if (test == WiringTest.TO_BE_RELEASED || test == WiringTest.CLOSED_AT_REST) {
            lay(Bench.Piece.NONE);
        }
        advice.setText(widgets.say(Gate.TABLE.objection(model.now()).orElse(test.advice())));
        Widgets.show(touch, model.machine().isSimulated() && test == WiringTest.TO_BE_TOUCHED);
        Widgets.tone(root, test == WiringTest.PASSED ? "good" : "wary");
        return test == WiringTest.PASSED
                && model.now().allows(Gate.TABLE)
                && model.machine().isIn(State.IDLE);
    }
}
