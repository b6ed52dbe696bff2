package burin.workbench.check;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.gcode.Finding;
import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Capacity;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.workshop.laws.Materials;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class EvenLoadTest {
    private static final Capacity ROUTER = new Capacity(List.of(), false, 120, 1, 0, 0);

    /** A full slot, a light pass beside it, and then an arc into the solid. */
    private static final String SLOT =
            "G21 G90 M3 S12000 / G0 X-5 Y10 Z5 / Z-3 / G1 X65 F# / Y11 / X-5 / Y12 / X30 / G3 X40 Y22 J10 / G0 Z5";

    private static StockSetup aluminium() throws Refusal {
        return new StockSetup(
                Optional.of(Cuts.BLOCK),
                Optional.of(Cuts.tool(Tool.Shape.FLAT, 6)),
                Optional.of(Materials.handbook().named("aluminium")),
                OptionalDouble.empty(),
                List.of(),
                OptionalDouble.of(0.05),
                false);
    }

    private static StockSetup.Outcome run(StockSetup stock, Capacity capacity, int feed, boolean evens, double ceiling)
            throws Refusal {
        return SpedUp.check(
                        stock,
                        new Tooling(List.of(), false, capacity),
                        SpeedupChoice.of(Map.of(Speedup.EVEN_LOAD, evens), 0, ceiling))
                .run(SpedUp.source(SLOT.replace("#", String.valueOf(feed))), true);
    }

    private static double peakW(StockSetup.Outcome outcome) {
        return outcome.loads().orElseThrow().peak().powerW();
    }

    private static IntSummaryStatistics feeds(StockSetup.Outcome outcome) {
        Toolpath path = outcome.job().path();
        return IntStream.range(0, path.moves())
                .map(path::feedMmPerMin)
                .filter(feed -> feed > 0)
                .summaryStatistics();
    }

    @Test
    void theSlotIsSlowedAndTheLightPassesAreNot() throws Refusal {
        StockSetup.Outcome written = run(aluminium(), ROUTER, 900, false, 0);
        StockSetup.Outcome even = run(aluminium(), ROUTER, 900, true, 0);
        StockSetup.Outcome slow = run(aluminium(), ROUTER, feeds(even).getMin(), false, 0);

        assertThat(peakW(written)).isGreaterThan(150);
        assertThat(peakW(even)).isBetween(100.0, 120.0);
        assertThat(even.job().findings()).extracting(Finding::code).doesNotContain("overload");
        assertThat(feeds(even).getMax()).isEqualTo(900);
        assertThat(even.job().seconds()).isLessThan(0.8 * slow.job().seconds());
        assertThat(even.job().feedMm()).isCloseTo(written.job().feedMm(), Offset.offset(0.002));
        assertThat(even.job().end()).isEqualTo(written.job().end());
    }

    @Test
    void aFeedIsRaisedOnlyUpToACeiling() throws Refusal {
        assertThat(feeds(run(aluminium(), ROUTER, 100, true, 0)).getMax()).isEqualTo(100);
        StockSetup.Outcome raised = run(aluminium(), ROUTER, 100, true, 600);
        assertThat(feeds(raised).getMax()).isEqualTo(600);
        assertThat(peakW(raised)).isLessThan(120);
    }

    @Test
    void aTapKeepsItsPitchWhateverToolItIsTakenFor() throws Refusal {
        Job job = SpedUp.check(
                        aluminium(),
                        new Tooling(List.of(), true, new Capacity(List.of(), false, 20, 1, 0, 0)),
                        SpeedupChoice.of(Speedup.EVEN_LOAD))
                .run(SpedUp.source("G21 G90 M3 S500 / G0 X10 Y10 Z5 / G84 Z-10 R2 F500 / G80"), true)
                .job();
        assertThat(job.findings()).extracting(Finding::code).contains("overload");
        assertThat(feeds(StockSetup.Outcome.uncut(job)).getMin()).isEqualTo(500);
    }

    @Test
    void aLoadThatCannotBeWorkedOutRefusesTheJob() throws Refusal {
        assertThat(List.of(
                        run(StockSetup.NONE, ROUTER, 900, true, 0),
                        run(Cuts.of(Cuts.BLOCK, Cuts.tool(Tool.Shape.FLAT, 6)), ROUTER, 900, true, 0),
                        run(aluminium(), Capacity.UNKNOWN, 900, true, 0)))
                .noneMatch(outcome -> outcome.job().isRunnable())
                .flatMap(outcome ->
                        outcome.job().findings().stream().map(Finding::code).toList())
                .containsSubsequence("load-needs-stock", "load-needs-material", "load-needs-capacity");
    }
}
