package burin.app.window.run;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.Progress;
import burin.control.Status;
import burin.control.TimeLeft;
import burin.control.preflight.Job;
import burin.grbl.Report.Overrides;
import burin.workbench.Gate;
import burin.workbench.JobOrders;
import burin.workbench.TableOrders;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Start or Resume, how far the job has come, and the adjustments. */
public final class RunPanel implements Panel {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final Button start;
    private final Button resume;
    private final Button goOn;
    private final Button away;
    private final Label headline = Widgets.wide(Widgets.styled(new Label(), "headline"));
    private final Label detail = Widgets.styled(new Label(), "caption");
    private final ProgressBar bar;
    private final OverrideControls adjustments;
    private final HBox root;
    private final ChangeDetector followed = new ChangeDetector();
    private Optional<TimeLeft> timeLeft = Optional.empty();

    public RunPanel(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        start = widgets.hint(
                "run.start.hint", widgets.button("run.start", MaterialDesignP.PLAY, this::start, "success", "big"));
        resume = widgets.button(
                "run.resume", MaterialDesignP.PLAY, () -> model.give(TableOrders.resume()), "success", "big");
        goOn = widgets.button(
                "run.go-on", MaterialDesignP.PLAY, () -> ResumeSheet.open(model, widgets, sheets), "success", "big");
        away = widgets.hint(
                "run.away.hint",
                widgets.button("run.away", MaterialDesignA.ARROW_UP_BOLD, () -> model.give(JobOrders.stepAway())));
        bar = widgets.describe("run.progress", Widgets.wide(new ProgressBar(0)));
        headline.setId("headline");
        adjustments = new OverrideControls(model, widgets);
        var progress = Widgets.wide(Widgets.styled(new VBox(headline, bar, detail), "progress"));
        progress.setMinWidth(0);
        progress.setPrefWidth(0);
        root = Widgets.styled(
                Widgets.row(
                        Widgets.rigid(new StackPane(Widgets.wide(start), Widgets.wide(resume), Widgets.wide(goOn))),
                        away,
                        progress,
                        adjustments.node()),
                "run-bar");
    }

    /** Opens the summary. Nothing moves until its own button is pressed. */
    public void start() {
        if (!start.isDisabled() && start.isVisible()) {
            StartSheet.open(model, widgets, sheets);
        } else if (goOn.isVisible()) {
            goOn.fire();
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        boolean held = model.machine().status().filter(Status::isHeld).isPresent();
        // Once another program is opened, the user means to start that one.
        boolean left =
                !held && model.machine().isAway() && model.now().progress().isPresent();
        goOn.setVisible(left);
        goOn.setDisable(sheets.isOpen());
        start.setVisible(!held && !left);
        start.setDisable(model.program().source().isEmpty() || model.machine().isRunningAJob() || sheets.isOpen());
        Widgets.tone(
                start,
                model.now().allows(Gate.IDLE)
                                && model.now().job().filter(Job::isRunnable).isPresent()
                        ? "ready"
                        : "unready");
        Widgets.show(away, model.now().allows(Gate.STEP_AWAY));
        resume.setVisible(held);
        resume.setDisable(!model.now().allows(Gate.RESUME));
        adjustments.refresh(now);
        Optional<Progress> progress = model.machine().isRunningAJob()
                ? model.machine().progress()
                : model.now().progress();
        if (followed.in(progress.map(Progress::job))) {
            timeLeft = progress.map(each -> new TimeLeft(each.job()));
        }
        progress.ifPresentOrElse(this::show, this::showWaiting);
    }

    private void show(Progress progress) {
        TimeLeft time = timeLeft.orElseThrow();
        double done = time.fractionDone(progress);
        bar.setProgress(done);
        String elapsed = Language.duration(
                progress.stage().isOver() ? progress.elapsedSeconds() : Math.floor(progress.elapsedSeconds()));
        detail.setText(widgets.say(
                "run.detail", progress.sourceLine(), progress.job().source().lineCount(), elapsed));
        headline.setText(
                switch (progress.stage()) {
                    case DONE -> widgets.say("run.done");
                    case STOPPING -> widgets.say("run.stopping");
                    case STOPPED, FAILED ->
                        widgets.say(model.machine().isAway() ? "run.left-at" : "run.stopped", (int) (100 * done));
                    case RUNNING, HELD, WAITING -> {
                        double left = time.seconds(
                                progress,
                                model.machine().status().map(Status::overrides).orElse(Overrides.NONE));
                        yield widgets.say("run.left", (int) (100 * done), Language.duration(Math.ceil(left)));
                    }
                });
    }

    private void showWaiting() {
        Optional<Job> job = model.now().job();
        bar.setProgress(0);
        headline.setText(job.map(it -> it.isRunnable()
                        ? widgets.say("run.about", Language.duration(it.seconds()))
                        : widgets.say("run.errors"))
                .orElse(widgets.say(model.program().source().isPresent() ? "preview.checking" : "run.no-program")));
        detail.setText(JobText.gains(model.picture().gains(), "gain.switch.", widgets.language())
                .or(() -> job.map(it -> widgets.say("run.lines", it.source().lineCount())))
                .orElse(""));
    }
}
