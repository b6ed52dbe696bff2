package burin.workbench.check;

import burin.control.preflight.HeightMap;
import burin.control.preflight.KeptSpec;
import burin.gcode.cure.Cures;
import burin.gcode.translate.Choices;
import java.util.Optional;

/**
 * How a program is to be cut: all that a check needs besides the program and the machine. The job keeps it, and so do its journal
 * and the history. The names of its components are the stored format.
 *
 * @param map the surface that the cuts follow
 * @param wrapMm the diameter of the cylinder that a flat program is wrapped around, or 0
 */
public record JobSpec(
        Choices choices, Cures cures, StockSetup stock, Optional<HeightMap> map, double wrapMm, SpeedupChoice speedups)
        implements KeptSpec {
    public static final JobSpec AS_WRITTEN =
            new JobSpec(Choices.NONE, Cures.NONE, StockSetup.NONE, Optional.empty(), 0, SpeedupChoice.NONE);

    public JobSpec with(Choices other) {
        return new JobSpec(other, cures, stock, map, wrapMm, speedups);
    }

    public JobSpec with(Cures other) {
        return new JobSpec(choices, other, stock, map, wrapMm, speedups);
    }

    public JobSpec with(StockSetup other) {
        return new JobSpec(choices, cures, other, map, wrapMm, speedups);
    }

    public JobSpec with(SpeedupChoice other) {
        return new JobSpec(choices, cures, stock, map, wrapMm, other);
    }

    public JobSpec levelledBy(Optional<HeightMap> surface) {
        return new JobSpec(choices, cures, stock, surface, wrapMm, speedups);
    }

    public JobSpec wrappedAround(double diameterMm) {
        return new JobSpec(choices, cures, stock, map, diameterMm, speedups);
    }

    /** With these cures too, which overrule its own. */
    public JobSpec curing(Cures more) {
        return with(cures.with(more));
    }

    /** The map is of the work, which is still clamped. All else was said of the last program. */
    public JobSpec forAnotherProgram() {
        return AS_WRITTEN.levelledBy(map);
    }

    /** The choices, with the diameter of the tool that is cut with, since G41 keeps clear by it. */
    Choices reading() {
        return stock.informing(choices);
    }

    @Override
    public String json() {
        return SpecJson.write(this);
    }
}
