package burin.control.preflight.internal.wayback;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Machine;
import burin.control.preflight.Pen;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Modes;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lines of a way back, and the same in words. Every move states its units and its distance mode. */
final class LiftAndDescent {
    private final List<Stretch.Line> lines = new ArrayList<>();
    private final List<Message> steps = new ArrayList<>();
    private final Machine machine;
    private final Setup target;
    private final int standsFor;
    private Point here;

    /** @param target the modes, offsets and position with which the job goes on */
    LiftAndDescent(Machine machine, Setup target, int standsFor) {
        this.machine = machine;
        this.target = target;
        this.standsFor = standsFor;
        here = machine.setup().position();
    }

    List<Stretch.Line> lines() {
        return lines;
    }

    List<Message> steps() {
        return steps;
    }

    /** In machine coordinates, since the offsets are not yet the job's. */
    void lift(double height) {
        if (machine.settings().isLaser()) {
            // A laser would burn a hole where a spindle merely turns.
            send("M5");
            if (height <= here.z() + 1e-3) {
                return;
            }
        }
        send("G21G90G94G53G0Z" + number(height));
        steps.add(ControlMessages.say(
                height > here.z() + 1e-3 ? "back.lift" : "back.high",
                height - target.origin().z()));
        here = here.with(Axis.Z, height);
    }

    void restoreOffsets() {
        Offsets now = machine.setup().offsets();
        Offsets wanted = target.offsets();
        List<String> named = new ArrayList<>(List.of(target.modes().workSystem().toString()));
        for (int slot : wanted.systems()) {
            if (differ(now.at(slot), wanted.at(slot))) {
                send("G21G10L2P" + Offsets.numberOf(slot) + words(wanted.at(slot), "XYZ"));
                named.add("G10 P" + Offsets.numberOf(slot));
            }
        }
        send(target.modes().workSystem().toString());
        if (Math.abs(now.toolLength() - wanted.toolLength()) > 1e-4) {
            send("G21G43.1Z" + number(wanted.toolLength()));
            named.add("G43.1 Z" + number(wanted.toolLength()));
        }
        if (differ(now.shift(), wanted.shift())) {
            // G92 reckons from the parser's position, which can be half a step from the reported one.
            send("G21G90G53G0" + words(here, "XY"));
            send("G21G92" + words(here.minus(target.origin()), "XYZ"));
            named.add("G92");
        }
        Modes modes = target.modes();
        named.addAll(List.of(modes.plane() + " " + modes.units() + " " + modes.distance() + " " + modes.feedMode()));
        steps.add(ControlMessages.say("back.restore", String.join(" ", named)));
    }

    private static boolean differ(Point a, Point b) {
        return a.distanceTo(b) > 1e-4;
    }

    void setOutputs(List<String> words) {
        words.forEach(this::send);
        if (!words.isEmpty()) {
            steps.add(ControlMessages.say("back.outputs", String.join(", ", words)));
        }
    }

    void askForTool(int cueLine, int tool) {
        send("M5");
        lines.add(new Stretch.Line("M0", cueLine));
        steps.add(ControlMessages.say(tool == 0 ? "back.ask-any-tool" : "back.ask-tool", tool));
    }

    /**
     * @param clear the height from which it feeds
     * @param mmPerMin the feed for that
     */
    void comeDown(double clear, double mmPerMin, double spinUpSeconds, Optional<Pen> pen) throws Refusal {
        Modes modes = target.modes();
        if (machine.settings().isLaser()) {
            cross();
            if (Math.abs(here.z() - target.position().z()) > 1e-3) {
                lower(target.position().z());
            }
            // Under G0 the beam stays dark until the first cut.
            startSpindle(0);
        } else if (pen.isPresent()) {
            pen.get().liftLines().forEach(this::send);
            steps.add(ControlMessages.say(
                    "back.pen-up", pen.get().lift().orElseThrow().replace("S", " S")));
            cross();
            switchOutputs();
            send("G4P" + Decimals.brief(pen.get().seconds(), 2));
            steps.add(ControlMessages.say(
                    "back.pen",
                    modes.spindle() == Code.M5 ? "M5" : modes.spindle() + " S" + Decimals.brief(modes.speed(), 3)));
            feedDown(clear, mmPerMin);
        } else {
            startSpindle(spinUpSeconds);
            cross();
            feedDown(clear, mmPerMin);
        }
        restoreModes(modes);
    }

    private void cross() {
        Point work = target.position().minus(target.origin());
        send("G21G90G0" + words(work, "XY"));
        steps.add(ControlMessages.say(
                Math.abs(here.a() - target.position().a()) > 1e-3 ? "back.cross-and-turn" : "back.cross",
                work.x(),
                work.y(),
                work.a()));
    }

    private void lower(double height) {
        send("G21G90G0Z" + number(height - target.origin().z()));
        steps.add(ControlMessages.say("back.lower", height - target.origin().z()));
    }

    private void feedDown(double clear, double mmPerMin) {
        double depth = target.position().z() - target.origin().z();
        double rapidTo = Math.min(here.z(), Math.max(clear, target.position().z()));
        if (rapidTo < here.z()) {
            lower(rapidTo);
        }
        send("G21G90G94G1Z" + number(depth) + "F" + Decimals.brief(mmPerMin, 3));
        if (rapidTo > target.position().z() + 1e-4) {
            steps.add(ControlMessages.say("back.feed", depth, mmPerMin));
        }
    }

    /** For a tool that is where the job ends, with only lines that move nothing to go. */
    void stay() {
        restoreOffsets();
        restoreModes(target.modes());
    }

    private void restoreModes(Modes modes) {
        send("G21G94F" + Decimals.brief(modes.feedMode() == Code.G93 ? 0 : modes.feed(), 4));
        send("" + modes.plane() + modes.units() + modes.distance() + modes.feedMode());
    }

    private void switchOutputs() {
        Modes modes = target.modes();
        send(modes.spindle() + "S" + Decimals.brief(modes.speed(), 3));
        Modes now = machine.setup().modes();
        if ((now.flood() && !modes.flood()) || (now.mist() && !modes.mist())) {
            send("M9");
        }
        if (modes.flood()) {
            send("M8");
        }
        if (modes.mist()) {
            send("M7");
        }
    }

    private void startSpindle(double seconds) {
        Modes modes = target.modes();
        switchOutputs();
        if (machine.settings().isLaser()) {
            steps.add(ControlMessages.say("back.beam"));
        } else if (modes.spindle() == Code.M5) {
            steps.add(ControlMessages.say("back.no-spindle"));
        } else if (seconds > 0) {
            send("G4P" + Decimals.brief(seconds, 2));
            steps.add(ControlMessages.say(
                    "back.spindle", modes.spindle() + " S" + Decimals.brief(modes.speed(), 0), seconds));
        }
    }

    private void send(String text) {
        lines.add(new Stretch.Line(text, standsFor));
    }

    private String words(Point point, String axes) {
        var words = new StringBuilder();
        for (Axis axis : Axis.values()) {
            words.append(axes.contains(axis.name()) ? axis.letter() + number(point.get(axis)) : "");
        }
        return words + (machine.firmware().hasRotaryAxis() ? "A" + number(point.a()) : "");
    }

    private static String number(double mm) {
        return Decimals.brief(mm, 5);
    }
}
