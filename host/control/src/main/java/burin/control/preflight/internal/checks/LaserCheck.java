package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.gcode.Code;
import burin.gcode.Findings;
import burin.gcode.Source;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a laser's program from a mill's, and warns when it is for the other kind of machine. */
public final class LaserCheck {
    /** So many changes of power during moves show a laser's program, whatever it does with Z. */
    private static final int SURE_CHANGES = 10;

    private static final int HOLD_ACTIONS = 63;
    private static final int HEADER_LINES = 20;
    private static final Pattern NAMED = Pattern.compile("(?i).*[(;].*(lightburn|laser).*");

    private final Findings findings;
    private Settings settings;
    private int firstCut;
    private int firstPlunge;
    private int powerChanges;
    private boolean dynamic;
    private boolean lifts;
    private double highestPower;
    private int highestAt;

    public LaserCheck(Settings settings, Findings findings) {
        this.settings = settings;
        this.findings = findings;
    }

    /** Refuses a laser whose beam would stay on in a hold. */
    public static void checkTheMachine(
            Firmware firmware, Settings settings, boolean isSaidToBeALaser, Findings findings) {
        if (isSaidToBeALaser && !settings.isLaser()) {
            findings.error(1, "laser-mode", ControlMessages.say("laser-mode"));
        } else if (settings.isLaser()
                && firmware.hasWiderSettings()
                && settings.values().getOrDefault(HOLD_ACTIONS, 1.0) % 2 == 0) {
            findings.error(1, "laser-mode", ControlMessages.say("laser-mode.hold"));
        }
    }

    /** Only what is set before the first cut counts. */
    public void adopt(Settings written) {
        settings = firstCut == 0 ? written : settings;
    }

    public Settings settings() {
        return settings;
    }

    public void power(Code direction, double power, boolean withMove, int line) {
        powerChanges += withMove ? 1 : 0;
        dynamic |= direction == Code.M4;
        if (power > highestPower) {
            highestPower = power;
            highestAt = line;
        }
    }

    public void cut(int line) {
        firstCut = firstCut == 0 ? line : firstCut;
    }

    /** A feed along Z, which on some machines points down. */
    public void plunge(int line) {
        firstPlunge = firstPlunge == 0 ? line : firstPlunge;
    }

    public void lift() {
        lifts |= firstPlunge > 0;
    }

    private boolean switchesABeam(Source source) {
        return powerChanges >= 2 || dynamic || (highestAt > 0 && isNamed(source));
    }

    public boolean isForALaser(Source source) {
        return firstCut > 0
                && ((firstPlunge == 0 && switchesABeam(source))
                        || (powerChanges >= SURE_CHANGES && (dynamic || !lifts)));
    }

    public void report(Source source) {
        if (isForALaser(source) && !settings.isLaser()) {
            findings.warning(firstCut, "laser-file", ControlMessages.say("laser-file"));
        } else if (settings.isLaser() && lifts && !switchesABeam(source)) {
            findings.warning(firstPlunge, "spindle-file", ControlMessages.say("spindle-file"));
        } else if (settings.isLaser() && highestPower > settings.get(Setting.MAX_RPM)) {
            findings.warning(
                    highestAt,
                    "laser-power",
                    ControlMessages.say("laser-power", highestPower, settings.get(Setting.MAX_RPM)));
        }
    }

    private static boolean isNamed(Source source) {
        return IntStream.rangeClosed(1, Math.min(HEADER_LINES, source.lineCount()))
                .mapToObj(source::line)
                .anyMatch(line -> line.length() < 200 && NAMED.matcher(line).matches());
    }
}
