package burin.app.window.probe;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Machine;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.workbench.TableOrders;
import burin.workbench.machine.ProbeRoutine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;

/** Sets zero with a probe. The jog pad stays in reach beside it. */
public final class ProbeSheet {
    private static final List<String> SIZES = List.of("plate", "wall", "tip", "search", "fast", "slow");

    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final FixtureFile file;
    private final String profile;
    private final WiringTestView wiring;
    private final List<NumberField> fields = new ArrayList<>();
    private final Label complaint = Sheets.complaint();
    private final StackPane page = new StackPane();
    private final LengthUnit unit;
    private Fixtures fixtures;
    private ProbeRoutine routine = ProbeRoutine.Z;
    private int side;

    private ProbeSheet(WindowModel model, Widgets widgets, Sheets sheets) throws Refusal {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        file = new FixtureFile(model.desktop().home());
        profile = model.machine().profile().name();
        fixtures = file.load(profile);
        wiring = new WiringTestView(model, widgets);
        double[] values = {
            fixtures.plateMm(),
            fixtures.wallMm(),
            fixtures.tipMm(),
            fixtures.searchMm(),
            fixtures.fastMmPerMin(),
            fixtures.slowMmPerMin()
        };
        unit = new LengthUnit(model.preferences().unitMm());
        // A plate that is taken for 0 would put the zero too high by its thickness, so it has no default.
        values[0] = file.has(profile) ? values[0] : Double.NaN;
        for (String name : SIZES) {
            var field = unit.field(values[fields.size()]);
            field.setId("probe-size-" + name);
            field.setAccessibleText(titleOf(name));
            fields.add(field);
        }
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        try {
            new ProbeSheet(model, widgets, sheets).open();
        } catch (Refusal unreadable) {
            model.notices().warn(unreadable.reason());
        }
    }

    private String titleOf(String size) {
        return widgets.say("probe.size." + size, unit.name());
    }

    private void open() {
        HBox routines = widgets.choices(
                "probe.routine",
                Arrays.stream(ProbeRoutine.values())
                        .map(each -> widgets.say("probe.name." + each.word()))
                        .toList(),
                0,
                index -> choose(ProbeRoutine.values()[index], 0));
        GridPane sizes = Widgets.styled(new GridPane(), "sizes");
        for (int index = 0; index < SIZES.size(); index++) {
            sizes.add(
                    Widgets.rigid(Widgets.styled(new Label(titleOf(SIZES.get(index))), "caption")),
                    2 * (index % 3),
                    index / 3);
            sizes.add(fields.get(index), 2 * (index % 3) + 1, index / 3);
        }
        Button go = sheets.attempt("probe.go", complaint, this::start);
        Button map = widgets.button(
                "map.title",
                MaterialDesignG.GRID,
                () -> sheets.tries(
                        complaint, () -> new HeightMapSheet(model, widgets, sheets, wiring, forAMap()).open()));
        choose(routine, 0);
        sheets.open(
                widgets.say("probe.title"), Widgets.column(routines, page, sizes, wiring.node(), complaint), map, go);
        sheets.follow(now -> go.setDisable(!wiring.refresh()));
    }

    private void choose(ProbeRoutine next, int nextSide) {
        routine = next;
        side = nextSide;
        VBox words = Widgets.wide(Widgets.column(Widgets.paragraph(widgets.say("probe.about." + routine.word()))));
        words.setPrefWidth(100);
        if (!routine.sides().isEmpty()) {
            words.getChildren()
                    .add(widgets.choices(
                            "probe.side",
                            routine.sides().stream()
                                    .map(name -> widgets.say("probe.side." + name))
                                    .toList(),
                            side,
                            index -> choose(routine, index)));
        } else if (routine == ProbeRoutine.REFERENCE || routine == ProbeRoutine.LENGTH) {
            words.getChildren()
                    .addAll(
                            place("probe.sensor", fixtures.sensor(), here -> fixtures.placed(here, fixtures.park())),
                            place("probe.park", fixtures.park(), here -> fixtures.placed(fixtures.sensor(), here)));
        }
        HBox row = Widgets.styled(Widgets.row(ProbeDrawing.of(routine, side), words), "step");
        row.setAlignment(Pos.TOP_LEFT);
        page.getChildren().setAll(row);
    }

    /** Ticking it keeps where the tool now stands. */
    private Node place(String key, Optional<Point> kept, Function<Optional<Point>, Fixtures> with) {
        Optional<Machine> homed = model.machine().board().filter(board -> board.homing() == Machine.Homing.DONE);
        CheckBox box = widgets.hint("probe.place.hint", widgets.describe(key, new CheckBox(widgets.say(key))));
        box.setSelected(kept.isPresent());
        box.setDisable(homed.isEmpty() && kept.isEmpty());
        box.setOnAction(event -> sheets.tries(complaint, () -> {
            fixtures = with.apply(model.machine()
                    .board()
                    .filter(board -> box.isSelected() && board.homing() == Machine.Homing.DONE)
                    .map(board -> board.setup().position()));
            kept();
        }));
        return box;
    }

    private Fixtures kept() throws Refusal {
        if (fields.get(0).getText().isBlank()) {
            fields.get(0).requestFocus();
            throw new Refusal(Language.message("probe.needs-plate"));
        }
        Fixtures typed = fixtures.sized(mm(0), mm(1), mm(2), mm(3), mm(4), mm(5));
        file.save(profile, typed);
        return typed;
    }

    /** A map measures heights from one of its own points, and so needs no plate. */
    private Fixtures forAMap() throws Refusal {
        if (!fields.get(0).getText().isBlank()) {
            return kept();
        }
        Fixtures typed = fixtures.sized(0, mm(1), mm(2), mm(3), mm(4), mm(5));
        typed.check();
        return typed;
    }

    private double mm(int field) throws Refusal {
        return fields.get(field).value();
    }

    private void start() throws Refusal {
        Fixtures typed = kept();
        ProbeRoutine chosen = routine;
        model.give(TableOrders.probe(chosen, side, typed))
                .thenRun(() -> model.notices()
                        .confirm(Language.message(chosen == ProbeRoutine.REFERENCE ? "probe.noted" : "probe.done")));
    }
}
