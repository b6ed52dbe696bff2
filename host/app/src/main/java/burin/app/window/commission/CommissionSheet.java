package burin.app.window.commission;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.SettingsChange;
import burin.control.commission.Commissioning;
import burin.control.commission.Trial;
import burin.control.preflight.Machine;
import burin.control.store.AtomicFile;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.workbench.MachineOrders;
import burin.workbench.TableOrders;
import burin.workbench.machine.SimulatedProbeTargets;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;

/** The guided path from a wired machine to its test cut, a page at a time. The jog pad stays in reach beside it. */
public final class CommissionSheet {
    private static final List<String> PAGES = List.of(
            "settings", "directions", "switches", "homing", "steps", "backlash", "square", "travel", "static", "cut");
    private static final Set<String> NEED_SWITCHES = Set.of("switches", "homing", "travel");
    /** The sizes of calibration-steps.nc. */
    private static final Map<Trial, Double> CUT_MM =
            Map.of(Trial.CUT_X, 40.0, Trial.CUT_Y, 40.0, Trial.CUT_ROUND, 30.0);

    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final CommissionGuide guide;
    private final Runnable testCut;
    private final ComboBox<String> pages;
    private final ScrollPane page = Widgets.tall(Widgets.styled(new ScrollPane(), "report"));
    private final Label gauge = Widgets.paragraph("", "caption");

