package burin.workbench.check;

import burin.control.preflight.HeightMap;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Tooling;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Pre-flight and the simulated cut as one check, which is how every face runs them.
 *
 * @param toleranceMm within which short moves are merged, or 0
 * @param wrapDiameterMm of the cylinder that a flat program is wrapped around, or 0
 */
public record ProgramCheck(
        Machine machine,
        Tooling tooling,
        Choices choices,
        Cures cures,
        Optional<HeightMap> map,
        double toleranceMm,
        StockSetup stockSetup,
        double wrapDiameterMm,
        SpeedupChoice speedups) {
    public ProgramCheck {
        choices = stockSetup.informing(choices);
    }

    /** Of a program as it is written. */
    public static ProgramCheck plain(Machine machine, Tooling tooling) {
        return new ProgramCheck(
                machine,
                tooling,
                Choices.NONE,
                Cures.NONE,
                Optional.empty(),
                0,
                StockSetup.NONE,
                0,
                SpeedupChoice.NONE);
    }

    public ProgramCheck curing(Cures more) {
        return new ProgramCheck(
                machine, tooling, choices, cures.with(more), map, toleranceMm, stockSetup, wrapDiameterMm, speedups);
    }

    /** The first half alone. */
    public Preflight preflight() throws Refusal {
        return new Preflight(machine)
                .choosing(choices)
                .curing(cures)
                .using(tooling)
                .optimizing(toleranceMm)
                .wrapping(wrapDiameterMm)
                .levelling(map);
    }

    /** @param needsThePath false when the figures and the findings will do, which saves memory */
    public StockSetup.Outcome run(Source source, boolean needsThePath) throws Refusal {
        boolean keeps = needsThePath || speedups.any() || stockSetup.concerns(source, tooling, choices);
        return run(source, keeps ? preflight() : preflight().figuresOnly());
    }

    /** The listeners hear how far it has come, and are shown the path as it grows. */
    public StockSetup.Outcome run(Source source, DoubleConsumer progress, Consumer<Toolpath> draft) throws Refusal {
        return run(source, preflight().reporting(progress).drafting(draft));
    }

    private StockSetup.Outcome run(Source source, Preflight preflight) throws Refusal {
        Job job = stockSetup.informing(preflight, source, choices).check(source);
        return speedups.any()
                ? new SpeedupSteps(this, source).apply(job, speedups)
                : stockSetup.of(job, tooling, choices);
    }
}
