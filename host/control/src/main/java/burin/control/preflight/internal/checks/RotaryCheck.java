package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Machine;
import burin.control.preflight.internal.collision.InferredHit;
import burin.gcode.Findings;
import burin.gcode.Point;
import burin.grbl.Setting;

/** Follows the A axis: its soft limits, and a rapid that turns the work under a tool that is still in its cut. */
public final class RotaryCheck {
    private static final double LIFT_MM = 0.02;
    private static final double TURN_DEGREES = 0.5;

    private final Findings findings;
    private final double travel;
    private Point here;
    private boolean inTheCut;
    private boolean turned;
    private boolean outside;

    public RotaryCheck(Machine machine, Findings findings) {
        this.findings = findings;
        here = machine.setup().position();
        // FluidNC's $20 speaks for X alone, and its home on A is not asked for.
        boolean limited = machine.offsetsAreKnown()
                && machine.settings().isOn(Setting.SOFT_LIMITS)
                && !machine.firmware().zeroesAtHome();
        travel = limited ? machine.settings().degreesOfTravel() : 0;
    }

    /** @param cuts false for a rapid, and for a beam */
    public void move(Point to, boolean isRapid, boolean cuts, int line) {
        double degrees = Math.abs(to.a() - here.a());
        turned |= degrees > 1e-4;
        if (travel > 0 && !outside && degrees > 0 && (to.a() > 1e-4 || to.a() < -travel - 1e-4)) {
            outside = true;
            findings.error(line, "travel", ControlMessages.say("travel.rotary", to.a(), -travel, 0));
        }
        boolean stays = to.withA(here.a()).distanceTo(here) < LIFT_MM;
        if (isRapid && inTheCut && stays && degrees > TURN_DEGREES) {
            InferredHit.IN_WORK.warn(findings, line, ControlMessages.say("rapid-in-work.turning"));
        }
        inTheCut = cuts
                ? to.z() < here.z() + LIFT_MM || degrees > 0 || to.x() != here.x()
                : inTheCut && stays && degrees == 0;
        here = to;
    }

    public boolean hasTurned() {
        return turned;
    }
}
