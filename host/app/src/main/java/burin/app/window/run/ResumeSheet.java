package burin.app.window.run;

import burin.app.text.JobText;
import burin.app.text.Language;
import burin.app.window.model.Selection;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.FormerPosition;
import burin.control.GoBack;
import burin.control.Interruption;
import burin.control.LostPosition;
import burin.control.Status;
import burin.control.link.Ports;
import burin.control.preflight.Machine;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.grbl.State;
import burin.workbench.Gate;
import burin.workbench.JobOrders;
import burin.workbench.TableOrders;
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
    private final WindowModel model;
    private final Widgets widgets;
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

    private ResumeSheet(WindowModel model, Widgets widgets, Sheets sheets, Interruption job) {
        this.model = model;
        this.widgets = widgets;
        this.job = job;
        way = new WayBackView(widgets, cure -> cures = cures.with(Cures.of(cure)));
        advice.setId("advice");
        connect = widgets.button("resume.connect", () -> model.connect(job.port()), "accent");
        stop = widgets.button("resume.stop", () -> model.give(TableOrders.stop()), "accent");
        home = widgets.button("resume.home", () -> model.give(TableOrders.home()), "accent");
        unlock = widgets.button("resume.unlock", () -> model.give(TableOrders.unlock()));
        system = widgets.button(
                "resume.system", () -> loss().ifPresent(lost -> model.give(TableOrders.select(lost.system()))));
        trust = widgets.button("resume.trust", () -> model.give(JobOrders.trustTheFormerPosition()), "accent");
        take = widgets.button("resume.take", () -> model.give(JobOrders.claim(job.port())));
        from = widgets.describe("resume.from", Widgets.rigid(new ComboBox<>()));
        offer(GoBack.NOT_AT_ALL, widgets.say("resume.from.place"));
        for (int seconds : new int[] {2, 5, 10, 30, 60}) {
            offer(new GoBack.Seconds(seconds), widgets.say("resume.from.seconds", seconds));
        }
        Selection selected = model.selection();
        if (model.program().name().equals(job.name()) && !model.program().isEdited() && selected.line() > 0) {
            offer(
                    new GoBack.ToLine(selected.line(), selected.pass()),
                    widgets.say("resume.from.line", selected.line()));
        }
        from.getSelectionModel().select(0);
        go = sheets.answer("resume.go", () -> way.way().map(JobOrders::goOn).ifPresent(model::give), "success");
        go.setGraphic(new FontIcon(MaterialDesignP.PLAY));
    }

    private void offer(GoBack place, String name) {
        places.add(place);
        from.getItems().add(name);
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        Interruption job = model.now().interrupted().orElse(null);
        if (job == null) {
            model.notices().warn(Language.message("resume.none"));
            return;
        }
        var sheet = new ResumeSheet(model, widgets, sheets, job);
        Button forget = widgets.button(
                "resume.forget",
                () -> sheets.ask(
                        job.name(),
                        widgets.say("resume.forget.question"),
                        sheets.answer("resume.forget", () -> model.give(JobOrders.giveUp(job)), "danger")),
                "danger",
                "button-outlined");
        sheets.open(
                widgets.say("resume.title", job.name()),
                Widgets.tall(Widgets.column(
                        Widgets.paragraph(
                                model.machine().isAway()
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
        return loss().isPresent() ? model.machine().formerPosition() : Optional.empty();
    }

    private void refresh() {
        boolean ofItsKind = model.machine().isConnected() && model.machine().isSimulated() == job.wasSimulated();
        boolean elsewhere = ofItsKind
                && !Ports.areTheSame(job.port(), model.machine().port())
                && model.machine()
                        .interruption()
                        .filter(held -> held.journal().equals(job.journal()))
                        .isEmpty();
        boolean connected = ofItsKind && !elsewhere;
        Widgets.show(take, elsewhere);
        boolean held =
                connected && model.machine().status().filter(Status::isHeld).isPresent();
        Optional<Machine> machine = model.machine()
                .settled()
                .filter(any -> connected && model.machine().board().isPresent());
        if (machine.isPresent()) {
            GoBack back = places.get(from.getSelectionModel().getSelectedIndex());
            way.follow(
                    List.of(machine.get(), back, cures, model.machine().profile()),
                    () -> model.workbench().give(JobOrders.planTheWayBack(machine.get(), back, cures)));
        } else if (loss().isEmpty() || !connected) {
            way.forget();
        }
        boolean locked = machine.isPresent() && model.machine().isIn(State.ALARM);
        Widgets.show(connect, !connected && !model.machine().isConnecting());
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
        go.setDisable(way.way().isEmpty() || !model.now().allows(Gate.IDLE));
        advice.setText(
                elsewhere
                        ? widgets.say(
                                "resume.take.question",
                                job.port(),
                                model.machine().port())
                        : !connected
                                ? widgets.say(
                                        "resume.connect.first",
                                        job.wasSimulated() ? widgets.say("port.simulator") : job.port())
                                : held ? widgets.say("resume.held") : advice());
    }

    private String advice() {
        if (way.refusal().isPresent()) {
            String reason = widgets.say(FailureText.reason(way.refusal().get()));
            return loss().isPresent()
                    ? reason + "\n\n"
                            + widgets.say(former().map(FormerPosition::offer).orElse(Language.message("resume.how")))
                    : reason;
        }
        Optional<Message> objection = Gate.IDLE.objection(model.now());
        if (way.way().isEmpty() || objection.isPresent()) {
            return way.way().isEmpty() ? widgets.say("resume.looking") : widgets.say(objection.get());
        }
        return widgets.say(model.machine().isSimulated() ? "start.simulated" : "resume.stand-clear")
                + (model.machine().mayHaveAHandRouter() ? " " + widgets.say("start.router") : "");
    }
}
