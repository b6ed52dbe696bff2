package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Machine;
import burin.control.preflight.internal.slips.Slips;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Point;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.translate.Translator.Slip;
import burin.grbl.Setting;
import burin.grbl.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/** Follows the spindle, and tells once of a cut that it does not turn for, and of a speed that the board does not have. */
public final class SpindleCheck {
    /** What Burin allows a spindle for running up, since GRBL does not wait for it. */
    public static final double SPIN_UP_SECONDS = 3;

    /** A tool that is set by hand comes down to the work's top, and no lower than a sheet of paper under it. */
    private static final double TOUCH_MM = 0.1;

    private static final double LEVEL_MM = 1e-3;

    private final Findings findings;
    private final double fullSpeed;
    private final boolean knowsFullSpeed;
    private final boolean needsASpeed;
    private boolean laser;
    private boolean on;
    private boolean hadASpeed;
    private double lastSpeed;
    private boolean switchedOn;
    private boolean toolHasCut;
    private boolean hasCut;
    private boolean tooFast;
    private int starts;
    private int startedAt;

    /** The lines that feed with the spindle off, other than to leave the work, and those of them that go down to Z0 or below. */
    private final BitSet idleFeeds = new BitSet();

    private final BitSet lowIdleFeeds = new BitSet();
    /** Those before which the program has not itself turned this tool. */
    private final BitSet unstarted = new BitSet();
    /** The idle feeds straight down since the tool last did anything else. */
    private final BitSet descent = new BitSet();

    /** Those above the work since the last pause or cut, which may be the way to a touch-off. */
    private final BitSet approach = new BitSet();

    private final BitSet touchOffs = new BitSet();
    private final BitSet startsWithNoSpeed = new BitSet();

    public SpindleCheck(Machine machine, Findings findings) {
        this.findings = findings;
        Settings settings = machine.settings();
        fullSpeed = settings.get(Setting.MAX_RPM);
        knowsFullSpeed = settings.values().containsKey(Setting.MAX_RPM.number());
        // A GRBL that is built without a variable spindle switches a relay, whatever S is.
        needsASpeed = machine.firmware().options().contains("V");
        adopt(settings);
    }

    public void adopt(Settings settings) {
        laser = settings.isLaser();
    }

    /** Returns whether it is meant to turn. */
    public boolean turn(boolean started, double rpm) {
        // With no S at all the program means it to turn, but one that goes down to S0 has stopped it.
        on = started && (rpm > 0 || !hadASpeed || laser);
        switchedOn = started;
        hadASpeed |= rpm > 0;
        lastSpeed = rpm > 0 && idleFeeds.isEmpty() ? rpm : lastSpeed;
        return on;
    }

    /** Notes the first speed that is beyond the board's. With no board at hand, $30 is only a guess, so nobody asks. */
    public void askFor(double rpm, int line) {
        if (rpm > fullSpeed && knowsFullSpeed && !laser && !tooFast) {
            tooFast = true;
            findings.note(line, "spindle-top", ControlMessages.say("spindle-top", rpm, fullSpeed));
        }
    }

    public void countAStart(int line) {
        starts++;
        startedAt = line;
    }

    public void toolChanged() {
        toolHasCut = false;
    }

    /** False while there is nothing to learn from another feed. */
    public boolean awaitsACut() {
        return !toolHasCut || !on || !hadASpeed;
    }

    /**
     * @param to from the work zero
     * @param lifted whether the tool has last gone up
     */
    public void feed(Point from, Point to, boolean straight, boolean lifted, int line) {
        boolean upright = straight && Math.hypot(to.x() - from.x(), to.y() - from.y()) < LEVEL_MM;
        if (on || !upright || to.z() > from.z() || to.z() < -TOUCH_MM) {
            rapid();
        } else {
            descent.set(line);
        }
        if (on || (!upright && Math.min(from.z(), to.z()) <= TOUCH_MM) || to.z() < -TOUCH_MM) {
            approach.clear();
        } else {
            approach.set(line);
        }
        if (on) {
            toolHasCut = true;
            hasCut = true;
            if (!hadASpeed && !laser && needsASpeed && startedAt > 0) {
                startsWithNoSpeed.set(startedAt);
            }
        } else if (to.z() < from.z() || !(upright || (toolHasCut && lifted && from.z() > 0))) {
            idleFeeds.set(line);
            lowIdleFeeds.set(line, lowIdleFeeds.get(line) || Math.min(from.z(), to.z()) < LEVEL_MM);
            unstarted.set(line, !toolHasCut && !switchedOn && !laser);
        }
    }

    public void rapid() {
        if (!descent.isEmpty()) {
            descent.clear();
        }
    }

    /** A tool that has come straight down, standing still, and then waits, is being set by hand. */
    public void pause() {
        if (!descent.isEmpty()) {
            touchOffs.or(approach);
        }
        approach.clear();
        descent.clear();
    }

    /** @param zeroIsOnTop whether the cuts show that a feed above Z0 is in the air */
    public void report(BooleanSupplier zeroIsOnTop, Cures cures, Slips slips) {
        if (cures.startsTheSpindleByHand()) {
            if (!laser && (hasCut || !idleFeeds.isEmpty())) {
                findings.note(1, "spindle-by-hand", ControlMessages.say("spindle-by-hand"));
            }
            return;
        }
        var cuts = (BitSet) (!idleFeeds.isEmpty() && zeroIsOnTop.getAsBoolean() ? lowIdleFeeds : idleFeeds).clone();
        cuts.andNot(touchOffs);
        int first = cuts.nextSetBit(0);
        cuts.and(unstarted);
        slips.of(Slip.SPINDLE_OFF).or(cuts);
        slips.of(Slip.TOUCH_OFF).or(touchOffs);
        slips.of(Slip.NO_SPEED).or(startsWithNoSpeed);
        if (first > 0) {
            Cure start = KnownCures.spindle(lastSpeed > 0 ? lastSpeed : fullSpeed);
            warn(first, "spindle-off", cuts.get(first) ? List.of(start, KnownCures.spindleByHand()) : List.of());
        }
        // A refused line may have held the speed.
        if (!startsWithNoSpeed.isEmpty() && !findings.hasErrors()) {
            warn(
                    startsWithNoSpeed.nextSetBit(0),
                    "no-speed",
                    List.of(KnownCures.speed(fullSpeed), KnownCures.spindleByHand()));
        }
    }

    private void warn(int line, String code, List<Cure> cures) {
        findings.add(new Finding(
                line, Finding.Severity.WARNING, code, ControlMessages.say(code), OptionalInt.empty(), cures));
    }

    /** Whether it has turned during a feed. */
    public boolean hasCut() {
        return hasCut;
    }

    public boolean isALaser() {
        return laser;
    }

    public int starts() {
        return starts;
    }
}
