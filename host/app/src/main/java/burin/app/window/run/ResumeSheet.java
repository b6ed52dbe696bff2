package burin.app.window.run;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.window.model.JobStarter;
import burin.app.window.model.MachineConnection;
import burin.app.window.model.OpenProgram;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.Controller;
import burin.control.FormerPosition;
import burin.control.GoBack;
import burin.control.Interruption;
import burin.control.LostPosition;
import burin.control.Recovery;
import burin.control.Status;
import burin.control.link.Ports;
import burin.control.preflight.Machine;
import burin.control.store.Profile;
import burin.gcode.cure.Cures;
import burin.grbl.State;
import burin.workbench.chores.Background;
import burin.workbench.machine.MachineLink;
import burin.workbench.text.FailureText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Leads from an interrupted job to its way back: connect, stop, home or set zero, look, and go. */
public final class ResumeSheet {
    private final Widgets widgets;
    private final MachineConnection connection;
    private final Interruption job;
    private final WayBackView way;
    private final Label advice = Widgets.paragraph("");
    private final Button connect;
    private final Button stop;
    private final Button home;
    private final Button unlock;
    private final Button system;
    private final Button trust;
    private final Button take;
    private final Button go;
    private final ComboBox<String> from;
    private final List<GoBack> places = new ArrayList<>();
    private Cures cures = Cures.NONE;

    private ResumeSheet(WindowModel model, Widgets widgets, Sheets sheets, JobStarter jobs, Interruption job) {
        this.widgets = widgets;
        this.job = job;
        connection = model.connection();
        way = new WayBackView(widgets, cure -> cures = cures.with(Cures.of(cure)));
        advice.setId("advice");
        connect = widgets.button("resume.connect", () -> connection.connect(job.port()), "accent");
        stop = widgets.button("resume.stop", connection::stop, "accent");
        home = widgets.button("resume.home", () -> connection.ask(Controller::home), "accent");
        unlock = widgets.button("resume.unlock", () -> connection.ask(Controller::unlock));
        system = widgets.button(
                "resume.system",
                () -> loss().ifPresent(lost -> connection.ask(
                        controller -> controller.send(lost.system().toString()))));
        trust = widgets.button("resume.trust", () -> connection.use(MachineLink::trustPosition), "accent");
        take = widgets.button(
                "resume.take",
                () -> connection.use(
                        link -> Background.run(() -> link.recovery().claim(job.port()))));
        from = widgets.describe("resume.from", Widgets.rigid(new ComboBox<>()));
        offer(GoBack.NOT_AT_ALL, widgets.say("resume.from.place"));
        for (int seconds : new int[] {2, 5, 10, 30, 60}) {
            offer(new GoBack.Seconds(seconds), widgets.say("resume.from.seconds", seconds));
        }
        OpenProgram open = model.openProgram();
        if (open.name().equals(job.name()) && !open.isEdited() && open.selectedLine() > 0) {
            offer(
                    new GoBack.ToLine(open.selectedLine(), open.selectedPass()),
                    widgets.say("resume.from.line", open.selectedLine()));
        }
        from.getSelectionModel().select(0);
        go = sheets.answer("resume.go", () -> way.way().ifPresent(stretch -> jobs.resume(job, stretch)), "success");
        go.setGraphic(new FontIcon(MaterialDesignP.PLAY));
    }

