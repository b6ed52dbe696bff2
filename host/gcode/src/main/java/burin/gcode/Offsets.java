package burin.gcode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The origins that a controller keeps, in machine coordinates.
 *
 * @param stored G54 to G59, then the G28 and G30 places: what survives a reset
 * @param shift the G92 offset
 * @param toolLength the G43.1 offset
 */
public record Offsets(List<Point> stored, Point shift, double toolLength) {
    public static final int G28 = 6;
    public static final int G30 = 7;

    /** The names of the stored places, in order. */
    public static final List<String> NAMES = List.of("G54", "G55", "G56", "G57", "G58", "G59", "G28", "G30");

    public static final Offsets ZERO = new Offsets(Collections.nCopies(NAMES.size(), Point.ZERO), Point.ZERO, 0);

    public Offsets {
        stored = List.copyOf(stored);
        if (stored.size() != NAMES.size()) {
            throw new IllegalArgumentException("expected the places " + NAMES);
        }
    }

    public Offsets with(int slot, Point place) {
        var changed = new ArrayList<>(stored);
        changed.set(slot, place);
        return new Offsets(changed, shift, toolLength);
    }

    /** Where X0 Y0 Z0 of a program lies on the machine, under this work system. */
    public Point origin(Code workSystem) {
        return stored.get(workSystem.workIndex()).plus(shift).plus(new Point(0, 0, toolLength));
    }
}
