package burin.gcode.cure;

import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.text.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The cures that pre-flight offers and the translator carries out, so that both word them alike. */
public final class KnownCures {
    /** Slow enough to break no tool. */
    public static final double CAUTIOUS_MM_PER_MIN = 100;

    /** How far above the work a cycle usually begins to feed. */
    public static final double USUAL_RETRACT_MM = 1;

    private KnownCures() {}

    /** @param what the word or the line */
    public static Cure leaveOut(String code, String value, Object what) {
        return new Cure(code, value, "", GcodeMessages.say("cure.leave-out", what));
    }

    public static Cure feed(double mmPerMin) {
        return new Cure("no-feed", Decimals.brief(mmPerMin, 4), "mm/min", GcodeMessages.say("cure.no-feed"));
    }

    public static Cure units(boolean inches) {
        return new Cure("no-units", inches ? "inch" : "mm", "", GcodeMessages.say(inches ? "cure.inch" : "cure.mm"));
    }

    public static Cure spindle(double rpm) {
        return new Cure("spindle-off", Decimals.brief(rpm, 4), "rpm", GcodeMessages.say("cure.spindle"));
    }

    public static Cure speed(double rpm) {
        return new Cure("no-speed", Decimals.brief(rpm, 4), "rpm", GcodeMessages.say("cure.speed"));
    }

    public static Cure stopTheSpindle() {
        return new Cure("spindle-left-on", "", "", GcodeMessages.say("cure.stop-spindle"));
    }

    public static Cure pauseForTheTool() {
        return new Cure("no-tool-change", "", "", GcodeMessages.say("cure.tool-change"));
    }

    public static Cure drillAt(double mmPerMin) {
        return new Cure("rapid-drill", Decimals.brief(mmPerMin, 4), "mm/min", GcodeMessages.say("cure.drill"));
    }

    /** @param z from the work zero */
    public static Cure retractTo(double z) {
        return new Cure("low-retract", Decimals.brief(z, 4), "mm", GcodeMessages.say("cure.retract"));
    }

    /** @param system such as G55 */
    public static Cure runIn(String system) {
        return new Cure("work-system", system, "", GcodeMessages.say("cure.work-system", system));
    }

    public static Cure sameLength() {
        return new Cure("same-length", "", "", GcodeMessages.say("cure.same-length"));
    }

    /** @param code that of the finding which has doubted it */
    public static Cure stockIsRight(String code) {
        return new Cure(code, "", "", GcodeMessages.say("cure.stock-is-right"));
    }

    public static Cure toolsAreRight() {
        return new Cure("tool-in-doubt", "", "", GcodeMessages.say("cure.tools-are-right"));
    }

    public static Cure spindleByHand() {
        return new Cure("spindle-off", "hand", "", GcodeMessages.say("cure.by-hand"));
    }

    /** @param words such as M5 or M3S90 */
    public static Cure pen(String words) {
        return new Cure("pen", words, "", GcodeMessages.say("cure.pen", words.replace("S", " S")));
    }

    public static Cure lift() {
        return new Cure("home-in-work", "", "", GcodeMessages.say("cure.lift"));
    }

    /** The Y of a whole turn, on a board whose Y is set to count degrees. */
    public static final double A_DEGREE_A_MM = 360;

    /** @param mmATurn how far Y goes for one turn of the rotary axis that is plugged in its place */
    public static Cure aOntoY(double mmATurn) {
        return new Cure("foreign", Decimals.brief(mmATurn, 4), "mm", GcodeMessages.say("cure.a-onto-y"));
    }

    public static Cure absoluteCentres() {
        return new Cure("absolute-centres", "", "", GcodeMessages.say("cure.absolute-centres"));
    }

    /** How far a cure with no value may move an arc. One that needs more is too likely to be a wrong number. */
    public static final double MOST_REFIT_MM = 1;

    /** @param code that of the finding, since GRBL has several errors for an arc */
    public static Cure refit(String code, double mm) {
        return new Cure(code, Decimals.brief(mm, 4), "mm", GcodeMessages.say("cure.refit"));
    }

    /** The refit that the user has allowed, by any of its codes. */
    public static Optional<Cure> chosenRefit(Cures cures) {
        return Stream.of(Amount.BAD_TARGET, Amount.RADIUS_TOO_SMALL, Amount.ARC)
                .filter(cures::has)
                .map(kind -> refit(kind.code(), cures.number(kind).orElse(MOST_REFIT_MM)))
                .max(Comparator.comparingDouble(cure -> Double.parseDouble(cure.value())));
    }

    /** The offer for an arc that a refit would move this far. */
    public static List<Cure> refitBy(String code, double mm) {
        return mm <= MOST_REFIT_MM ? List.of(refit(code, MOST_REFIT_MM)) : List.of();
    }
}
