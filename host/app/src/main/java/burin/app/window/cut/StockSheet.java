package burin.app.window.cut;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.workbench.check.MaterialFile;
import burin.workbench.check.StockSetup;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.laws.Material;
import burin.workshop.laws.Materials;
import burin.workshop.stock.Mounting;
import burin.workshop.stock.RoundBar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;

/** The stock, the tool and the material of the open program, and the clamps around them. */
final class StockSheet {
    private final WindowModel model;
    private final Widgets widgets;
    private final Form form;
    private final LengthUnit unit;
    private final List<Material> materials;
    private final List<NumberField> stock;
    private final List<NumberField> round;
    private final List<List<NumberField>> clamps = new ArrayList<>();
    private final ComboBox<String> material;
    private final ComboBox<String> shape;
    private final NumberField diameter;
    private final NumberField angle;
    private final NumberField teeth;
    private final NumberField flutes;
    private final CheckBox carbide;
    private final NumberField bed;
    private final Optional<StockSetup.Suggestion> suggested;
    private final List<String> stockAsOpened;
    private final List<String> toolAsOpened;

    private StockSheet(WindowModel model, Widgets widgets, Materials known) {
        this.model = model;
        this.widgets = widgets;
        form = new Form(widgets);
        unit = new LengthUnit(model.preferences().unitMm());
        materials = known.all();
        StockSetup now = model.program().spec().stock();
        suggested = model.now()
                .job()
                .map(job -> now.suggest(
                        job,
                        model.machine().profile().tooling(),
                        model.program().spec().choices()));
        stock = corners("stock.block", now.stock().or(() -> suggested.flatMap(StockSetup.Suggestion::stock)));
        Optional<RoundBar> bar = now.bar();
        round = List.of(
                widgets.describe(
                        "stock.bar.diameter",
                        unit.field(bar.map(RoundBar::diameterMm).orElse(Double.NaN))),
                widgets.describe(
                        "stock.bar.from", unit.field(bar.map(RoundBar::from).orElse(Double.NaN))),
                widgets.describe(
                        "stock.bar.to", unit.field(bar.map(RoundBar::to).orElse(Double.NaN))),
                widgets.describe(
                        "stock.bar.axis", unit.optional(bar.map(RoundBar::axisZ).orElse(0.0))));
        form.row(widgets.say("stock.bar.diameter"), round.get(0), widgets.label("stock.bar.axis"), round.get(3));
        form.row(widgets.say("stock.bar.from"), round.get(1), widgets.label("stock.bar.to"), round.get(2));
        material = form.choice(
                "stock.material",
                materials.stream().map(each -> widgets.say(each.title())).toList(),
                materials.stream()
                        .map(Material::name)
                        .toList()
                        .indexOf(now.material().map(Material::name).orElse(MaterialFile.USUAL)));
        // A guessed diameter must not become the one that G41 offsets by.
        boolean offsets = model.now().job().stream()
                .flatMap(job -> job.findings().stream())
                .anyMatch(finding -> finding.code().equals("compensation")
                        && !finding.cures().isEmpty());
        Tool tool = now.tool()
                .or(() -> suggested.filter(any -> !offsets).map(StockSetup.Suggestion::tool))
                .orElse(new Tool(1, Tool.Shape.FLAT, Double.NaN, 0, 0));
        shape = form.choice(
                "stock.tool",
                Stream.of(Tool.Shape.values())
                        .map(each -> widgets.say(WorkbenchMessages.shape(each)))
                        .toList(),
                tool.shape().ordinal());
        diameter = widgets.describe("stock.diameter", unit.field(tool.diameterMm()));
        angle = widgets.describe("stock.angle", NumberField.optional(tool.angleDegrees()));
        teeth = widgets.describe("stock.teeth", NumberField.optional(tool.teeth()));
        flutes = widgets.describe("stock.flutes", unit.optional(tool.flutesMm()));
        carbide = form.tick("stock.carbide", tool.carbide());
        form.row(widgets.say("stock.diameter"), diameter, unit.label(), widgets.label("stock.angle"), angle);
        form.row(widgets.say("stock.flutes"), flutes, unit.label(), widgets.label("stock.teeth"), teeth, carbide);
        bed = form.length("stock.bed", now.bedZ().orElse(Double.NaN), unit);
        now.clamps().forEach(clamp -> clamps.add(corners("stock.clamp", Optional.of(clamp))));
        stockAsOpened = stockText();
        toolAsOpened = toolText();
    }

    private List<String> stockText() {
        return stock.stream().map(NumberField::getText).toList();
    }

    private List<String> toolText() {
        return List.of(
                shape.getValue(),
                diameter.getText(),
                angle.getText(),
                teeth.getText(),
                flutes.getText(),
                String.valueOf(carbide.isSelected()));
    }

