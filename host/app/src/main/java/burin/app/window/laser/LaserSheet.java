package burin.app.window.laser;

import burin.app.text.BoardText;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.LengthUnit;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.control.store.Heads;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.workbench.Gate;
import burin.workbench.MachineOrders;
import burin.workbench.TableOrders;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;

/** Switches the machine between its spindle and its laser, and lights the beam weakly to aim it. */
public final class LaserSheet {
    private static final double USUAL_PERCENT = 1;

    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final Form form;
    private final Label complaint = Sheets.complaint();

    private LaserSheet(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        form = new Form(widgets);
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets) {
        model.give(MachineOrders.heads())
                .thenAcceptAsync(
                        heads -> {
                            var sheet = new LaserSheet(model, widgets, sheets);
                            if (model.machine().isALaser()) {
                                sheet.aim(heads);
                            } else {
                                sheet.offerTheLaser(heads);
                            }
                        },
                        Platform::runLater);
    }

    private void offerTheLaser(Heads kept) {
        var unit = new LengthUnit(model.preferences().unitMm());
        NumberField highest = form.number("laser.highest", kept.laser().highest());
        NumberField lowest = form.number("laser.lowest", kept.laser().lowest());
        NumberField x = form.length("laser.offset-x", kept.offset().x(), unit);
        NumberField y = form.length("laser.offset-y", kept.offset().y(), unit);
        show(
                "laser.about.spindle",
                sheets.attempt(
                        "laser.to-laser",
                        complaint,
                        () -> change(
                                new Heads(
                                                kept.spindle(),
                                                new Heads.Range(lowest.value(), highest.value()),
                                                new Point(x.value(), y.value(), 0))
                                        .checked(),
                                true)));
    }

    private void aim(Heads kept) {
        NumberField percent = form.number("laser.percent", USUAL_PERCENT);
        Button pulse = widgets.button("laser.pulse", () -> {}, "danger");
        pulse.armedProperty().addListener((property, was, armed) -> {
            if (armed) {
                sheets.tries(complaint, () -> {
                    double power = percent.value();
                    model.give(TableOrders.startPulse(power));
                });
            } else {
                model.giveAlso(TableOrders.stopPulse());
            }
        });
        Button frame = widgets.button(
                "laser.frame",
                () -> sheets.tries(complaint, () -> {
                    double power = percent.value();
                    model.now().upToDate().ifPresent(job -> model.give(TableOrders.frame(job, power)));
                }));
        form.row("", pulse, frame);
        show("laser.about.laser", sheets.attempt("laser.to-spindle", complaint, () -> change(kept, false)));
        sheets.follow(now -> {
            if (pulse.isArmed()) {
                model.giveAlso(TableOrders.keepPulsing());
            }
            pulse.setDisable(!pulse.isArmed() && !model.now().allows(Gate.TABLE));
            frame.setDisable(!model.now().allows(Gate.TABLE)
                    || model.now()
                            .upToDate()
                            .filter(Job::isRunnable)
                            .flatMap(Job::feedBounds)
                            .isEmpty());
        });
    }

    private void show(String about, Button action) {
        sheets.open(
                widgets.say("laser.title"),
                Widgets.column(Widgets.paragraph(widgets.say(about)), form.node(), complaint),
                action);
    }

    private void change(Heads heads, boolean toLaser) throws Refusal {
        model.insist(MachineOrders.changeHead(heads, toLaser))
                .thenRun(() -> model.notices().confirm(BoardText.changedHead(heads, toLaser)));
    }
}
