package burin.app.window;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.window.model.JobStarter;
import burin.app.window.model.MachineConnection;
import burin.app.window.model.WindowModel;
import burin.app.window.probe.ProbeSheet;
import burin.app.window.run.ResumeSheet;
import burin.app.window.setup.FlashSheet;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.Controller;
import burin.control.Interruption;
import burin.control.Progress;
import burin.control.Recovery;
import burin.control.Snapshot;
import burin.control.preflight.Cue;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.grbl.Setting;
import burin.grbl.State;
import burin.workbench.chores.Background;
import burin.workbench.machine.MachineLink;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** What needs the operator now: an alarm, a tool change, the end of a job, a refusal. Each comes with its way on. */
final class Banners implements Panel {

    private final WindowModel model;
    private final Widgets widgets;
    private final MachineConnection connection;
    private final FileActions files;
    private final Sheets sheets;
    private final JobStarter jobs;
    private Optional<Path> putOff = Optional.empty();
    private final VBox root = new VBox();
    private final Set<Message> heeded = new HashSet<>();
    private final Map<Banner, Node> built = new HashMap<>();
    private final ChangeDetector shown = new ChangeDetector();
    private final ChangeDetector opened = new ChangeDetector();
    private final ChangeDetector prompted = new ChangeDetector();
    private final SetupBanners setup;
    private String prompt = "";
    private Optional<Progress> dismissed = Optional.empty();

    Banners(WindowModel model, Widgets widgets, Sheets sheets, FileActions files, JobStarter jobs) {
        this.sheets = sheets;
        this.jobs = jobs;
        this.model = model;
        this.widgets = widgets;
        this.files = files;
        connection = model.connection();
        setup = new SetupBanners(model, widgets, sheets, files);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        if (opened.in(model.openProgram().opened()) && !connection.isRunningAJob()) {
            dismissed = connection.progress();
        }
        List<Banner> banners = new ArrayList<>();
        aboutTheMachine().ifPresent(banners::add);
        connection
                .recovery()
                .flatMap(Recovery::formerPosition)
                .filter(any -> connection.isConnected() && !sheets.isOpen())
                .ifPresent(former -> banners.add(new Banner(
                        "trust-text",
                        "wary",
                        widgets.say(former.offer()),
                        List.of("banner.trust", "banner.distrust"))));
        Optional<Interruption> interrupted = jobs.interrupted();
        putOff = connection.isRunningAJob() ? Optional.empty() : putOff;
        connection
                .progress()
                .filter(progress -> !connection.progress().equals(dismissed))
                .flatMap(progress -> aboutTheJob(progress, interrupted.isPresent()))
                .or(() -> interrupted
                        .filter(job -> !putOff.equals(Optional.of(job.journal())) && !sheets.isOpen())
                        .map(job -> new Banner(
                                "resume-text",
                                "wary",
                                JobText.interrupted(job, widgets.language()),
                                List.of("banner.resume", "banner.dismiss"))))
                .ifPresent(banners::add);
        jobs.damaged()
                .filter(any -> !connection.isRunningAJob() && !sheets.isOpen())
                .ifPresent(damaged -> banners.add(
                        new Banner("journal", "wary", widgets.say(damaged.reason()), List.of("banner.discard"))));
        connection.recovery().map(Recovery::warnings).orElse(List.of()).stream()
                .filter(warning -> !heeded.contains(warning))
                .forEach(warning ->
                        banners.add(new Banner("warning", "wary", widgets.say(warning), List.of("banner.heed"))));
        if (!sheets.isOpen() && banners.isEmpty() && !connection.isRunningAJob()) {
            setup.next().ifPresent(banners::add);
        }
        if (model.openProgram().isChangedOnDisk() && !connection.isRunningAJob()) {
            banners.add(new Banner(
                    "file",
                    "calm",
                    widgets.say("banner.changed", model.openProgram().name()),
                    List.of("banner.reload", "banner.ignore")));
        }
        model.notices()
                .current()
                .map(notice -> new Banner(
                        "notice",
                        notice.good() ? "good" : "wary",
                        widgets.say(notice.message()),
                        List.of("banner.close")))
                .filter(notice ->
                        banners.stream().noneMatch(other -> other.text().contains(notice.text())))
                // On top, so that no button moves when it fades.
                .ifPresent(notice -> banners.add(0, notice));
        if (shown.in(banners)) {
            // One that stays keeps its buttons, since one of them may be half pressed.
            built.keySet().retainAll(banners);
            root.getChildren()
                    .setAll(banners.stream()
                            .distinct()
                            .map(banner -> built.computeIfAbsent(banner, this::build))
                            .toList());
        }
    }

