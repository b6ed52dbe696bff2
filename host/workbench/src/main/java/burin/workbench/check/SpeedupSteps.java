package burin.workbench.check;

import burin.control.preflight.FeedPlan;
import burin.control.preflight.HeightMap;
import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.control.preflight.Speedups;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Capacity;
import burin.gcode.translate.Tool;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.stock.EvenFeeds;
import burin.workshop.stock.Machining;
import burin.workshop.stock.RoundBar;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Joins the speedups of a job to what is known of its stock and its tools. */
final class SpeedupSteps {
    /** Other feeds move the samples a little, so the load is worked out again. */
    private static final int MOST_ROUNDS = 4;

    /** Of the capacity. Moved samples cannot explain a load that is still this high. */
    private static final double HOPELESS_SHARE = 1.3;

    private final ProgramCheck check;
    private final StockSetup setup;
    private final ToolLookup lookup;
    private final Optional<Box> block;
    private final OptionalDouble clampsTop;
    /** Evening the load ends with a cut of its job, which need not be made again. */
    private StockSetup.@Nullable Outcome evened;

    SpeedupSteps(ProgramCheck check, Source source) {
        this.check = check;
        setup = check.spec().stock();
        lookup = new ToolLookup(
                check.tooling(),
                setup.tool(),
                ToolLookup.headerOf(source),
                check.spec().reading());
        // A probed surface may stand higher than the stock was said to.
        double warp = Math.max(0, check.spec().map().map(HeightMap::highest).orElse(0.0));
        block = setup.bar()
                .map(RoundBar::box)
                .or(() -> setup.givenBlock(lookup))
                .map(box -> new Box(box.min(), box.max().plus(new Point(0, 0, warp))));
        clampsTop =
                setup.clamps().stream().mapToDouble(clamp -> clamp.max().z()).max();
    }

    StockSetup.Outcome cut(Job job) throws Refusal {
        return evened != null && evened.job().equals(job)
                ? evened
                : setup.of(job, check.tooling(), check.spec().reading());
    }

    Job orderHoles(Job job) {
        return Speedups.orderHoles(
                job,
                claimsOn(job).stream().mapToDouble(Claims::top).findFirst(),
                clampsTop,
                number -> lookup.tool(number).map(Tool::diameterMm).orElse(0.0));
    }

    private Optional<Claims> claimsOn(Job job) {
        return block.filter(any -> !job.burns() && !job.turnsA())
                .map(box -> new Claims(
                        job,
                        box,
                        StockSetup.headerStock(lookup.header(), check.spec().reading()),
                        lookup));
    }

    Job skipAir(Job job) {
        Claims claims = claimsOn(job).orElse(null);
        if (claims == null) {
            Job next = relying(Speedups.skipAir(job, Optional.empty(), clampsTop), Optional.empty());
            return block.isPresent() ? next : next.with(List.of(finding(Finding.Severity.NOTE, "air-needs-stock")));
        }
        StockAir air = claims.asProved(setup.bedZ(), setup.clamps());
        Job next = relying(Speedups.skipAir(job, Optional.of(air), clampsTop), Optional.of(air));
        if (!claims.areInDoubt()) {
            return next;
        }
        // A doubt that keeps no feed is not worth a warning, unless the stock as it was typed would have drawn one.
        Job trusting = Speedups.skipAir(job, Optional.of(claims.asClaimed(setup.bedZ(), setup.clamps())), clampsTop);
        return next.with(claims.doubts(trusting.seconds() < next.seconds() - 1e-3
                || trusting.count(Finding.Severity.WARNING) > next.count(Finding.Severity.WARNING)));
    }

    private static Job relying(Job job, Optional<StockAir> air) {
        return job.savings().getOrDefault(Speedup.SKIP_AIR, 0.0) > 0
                ? job.with(StockAir.reliance(job, air).stream().toList())
                : job;
    }

    Job evenTheLoad(Job job) {
        try {
            evened = evenTheLoad(job, check.spec().speedups().ceilingMmPerMin());
            return evened.job();
        } catch (Refusal uncut) {
            // The cut that ends the check is refused for the same reason.
            return job;
        }
    }

    /** Whoever asks for it counts on it, so a job whose load cannot be worked out is refused. */
    private StockSetup.Outcome evenTheLoad(Job checked, double wantedCeiling) throws Refusal {
        // An empty plan notes that evening was asked for.
        Job job = new FeedPlan(checked).job();
        // A cut that looks light may not be, where the stock or the tool is in doubt.
        List<Finding> doubts = wantedCeiling == 0
                ? List.of()
                : claimsOn(checked).map(claims -> claims.doubts(true)).orElse(List.of());
        double ceilingMmPerMin = doubts.isEmpty() ? wantedCeiling : 0;
        job = job.with(doubts.stream()
                .filter(doubt -> !checked.findings().contains(doubt))
                .toList());
        StockSetup.Outcome outcome = cut(job);
        Optional<String> lack = lackOf(outcome);
        if (lack.isPresent()) {
            return StockSetup.Outcome.uncut(outcome.job().with(List.of(finding(Finding.Severity.ERROR, lack.get()))));
        }

        for (int round = 0; round < MOST_ROUNDS; round++) {
            EvenFeeds feeds = feedsFor(outcome, round == 0 ? ceilingMmPerMin : 0);
            // A load that even the lowest feed has not brought down stays, with its warning.
            if (!feeds.changeAnything() || (round > 0 && peakShare(outcome) > HOPELESS_SHARE)) {
                break;
            }
            var plan = new FeedPlan(job);
            feeds.tell(plan::add);
            job = plan.job();
            outcome = cut(job);
        }
        return outcome;
    }

    private double peakShare(StockSetup.Outcome outcome) {
        return outcome.loads().orElseThrow().peak().shareOf(check.tooling().capacity());
    }

    /** The code of the finding that says why the load is not known. */
    Optional<String> lackOf(StockSetup.Outcome outcome) {
        Capacity capacity = check.tooling().capacity();
        if (block.isEmpty() || outcome.job().burns() || !(outcome.machining().orElse(null) instanceof Machining cut)) {
            return Optional.of("load-needs-stock");
        } else if (outcome.loads().isEmpty()) {
            return Optional.of("load-needs-material");
        } else if (capacity.cuttingW() == 0 && capacity.thrustN() == 0) {
            return Optional.of("load-needs-capacity");
        }
        return Optional.of("load-needs-speed")
                .filter(any ->
                        cut.removedMm3() > 0 && outcome.loads().get().peak().powerW() == 0);
    }

    EvenFeeds feedsFor(StockSetup.Outcome outcome, double ceilingMmPerMin) {
        return new EvenFeeds(
                (Machining) outcome.machining().orElseThrow(),
                setup.material().orElseThrow(),
                check.tooling().capacity(),
                ceilingMmPerMin);
    }

    private static Finding finding(Finding.Severity severity, String code) {
        return new Finding(1, severity, code, WorkbenchMessages.say(code), OptionalInt.empty());
    }
}
