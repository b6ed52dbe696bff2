package burin.app.window.connect;

import burin.app.Simulation;
import burin.app.window.kit.Changes;
import burin.app.window.kit.Kit;
import burin.app.window.kit.Panel;
import burin.app.window.kit.Sheets;
import burin.app.window.model.Connector;
import burin.app.window.model.Desk;
import burin.app.window.model.Preferences;
import burin.control.link.Ports;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** The port, and the button that connects to it. A real port is never opened unasked: that would reset its board. */
public final class PortBar implements Panel {
    private final Desk desk;
    private final Kit kit;
    private final Sheets sheets;
    private final Connector connector;
    private final MenuButton menu;
    private final Button toggle;
    private final HBox root;
    private final Changes listed = new Changes();

    public PortBar(Desk desk, Kit kit, Sheets sheets) {
        this.desk = desk;
        this.kit = kit;
        this.sheets = sheets;
        connector = desk.connector();
        menu = kit.describe(
                "port.menu", Kit.styled(new MenuButton("", new FontIcon(MaterialDesignU.USB)), "left-pill", "port"));
        menu.setMnemonicParsing(false);
        menu.setOnShowing(event -> connector.findPorts());
        toggle = kit.button("port.connect", this::toggle, "right-pill");
        root = new HBox(menu, toggle);
        root.setMaxHeight(HBox.USE_PREF_SIZE);
        root.setAlignment(Pos.CENTER_LEFT);
    }

    /** The port in use, or else the last one used, or a board that was found, or the simulator. */
    public static String offered(Desk desk) {
        if (desk.connector().isConnected() || desk.connector().isConnecting()) {
            return desk.connector().port();
        }
        String last = desk.preferences().get(Preferences.PORT);
        Optional<String> found = desk.connector().ports().orElse(List.of()).stream()
                .filter(Ports.Port::likelyBoard)
                .map(Ports.Port::name)
                .findFirst();
        return last.isEmpty() || last.equals(Simulation.PORT) ? found.orElse(Simulation.PORT) : last;
    }

    private void toggle() {
        if (connector.isConnected() || connector.isConnecting()) {
            connector.disconnect();
        } else {
            connect(offered(desk));
        }
    }

    private void connect(String port) {
        desk.notices().dismiss();
        desk.preferences().set(Preferences.PORT, port);
        connector.connect(port);
    }

    private void askForAPort() {
        TextField name = kit.describe(
                "port.name",
                Kit.wide(new TextField(desk.preferences().get(Preferences.PORT).replaceFirst("^sim$", ""))));
        ComboBox<Integer> baud = kit.describe("port.baud", Kit.rigid(new ComboBox<>()));
        baud.getItems().addAll(9600, 19_200, 38_400, 57_600, 115_200, 230_400, 250_000);
        baud.setValue(desk.preferences().get(Preferences.BAUD));
        Button go = sheets.answer(
                "port.go",
                () -> {
                    desk.preferences().set(Preferences.BAUD, baud.getValue());
                    connect(name.getText().strip());
                },
                "accent");
        go.disableProperty().bind(name.textProperty().isEmpty());
        name.setOnAction(event -> go.fire());
        sheets.open(
                kit.say("port.other"),
                Kit.column(Kit.paragraph(kit.say("port.name")), Kit.row(name, baud, Kit.rigid(new Label("baud")))),
                go);
        name.requestFocus();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        String port = offered(desk);
        boolean open = connector.isConnected() || connector.isConnecting();
        menu.setText(port.equals(Simulation.PORT) ? kit.say("port.simulator") : port);
        Kit.tone(menu, connector.isSimulated() ? "wary" : "none");
        toggle.setText(kit.say(open ? "port.disconnect" : "port.connect"));
        Kit.tone(toggle, open ? "none" : "inviting");
        root.setDisable(connector.isRunningAJob());
        if (listed.in(connector.ports())) {
            menu.getItems().clear();
            for (Ports.Port each : connector.ports().orElse(List.of())) {
                String about = each.likelyBoard() ? kit.say("ports.likely", each.description()) : each.description();
                menu.getItems().add(Kit.item(each.name() + "  –  " + about, () -> connect(each.name())));
            }
            menu.getItems()
                    .addAll(
                            Kit.item(kit.say("port.simulator"), () -> connect(Simulation.PORT)),
                            new SeparatorMenuItem(),
                            Kit.item(kit.say("port.other") + "…", this::askForAPort));
        }
    }
}
