package burin.app.window.connect;

import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.setup.FlashSheet;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.link.Ports;
import burin.workbench.Gate;
import burin.workbench.MachineOrders;
import burin.workbench.machine.SimulatorLink;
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

/** The port, and the button that connects to it. A real port is never opened unasked: that can reset its board. */
public final class PortBar implements Panel {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final MenuButton menu;
    private final Button toggle;
    private final HBox root;
    private final ChangeDetector listed = new ChangeDetector();

    public PortBar(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        menu = widgets.describe(
                "port.menu",
                Widgets.styled(new MenuButton("", new FontIcon(MaterialDesignU.USB)), "left-pill", "port"));
        menu.setMnemonicParsing(false);
        menu.setOnShowing(event -> model.giveAlso(MachineOrders.findPorts()));
        toggle = widgets.button("port.connect", this::toggle, "right-pill");
        root = new HBox(menu, toggle);
        root.setMaxHeight(HBox.USE_PREF_SIZE);
        root.setAlignment(Pos.CENTER_LEFT);
    }

    /** The port in use, or else the last one used, or a board that was found, or the simulator. */
    public static String offered(WindowModel model) {
        if (model.machine().isConnected() || model.machine().isConnecting()) {
            return model.machine().port();
        }
        String last = model.preferences().get(Preferences.PORT);
        Optional<String> found = model.machine().ports().orElse(List.of()).stream()
                .filter(Ports.Port::likelyBoard)
                .map(Ports.Port::name)
                .findFirst();
        return last.isEmpty() || last.equals(SimulatorLink.PORT) ? found.orElse(SimulatorLink.PORT) : last;
    }

    private void toggle() {
        if (model.machine().isConnected() || model.machine().isConnecting()) {
            model.give(MachineOrders.disconnect());
        } else {
            connect(offered(model));
        }
    }

    private void connect(String port) {
        model.notices().dismiss();
        model.preferences().set(Preferences.PORT, port);
        model.connect(port);
    }

    private void askToReset() {
        String port = offered(model);
        sheets.ask(
                widgets.say("port.reset.go"),
                widgets.say(
                        "port.reset.question", port.equals(SimulatorLink.PORT) ? widgets.say("port.simulator") : port),
                sheets.answer(
                        "port.reset.go",
                        () -> model.give(
                                MachineOrders.connect(port, model.preferences().get(Preferences.BAUD), true)),
                        "danger"));
    }

    private void askForAPort() {
        TextField name = widgets.describe(
                "port.name",
                Widgets.wide(
                        new TextField(model.preferences().get(Preferences.PORT).replaceFirst("^sim$", ""))));
        ComboBox<Integer> baud = widgets.describe("port.baud", Widgets.rigid(new ComboBox<>()));
        baud.getItems().addAll(9600, 19_200, 38_400, 57_600, 115_200, 230_400, 250_000);
        baud.setValue(model.preferences().get(Preferences.BAUD));
        Button go = sheets.answer(
                "port.go",
                () -> {
                    model.preferences().set(Preferences.BAUD, baud.getValue());
                    connect(name.getText().strip());
                },
                "accent");
        go.disableProperty().bind(name.textProperty().isEmpty());
        name.setOnAction(event -> go.fire());
        sheets.open(
                widgets.say("port.other"),
                Widgets.column(
                        Widgets.paragraph(widgets.say("port.name")),
                        Widgets.row(name, baud, Widgets.rigid(new Label("baud")))),
                go);
        name.requestFocus();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        String port = offered(model);
        boolean open = model.machine().isConnected() || model.machine().isConnecting();
        menu.setText(port.equals(SimulatorLink.PORT) ? widgets.say("port.simulator") : port);
        Widgets.tone(menu, model.machine().isSimulated() ? "wary" : "none");
        toggle.setText(widgets.say(open ? "port.disconnect" : "port.connect"));
        Widgets.tone(toggle, open ? "none" : "inviting");
        root.setDisable(!model.now().allows(Gate.NO_JOB));
        if (listed.in(model.machine().ports())) {
            menu.getItems().clear();
            for (Ports.Port each : model.machine().ports().orElse(List.of())) {
                String about =
                        each.likelyBoard() ? widgets.say("ports.likely", each.description()) : each.description();
                menu.getItems().add(Widgets.item(each.name() + "  –  " + about, () -> connect(each.name())));
            }
            menu.getItems()
                    .addAll(
                            Widgets.item(widgets.say("port.simulator"), () -> connect(SimulatorLink.PORT)),
                            new SeparatorMenuItem(),
                            Widgets.item(widgets.say("port.other") + "…", this::askForAPort),
                            Widgets.item(widgets.say("port.reset"), this::askToReset),
                            Widgets.item(
                                    widgets.say("flash.title") + "…",
                                    () -> FlashSheet.open(model, widgets, sheets, offered(model))));
        }
    }
}
