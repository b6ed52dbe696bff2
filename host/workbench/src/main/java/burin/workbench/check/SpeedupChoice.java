package burin.workbench.check;

import burin.control.preflight.Speedup;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The speedups that the user has switched on.
 *
 * @param toleranceMm within which short moves are merged
 * @param ceilingMmPerMin up to which evening the load may raise a feed, or 0
 */
public record SpeedupChoice(Set<Speedup> on, double toleranceMm, double ceilingMmPerMin) {
    public static final double USUAL_TOLERANCE_MM = 0.005;
    public static final SpeedupChoice NONE = of();

    public SpeedupChoice {
        on = Collections.unmodifiableSet(new TreeSet<>(on));
    }

    public static SpeedupChoice of(Speedup... on) {
        return new SpeedupChoice(Set.of(on), USUAL_TOLERANCE_MM, 0);
    }

    /** @param switches whether each is on */
    public static SpeedupChoice of(Map<Speedup, Boolean> switches, double toleranceMm, double ceilingMmPerMin) {
        return new SpeedupChoice(
                switches.keySet().stream().filter(switches::get).collect(Collectors.toSet()),
                toleranceMm,
                ceilingMmPerMin);
    }

    public boolean has(Speedup kind) {
        return on.contains(kind);
    }
}
