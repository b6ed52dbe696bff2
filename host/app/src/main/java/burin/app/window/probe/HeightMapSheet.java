package burin.app.window.probe;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.HeightMap;
import burin.control.store.Fixtures;
import burin.control.store.HeightMapFile;
import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.workbench.TableOrders;
import burin.workbench.chores.Background;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Probes a height map, shows it, and switches it on. The last one is kept on the disk. */
final class HeightMapSheet {
    private static final List<String> FIELDS = List.of("x0", "y0", "x1", "y1", "columns", "rows");
    private static final int LENGTHS = 4;

    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final WiringTestView wiring;
    private final Fixtures fixtures;
    private final Path last;
    private final LengthUnit unit;
    private final List<NumberField> fields = new ArrayList<>();
    private final HeightMapView view = new HeightMapView();
    private final Label summary = Widgets.paragraph("");
    private final Label complaint = Sheets.complaint();
    private final CheckBox apply;
    private Optional<HeightMap> map;

    HeightMapSheet(WindowModel model, Widgets widgets, Sheets sheets, WiringTestView wiring, Fixtures fixtures) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        this.wiring = wiring;
        this.fixtures = fixtures;
        unit = new LengthUnit(model.preferences().unitMm());
        last = model.desktop().home().data().resolve("height-map.json");
        map = model.program().spec().map();
        summary.setId("map-summary");
        apply = widgets.describe("map.apply", new CheckBox(widgets.say("map.apply")));
        apply.setSelected(map.isPresent());
        apply.setOnAction(event -> show(map));
        Box area = model.now().job().flatMap(JobText::cut).orElse(new Box(Point.ZERO, new Point(40, 30, 0)));
        double[] values = {
            Math.floor(area.min().x()),
            Math.floor(area.min().y()),
            Math.ceil(area.max().x()),
            Math.ceil(area.max().y()),
            points(area.size().x()),
            points(area.size().y())
        };
        for (String name : FIELDS) {
            double value = values[fields.size()];
            fields.add(widgets.describe(
                    "map." + name, fields.size() < LENGTHS ? unit.field(value) : new NumberField(value), unit.name()));
        }
    }

    /** About a centimetre apart. */
    private static double points(double mm) {
        return Math.min(20, Math.ceil(mm / 10) + 1);
    }

    void open() {
        GridPane grid = Widgets.styled(new GridPane(), "sizes");
        for (int index = 0; index < FIELDS.size(); index++) {
            grid.addColumn(
                    index,
                    Widgets.rigid(
                            Widgets.styled(new Label(widgets.say("map." + FIELDS.get(index), unit.name())), "caption")),
                    fields.get(index));
        }
        VBox words = Widgets.wide(
                Widgets.column(Widgets.paragraph(widgets.say("probe.about.grid"), "text-muted"), summary, apply));
        words.setPrefWidth(100);
        Button save = widgets.button("map.save", () -> sheets.tries(complaint, this::save));
        Button go = sheets.attempt("map.go", complaint, this::start);
        sheets.open(
                widgets.say("map.title"),
                Widgets.column(Widgets.styled(Widgets.row(view.node(), words), "step"), grid, wiring.node(), complaint),
                widgets.button("map.open", () -> sheets.tries(complaint, this::load)),
                save,
                go);
        show(map);
        sheets.tries(
                complaint,
                () -> show(map.isEmpty() && Files.exists(last) ? Optional.of(HeightMapFile.read(last)) : map));
        sheets.follow(now -> {
            go.setDisable(!wiring.refresh() || model.machine().isRunningAJob());
            save.setDisable(map.isEmpty());
            apply.setDisable(map.isEmpty() || model.machine().isRunningAJob());
        });
    }

    private void show(Optional<HeightMap> next) {
        map = next;
        view.show(next);
        summary.setText(next.map(it -> widgets.say(
                        "map.summary",
                        it.grid().columns(),
                        it.grid().rows(),
                        it.lowest(),
                        it.highest(),
                        it.reference().x(),
                        it.reference().y()))
                .orElse(widgets.say("map.none")));
        Optional<HeightMap> applied = apply.isSelected() ? next : Optional.empty();
        if (!applied.equals(model.program().spec().map())) {
            model.change(spec -> spec.levelledBy(applied));
        }
    }

    private void checkAtRest() throws Refusal {
        if (model.machine().isMoving()) {
            throw new Refusal(Language.message("file.machine-moves"));
        }
    }

    private void load() throws Refusal {
        checkAtRest();
        Optional<Path> file = model.desktop()
                .chooseToOpen(widgets.say("map.title"), model.program().file());
        if (file.isPresent()) {
            show(Optional.of(HeightMapFile.read(file.get())));
        }
    }

    private void save() throws Refusal {
        checkAtRest();
        Optional<Path> file = model.desktop()
                .chooseToSave(widgets.say("map.title"), model.program().file(), "height-map.json");
        if (file.isPresent()) {
            HeightMapFile.write(file.get(), map.orElseThrow());
            model.notices().confirm(Language.message("file.saved", file.get().toString()));
        }
    }

    private void start() throws Refusal {
        var grid = new HeightMap.Grid(
                new Point(fields.get(0).value(), fields.get(1).value(), 0),
                new Point(fields.get(2).value(), fields.get(3).value(), 0),
                fields.get(4).whole(),
                fields.get(5).whole());
        grid.check();

        model.notices()
                .watch(model.give(TableOrders.probe(grid, fixtures))
                        .thenCompose(probed -> Background.run(() -> {
                            Platform.runLater(() -> {
                                apply.setSelected(true);
                                show(Optional.of(probed));
                                if (!sheets.isOpen()) {
                                    open();
                                }
                            });
                            HeightMapFile.write(last, probed);
                            return probed;
                        })));
    }
}
