package burin.app.window.workshop;

import burin.app.picture.DrawnJob;
import burin.app.picture.Palette;
import burin.app.picture.StillPicture;
import burin.app.text.Language;
import burin.app.usecase.workshop.MakeProgram;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Thumbnail;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.control.preflight.Preflight;
import burin.control.store.Profile;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Tooling;
import burin.workbench.check.StockSetup;
import burin.workshop.make.Feature;
import burin.workshop.make.Field;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** Writes a program from a few figures, and shows its part as they are typed. */
public final class MakeSheet {
    private static final int WIDTH = 220;
    private static final int HEIGHT = 200;

    private final WindowModel model;
    private final Widgets widgets;
    private final double unitMm;
    private final ComboBox<String> features;
    private final Map<Field, NumberField> fields = new EnumMap<>(Field.class);
    private final StackPane holder = Widgets.wide(new StackPane());
    private final Thumbnail picture = new Thumbnail(WIDTH, HEIGHT);
    private final Label figures = Widgets.paragraph("", "caption");
    private final Label complaint = Sheets.complaint();
    private final ChangeDetector chosen = new ChangeDetector();
    private final ChangeDetector typed = new ChangeDetector();

    private MakeSheet(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        unitMm = model.preferences().unitMm();
        features = widgets.describe("make.feature", new ComboBox<>());
        Stream.of(Feature.values()).forEach(each -> features.getItems().add(widgets.say(each.title())));
        features.getSelectionModel().select(Feature.POCKET.ordinal());
        features.setVisibleRowCount(Feature.values().length);
        for (Field field : Field.values()) {
            var number = new NumberField(Math.rint(1e4
                            * MakeProgram.usual(field, model.machine().profile().tooling())
                            / scaleOf(field))
                    / 1e4);
            number.setId("make-" + field.word());
            number.setAccessibleText(widgets.say(field.title()));
            fields.put(field, number);
        }
        figures.setId("make-figures");
        figures.setMaxWidth(WIDTH);
        holder.setMinHeight(0);
    }

    /** @param editor takes the program's name and its text */
    public static void open(WindowModel model, Widgets widgets, Sheets sheets, BiConsumer<String, String> editor) {
        new MakeSheet(model, widgets).open(sheets, editor);
    }

    private void open(Sheets sheets, BiConsumer<String, String> editor) {
        HBox body = Widgets.tall(Widgets.row(holder, Widgets.column(picture, figures)));
        body.setMinHeight(0);
        sheets.open(
                widgets.say("make.title"),
                Widgets.tall(Widgets.column(features, body, complaint)),
                widgets.button(
                        "make.open",
                        () -> sheets.tries(complaint, () -> {
                            String text = program();
                            sheets.close();
                            editor.accept(feature().word() + ".nc", text);
                        }),
                        "accent"));
        sheets.follow(now -> {
            if (chosen.in(feature())) {
                var form = new Form(widgets);
                feature()
                        .fields()
                        .forEach(field -> form.row(
                                widgets.say(field.title()),
                                Objects.requireNonNull(fields.get(field)),
                                Widgets.rigid(new Label(unitOf(field)))));
                holder.getChildren().setAll(form.scrolling());
            }
            if (typed.in(
                    feature(),
                    fields.values().stream().map(NumberField::getText).toList())) {
                picture.setOpacity(sheets.tries(complaint, this::preview) ? 1 : 0.3);
            }
        });
    }

    /** What the typed number is multiplied by. A metric thread is named in millimetres everywhere. */
    private double scaleOf(Field field) {
        return (field.isALength() || field.isAFeed()) && field != Field.THREAD && field != Field.PITCH ? unitMm : 1;
    }

    private String unitOf(Field field) {
        String unit = new LengthUnit(scaleOf(field)).name();
        return field.isAFeed() ? unit + "/min" : field.isALength() ? unit : "";
    }

    private Feature feature() {
        return Feature.values()[features.getSelectionModel().getSelectedIndex()];
    }

    private String program() throws Refusal {
        Map<Field, Double> given = new EnumMap<>(Field.class);
        for (Field field : feature().fields()) {
            given.put(field, Objects.requireNonNull(fields.get(field)).peek() * scaleOf(field));
        }
        return new MakeProgram(feature(), model.machine().profile().tooling()).text(given, widgets.language());
    }

    private void preview() throws Refusal {
        Source source = Source.of(feature().word(), program());
        Profile profile = model.machine().profile();
        Palette palette = model.preferences().get(Preferences.DARK) ? Palette.DARK : Palette.LIGHT;
        List<String> asked = fields.values().stream().map(NumberField::getText).toList();
        Feature feature = feature();
        picture.show(() -> {
            Job job = new Preflight(profile.machine()).using(profile.tooling()).check(source);
            Platform.runLater(() -> {
                if (!typed.wouldChange(feature, asked)) {
                    describe(job);
                }
            });
            double grid = job.feedBounds()
                            .map(box -> box.size().distanceTo(Point.ZERO) + 20)
                            .orElse(100.0)
                    / 600;
            var stockSetup = new StockSetup(
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    List.of(),
                    OptionalDouble.of(grid),
                    true);
            return StillPicture.of(
                    new DrawnJob(stockSetup.of(job, Tooling.NONE, Choices.NONE)), palette, WIDTH, HEIGHT, true);
        });
    }

    private void describe(Job job) {
        figures.setText(widgets.say("make.figures", job.source().lineCount(), Language.duration(job.seconds())));
        job.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .findFirst()
                .ifPresent(error -> complaint.setText(widgets.say(error.message())));
    }
}
