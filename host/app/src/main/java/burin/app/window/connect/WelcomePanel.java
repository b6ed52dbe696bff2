package burin.app.window.connect;

import burin.app.usecase.workshop.SampleProgram;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.workbench.ProgramOrders;
import burin.workbench.machine.MachineState;
import burin.workbench.machine.SimulatorLink;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Stands in for the preview while no program is open, and says what to do next. */
public final class WelcomePanel implements Panel {
    private final WindowModel model;
    private final Widgets widgets;
    private final ProfileMenu profile;
    private final Label board = Widgets.paragraph("");
    private final Button connect;
    private final ScrollPane root;

    public WelcomePanel(WindowModel model, Widgets widgets, Sheets sheets, Runnable open) {
        this.model = model;
        this.widgets = widgets;
        profile = new ProfileMenu(model, widgets, sheets);
        profile.node().setId("welcome-profile");
        board.setId("welcome-board");
        connect = widgets.button("welcome.connect", () -> {
            model.preferences().set(Preferences.PORT, PortBar.offered(model));
            model.connect(PortBar.offered(model));
        });
        var programs = new FlowPane(
                8,
                8,
                widgets.button("welcome.sample", MaterialDesignS.SCHOOL_OUTLINE, this::trySample, "accent"),
                widgets.button("welcome.open", MaterialDesignF.FOLDER_OPEN_OUTLINE, open));
        VBox steps = Widgets.styled(
                Widgets.column(
                        widgets.label("welcome.title", "title"),
                        step(1, Widgets.paragraph(widgets.say("welcome.machine")), profile.node()),
                        step(2, board, connect),
                        step(3, Widgets.paragraph(widgets.say("welcome.program")), programs)),
                "welcome");
        steps.setAlignment(Pos.CENTER_LEFT);
        root = Widgets.styled(new ScrollPane(new StackPane(steps)), "welcome-pane");
        root.setFitToWidth(true);
        root.setFitToHeight(true);
    }

    private static Node step(int number, Node text, Node controls) {
        var row = Widgets.styled(
                Widgets.row(
                        Widgets.rigid(Widgets.styled(new Label(String.valueOf(number)), "step-number")),
                        Widgets.wide(Widgets.column(text, controls))),
                "step");
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }

    private void trySample() {
        if (!model.machine().isConnected() && !model.machine().isConnecting()) {
            model.connect(SimulatorLink.PORT);
        }
        model.give(ProgramOrders.open(
                () -> SampleProgram.read(SampleProgram.ALL.get(0).file())));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        MachineState connection = model.machine();
        root.setVisible(model.program().source().isEmpty() && !model.program().isLoading());
        profile.refresh(now);
        String port = PortBar.offered(model);
        boolean open = connection.isConnected() || connection.isConnecting();
        String key = connection.isSimulated()
                ? "welcome.simulated"
                : connection.isConnecting()
                        ? "welcome.connecting"
                        : open
                                ? "welcome.connected"
                                : port.equals(SimulatorLink.PORT) ? "welcome.no-board" : "welcome.found";
        board.setText(widgets.say(key, port));
        Widgets.show(connect, !open);
    }
}
