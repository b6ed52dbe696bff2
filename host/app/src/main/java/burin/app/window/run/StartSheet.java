package burin.app.window.run;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.FindingList;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.cure.Cure;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.workbench.Gate;
import burin.workbench.JobOrders;
import burin.workbench.Order;
import burin.workbench.TableOrders;
import burin.workbench.chores.Background;
import burin.workbench.machine.MachineState;
import burin.workbench.text.FailureText;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The last look before the machine moves: size, depth, tools, time and findings. */
public final class StartSheet {

    private final WindowModel model;
    private final Widgets widgets;
    private final GridPane facts = Widgets.styled(new GridPane(), "facts");
    private final FindingList findings;
    private final Label verdict = Widgets.paragraph("");
    private final StartFromChooser entry;
    private final WayBackView way;
    private final SpeedupSwitches speedups;
    private final ChangeDetector shown = new ChangeDetector();
    private final VBox reminders = Widgets.styled(new VBox(), "reminders");
    /** False for a macro, which has no journal, no cures and only one way in. */
    private final boolean isAProgram;

    private StartSheet(WindowModel model, Widgets widgets, boolean isAProgram) {
        this.isAProgram = isAProgram;
        this.model = model;
        this.widgets = widgets;
        findings = new FindingList(widgets, "brief");
        entry = new StartFromChooser(widgets, model.selection());
        way = new WayBackView(widgets, cure -> model.cure(cure.spelled()));
        speedups = new SpeedupSwitches(model, widgets);
        facts.setId("facts");
        verdict.setId("verdict");
        Widgets.show(findings.node(), false);
        Widgets.show(reminders, false);
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets, Job macro) {
        var sheet = new StartSheet(model, widgets, false);
        Widgets.show(sheet.entry.node(), false);
        sheet.open(sheets, macro.source().name(), () -> Optional.of(macro));
    }

