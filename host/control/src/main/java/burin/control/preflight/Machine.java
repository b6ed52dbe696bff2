package burin.control.preflight;

import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import java.util.Optional;

/**
 * What a program is checked against.
 *
 * @param travel the axes' strokes, when a profile or the settings give them
 * @param travelIsSure false when the strokes come from settings that the board itself never uses
 * @param offsetsAreKnown false when the offsets are zero only for want of better
 */
public record Machine(
        Firmware firmware,
        Settings settings,
        Setup setup,
        Optional<Point> travel,
        boolean travelIsSure,
        boolean offsetsAreKnown) {

    /** With no profile and no connection. */
    public static final Machine STOCK =
            new Machine(Firmware.UNO, Settings.STOCK, Setup.AT_POWER_ON, Optional.empty(), false, false);

    /** A board with these settings, in this state. */
    public static Machine of(Firmware firmware, Settings settings, Setup setup) {
        return new Machine(
                firmware, settings, setup, Optional.of(settings.travel()), settings.isOn(Setting.HOMING), true);
    }

    /** The same, with strokes that someone measured. */
    public Machine withTravel(Point strokes) {
        return new Machine(firmware, settings, setup, Optional.of(strokes), true, offsetsAreKnown);
    }

    /** The machine coordinates within reach. Without homing they mean nothing, and this is empty. */
    public Optional<Box> reach() {
        return offsetsAreKnown && settings.isOn(Setting.HOMING)
                ? travel.map(this::shortOfSoftLimits).map(strokes -> settings.reach(strokes, firmware))
                : Optional.empty();
    }

    private Point shortOfSoftLimits(Point strokes) {
        Point limits = settings.isOn(Setting.SOFT_LIMITS) ? settings.travel() : strokes;
        return new Point(
                Math.min(strokes.x(), limits.x()),
                Math.min(strokes.y(), limits.y()),
                Math.min(strokes.z(), limits.z()));
    }

    /** Whether a program would do the same on the other. */
    public boolean behavesLike(Machine other) {
        return firmware.equals(other.firmware) && settings.equals(other.settings) && setup.equals(other.setup);
    }
}
