package burin.gcode.translate;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the user says about how to read a program.
 *
 * @param dialect overrules the one that is detected
 * @param blockDelete whether lines that begin with a slash are skipped
 * @param toolDiameterMm for tools that have no entry in the table
 */
public record Choices(
        Optional<Dialect> dialect, boolean blockDelete, OptionalDouble toolDiameterMm, Placement placement) {
    public static final Choices NONE = new Choices(Optional.empty(), false, OptionalDouble.empty(), Placement.NONE);
}