    /** Where the numbers that it opens with come from. */
    private String provenance() {
        String tool = model.program().spec().stock().tool().isPresent()
                ? "typed"
                : suggested.filter(StockSetup.Suggestion::toolIsKnown).isPresent() ? "known" : "guessed";
        return suggested
                        .filter(known -> known.stock().isPresent())
                        .map(known -> widgets.say(
                                        "stock.from." + known.origin().name().toLowerCase(Locale.ROOT)) + " ")
                        .orElse("")
                + (diameter.getText().isBlank() ? "" : widgets.say("stock.tool." + tool));
    }

    static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        try {
            new StockSheet(model, widgets, new MaterialFile(model.desktop().home()).load()).open(sheets);
        } catch (Refusal unreadable) {
            model.notices().warn(unreadable.reason());
        }
    }

    private void open(Sheets sheets) {
        Label complaint = Sheets.complaint();
        Label from = Widgets.paragraph(provenance());
        from.setId("stock-provenance");
        sheets.open(
                widgets.say("stock.title"),
                Widgets.tall(Widgets.column(
                        from,
                        Widgets.paragraph(widgets.say("stock.about", unit.name()), "caption"),
                        form.scrolling(),
                        complaint)),
                widgets.button("stock.add-clamp", () -> clamps.add(corners("stock.clamp", Optional.empty()))),
                sheets.answer("stock.forget", () -> model.change(spec -> spec.with(StockSetup.NONE))),
                sheets.attempt("stock.apply", complaint, () -> {
                    StockSetup typed = typed();
                    model.change(spec -> spec.with(typed));
                }));
    }

    private List<NumberField> corners(String key, Optional<Box> box) {
        List<NumberField> fields = new ArrayList<>();
        for (String end : List.of("from", "to")) {
            List<Node> row = new ArrayList<>();
            for (Axis axis : Axis.values()) {
                double value = box.map(known -> (end.equals("from") ? known.min() : known.max()).get(axis))
                        .orElse(Double.NaN);
                fields.add(widgets.describe(key + "." + end, unit.field(value), axis.name()));
                row.addAll(List.of(new Label(axis.name()), fields.get(fields.size() - 1)));
            }
            form.row(widgets.say(key + "." + end, "").strip(), row.toArray(Node[]::new));
        }
        return fields;
    }

    private static Optional<Box> box(List<NumberField> fields) throws Refusal {
        if (fields.stream().allMatch(field -> field.getText().isBlank())) {
            return Optional.empty();
        }
        double[] corners = new double[fields.size()];
        for (int index = 0; index < corners.length; index++) {
            corners[index] = fields.get(index).value();
        }
        return Optional.of(Mounting.box(Point.of(corners), Point.of(Arrays.copyOfRange(corners, 3, 6))));
    }

    private StockSetup typed() throws Refusal {
        Optional<Tool> tool = Optional.empty();
        StockSetup before = model.program().spec().stock();
        // What was only suggested, and is left as it was, has not become the user's word.
        boolean keepsTheTool = before.tool().isEmpty()
                && toolText().equals(toolAsOpened)
                && suggested.filter(StockSetup.Suggestion::toolIsKnown).isPresent();
        if (!diameter.getText().isBlank() && !keepsTheTool) {
            tool = Optional.of(new Tool(
                    1,
                    Tool.Shape.values()[shape.getSelectionModel().getSelectedIndex()],
                    diameter.value(),
                    0,
                    (int) teeth.valueOrZero(),
                    flutes.valueOrZero(),
                    angle.valueOrZero(),
                    carbide.isSelected()));
            if (!tool.get().isPlausible() || diameter.value() < 0.01) {
                throw new Refusal(Language.message("stock.implausible"));
            }
        }
        List<Box> boxes = new ArrayList<>();
        for (List<NumberField> clamp : clamps) {
            box(clamp).ifPresent(boxes::add);
        }
        return new StockSetup(
                before.stock().isEmpty() && stockText().equals(stockAsOpened) ? Optional.empty() : box(stock),
                tool,
                Optional.of(
                        materials.get(Math.max(0, material.getSelectionModel().getSelectedIndex()))),
                bed.getText().isBlank() ? OptionalDouble.empty() : OptionalDouble.of(bed.value()),
                boxes,
                OptionalDouble.empty(),
                true,
                bar());
    }

    private Optional<RoundBar> bar() throws Refusal {
        if (round.get(0).getText().isBlank()) {
            return Optional.empty();
        }
        double from = round.get(1).value();
        double to = round.get(2).value();
        return Optional.of(new RoundBar(
                        Axis.X,
                        round.get(0).value(),
                        Math.min(from, to),
                        Math.max(from, to),
                        round.get(3).valueOrZero())
                .checked());
    }
}
