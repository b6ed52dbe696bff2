package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.level.HeightMapLevelling;
import burin.control.preflight.internal.optimize.Rewrite;
import burin.control.preflight.internal.wrap.CylinderWrap;
import burin.gcode.Box;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.cure.Cures;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Tooling;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;

/** Checks programs against one machine. Immutable: each option gives a new one. */
public final class Preflight {
    public static final double LEAST_TOLERANCE_MM = 0.0005;
    public static final double MOST_TOLERANCE_MM = 1;

    private final Machine machine;
    private final CheckOptions options;

    public Preflight(Machine machine) {
        this(machine, new CheckOptions());
    }

    private Preflight(Machine machine, CheckOptions options) {
        this.machine = machine;
        this.options = options;
    }

    private Preflight but(Consumer<CheckOptions> change) {
        return new Preflight(machine, options.but(change));
    }

    /** Judges the text with no translation, as the board's check mode would. Such a job cannot be sent. */
    public Preflight asIs() {
        return but(next -> next.asIs = true);
    }

    /** Does every check, but keeps neither the lines nor the path, which saves their memory. */
    public Preflight figuresOnly() {
        return but(next -> next.keep = false);
    }

    public Preflight choosing(Choices chosen) {
        return but(next -> next.choices = chosen);
    }

    public Preflight using(Tooling tools) {
        return but(next -> next.tooling = tools);
    }

    /** Carries out these cures where their findings would arise. The source stays as it is. */
    public Preflight curing(Cures chosen) {
        return but(next -> next.cures = chosen);
    }

    /** With no stock given, the program's header or its own cuts say where the work is. Places are from the work zero. */
    public Preflight around(Optional<Box> block, List<Box> fixtures) {
        return but(next -> {
            next.stock = block;
            next.clamps = List.copyOf(fixtures);
        });
    }

    /** For a macro, which may ask for the bounds of the program that is open. */
    public Preflight beside(Optional<Job> open) {
        return but(next -> next.bounds = Optional.of(() -> open.flatMap(Job::ownBounds)));
    }

    /** Has every cut follow a probed surface. The source stays as it is, so a map cannot be applied twice. */
    public Preflight levelling(Optional<HeightMap> surface) {
        return surface.map(map -> rewriting(
                        Stage.LEVEL, job -> job.rewritten(new Rewrite(HeightMapLevelling.of(job, map), new BitSet()))))
                .orElse(skipping(Stage.LEVEL));
    }

    /** Merges short feeds into lines and arcs that stay within this distance of them. 0 leaves them alone. */
    public Preflight optimizing(double mm) throws Refusal {
        if (mm != 0 && !(mm >= LEAST_TOLERANCE_MM && mm <= MOST_TOLERANCE_MM)) {
            throw ControlMessages.refusal("optimize.range", Decimals.brief(LEAST_TOLERANCE_MM, 4), MOST_TOLERANCE_MM);
        }
        return mm == 0 ? skipping(Stage.MERGE) : rewriting(Stage.MERGE, job -> Speedups.merge(job, mm));
    }

    /** Wraps a flat program's Y around a cylinder on the rotary axis. 0 leaves it flat. */
    public Preflight wrapping(double diameterMm) throws Refusal {
        if (diameterMm != 0 && !(diameterMm >= 1 && diameterMm <= 2000)) {
            throw ControlMessages.refusal("wrap.range");
        }
        return but(next -> next.wrapDiameterMm = diameterMm);
    }

    /** Has a job with no error rewritten at its turn among the stages. */
    public Preflight rewriting(Stage stage, UnaryOperator<Job> rewrite) {
        return staged(stages -> stages.put(stage, rewrite));
    }

    private Preflight skipping(Stage stage) {
        return staged(stages -> stages.remove(stage));
    }

    private Preflight staged(Consumer<Map<Stage, UnaryOperator<Job>>> change) {
        Map<Stage, UnaryOperator<Job>> stages = new TreeMap<>(options.stages);
        change.accept(stages);
        return but(next -> next.stages = stages);
    }

    /** The listener hears how far a check has come, from 0 to 1, on the checking thread. */
    public Preflight reporting(DoubleConsumer listener) {
        return but(next -> next.progress = listener);
    }

    /** The listener is shown the places of a long path while it grows, on any thread. */
    public Preflight drafting(Consumer<Toolpath> listener) {
        return but(next -> next.draft = listener);
    }

    /** @throws CancellationException when the thread is interrupted */
    public Job check(Source source) {
        if (options.asIs) {
            return new Reading(source, machine, options).asIs();
        }
        if (options.wrapDiameterMm == 0) {
            return check(source, machine);
        }
        var cylinder = new CylinderWrap(machine, options.wrapDiameterMm, options.cures);
        var turning = new Making.Turning(OptionalDouble.of(options.wrapDiameterMm), cylinder.degreesAMmOfY());
        return rewriting(
                        Stage.WRAP,
                        flat -> flat.with(flat.making().with(turning))
                                .rewritten(new Rewrite(cylinder.wrap(flat), new BitSet())))
                .check(source, cylinder.unrolled());
    }

    private Job check(Source source, Machine asTheProgramSeesIt) {
        Job job =
                new Reading(source, asTheProgramSeesIt, options.but(next -> next.keep |= !next.stages.isEmpty())).job();
        for (UnaryOperator<Job> stage : options.stages.values()) {
            job = job.isRunnable() ? stage.apply(job) : job;
        }
        return job;
    }
}
