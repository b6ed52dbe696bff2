package burin.app.window.editor;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Placement;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** How the open program is read and placed. The file itself is not changed. */
public final class ProgramOptionsSheet {
    private final WindowModel model;
    private final Widgets widgets;
    private final Map<String, NumberField> fields = new HashMap<>();
    private final ComboBox<String> dialect;
    private final CheckBox blockDelete;
    private final CheckBox mirrorX;
    private final CheckBox mirrorY;
    private final GridPane grid = Widgets.styled(new GridPane(), "facts");
    private final double unitMm;

    public ProgramOptionsSheet(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        unitMm = model.preferences().unitMm();
        Choices now = model.program().spec().choices();
        Placement place = now.placement();
        dialect = widgets.describe("choices.dialect", new ComboBox<>());
        dialect.getItems().addAll(widgets.say("choices.detect"), "GRBL", "LinuxCNC", "Fanuc");
        dialect.getSelectionModel()
                .select(now.dialect().map(chosen -> chosen.ordinal() + 1).orElse(0));
        blockDelete = box("choices.block-delete", now.blockDelete());
        mirrorX = box("choices.mirror-x", place.mirrorX());
        mirrorY = box("choices.mirror-y", place.mirrorY());
        String unit = new LengthUnit(unitMm).name();
        row("choices.dialect", dialect, blockDelete);
        row("choices.diameter", field("diameter", now.toolDiameterMm().orElse(Double.NaN) / unitMm), new Label(unit));
        row("choices.mirror", mirrorX, mirrorY);
        row("choices.scale", field("scale", place.scale()));
        row("choices.rotate", field("rotate", place.degrees()), new Label("°"));
        row(
                "choices.move",
                field("x", place.move().x() / unitMm),
                field("y", place.move().y() / unitMm),
                field("z", place.move().z() / unitMm),
                new Label(unit));
        row("choices.copies", field("columns", place.columns()), field("rows", place.rows()));
        row(
                "choices.pitch",
                field("dx", place.pitch().x() / unitMm),
                field("dy", place.pitch().y() / unitMm),
                new Label(unit));
        double wrap = model.program().spec().wrapMm();
        row("choices.wrap", field("wrap", wrap == 0 ? Double.NaN : wrap / unitMm), new Label(unit));
    }

    private CheckBox box(String key, boolean selected) {
        CheckBox box = widgets.describe(key, Widgets.rigid(new CheckBox(widgets.say(key))));
        box.setSelected(selected);
        return box;
    }

    private NumberField field(String name, double value) {
        NumberField field = widgets.describe("choices.field." + name, new NumberField(value));
        fields.put(name, field);
        return field;
    }

    private void row(String key, Node... controls) {
        grid.addRow(grid.getRowCount(), Widgets.rigid(widgets.label(key)), Widgets.row(controls));
    }

    public void open(Sheets sheets) {
        Label complaint = Sheets.complaint();
        sheets.open(
                widgets.say("choices.title"),
                Widgets.column(grid, complaint),
                sheets.answer(
                        "choices.reset",
                        () -> model.change(spec -> spec.with(Choices.NONE).wrappedAround(0))),
                sheets.attempt("choices.apply", complaint, this::apply));
    }

    private void apply() throws Refusal {
        double wrap = at("wrap").valueOrZero() * unitMm;
        // Pre-flight has the last word on the range.
        new Preflight(Machine.STOCK).wrapping(wrap);
        Choices typed = typed();
        model.change(spec -> spec.with(typed).wrappedAround(wrap));
    }

    private NumberField at(String name) {
        return Objects.requireNonNull(fields.get(name));
    }

    private Choices typed() throws Refusal {
        var placement = new Placement(
                mirrorX.isSelected(),
                mirrorY.isSelected(),
                at("scale").value(),
                at("rotate").value(),
                new Point(at("x").value(), at("y").value(), at("z").value()).times(unitMm),
                at("columns").whole(),
                at("rows").whole(),
                new Point(at("dx").value(), at("dy").value(), 0).times(unitMm));
        OptionalDouble diameter = at("diameter").getText().isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(at("diameter").value() * unitMm);
        if (diameter.orElse(0) < 0 || diameter.orElse(0) > 1000) {
            throw new Refusal(
                    Language.message("typed.not-a-number", at("diameter").getText()));
        }
        if (!placement.isValid()) {
            throw new Refusal(Language.message("placement.invalid", Placement.MOST_COPIES));
        }
        int chosen = dialect.getSelectionModel().getSelectedIndex();
        return new Choices(
                chosen < 1 ? Optional.empty() : Optional.of(Dialect.values()[chosen - 1]),
                blockDelete.isSelected(),
                diameter,
                placement);
    }
}