    private void offer(GoBack place, String name) {
        places.add(place);
        from.getItems().add(name);
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets, JobStarter jobs) {
        Interruption job = jobs.interrupted().orElse(null);
        if (job == null) {
            model.notices().warn(Language.message("resume.none"));
            return;
        }
        var sheet = new ResumeSheet(model, widgets, sheets, jobs, job);
        Button forget = widgets.button(
                "resume.forget",
                () -> sheets.ask(
                        job.name(),
                        widgets.say("resume.forget.question"),
                        sheets.answer("resume.forget", () -> jobs.forget(job), "danger")),
                "danger",
                "button-outlined");
        sheets.open(
                widgets.say("resume.title", job.name()),
                Widgets.tall(Widgets.column(
                        Widgets.paragraph(
                                model.connection().isAway()
                                        ? widgets.say("resume.away", job.sourceLine(), job.lines())
                                        : JobText.interrupted(job, widgets.language()),
                                "text-muted"),
                        Widgets.row(Widgets.rigid(widgets.label("resume.from", "text-muted")), sheet.from),
                        sheet.way.node(),
                        sheet.advice,
                        Widgets.row(
                                sheet.take,
                                sheet.trust,
                                sheet.connect,
                                sheet.stop,
                                sheet.home,
                                sheet.unlock,
                                sheet.system))),
                forget,
                sheet.go);
        sheets.follow(now -> sheet.refresh());
    }

    private Optional<LostPosition> loss() {
        return way.refusal().filter(LostPosition.class::isInstance).map(LostPosition.class::cast);
    }

    private Optional<FormerPosition> former() {
        return loss().flatMap(any -> connection.recovery()).flatMap(Recovery::formerPosition);
    }

    private void refresh() {
        boolean ofItsKind = connection.isConnected() && connection.isSimulated() == job.wasSimulated();
        boolean elsewhere = ofItsKind
                && !Ports.areTheSame(job.port(), connection.port())
                && connection
                        .recovery()
                        .flatMap(Recovery::interruption)
                        .filter(held -> held.journal().equals(job.journal()))
                        .isEmpty();
        boolean connected = ofItsKind && !elsewhere;
        Widgets.show(take, elsewhere);
        boolean held = connected && connection.status().filter(Status::isHeld).isPresent();
        Optional<Machine> machine = connection
                .settled()
                .filter(any -> connected && connection.board().isPresent());
        Optional<MachineLink> link = connection.link();
        if (machine.isPresent() && link.isPresent()) {
            GoBack back = places.get(from.getSelectionModel().getSelectedIndex());
            Cures chosen = cures;
            Profile profile = connection.profile();
            way.follow(
                    List.of(machine.get(), back, chosen),
                    () -> link.get().wayBack(machine.get(), back, chosen, profile));
        } else if (loss().isEmpty() || !connected) {
            way.forget();
        }
        boolean locked = machine.isPresent() && connection.isIn(State.ALARM);
        Widgets.show(connect, !connected && !connection.isConnecting());
        Widgets.show(stop, held);
        Widgets.show(trust, former().isPresent());
        trust.setDisable(machine.isEmpty());
        Widgets.show(home, loss().filter(LostPosition::homingWouldDo).isPresent());
        home.setDisable(machine.isEmpty());
        Widgets.show(unlock, locked);
        Widgets.show(
                system,
                !locked
                        && machine.isPresent()
                        && loss().filter(lost -> lost.system()
                                        != machine.get().setup().modes().workSystem())
                                .isPresent());
        loss().ifPresent(lost ->
                system.setText(widgets.say("resume.system.named", lost.system().toString())));
        go.setDisable(way.way().isEmpty() || locked);
        advice.setText(
                elsewhere
                        ? widgets.say("resume.take.question", job.port(), connection.port())
                        : !connected
                                ? widgets.say(
                                        "resume.connect.first",
                                        job.wasSimulated() ? widgets.say("port.simulator") : job.port())
                                : held ? widgets.say("resume.held") : adviceFor(locked));
    }

    private String adviceFor(boolean locked) {
        if (way.refusal().isPresent()) {
            String reason = widgets.say(FailureText.reason(way.refusal().get()));
            return loss().isPresent()
                    ? reason + "\n\n"
                            + widgets.say(former().map(FormerPosition::offer).orElse(Language.message("resume.how")))
                    : reason;
        }
        if (way.way().isEmpty() || locked) {
            return widgets.say(way.way().isEmpty() ? "resume.looking" : "start.not-idle");
        }
        return widgets.say(connection.isSimulated() ? "start.simulated" : "resume.stand-clear")
                + (connection.mayHaveAHandRouter() ? " " + widgets.say("start.router") : "");
    }
}
