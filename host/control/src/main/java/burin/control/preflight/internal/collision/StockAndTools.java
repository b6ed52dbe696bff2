package burin.control.preflight.internal.collision;

import burin.gcode.Box;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What is known of the set-up besides the job's moves.
 *
 * @param stock from the work zero, as the user or the program's header gives it
 * @param clamps from the work zero
 * @param diameterMm of a tool, by its number
 * @param switchesBetweenCuts whether the program turns its spindle on and off again and again, as it would a beam or a torch
 * @param cutsInG18 whether its first cut is made in the plane of a lathe
 * @param fromCam whether its header names its tools
 */
public record StockAndTools(
        Optional<Box> stock,
        List<Box> clamps,
        IntFunction<Optional<Double>> diameterMm,
        boolean laser,
        boolean switchesBetweenCuts,
        boolean cutsInG18,
        boolean fromCam) {}
