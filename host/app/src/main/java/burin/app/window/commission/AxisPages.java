package burin.app.window.commission;

import burin.app.text.Language;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.NumberField;
import burin.app.window.widgets.Widgets;
import burin.control.commission.Commissioning;
import burin.control.commission.Trial;
import burin.control.preflight.Machine;
import burin.gcode.Axis;
import burin.gcode.text.Refusal;
import burin.grbl.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;

/** The pages of commissioning that are done once for each axis. */
final class AxisPages {
    private static final double NUDGE_MM = Commissioning.NUDGE_MM;

    private final CommissionGuide guide;
    private final Widgets widgets;

    AxisPages(CommissionGuide guide) {
        this.guide = guide;
        widgets = guide.widgets;
    }

    private Node rows(Trial first, Function<Axis, List<Node>> controls) {
        var form = new Form(widgets);
        for (Axis axis : Axis.values()) {
            form.row(axis.name(), controls.apply(axis).toArray(Node[]::new));
            form.node().add(guide.outcome(first.on(axis)), 1, form.node().getRowCount());
        }
        return form.node();
    }

    /** Away from the homing switch, where the room is. */
    private double inward(Axis axis) {
        return guide.model
                        .machine()
                        .board()
                        .filter(machine -> machine.settings().homesToMinimum(axis))
                        .isPresent()
                ? 1
                : -1;
    }

    Node directions() {
        return rows(
                Trial.DIRECTION_X,
                axis -> List.of(
                        guide.trial("commission.nudge", "-" + axis, machine -> machine.move(axis, -NUDGE_MM), mm -> {}),
                        guide.note(
                                "commission.right." + axis.name().toLowerCase(Locale.ROOT),
                                "",
                                () -> guide.logbook.record(Trial.DIRECTION_X.on(axis), 1)),
                        guide.trial(
                                "commission.reverse",
                                "-" + axis,
                                machine -> {
                                    guide.logbook.forget(EnumSet.of(Trial.DIRECTION_X.on(axis), Trial.HOMING));
                                    return machine.reverse(axis);
                                },
                                nothing -> guide.model
                                        .notices()
                                        .confirm(Language.message("commission.reversed", axis.name())))));
    }

    /** A switch counts once it has been seen open, closed, and open again. */
    Node switches() {
        return rows(Trial.SWITCH_X, axis -> {
            Label lamp = Widgets.styled(new Label(), "fact");
            var changes = new AtomicInteger();
            guide.follow(() -> guide.model.machine().status().ifPresent(status -> {
                boolean closed = status.pins().contains(axis.name());
                lamp.setText(widgets.say(closed ? "commission.closed" : "commission.open"));
                if (closed == (changes.get() % 2 == 1) && changes.incrementAndGet() == 3) {
                    guide.attempt(() -> guide.logbook.record(Trial.SWITCH_X.on(axis), 1));
                }
            }));
            return List.of(lamp);
        });
    }

    Node scales() {
        var length = widgets.describe("commission.length", new NumberField(10));
        Label speeds = Widgets.paragraph("");
        speeds.setId("top-speeds");
        guide.follow(() -> speeds.setText(guide.model
                .machine()
                .board()
                .map(Machine::settings)
                .map(this::afterScaling)
                .orElse("")));
        return Widgets.column(
                Widgets.row(widgets.label("commission.length"), length),
                rows(
                        Trial.STEPS_X,
                        axis -> measured(
                                axis,
                                () -> inward(axis) * Math.abs(length.value()),
                                (believed, gauge) -> guide.trial(
                                        "commission.correct",
                                        "-" + axis,
                                        machine -> machine.correctScale(axis, believed.get(), Math.abs(gauge.value())),
                                        scale -> {
                                            believed.set(0.0);
                                            gauge.clear();
                                            guide.logbook.record(Trial.STEPS_X.on(axis), scale);
                                        }))),
                speeds);
    }

    /** What the corrections so far have done to the top speeds, and whether the machine may now cut. */
    private String afterScaling(Settings settings) {
        long done = Stream.of(Axis.values())
                .filter(axis -> guide.logbook.figure(Trial.STEPS_X.on(axis)).isPresent())
                .count();
        String speeds = widgets.say(
                "commission.speeds",
                settings.maxMmPerMin(Axis.X),
                settings.maxMmPerMin(Axis.Y),
                settings.maxMmPerMin(Axis.Z));
        return done == 0 ? "" : done < Axis.values().length ? speeds : speeds + " " + widgets.say("commission.enough");
    }

    Node backlashes() {
        return rows(
                Trial.BACKLASH_X,
                axis -> measured(
                        axis,
                        () -> -inward(axis) * NUDGE_MM / 2,
                        (believed, gauge) -> guide.note(
                                "commission.record",
                                "-" + axis,
                                () -> guide.logbook.record(
                                        Trial.BACKLASH_X.on(axis),
                                        Commissioning.backlash(believed.get(), Math.abs(gauge.value()))))));
    }

    private interface Distance {
        double mm() throws Refusal;
    }

    /** Take up the slack, zero the gauge, move, and read it: each button waits for the one before. */
    private List<Node> measured(
            Axis axis, Distance distance, BiFunction<DoubleProperty, NumberField, Button> conclusion) {
        var believed = new SimpleDoubleProperty();
        var taut = new AtomicBoolean();
        NumberField gauge = widgets.describe("commission.gauge", new NumberField(Double.NaN), axis.name());
        gauge.setPromptText(widgets.say("commission.gauge.short"));
        Button slack = guide.trial(
                "commission.slack", "-" + axis, machine -> machine.move(axis, inward(axis) * NUDGE_MM), mm -> {
                    taut.set(true);
                    believed.set(0.0);
                });
        Button move = guide.trial("commission.move", "-" + axis, machine -> machine.move(axis, distance.mm()), mm -> {
            taut.set(false);
            believed.set(mm);
        });
        Button conclude = conclusion.apply(believed, gauge);
        gauge.setOnAction(event -> conclude.fire());
        guide.follow(() -> {
            move.setDisable(slack.isDisabled() || !taut.get());
            conclude.setDisable(slack.isDisabled() || believed.get() == 0);
        });
        return List.of(slack, move, gauge, Widgets.rigid(new Label("mm")), conclude);
    }

    Node travels() {
        return rows(
                Trial.TRAVEL_X,
                axis -> List.of(guide.trial(
                        "commission.end",
                        "-" + axis,
                        machine -> machine.endTravelHere(axis),
                        mm -> guide.logbook.record(Trial.TRAVEL_X.on(axis), mm))));
    }
}