    private Optional<Banner> aboutTheMachine() {
        Optional<Snapshot> snapshot = connection.snapshot();
        if (connection.isIn(State.ALARM)) {
            boolean homes = connection
                    .board()
                    .filter(board -> board.settings().isOn(Setting.HOMING))
                    .isPresent();
            String text = connection
                    .controller()
                    .flatMap(Controller::alarm)
                    .map(widgets::say)
                    .orElse(widgets.say(homes ? "banner.not-homed" : "banner.locked"));
            return Optional.of(new Banner(
                    "alarm", "bad", text, homes ? List.of("banner.home", "banner.unlock") : List.of("banner.unlock")));
        }
        if (connection.isIn(State.DOOR) || connection.isIn(State.SLEEP) || connection.isIn(State.CHECK)) {
            return Optional.of(new Banner(
                    "state",
                    "wary",
                    widgets.say(connection.isIn(State.DOOR) ? "banner.door" : "banner.needs-stop"),
                    connection.isIn(State.DOOR) ? List.of("banner.resume-held") : List.of("banner.stop")));
        }
        boolean explained = connection
                .progress()
                .filter(job -> !job.stage().isOver()
                        && (job.stage() != Progress.Stage.HELD || job.message().isPresent()))
                .isPresent();
        if (connection.isIn(State.HOLD) && !explained) {
            return Optional.of(new Banner("state", "wary", widgets.say("banner.held"), List.of("banner.resume-held")));
        }
        boolean toldByTheJob = connection
                .progress()
                .filter(progress -> progress.stage() == Progress.Stage.FAILED
                        && !connection.progress().equals(dismissed))
                .isPresent();
        return snapshot.flatMap(Snapshot::fault)
                .filter(fault -> !toldByTheJob)
                .map(fault -> new Banner(
                        "link",
                        "bad",
                        widgets.say(fault),
                        fault.key().matches("port\\.(silent|noise)") && !sheets.isOpen()
                                ? List.of("banner.flash", "banner.reconnect")
                                : List.of("banner.reconnect")));
    }

    private Optional<Banner> aboutTheJob(Progress progress, boolean resumable) {
        String name = progress.job().source().name();
        Optional<String> reason = progress.message().map(widgets::say);
        return switch (progress.stage()) {
            case RUNNING, STOPPING -> Optional.empty();
            case HELD -> reason.map(text -> new Banner("job", "bad", text, List.of("banner.stop")));
            case WAITING ->
                progress.waitingFor()
                        .map(cue -> new Banner(
                                "job",
                                "wary",
                                promptFor(cue, progress)
                                        + reason.map(text -> " " + text).orElse("")
                                        + (cue instanceof Cue.ToolChange ? aboutARouter() : ""),
                                cue instanceof Cue.ToolChange
                                        ? List.of("banner.probe", "banner.tool-fitted")
                                        : List.of("banner.go-on"),
                                progress.cures()));
            case DONE -> {
                boolean turning = connection
                        .status()
                        .filter(status -> !status.accessories().matches("[FM]*"))
                        .isPresent();
                String text = widgets.say(
                        jobs.hasResumed() ? "banner.done.resumed" : "banner.done",
                        name,
                        Language.duration(progress.elapsedSeconds()));
                Optional<String> inspect =
                        connection.recovery().flatMap(Recovery::linesToInspect).map(widgets::say);
                yield model.progress()
                        .map(any -> new Banner(
                                "job",
                                turning || inspect.isPresent() ? "wary" : "good",
                                (turning ? text + " " + widgets.say("job.spindle-on") : text)
                                        + inspect.map(advice -> " " + advice).orElse(""),
                                List.of("banner.dismiss")));
            }
            case STOPPED, FAILED -> {
                if (connection.isAway()) {
                    yield Optional.of(new Banner(
                                    "job",
                                    "wary",
                                    widgets.say("banner.away", name, progress.sourceLine()) + aboutARouter(),
                                    List.of("banner.probe", "banner.go-back")))
                            .filter(any -> !sheets.isOpen());
                }
                // The alarm's own banner already gives the reason.
                String why = connection.isIn(State.ALARM) || progress.stage() == Progress.Stage.STOPPED
                        ? ""
                        : reason.orElse("");
                String tone = progress.stage() == Progress.Stage.FAILED ? "bad" : "wary";
                yield Optional.of(new Banner(
                        "job",
                        tone,
                        widgets.say("banner.ended", name, progress.sourceLine(), why)
                                .strip(),
                        resumable && !sheets.isOpen()
                                ? List.of("banner.resume", "banner.dismiss")
                                : List.of("banner.dismiss")));
            }
        };
    }

