package burin.workbench.check;

import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.control.preflight.Speedup;
import burin.control.preflight.Stage;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Pre-flight, the rewrites of a spec, and then the simulated cut of what they have made. Every face checks by it. */
public record ProgramCheck(Machine machine, Tooling tooling, JobSpec spec) {
    /** The part that needs no model of the stock. It refuses an option that is out of range. */
    public Preflight preflight() throws Refusal {
        return new Preflight(machine)
                .using(tooling)
                .choosing(spec.reading())
                .curing(spec.cures())
                .levelling(spec.map())
                .optimizing(spec.speedups().has(Speedup.MERGE) ? spec.speedups().toleranceMm() : 0)
                .wrapping(spec.wrapMm());
    }

    /** @param needsThePath false when the figures and the findings will do, which saves memory */
    public StockSetup.Outcome run(Source source, boolean needsThePath) throws Refusal {
        boolean keeps = needsThePath || spec.stock().concerns(source, tooling, spec.reading());
        return run(source, keeps ? preflight() : preflight().figuresOnly());
    }

    /** The listeners hear how far it has come, and are shown the path as it grows. */
    public StockSetup.Outcome run(Source source, DoubleConsumer progress, Consumer<Toolpath> draft) throws Refusal {
        return run(source, preflight().reporting(progress).drafting(draft));
    }

    private StockSetup.Outcome run(Source source, Preflight plain) throws Refusal {
        var steps = new SpeedupSteps(this, source);
        Preflight preflight = spec.stock().informing(plain, source, spec.reading());
        for (Speedup kind : spec.speedups().on()) {
            preflight = switch (kind) {
                case MERGE -> preflight;
                case ORDER_HOLES -> preflight.rewriting(Stage.ORDER_HOLES, steps::orderHoles);
                case SKIP_AIR -> preflight.rewriting(Stage.SKIP_AIR, steps::skipAir);
                case EVEN_LOAD -> preflight.rewriting(Stage.EVEN_LOAD, steps::evenTheLoad);
            };
        }
        StockSetup.Outcome cut = steps.cut(preflight.check(source));
        return new StockSetup.Outcome(cut.job().with(cut.job().making().from(spec)), cut.machining(), cut.loads());
    }
}
