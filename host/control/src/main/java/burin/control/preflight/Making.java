package burin.control.preflight;

import burin.gcode.cure.Cures;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * How a job came from its program. A rewrite hands it on whole, and a journal keeps it whole.
 *
 * @param toolMm what the user has said of the tools that have no entry
 * @param top the Z that the stock and the clamps reach
 * @param feedsFrom the Z from which the program fed down, which skipping the air hides
 */
public record Making(
        Cures cures,
        Optional<KeptSpec> spec,
        Map<Speedup, Double> savings,
        Turning turning,
        OptionalDouble toolMm,
        OptionalDouble top,
        OptionalDouble feedsFrom) {
    public static final Making PLAIN = of(Cures.NONE, Turning.NONE, OptionalDouble.empty());

    /** As {@link Job#wrapDiameterMm} and {@link Job#degreesAMmOfY} give them. */
    public record Turning(OptionalDouble wrapDiameterMm, double degreesAMmOfY) {
        static final Turning NONE = new Turning(OptionalDouble.empty(), 0);
    }

    public Making {
        savings = Collections.unmodifiableMap(new TreeMap<>(savings));
    }

    static Making of(Cures cures, Turning turning, OptionalDouble toolMm) {
        return new Making(
                cures, Optional.empty(), Map.of(), turning, toolMm, OptionalDouble.empty(), OptionalDouble.empty());
    }

    public Making from(KeptSpec options) {
        return new Making(cures, Optional.of(options), savings, turning, toolMm, top, feedsFrom);
    }

    Making with(Cures chosen) {
        return new Making(chosen, spec, savings, turning, toolMm, top, feedsFrom);
    }

    Making with(Turning other) {
        return new Making(cures, spec, savings, other, toolMm, top, feedsFrom);
    }

    Making saving(Speedup kind, double seconds) {
        Map<Speedup, Double> all = new TreeMap<>(savings);
        all.merge(kind, seconds, Double::sum);
        return new Making(cures, spec, all, turning, toolMm, top, feedsFrom);
    }

    Making clearing(double z) {
        return new Making(cures, spec, savings, turning, toolMm, OptionalDouble.of(z), feedsFrom);
    }

    Making feedingFrom(double z) {
        return new Making(cures, spec, savings, turning, toolMm, top, OptionalDouble.of(z));
    }
}
