package burin.app.window.workshop;

import burin.app.text.CutText;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Machine;
import burin.control.store.Profile;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.workbench.check.MaterialFile;
import burin.workshop.laws.Feeds;
import burin.workshop.laws.Material;
import burin.workshop.laws.Materials;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** Feeds and speeds for the chosen machine, worked out as the figures are typed. */
public final class FeedsSheet {
    private final WindowModel model;
    private final Widgets widgets;
    private final Form form;
    private final LengthUnit unit;
    private final List<Material> materials;
    private final ComboBox<String> operation;
    private final ComboBox<String> material;
    private final NumberField diameter;
    private final NumberField teeth;
    private final CheckBox carbide;
    private final NumberField depth;
    private final NumberField width;
    private final NumberField advance;
    private final Label words = Widgets.paragraph("", "heading");
    private final Label details = Widgets.paragraph("");
    private final Label warnings = Sheets.complaint();

    private FeedsSheet(WindowModel model, Widgets widgets, Materials known, String chosen) {
        this.model = model;
        this.widgets = widgets;
        form = new Form(widgets);
        unit = new LengthUnit(model.preferences().unitMm());
        materials = known.all();
        operation = form.choice(
                "feeds.operation",
                Stream.of(Feeds.Operation.values())
                        .map(each ->
                                widgets.say("feeds.operation." + each.name().toLowerCase(Locale.ROOT)))
                        .toList(),
                0);
        material = form.choice(
                "stock.material",
                materials.stream().map(each -> widgets.say(each.title())).toList(),
                Math.max(0, materials.stream().map(Material::name).toList().indexOf(chosen)));
        diameter = form.watch(widgets.describe("stock.diameter", unit.field(unit.mm() == 1 ? 10 : 0.375 * unit.mm())));
        teeth = form.watch(widgets.describe("stock.teeth", NumberField.optional(0)));
        carbide = form.tick("stock.carbide", false);
        form.row(widgets.say("stock.diameter"), diameter, unit.label(), widgets.label("stock.teeth"), teeth, carbide);
        depth = form.watch(widgets.describe("feeds.depth", unit.field(unit.mm() == 1 ? 1 : 0.04 * unit.mm())));
        width = form.watch(widgets.describe("feeds.width", unit.optional(0)));
        form.row(widgets.say("feeds.depth"), depth, unit.label(), widgets.label("feeds.width"), width, unit.label());
        advance = form.watch(widgets.describe("feeds.advance", unit.optional(0)));
        form.row(
                widgets.say("feeds.advance"),
                advance,
                Widgets.styled(new Label(widgets.say("feeds.advance.about", unit.name())), "caption"));
        words.setId("feeds-result");
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        open(
                model,
                widgets,
                sheets,
                model.program().spec().stock().material().map(Material::name).orElse(MaterialFile.USUAL));
    }

    private static void open(WindowModel model, Widgets widgets, Sheets sheets, String material) {
        try {
            new FeedsSheet(model, widgets, new MaterialFile(model.desktop().home()).load(), material).open(sheets);
        } catch (Refusal unreadable) {
            model.notices().warn(unreadable.reason());
        }
    }

    private void open(Sheets sheets) {
        sheets.show(
                widgets.say("feeds.title"),
                Widgets.tall(Widgets.column(form.scrolling(), words, details, warnings)),
                widgets.button("material.add", () -> addAMaterial(sheets)));
        var typed = new ChangeDetector();
        sheets.follow(now -> {
            if (typed.in(form.content(), model.machine().profile()) && !sheets.tries(warnings, this::advise)) {
                words.setText("");
                details.setText("");
            }
        });
    }

    private void advise() throws Refusal {
        Feeds.Operation work =
                Feeds.Operation.values()[operation.getSelectionModel().getSelectedIndex()];
        width.setDisable(work != Feeds.Operation.MILL);
        teeth.setDisable(work != Feeds.Operation.MILL);
        var tool = new Tool(
                1,
                work == Feeds.Operation.MILL ? Tool.Shape.FLAT : Tool.Shape.DRILL,
                diameter.peek(),
                0,
                teeth.isDisabled() ? 0 : (int) teeth.peek(),
                0,
                0,
                carbide.isSelected());
        Profile profile = model.machine().profile();
        Feeds feeds = Feeds.of(
                new Feeds.Question(
                        work,
                        materials.get(material.getSelectionModel().getSelectedIndex()),
                        tool,
                        advance.peek(),
                        depth.peek(),
                        width.peek()),
                profile.tooling().capacity(),
                CutText.fastest(
                        work, model.machine().board().map(Machine::settings).orElse(profile.settings())));
        List<String> lines = CutText.feeds(feeds, widgets.language());
        words.setText(widgets.say("feeds.words", lines.get(0))
                + (unit.mm() == 1
                        ? ""
                        : "   " + widgets.say("feeds.words.inches", Decimals.brief(feeds.mmPerMin() / unit.mm(), 2))));
        details.setText(lines.get(1) + "\n" + lines.get(2) + "\n" + widgets.say("cut.estimates"));
        warnings.setText(feeds.warnings().stream().map(widgets::say).collect(Collectors.joining("\n")));
    }

    private void addAMaterial(Sheets sheets) {
        var fields = new Form(widgets);
        TextField name = widgets.describe("material.name", new TextField());
        fields.row(widgets.say("material.name"), name);
        NumberField kc = fields.number("material.kc", Double.NaN);
        NumberField speed = fields.number("material.speed", Double.NaN);
        NumberField tooth = fields.number("material.tooth", Double.NaN);
        Label complaint = Sheets.complaint();
        sheets.open(
                widgets.say("material.title"),
                Widgets.column(fields.node(), complaint),
                widgets.button(
                        "material.save",
                        () -> sheets.tries(complaint, () -> {
                            new MaterialFile(model.desktop().home())
                                    .add(Material.own(
                                            name.getText().strip(),
                                            new Material.Grade(kc.value(), speed.value(), tooth.value())));
                            open(model, widgets, sheets, name.getText().strip());
                        }),
                        "accent"));
    }
}
