package burin.app.window.settings;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.workbench.MachineOrders;
import burin.workbench.text.WorkbenchMessages;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Edits the tool table of the chosen profile. Lengths are in millimetres. */
public final class ToolSheet {
    private record Row(
            NumberField number,
            ComboBox<String> shape,
            NumberField diameter,
            NumberField length,
            NumberField teeth,
            NumberField flutes,
            NumberField angle,
            CheckBox carbide) {
        Tool tool() throws Refusal {
            return new Tool(
                    number.whole(),
                    Tool.Shape.values()[shape.getSelectionModel().getSelectedIndex()],
                    diameter.value(),
                    length.value(),
                    teeth.whole(),
                    flutes.valueOrZero(),
                    angle.valueOrZero(),
                    carbide.isSelected());
        }
    }

    private static final List<String> COLUMNS =
            List.of("number", "shape", "diameter", "length", "teeth", "flutes", "angle", "carbide");

    private final WindowModel model;
    private final Widgets widgets;
    private final List<Row> rows = new ArrayList<>();
    private final GridPane grid = Widgets.styled(new GridPane(), "tools");
    private final CheckBox taps;
    private final LengthUnit unit;

    public ToolSheet(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        unit = new LengthUnit(model.preferences().unitMm());
        Tooling tooling = model.machine().profile().tooling();
        taps = widgets.describe("tools.taps", new CheckBox(widgets.say("tools.taps")));
        taps.setSelected(tooling.taps());
        tooling.tools().forEach(this::add);
        layOut();
    }

    public void open(Sheets sheets) {
        Label complaint = Sheets.complaint();
        var scroll = Widgets.tall(Widgets.styled(new ScrollPane(grid), "tool-list"));
        scroll.setMinHeight(0);
        sheets.open(
                widgets.say("tools.title"),
                Widgets.tall(Widgets.column(
                        Widgets.paragraph(widgets.say("tools.about", unit.name()), "text-muted"),
                        scroll,
                        taps,
                        complaint)),
                widgets.button(
                        "tools.add",
                        MaterialDesignP.PLUS,
                        () -> add(new Tool(rows.size() + 1, Tool.Shape.FLAT, 6, 0, 2))),
                sheets.attempt("tools.save", complaint, this::save));
    }

    private void add(Tool tool) {
        ComboBox<String> shape = widgets.describe("tools.shape", new ComboBox<>());
        for (Tool.Shape each : Tool.Shape.values()) {
            shape.getItems().add(widgets.say(WorkbenchMessages.shape(each)));
        }
        shape.getSelectionModel().select(tool.shape().ordinal());
        CheckBox carbide = widgets.describe("tools.carbide", new CheckBox());
        carbide.setSelected(tool.carbide());
        rows.add(new Row(
                widgets.describe("tools.number", new NumberField(tool.number())),
                shape,
                widgets.describe("tools.diameter", unit.field(tool.diameterMm())),
                widgets.describe("tools.length", unit.field(tool.lengthMm())),
                widgets.describe("tools.teeth", new NumberField(tool.teeth())),
                widgets.describe("tools.flutes", unit.optional(tool.flutesMm())),
                widgets.describe("tools.angle", NumberField.optional(tool.angleDegrees())),
                carbide));
        layOut();
    }

    private void layOut() {
        grid.getChildren().clear();
        if (rows.isEmpty()) {
            grid.addRow(0, widgets.label("tools.none"));
            return;
        }
        grid.addRow(
                0,
                COLUMNS.stream()
                        .map(name -> widgets.label("tools." + name, "caption"))
                        .toArray(Node[]::new));
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            Node remove = widgets.iconButton(
                    "tools.remove",
                    MaterialDesignD.DELETE_OUTLINE,
                    () -> {
                        rows.remove(row);
                        layOut();
                    },
                    "flat");
            grid.addRow(
                    index + 1,
                    row.number(),
                    row.shape(),
                    row.diameter(),
                    row.length(),
                    row.teeth(),
                    row.flutes(),
                    row.angle(),
                    row.carbide(),
                    remove);
        }
    }

    private void save() throws Refusal {
        List<Tool> tools = new ArrayList<>();
        for (Row row : rows) {
            Tool tool = row.tool();
            if (!tool.isPlausible() || tools.stream().anyMatch(other -> other.number() == tool.number())) {
                throw new Refusal(Language.message("tools.implausible", tool.number()));
            }
            tools.add(tool);
        }
        model.insist(MachineOrders.saveProfile(
                profile -> profile.with(profile.tooling().withTools(tools, taps.isSelected()))));
    }
}
