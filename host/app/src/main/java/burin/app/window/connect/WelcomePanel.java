package burin.app.window.connect;

import burin.app.Simulation;
import burin.app.window.kit.Kit;
import burin.app.window.kit.Panel;
import burin.app.window.kit.Sheets;
import burin.app.window.model.Connector;
import burin.app.window.model.Desk;
import burin.app.window.model.Document;
import burin.app.window.model.Preferences;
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
    private final Desk desk;
    private final Kit kit;
    private final ProfileMenu profile;
    private final Label board = Kit.paragraph("");
    private final Button connect;
    private final ScrollPane root;

    public WelcomePanel(Desk desk, Kit kit, Sheets sheets, Runnable open) {
        this.desk = desk;
        this.kit = kit;
        profile = new ProfileMenu(desk, kit, sheets);
        profile.node().setId("welcome-profile");
        board.setId("welcome-board");
        connect = kit.button("welcome.connect", () -> {
            desk.preferences().set(Preferences.PORT, PortBar.offered(desk));
            desk.connector().connect(PortBar.offered(desk));
        });
        var programs = new FlowPane(
                8,
                8,
                kit.button("welcome.sample", MaterialDesignS.SCHOOL_OUTLINE, this::trySample, "accent"),
                kit.button("welcome.open", MaterialDesignF.FOLDER_OPEN_OUTLINE, open));
        VBox steps = Kit.styled(
                Kit.column(
                        kit.label("welcome.title", "title"),
                        step(1, kit.label("welcome.machine"), profile.node()),
                        step(2, board, connect),
                        step(3, Kit.paragraph(kit.say("welcome.program")), programs)),
                "welcome");
        steps.setAlignment(Pos.CENTER_LEFT);
        root = Kit.styled(new ScrollPane(new StackPane(steps)), "welcome-pane");
        root.setFitToWidth(true);
        root.setFitToHeight(true);
    }

    private static Node step(int number, Node text, Node controls) {
        var row = Kit.styled(
                Kit.row(
                        Kit.rigid(Kit.styled(new Label(String.valueOf(number)), "step-number")),
                        Kit.wide(Kit.column(text, controls))),
                "step");
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }

    private void trySample() {
        if (!desk.connector().isConnected() && !desk.connector().isConnecting()) {
            desk.connector().connect(Simulation.PORT);
        }
        desk.document().openSample(Document.SAMPLES.get(0));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        Connector connector = desk.connector();
        root.setVisible(desk.document().source().isEmpty() && !desk.document().isLoading());
        profile.refresh(now);
        String port = PortBar.offered(desk);
        boolean open = connector.isConnected() || connector.isConnecting();
        String key = connector.isSimulated()
                ? "welcome.simulated"
                : open ? "welcome.connected" : port.equals(Simulation.PORT) ? "welcome.no-board" : "welcome.found";
        board.setText(kit.say(key, port));
        Kit.show(connect, !open);
    }
}
