package burin.app.window;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.window.Banner.Action;
import burin.app.window.model.WindowModel;
import burin.app.window.probe.ProbeSheet;
import burin.app.window.run.ResumeSheet;
import burin.app.window.setup.AddMachineSheet;
import burin.app.window.setup.FlashSheet;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.Interruption;
import burin.control.Progress;
import burin.control.Snapshot;
import burin.control.preflight.Cue;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.grbl.State;
import burin.workbench.JobOrders;
import burin.workbench.ProgramOrders;
import burin.workbench.TableOrders;
import burin.workbench.machine.LinkState;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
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
    private final FileActions files;
    private final Sheets sheets;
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

    Banners(WindowModel model, Widgets widgets, Sheets sheets, FileActions files) {
        this.sheets = sheets;
        this.model = model;
        this.widgets = widgets;
        this.files = files;
        setup = new SetupBanners(model, widgets);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        if (opened.in(model.program().opened()) && !model.machine().isRunningAJob()) {
            dismissed = model.machine().progress();
        }
        List<Banner> banners = new ArrayList<>();
        aboutTheMachine().ifPresent(banners::add);
        model.machine()
                .formerPosition()
                .filter(any -> model.machine().isConnected() && !sheets.isOpen())
                .ifPresent(former -> banners.add(new Banner(
                        "trust-text", "wary", widgets.say(former.offer()), List.of(Action.TRUST, Action.DISTRUST))));
        Optional<Interruption> interrupted = model.now().interrupted();
        putOff = model.machine().isRunningAJob() ? Optional.empty() : putOff;
        model.machine()
                .progress()
                .filter(progress -> !model.machine().progress().equals(dismissed))
                .flatMap(progress -> aboutTheJob(progress, interrupted.isPresent()))
                .or(() -> interrupted
                        .filter(job -> !putOff.equals(Optional.of(job.journal())) && !sheets.isOpen())
                        .map(job -> new Banner(
                                "resume-text",
                                "wary",
                                JobText.interrupted(job, widgets.language()),
                                List.of(Action.RESUME, Action.DISMISS))))
                .ifPresent(banners::add);
        model.now()
                .damaged()
                .filter(any -> !model.machine().isRunningAJob() && !sheets.isOpen())
                .ifPresent(damaged -> banners.add(
                        new Banner("journal", "wary", widgets.say(damaged.reason()), List.of(Action.DISCARD))));
        model.machine().warnings().stream()
                .filter(warning -> !heeded.contains(warning))
                .forEach(warning ->
                        banners.add(new Banner("warning", "wary", widgets.say(warning), List.of(Action.HEED))));
        if (!sheets.isOpen() && banners.isEmpty() && !model.machine().isRunningAJob()) {
            setup.next().ifPresent(banners::add);
        }
        if (model.program().isChangedOnDisk() && !model.machine().isRunningAJob()) {
            banners.add(new Banner(
                    "file",
                    "calm",
                    widgets.say("banner.changed", model.program().name()),
                    List.of(Action.RELOAD, Action.IGNORE)));
        }
        model.notices()
                .current()
                .map(notice -> new Banner(
                        "notice",
                        notice.good() ? "good" : "wary",
                        widgets.say(notice.message()),
                        List.of(Action.CLOSE)))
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
        Optional<Snapshot> snapshot = model.machine().snapshot();
        Optional<Message> alarm = model.machine().alarm();
        if (alarm.isPresent()) {
            return Optional.of(new Banner(
                    "alarm",
                    "bad",
                    widgets.say(alarm.get()),
                    model.machine().canHome() ? List.of(Action.HOME, Action.UNLOCK) : List.of(Action.UNLOCK)));
        }
        if (model.machine().isIn(State.DOOR)
                || model.machine().isIn(State.SLEEP)
                || model.machine().isIn(State.CHECK)) {
            return Optional.of(new Banner(
                    "state",
                    "wary",
                    widgets.say(model.machine().isIn(State.DOOR) ? "banner.door" : "banner.needs-stop"),
                    model.machine().isIn(State.DOOR) ? List.of(Action.RESUME_HELD) : List.of(Action.STOP)));
        }
        boolean explained = model.machine()
                .progress()
                .filter(job -> !job.stage().isOver()
                        && (job.stage() != Progress.Stage.HELD || job.message().isPresent()))
                .isPresent();
        if (model.machine().isIn(State.HOLD) && !explained) {
            return Optional.of(new Banner("state", "wary", widgets.say("banner.held"), List.of(Action.RESUME_HELD)));
        }
        boolean toldByTheJob = model.machine()
                .progress()
                .filter(progress -> progress.stage() == Progress.Stage.FAILED
                        && !model.machine().progress().equals(dismissed))
                .isPresent();
        return snapshot.flatMap(Snapshot::fault)
                .filter(fault -> !toldByTheJob)
                .map(fault -> new Banner(
                        "link",
                        "bad",
                        widgets.say(fault),
                        fault.key().matches("port\\.(silent|noise)") && !sheets.isOpen()
                                ? List.of(Action.FLASH, Action.RECONNECT)
                                : List.of(Action.RECONNECT)));
    }

    private Optional<Banner> aboutTheJob(Progress progress, boolean resumable) {
        String name = progress.job().source().name();
        Optional<String> reason = progress.message().map(widgets::say);
        return switch (progress.stage()) {
            case RUNNING, STOPPING -> Optional.empty();
            case HELD -> reason.map(text -> new Banner("job", "bad", text, List.of(Action.STOP)));
            case WAITING ->
                progress.waitingFor()
                        .map(cue -> new Banner(
                                "job",
                                "wary",
                                promptFor(cue, progress)
                                        + reason.map(text -> " " + text).orElse("")
                                        + (cue instanceof Cue.ToolChange ? aboutARouter() : ""),
                                cue instanceof Cue.ToolChange
                                        ? List.of(Action.PROBE, Action.TOOL_FITTED)
                                        : List.of(Action.GO_ON),
                                progress.cures()));
            case DONE -> {
                boolean turning = model.machine()
                        .status()
                        .filter(status -> !status.accessories().matches("[FM]*"))
                        .isPresent();
                String text = widgets.say(
                        model.machine().link().filter(LinkState::hasResumed).isPresent()
                                ? "banner.done.resumed"
                                : "banner.done",
                        name,
                        Language.duration(progress.elapsedSeconds()));
                Optional<String> inspect = model.machine()
                        .link()
                        .flatMap(LinkState::linesToInspect)
                        .map(widgets::say);
                yield model.now()
                        .progress()
                        .map(any -> new Banner(
                                "job",
                                turning || inspect.isPresent() ? "wary" : "good",
                                (turning ? text + " " + widgets.say("job.spindle-on") : text)
                                        + inspect.map(advice -> " " + advice).orElse(""),
                                List.of(Action.DISMISS)));
            }
            case STOPPED, FAILED -> {
                if (model.machine().isAway()) {
                    yield Optional.of(new Banner(
                                    "job",
                                    "wary",
                                    widgets.say("banner.away", name, progress.sourceLine()) + aboutARouter(),
                                    List.of(Action.PROBE, Action.GO_BACK)))
                            .filter(any -> !sheets.isOpen());
                }
                // The alarm's own banner already gives the reason.
                String why = model.machine().isIn(State.ALARM) || progress.stage() == Progress.Stage.STOPPED
                        ? ""
                        : reason.orElse("");
                String tone = progress.stage() == Progress.Stage.FAILED ? "bad" : "wary";
                yield Optional.of(new Banner(
                        "job",
                        tone,
                        widgets.say("banner.ended", name, progress.sourceLine(), why)
                                .strip(),
                        resumable && !sheets.isOpen()
                                ? List.of(Action.RESUME, Action.DISMISS)
                                : List.of(Action.DISMISS)));
            }
        };
    }

    /** Kept, since it reads the program's comments. */
    private String promptFor(Cue cue, Progress progress) {
        if (prompted.in(
                cue, progress.job(), progress.sourceLine(), model.machine().profile())) {
            prompt = JobText.prompt(cue, progress, model.machine().profile().tooling(), widgets.language());
        }
        return prompt;
    }

    private String aboutARouter() {
        return model.machine().mayHaveAHandRouter() ? " " + widgets.say("banner.router") : "";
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
            row.getChildren().add(widgets.cure(cure, () -> model.give(JobOrders.confirmTool(Cures.of(cure)))));
        }
        for (Action action : banner.actions()) {
            row.getChildren()
                    .add(
                            action.isACross()
                                    ? widgets.iconButton(action.key(), MaterialDesignC.CLOSE, workOf(action), "flat")
                                    : widgets.button(action.key(), workOf(action)));
        }
        return row;
    }

    private Runnable workOf(Action action) {
        return switch (action) {
            case HOME -> () -> model.give(TableOrders.home());
            case UNLOCK -> () -> model.give(TableOrders.unlock());
            case RECONNECT -> () -> model.connect(model.machine().port());
            case FLASH ->
                () -> FlashSheet.open(model, widgets, sheets, model.machine().port());
            case STOP -> () -> model.give(TableOrders.stop());
            case RESUME_HELD, GO_ON -> () -> model.give(TableOrders.resume());
            case TOOL_FITTED -> () -> model.give(JobOrders.confirmTool(Cures.NONE));
            case PROBE -> () -> ProbeSheet.open(model, widgets, sheets);
            case RESUME, GO_BACK -> () -> ResumeSheet.open(model, widgets, sheets);
            case DISCARD -> () -> model.give(JobOrders.discardTheDamagedJournal());
            case TRUST -> () -> model.give(JobOrders.trustTheFormerPosition());
            case DISTRUST -> () -> model.give(JobOrders.forgetTheFormerPosition());
            case RELOAD -> () -> model.program().file().ifPresent(files::open);
            case IGNORE -> () -> model.give(ProgramOrders.ignoreChangeOnDisk());
            case ADD_MACHINE -> () -> AddMachineSheet.open(model, widgets, sheets);
            case COMMISSION -> () -> WorkshopMenu.commission(model, widgets, sheets, files);
            case UPDATE_PROFILE -> setup::updateTheProfile;
            case LATER -> setup::putOff;
            case DISMISS -> this::dismiss;
            case HEED -> () -> heeded.addAll(model.machine().warnings());
            case CLOSE -> model.notices()::dismiss;
        };
    }

    private void dismiss() {
        dismissed = model.machine().progress();
        putOff = model.now().interrupted().map(Interruption::journal);
    }
}