    /** For the open program. */
    static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        var sheet = new StartSheet(model, widgets, true);
        sheet.findings.offering(model::cure);
        sheet.open(sheets, model.program().name(), () -> model.now().upToDate());
    }

    /** @param job gives the job as checked for the machine as it is now, when there is one */
    private void open(Sheets sheets, String name, Supplier<Optional<Job>> job) {
        Button trace = widgets.hint(
                "start.trace.hint",
                sheets.answer("start.trace", () -> job.get().ifPresent(it -> model.give(TableOrders.trace(it)))));
        trace.setGraphic(new FontIcon(MaterialDesignV.VECTOR_SQUARE));
        Button start = sheets.answer("start.go", () -> orderFor(job.get()).ifPresent(model::give), "success");
        start.setGraphic(new FontIcon(MaterialDesignP.PLAY));
        sheets.open(
                widgets.say("start.title", name),
                Widgets.tall(Widgets.column(
                        facts, speedups.node(), reminders, findings.node(), entry.node(), way.node(), verdict)),
                trace,
                start);
        sheets.follow(now -> {
            Optional<Job> current = job.get();
            Optional<Order<Void>> order = orderFor(current);
            Optional<Message> objection = order.flatMap(model.now()::objectionTo);
            start.setDisable(order.isEmpty() || objection.isPresent());
            trace.setDisable(!model.now().allows(Gate.IDLE)
                    || current.filter(Job::isRunnable).flatMap(Job::feedBounds).isEmpty());
            show(current, objection);
        });
    }

    private Optional<Order<Void>> orderFor(Optional<Job> job) {
        return isAProgram ? stretchOf(job).map(JobOrders::start) : job.map(JobOrders::runAMacro);
    }

    private Optional<Stretch> stretchOf(Optional<Job> job) {
        if (entry.isTheStart() || job.filter(Job::isRunnable).isEmpty()) {
            way.forget();
            return job.map(Stretch::of);
        }
        way.follow(entry.question(job.orElseThrow()), () -> Background.run(entry.plan(job.orElseThrow())));
        return way.way();
    }

    private void show(Optional<Job> job, Optional<Message> objection) {
        String usual = job.isEmpty()
                ? widgets.say("start.checking")
                : model.machine().isSimulated() ? widgets.say("start.simulated") : cautions();
        verdict.setText(way.refusal()
                .map(FailureText::reason)
                .or(() -> objection)
                .map(widgets::say)
                .orElse(usual));
        boolean refused = way.refusal().isPresent()
                || job.filter(checked -> !checked.isRunnable()).isPresent();
        Widgets.tone(
                verdict,
                refused ? "bad" : objection.isPresent() || model.machine().wasNeverSetUp() ? "wary" : "none");
        job.filter(shown::in).ifPresent(this::fill);
        // The way in says more than the figures of the whole job, and needs their room.
        Widgets.show(facts, entry.isTheStart());
        Widgets.show(speedups.node(), entry.isTheStart() && entry.node().isVisible());
        speedups.show(job);
    }

    private String cautions() {
        MachineState connection = model.machine();
        return (connection.wasNeverSetUp() ? widgets.say("add.never-set-up") + " " : "")
                + widgets.say("start.stand-clear")
                + (connection.mayHaveAHandRouter() && entry.node().isVisible()
                        ? " " + widgets.say("start.router")
                        : "");
    }

    /** A program with no M6 may still name its one tool. */
    private String toolsOf(Job job) {
        if (!job.tools().isEmpty()) {
            return JobText.tools(job);
        }
        return job.timing().tools().keySet().stream()
                .filter(tool -> tool > 0)
                .findFirst()
                .map(tool -> widgets.say("start.named-tool", tool))
                .orElse(widgets.say("start.fitted-tool"));
    }

    private void fill(Job job) {
        double unitMm = model.preferences().unitMm();
        facts.getChildren().clear();
        entry.offer(job);
        add("start.work-system", JobText.workSystems(job));
        JobText.cut(job).ifPresent(box -> add("start.size", WorkbenchMessages.size(box.size(), unitMm)));
        JobText.reach(job).ifPresent(all -> {
            String unit = new LengthUnit(unitMm).name();
            String lowest = "Z " + Decimals.brief(all.min().z() / unitMm, 4) + " " + unit;
            add(
                    "start.lowest",
                    JobText.cut(job)
                            .filter(cut -> cut.min().z() > all.min().z() + 1e-3)
                            .map(cut -> widgets.say(
                                    "start.lowest.both",
                                    lowest,
                                    "Z " + Decimals.brief(cut.min().z() / unitMm, 4)))
                            .orElse(lowest));
            Point min = all.min().times(1 / unitMm);
            Point max = all.max().times(1 / unitMm);
            add(
                    "start.reach",
                    widgets.say("start.reach.box", min.x(), max.x(), min.y(), max.y(), min.z(), max.z(), unit));
        });
        if (!job.commands().isEmpty()) {
            add("start.commands", String.join(", ", job.commands()));
        }
        add("start.tools", toolsOf(job));
        add("start.time", Language.duration(job.seconds()));
        JobText.timing(job, widgets.language())
                .forEach(line -> facts.add(Widgets.paragraph(line, "caption"), 1, facts.getRowCount()));
        Point from = job.machine().setup().position().minus(job.origin()).times(1 / unitMm);
        add(
                "start.from",
                "X " + Decimals.brief(from.x(), 3) + "   Y " + Decimals.brief(from.y(), 3) + "   Z "
                        + Decimals.brief(from.z(), 3));
        model.program()
                .spec()
                .map()
                .filter(any -> entry.node().isVisible())
                .ifPresent(map -> add("map.title", widgets.say("start.levelled")));
        model.machine()
                .interruption()
                .filter(any -> entry.node().isVisible())
                .ifPresent(
                        old -> add("start.replaces", widgets.say("start.replaces.job", old.name(), old.sourceLine())));
        reminders
                .getChildren()
                .setAll(JobText.reminders(job).stream()
                        .map(reminder -> Widgets.paragraph(widgets.say(reminder.message()), "fact", "reminder"))
                        .toList());
        Optional<Finding> choice = job.choiceOfSystem().filter(any -> isAProgram);
        choice.ifPresent(finding -> reminders
                .getChildren()
                .addAll(
                        0,
                        List.of(
                                Widgets.paragraph(widgets.say(finding.message()), "fact"),
                                Widgets.row(finding.cures().stream()
                                        .map(this::choiceOf)
                                        .toArray(Node[]::new)))));
        Widgets.show(reminders, !reminders.getChildren().isEmpty());
        List<Finding> others = job.findings().stream()
                .filter(finding -> !JobText.isAReminder(finding) && !choice.equals(Optional.of(finding)))
                .toList();
        findings.show(others);
        Widgets.show(findings.node(), !others.isEmpty());
    }

    private Node choiceOf(Cure cure) {
        Button button = widgets.cure(cure, () -> model.cure(cure.spelled()));
        button.setId("start-in-" + cure.value());
        return button;
    }

    private void add(String key, String value) {
        facts.addRow(
                facts.getRowCount(), Widgets.rigid(widgets.label(key, "text-muted")), Widgets.paragraph(value, "fact"));
    }
}
