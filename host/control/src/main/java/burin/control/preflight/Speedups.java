package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.optimize.AirSkipper;
import burin.control.preflight.internal.optimize.HoleOrder;
import burin.control.preflight.internal.optimize.Rewrite;
import burin.control.preflight.internal.optimize.ShortMoveMerger;
import burin.control.preflight.internal.optimize.StockReadings;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/** Makes a {@link Speedup} on a job that can be sent. Where one would fail or gain nothing, the job's lines stay as they are. */
public final class Speedups {
    private Speedups() {}

    /** As {@link Preflight#optimizing} does. */
    public static Job merge(Job job, double toleranceMm) {
        Job merged = job.rewritten(new Rewrite(ShortMoveMerger.of(job, toleranceMm), new BitSet()));
        return merged.isRunnable() && merged.seconds() <= 1.001 * job.seconds() + 0.02
                ? merged.saving(Speedup.MERGE, Math.max(0, job.seconds() - merged.seconds()))
                : job.saving(Speedup.MERGE, 0);
    }

    /**
     * Makes rapids of the feeds that touch nothing.
     *
     * @param stock without one, only the moves above all that the job cuts from are changed
     * @param clampsTop from the work zero, for a job with no stock
     */
    public static Job skipAir(Job job, Optional<Air> stock, OptionalDouble clampsTop) {
        if (!isAFlatMillingJob(job)) {
            return unfit(job, Speedup.SKIP_AIR);
        }
        double lowest = stock.isPresent() ? Double.NEGATIVE_INFINITY : clampsTop.orElse(Double.NEGATIVE_INFINITY) + 1;
        var skipper = new AirSkipper(job, stock, lowest);
        Optional<Rewrite> rewrite = skipper.run();
        List<Finding> doubts = new ArrayList<>();
        skipper.firstMiss()
                .ifPresent(line -> doubts.add(warning(
                        job,
                        line,
                        "pass-misses-stock",
                        ControlMessages.say("pass-misses-stock"),
                        skipper.cutsTheStock() ? List.of(KnownCures.stockIsRight("pass-misses-stock")) : List.of())));
        if (skipper.firstIdlePass().isPresent() && !job.cures().has(Consent.TOOL_IN_DOUBT)) {
            Air air = stock.orElseThrow();
            air.renew();
            rewrite = new AirSkipper(job, stock, air.clearZ()).run();
            doubts.add(warning(
                    job,
                    skipper.firstIdlePass().getAsInt(),
                    "tool-in-doubt",
                    ControlMessages.say("tool-in-doubt.idle"),
                    List.of(KnownCures.toolsAreRight())));
        }
        return sooner(job, rewrite, Speedup.SKIP_AIR)
                .feedingFrom(job.heights().clear())
                .with(doubts);
    }

    private static Finding warning(Job job, int sentLine, String code, Message why, List<Cure> cures) {
        return new Finding(
                job.program().sourceLine(sentLine), Finding.Severity.WARNING, code, why, OptionalInt.empty(), cures);
    }

    /**
     * Holds a stock that someone has described against the job's own moves.
     *
     * @param stock from the work zero
     * @param diameterMm of a tool by its number, or 0
     */
    public static StockEvidence weigh(Job job, Box stock, IntToDoubleFunction diameterMm) {
        return new StockReadings(job, stock, diameterMm).evidence();
    }

    /**
     * Visits each row of plain holes in a short order. Heights are from the work zero.
     *
     * @param diameterMm of a tool by its number, or 0
     */
    public static Job orderHoles(
            Job job, OptionalDouble stockTop, OptionalDouble clampsTop, IntToDoubleFunction diameterMm) {
        return isAFlatMillingJob(job)
                ? sooner(
                        job,
                        HoleOrder.of(job, stockTop, clampsTop.orElse(Double.NEGATIVE_INFINITY), diameterMm),
                        Speedup.ORDER_HOLES)
                : unfit(job, Speedup.ORDER_HOLES);
    }

    private static boolean isAFlatMillingJob(Job job) {
        return !job.burns()
                && !job.turnsA()
                && !job.mayBeTurned()
                && job.degreesAMmOfY() == 0
                && job.wrapDiameterMm().isEmpty();
    }

    private static Job unfit(Job job, Speedup kind) {
        return job.saving(kind, 0)
                .with(List.of(new Finding(
                        1,
                        Finding.Severity.NOTE,
                        "not-sped-up",
                        ControlMessages.say("not-sped-up"),
                        OptionalInt.empty())));
    }

    private static Job sooner(Job job, Optional<Rewrite> rewrite, Speedup kind) {
        return rewrite.map(job::rewritten)
                .filter(next -> next.isRunnable() && next.seconds() < job.seconds())
                .map(next -> next.saving(kind, job.seconds() - next.seconds()))
                .orElseGet(() -> job.saving(kind, 0));
    }
}
