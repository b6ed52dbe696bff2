package burin.workbench.check;

import burin.control.preflight.FeedPlan;
import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.control.preflight.Speedups;
import burin.gcode.text.Refusal;
import burin.workshop.stock.EvenFeeds;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What each speedup that is still off would save on a job, where that is worth a word. Each is tried alone, which takes as long
 * as a check.
 *
 * @param shares of the job's time. For evening the load, of its time at one feed that is safe throughout
 */
public record Gains(Map<Speedup, Double> shares) {
    public static final Gains NONE = new Gains(Map.of());

    private static final double WORTH_A_WORD = 0.05;

    public static Gains of(ProgramCheck check, StockSetup.Outcome outcome) throws Refusal {
        Job job = outcome.job();
        if (!job.isSendable() || job.seconds() == 0) {
            return NONE;
        }
        var steps = new SpeedupSteps(check, job.source());
        Map<Speedup, Double> shares = new EnumMap<>(Speedup.class);
        for (Speedup kind : EnumSet.complementOf(asked(job))) {
            double left = switch (kind) {
                case MERGE ->
                    job.timing().lostSeconds() < WORTH_A_WORD * job.seconds()
                            ? 1
                            : Speedups.merge(job, SpeedupChoice.USUAL_TOLERANCE_MM)
                                            .seconds()
                                    / job.seconds();
                case ORDER_HOLES -> steps.orderHoles(job).seconds() / job.seconds();
                case SKIP_AIR -> steps.skipAir(job).seconds() / job.seconds();
                case EVEN_LOAD ->
                    steps.lackOf(outcome).isPresent() ? 1 : besideOneSafeFeed(job, steps.feedsFor(outcome, 0));
            };
            if (1 - left > WORTH_A_WORD) {
                shares.put(kind, 1 - left);
            }
        }
        return new Gains(shares);
    }

    private static EnumSet<Speedup> asked(Job job) {
        EnumSet<Speedup> asked = EnumSet.noneOf(Speedup.class);
        asked.addAll(job.savings().keySet());
        return asked;
    }

    private static double besideOneSafeFeed(Job job, EvenFeeds feeds) {
        OptionalDouble safe = feeds.safeThroughout();
        if (safe.isEmpty()) {
            return 1;
        }
        var even = new FeedPlan(job);
        feeds.tell(even::add);
        var slow = new FeedPlan(job);
        for (int move = 0; move < job.path().moves(); move++) {
            slow.add(move, 1, Math.min(safe.getAsDouble(), job.path().exactMmPerMin(move)));
        }
        return even.job().seconds() / slow.job().seconds();
    }
}
