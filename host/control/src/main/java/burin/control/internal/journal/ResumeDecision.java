package burin.control.internal.journal;

import burin.control.GoBack;
import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Machine;
import burin.control.preflight.Place;
import burin.control.preflight.Stretch;
import burin.control.preflight.Tapping;
import burin.control.preflight.WayBack;
import burin.control.preflight.internal.wayback.WayBackPlanner;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Offsets;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.grbl.Setting;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides whether an interrupted stretch may go on, and from where. */
public final class ResumeDecision {
    /** What decides where a machine coordinate lies on the table, or what the spindle's output drives. */
    private static final List<Setting> GEOMETRY = List.of(
            Setting.DIRECTION_INVERT,
            Setting.HOMING_DIRECTION,
            Setting.HOMING_PULL_OFF,
            Setting.LASER,
            Setting.X_STEPS,
            Setting.Y_STEPS,
            Setting.Z_STEPS,
            Setting.X_TRAVEL,
            Setting.Y_TRAVEL,
            Setting.Z_TRAVEL);

    private final Stretch left;
    private final Machine then;
    private final Machine now;
    private final Place place;
    private final Set<Axis> zeroed;
    private final boolean homed;
    private final boolean kept;
    private final boolean located;
    private final boolean outran;
    private final boolean needsA;
    /** Homing finds no angle: few rotary axes have a switch, and a board does not say whether its own has. */
    private final boolean angleKept;

    public ResumeDecision(Stretch left, JournalPlace journalPlace, Machine now) throws Refusal {
        this.left = left;
        this.now = now;
        Optional<Place> found = journalPlace.locate(left.job());
        place = found.orElse(journalPlace.executed());
        then = left.job().machineBefore(place.line());
        for (Setting setting : GEOMETRY) {
            if (then.settings().get(setting) != now.settings().get(setting)) {
                throw ControlMessages.refusal(
                        "resume.setting",
                        setting.number(),
                        then.settings().get(setting),
                        now.settings().get(setting));
            }
        }
        outran = found.isEmpty()
                && journalPlace.frame() == JournalPlace.Frame.KEPT
                && journalPlace.hasOutrunTheJournal(left.job());
        int furthest = outran ? left.job().program().size() - 1 : Math.max(place.line(), journalPlace.reach() - 1);
        Tapping.checkClear(left.job(), place.line(), place.fraction() > 0, found.isPresent() ? place.line() : furthest);
        located = found.isPresent();
        zeroed = journalPlace.zeroedOn(now);
        needsA = left.whole().names('A') && !journalPlace.isZeroed('A', now);
        checkTheBoard(left.whole().machine(), now);
        homed = journalPlace.frame() == JournalPlace.Frame.HOMED && then.homing() != Machine.Homing.NOT_DONE;
        kept = homed || outran || (journalPlace.frame() == JournalPlace.Frame.KEPT && found.isPresent());
        angleKept = kept && !homed && !journalPlace.isZeroed('A', now);
    }

    private static void checkTheBoard(Machine then, Machine now) throws Refusal {
        double before = then.settings().stepsPerDegree();
        if (then.firmware().hasRotaryAxis() && before != now.settings().stepsPerDegree()) {
            throw ControlMessages.refusal(
                    "resume.setting",
                    Setting.X_STEPS.number() + 3,
                    before,
                    now.settings().stepsPerDegree());
        }
    }

    /** What the operator has to give the machine before it can go on. */
    public record Loss(boolean homingWouldDo, Set<Axis> unset, boolean needsA, Code system) {}

    public Optional<Loss> loss() throws Refusal {
        Set<Axis> unset = EnumSet.allOf(Axis.class);
        unset.removeIf(axis -> kept || zeroed.contains(axis));
        // A beam's focus is no zero.
        unset.removeIf(axis ->
                axis == Axis.Z && now.settings().isLaser() && !left.whole().names('Z'));
        return unset.isEmpty() && (angleKept || !needsA)
                ? Optional.empty()
                : Optional.of(new Loss(
                        !kept
                                && then.homing() != Machine.Homing.NOT_DONE
                                && now.settings().isOn(Setting.HOMING),
                        unset,
                        needsA,
                        WayBack.systemAt(left, place)));
    }

    /** Only when there is no {@link #loss}. */
    public Stretch wayBack(GoBack back, Cures cures) throws Refusal {
        EarlierPlace from = EarlierPlace.of(left, place, back);
        Stretch way =
                WayBack.toPlace(from.stretch(), from.place(), now, zeroed, new WayBack.Kept(kept, angleKept), cures);
        way = from.isShort() ? way.remarking(ControlMessages.say("back.no-further")) : way;
        way = outran ? way.remarking(ControlMessages.say("resume.outran")) : way;
        return homed && then.homing() == Machine.Homing.UNSEEN
                ? way.remarking(ControlMessages.say("resume.unseen"))
                : way;
    }

    /** Empty when the machine was not found on the job's path. */
    public Optional<WayBackPlanner.Zero> zero() throws Refusal {
        return located ? Optional.of(WayBackPlanner.zeroAt(left, place)) : Optional.empty();
    }

    /** The offsets that Burin puts back after a stop. */
    public Offsets offsetsAtTheStart() {
        return left.whole().machine().setup().offsets();
    }
}