    private CommissionSheet(WindowModel model, Widgets widgets, Sheets sheets, Runnable testCut) throws Refusal {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        this.testCut = testCut;
        guide = new CommissionGuide(model, widgets, sheets);
        pages = widgets.describe("commission.page", Widgets.wide(new ComboBox<>()));
        PAGES.forEach(name ->
                pages.getItems().add((pages.getItems().size() + 1) + ". " + widgets.say("commission.page." + name)));
        pages.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, was, index) -> show(PAGES.get(index.intValue())));
        page.setFitToWidth(true);
        page.setMinHeight(0);
    }

    /** @param testCut opens the program of the test cut */
    public static void open(WindowModel model, Widgets widgets, Sheets sheets, Runnable testCut) {
        try {
            new CommissionSheet(model, widgets, sheets, testCut).open();
        } catch (Refusal unreadable) {
            model.notices().warn(unreadable.reason());
        }
    }

    private void open() {
        Button next = widgets.button("commission.next", pages.getSelectionModel()::selectNext, "accent");
        next.disableProperty()
                .bind(pages.getSelectionModel().selectedIndexProperty().isEqualTo(PAGES.size() - 1));
        sheets.show(
                widgets.say("commission.title"),
                Widgets.tall(Widgets.column(Widgets.row(pages, next), page, guide.complaint, gauge)),
                widgets.button("commission.export", this::export));
        pages.getSelectionModel().select(guide.logbook.figure(Trial.LIMITS).isPresent() ? PAGES.size() - 1 : 0);
        List<Object> logged = loggedMachine();
        sheets.follow(now -> {
            // Its logbook is that of the machine which was connected.
            if (!loggedMachine().equals(logged)) {
                sheets.close();
                return;
            }
            guide.refresh();
            Optional<Point> table = model.machine()
                    .simulation()
                    .map(simulation ->
                            simulation.board().look(board -> board.bench().gauge()));
            gauge.setText(table.map(at -> widgets.say("commission.simulated", at.x(), at.y(), at.z()))
                    .orElse(""));
        });
    }

    private List<Object> loggedMachine() {
        return List.of(
                model.machine().port(),
                model.machine().link().isPresent(),
                model.machine().profile().name());
    }

    private void show(String name) {
        guide.turnThePage();
        var axes = new AxisPages(guide);
        Node controls = switch (name) {
            case "settings" -> settings();
            case "directions" -> axes.directions();
            case "switches" -> axes.switches();
            case "homing" -> homing();
            case "steps" -> axes.scales();
            case "backlash" -> axes.backlashes();
            case "square" -> squareness();
            case "travel" -> Widgets.column(homing(), axes.travels(), limits());
            case "static" -> readings(EnumSet.range(Trial.TAPER_AT_NOSE, Trial.T_SLOT));
            default -> cut();
        };
        boolean homes = model.machine()
                .board()
                .filter(board -> !board.settings().isOn(Setting.HOMING))
                .isEmpty();
        String skip = NEED_SWITCHES.contains(name) && !homes ? widgets.say("commission.no-switches") + "\n" : "";
        Label about = Widgets.wide(Widgets.paragraph(skip + widgets.say("commission.about." + name)));
        about.setPrefWidth(100);
        page.setContent(Widgets.styled(
                Widgets.column(Widgets.styled(Widgets.row(CommissionDrawing.of(name), about), "step"), controls),
                "padded"));
        guide.refresh();
    }

    private Node settings() {
        Settings wanted = Commissioning.toBeginWith(model.machine().profile().settings());
        Label changes = Widgets.paragraph("", "code");
        var read = new ChangeDetector();
        guide.follow(() -> model.machine()
                .board()
                .map(Machine::settings)
                .filter(read::in)
                .ifPresent(now -> guide.attempt(() -> changes.setText(listed(SettingsChange.between(now, wanted))))));
        Button practise = widgets.button(
                "commission.practise",
                () -> model.machine()
                        .simulation()
                        .ifPresent(simulation -> simulation.handle(SimulatedProbeTargets::giveBuildFaults)));
        Widgets.show(practise, model.machine().isSimulated());
        return Widgets.column(
                changes,
                Widgets.row(
                        guide.order(
                                "commission.write",
                                "",
                                () -> {
                                    guide.logbook.forget(EnumSet.range(Trial.SETTINGS, Trial.LIMITS));
                                    return MachineOrders.writeSettings(wanted);
                                },
                                nothing -> guide.logbook.record(Trial.SETTINGS, 1)),
                        guide.outcome(Trial.SETTINGS)),
                practise);
    }

    private String listed(List<SettingsChange> changes) {
        return changes.isEmpty()
                ? widgets.say("commission.no-changes")
                : changes.stream()
                        .map(change -> "$" + change.number() + ":\u00a0" + Decimals.brief(change.from(), 3) + "→"
                                + Decimals.brief(change.to(), 3))
                        .collect(Collectors.joining("   "));
    }

    private Node homing() {
        return Widgets.row(
                guide.order(
                        "commission.home",
                        "",
                        () -> {
                            if (!Stream.of(Axis.values())
                                    .allMatch(axis -> guide.logbook
                                            .figure(Trial.DIRECTION_X.on(axis))
                                            .isPresent())) {
                                throw new Refusal(Language.message("commission.directions-first"));
                            }
                            return TableOrders.home();
                        },
                        nothing -> guide.logbook.record(Trial.HOMING, 1)),
                guide.outcome(Trial.HOMING));
    }

    private Node limits() {
        return Widgets.row(
                guide.trial(
                        "commission.limits",
                        "",
                        machine ->
                                machine.restoreLimits(model.machine().profile().settings()),
                        nothing -> guide.logbook.record(Trial.LIMITS, 1)),
                guide.outcome(Trial.LIMITS));
    }

    private Node squareness() {
        var form = new Form(widgets);
        NumberField x = form.number("commission.side-x", 100);
        NumberField y = form.number("commission.side-y", 100);
        NumberField rising = form.number("commission.rising", Double.NaN);
        NumberField falling = form.number("commission.falling", Double.NaN);
        var corner = new AtomicInteger();
        Button next = guide.trial(
                "commission.corner",
                "",
                machine -> machine.move(
                        corner.get() % 2 == 0 ? Axis.X : Axis.Y,
                        (corner.get() % 4 < 2 ? -1 : 1) * Math.abs((corner.get() % 2 == 0 ? x : y).value())),
                mm -> {
                    if (Math.abs(mm - Math.abs((corner.getAndIncrement() % 2 == 0 ? x : y).value())) > 0.02) {
                        throw new Refusal(Language.message("commission.cut-short", mm));
                    }
                });
        Button record = guide.note(
                "commission.record",
                "",
                () -> guide.logbook.record(
                        Trial.SQUARENESS,
                        Commissioning.outOfSquare(x.value(), y.value(), rising.value(), falling.value())));
        return Widgets.column(form.node(), Widgets.row(next, record, guide.outcome(Trial.SQUARENESS)));
    }

    private Node readings(Set<Trial> trials) {
        var form = new Form(widgets);
        Map<Trial, NumberField> fields = new EnumMap<>(Trial.class);
        for (Trial trial : trials) {
            var field =
                    new NumberField(guide.logbook.figure(trial).orElse(Double.NaN) + CUT_MM.getOrDefault(trial, 0.0));
            field.setId("reading-" + trial.word());
            field.setAccessibleText(widgets.say(trial.title()));
            fields.put(trial, field);
            form.row(
                    widgets.say(trial.title()),
                    Widgets.rigid(field),
                    Widgets.rigid(new Label("mm")),
                    guide.outcome(trial));
        }
        return Widgets.column(form.node(), guide.note("commission.record", "", () -> {
            for (Map.Entry<Trial, NumberField> entry : fields.entrySet()) {
                if (!entry.getValue().getText().isBlank()) {
                    guide.logbook.record(
                            entry.getKey(), entry.getValue().value() - CUT_MM.getOrDefault(entry.getKey(), 0.0));
                }
            }
        }));
    }

    private Node cut() {
        Label verdict = Widgets.paragraph("", "fact");
        verdict.setId("acceptance");
        guide.follow(() -> verdict.setText(widgets.say(guide.logbook.verdict())));
        return Widgets.column(
                sheets.answer("commission.open-cut", testCut),
                readings(EnumSet.range(Trial.CUT_X, Trial.CUT_ROUND)),
                verdict);
    }

    private void export() {
        guide.attempt(() -> {
            Optional<Path> file = model.ask(computer ->
                    computer.chooseToSave(widgets.say("commission.export"), Optional.empty(), "commissioning.txt"));
            if (file.isPresent()) {
                String report = guide.logbook.report(
                        model.machine().board().map(Machine::settings),
                        LocalDate.now(ZoneId.systemDefault()),
                        widgets.language().locale());
                AtomicFile.save(file.get(), report.getBytes(StandardCharsets.UTF_8));
                model.notices()
                        .confirm(Language.message(
                                "file.saved", String.valueOf(file.get().getFileName())));
            }
        });
    }
}