    /** Kept, since it reads the program's comments. */
    private String promptFor(Cue cue, Progress progress) {
        if (prompted.in(cue, progress.job(), progress.sourceLine(), connection.profile())) {
            prompt = JobText.prompt(cue, progress, connection.profile().tooling(), widgets.language());
        }
        return prompt;
    }

    private String aboutARouter() {
        return connection.mayHaveAHandRouter() ? " " + widgets.say("banner.router") : "";
    }

    private Node build(Banner banner) {
        var icon = new FontIcon(
                switch (banner.tone()) {
                    case "good" -> MaterialDesignC.CHECK_CIRCLE;
                    case "bad" -> MaterialDesignA.ALERT_OCTAGON;
                    default -> MaterialDesignH.HAND_BACK_RIGHT;
                });
        var text = Widgets.wide(Widgets.paragraph(banner.text()));
        text.setId("banner-" + banner.id());
        text.setPrefWidth(100);
        HBox row = Widgets.styled(Widgets.row(icon, text), "banner", "tone-" + banner.tone());
        // First, so that the button which was just pressed stays under the pointer.
        for (Cure cure : banner.cures()) {
            row.getChildren()
                    .add(widgets.cure(
                            cure,
                            () -> connection
                                    .controller()
                                    .ifPresent(controller -> controller.confirmTool(Cures.of(cure)))));
        }
        for (String key : banner.actions()) {
            boolean closes = key.equals("banner.close") || key.equals("banner.dismiss") || key.equals("banner.heed");
            Button button = closes
                    ? widgets.iconButton(key, MaterialDesignC.CLOSE, () -> act(key), "flat")
                    : widgets.button(key, () -> act(key));
            row.getChildren().add(button);
        }
        return row;
    }

    private void act(String key) {
        switch (key) {
            case "banner.home" -> connection.ask(Controller::home);
            case "banner.unlock" -> connection.ask(Controller::unlock);
            case "banner.reconnect" -> connection.connect(connection.port());
            case "banner.flash" -> FlashSheet.open(model, widgets, sheets, connection.port());
            case "banner.add-machine", "banner.commission", "banner.update-profile", "banner.later" -> setup.act(key);
            case "banner.stop" -> connection.stop();
            case "banner.tool-fitted" ->
                connection.controller().ifPresent(controller -> controller.confirmTool(Cures.NONE));
            case "banner.go-on", "banner.resume-held" -> connection.controller().ifPresent(Controller::resume);
            case "banner.reload" -> model.openProgram().file().ifPresent(files::open);
            case "banner.ignore" -> model.openProgram().ignoreChangeOnDisk();
            case "banner.dismiss" -> {
                dismissed = connection.progress();
                putOff = jobs.interrupted().map(Interruption::journal);
            }
            case "banner.heed" -> connection.recovery().map(Recovery::warnings).ifPresent(heeded::addAll);
            case "banner.discard" -> jobs.discardTheDamaged();
            case "banner.trust" -> connection.use(MachineLink::trustPosition);
            case "banner.distrust" ->
                connection.use(link -> Background.run(() -> {
                    link.recovery().forgetFormerPosition();
                    return link;
                }));
            case "banner.resume", "banner.go-back" -> ResumeSheet.open(model, widgets, sheets, jobs);
            case "banner.probe" -> ProbeSheet.open(model, widgets, sheets);
            default -> model.notices().dismiss();
        }
    }
}
