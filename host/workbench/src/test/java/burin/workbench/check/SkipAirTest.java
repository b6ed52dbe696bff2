package burin.workbench.check;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.control.preflight.Stretch;
import burin.control.preflight.WayBack;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkipAirTest {
    /** Too thick to stand on Z0 under a tool that comes from Z20. */
    private static final StockSetup BLOCK =
            Cuts.of(new Box(new Point(0, 0, -30), new Point(60, 40, 0)), Cuts.tool(Tool.Shape.FLAT, 6));

    private static final String START = "G21 G90 M3 S9000 / G4 P3 / G0 X10 Y10 Z20 / ";

    private static Job skipped(StockSetup stock, String scene) throws Refusal {
        ProgramCheck check = SpedUp.check(stock, Tooling.NONE, SpeedupChoice.NONE);
        Source source = SpedUp.source(scene);
        return new SpeedupSteps(check, source).skipAir(check.preflight().check(source));
    }

    /** The block's top is Z0, so with the margin the air begins at Z1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        G1 Z-2 F100 / X30 / Z20 / X50         | G0Z1 / G1Z-2F100 / X30 / G1Z1 / G0Z20 / G0X50
        G91 G1 Z-22 F100 / X20                | G91G0Z-19 / G1Z-3F100 / X20
        G1 Z1 F100 / Z-2 / G2 X20 I5          | G0Z1 / G1Z-2F100 / G2X20I5
        G1 X30 F100 / Z0.5 / X40              | G0X30 / G0Z1 / G1Z0.5F100 / X40
        G93 G1 Z-2 F2                         | G93G1Z-2F2
        G38.2 Z-2 F100                        | G38.2Z-2F100
        G1 Z-9 F500 / M4 / G1 Z20 / M3        | G1Z-9F500 / M4 / G1Z20 / M3
        G1 Z-2 F100 / G0 Z20 / G55 / Z9 / G1 Z-2 | G0Z1 / G1Z-2F100 / G0Z20 / G55 / Z9 / G1Z-2
        """)
    void onlyWhatIsAboveTheMarginBecomesARapid(String scene, String sent) throws Refusal {
        assertThat(SpedUp.text(skipped(BLOCK, START + scene))).endsWith("G0X10Y10Z20 / " + sent);
    }

    @Test
    void aToolComesDownFastBesideTheBlockAndInAPocketButNotInItsOwnSlot() throws Refusal {
        String pocket = "G1 Z-5 F100 / X30 / Y14 / X10 / Y18 / X30 / G0 Z20 / X20 Y14 / G1 Z-7 / G0 Z20";
        assertThat(SpedUp.text(skipped(BLOCK, START + pocket))).contains("X20Y14 / G0Z-4 / G1Z-7");
        assertThat(SpedUp.text(skipped(BLOCK, START + "G1 Z-5 F100 / X30 / G0 Z20 / X20 / G1 Z-7")))
                .endsWith("X20 / G0Z1 / G1Z-7");
        assertThat(SpedUp.text(skipped(BLOCK, START + "X-20 / G1 Z-5 F100 / X58 / Y38 / X2 / Z20")))
                .matches(".*X-20 / G0Z-5 / G0X-6\\.[0-3]\\d* / G1X58F100.*");
    }

    @Test
    void afterAPauseThePocketMayBeInAnotherBlank() throws Refusal {
        String pocket = "G1 Z-5 F100 / X30 / Y14 / X10 / Y18 / X30 / G0 Z20 / M0 / G0 X20 Y14 Z20 / G1 Z-7 / G0 Z20";
        assertThat(SpedUp.text(skipped(BLOCK, START + pocket))).contains("Z20 / G0Z1 / G1Z-7");
    }

    @Test
    void theSpindleKeepsItsTimeToRunUp() throws Refusal {
        assertThat(SpedUp.text(skipped(BLOCK, "G21 G90 G0 X10 Y10 Z20 / M3 S9000 / G4 P1 / G1 Z-2 F100")))
                .endsWith("G4P1 / G4P2 / G0Z1 / G1Z-2F100");
    }

    /** The real stock lies on the bed, 10 mm high, or reaches further than was typed. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "G1 Z8 F100 / X30 / Z20",
                "X90 / G1 Z-2 F100 / X99 / Z20",
                "G1 Z-1 F100 / G0 Z20 / X90 / G1 Z-2 / X99 / M30",
                "G1 Z8 F100 / X30 / Y30 / X10 / Z-1 / Z20"
            })
    void aPassThatMissesTheStockIsLeftAloneWithAWarning(String scene) throws Refusal {
        Job job = skipped(BLOCK, START + scene);
        assertThat(job.findings()).extracting(Finding::code).contains("pass-misses-stock");
        assertThat(job.savings()).containsEntry(Speedup.SKIP_AIR, 0.0);
    }

    @Test
    void soIsOneThatComesFromAnUnknownHeight() throws Refusal {
        Job job = skipped(BLOCK, START + "G1 Z-1 F100 / G0 Z5 / M0 / G0 X90 Y10 / G1 Z-2 / X120 / G0 Z5");
        assertThat(SpedUp.text(job)).endsWith("G1Z-2 / X120 / G0Z5");
        assertThat(job.findings()).extracting(Finding::code).contains("pass-misses-stock");
    }

    /** A slot mill leaves a roof. */
    @ParameterizedTest
    @CsvSource({"flat end mill, G0Z-7", "slot mill, G0Z1"})
    void onlyAToolOfAKnownShapeEmptiesAPocket(String name, String lastRapid) throws Refusal {
        String scene = "(T1 D=12. CR=0. - " + name
                + ") / (T2 D=3. CR=0. - flat end mill) / G21 G90 T1 M6 / M3 S900 / G0 X-20 Y10 Z5 / Z-8 / G1 X40 F100 / X-20 / G0 Z5"
                + " / T2 M6 / M3 / G0 X20 Y10 Z20 / G1 Z-9";
        assertThat(SpedUp.text(skipped(BLOCK, scene))).endsWith(lastRapid + " / G1Z-9");
    }

    @Test
    void aWayBackStillFeedsFromAboveTheStock() throws Refusal {
        Job job = skipped(BLOCK, START + "X-20 / G1 Z-8 F200 / X50 / Y20 / X-20 / Z20");
        assertThat(WayBack.toLine(job, job.sentLineOf(7, 1)).outline().head())
                .extracting(Stretch.Line::text)
                .noneMatch(line -> line.matches(".*G0Z-.*"))
                .contains("G21G90G94G1Z-8F200");
    }

    @Test
    void withNoStockOnlyTheCrossingsAboveEveryPlungeChange() throws Refusal {
        assertThat(SpedUp.text(
                        skipped(StockSetup.NONE, START + "G1 Z-2 F100 / X20 / Z20 / X40 / Z5 / Z-2 / Z5 / X50 / Z-2")))
                .endsWith("G1Z-2F100 / X20 / Z20 / G0X40 / G1Z5 / Z-2 / Z5 / X50 / Z-2");
    }

    /** A step is milled from the side, a tab is left in an outline, Z points down, and a lathe faces a shoulder. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "G0 X-9 Y1 Z20 / G1 X20 F100 / Z18 / X30 / Z20 / X40 / Z18 / G0 Z30",
                "G0 X-9 Y1 Z-5 / G1 X20 F100 / Z-3 / X30 / Z-5 / X40",
                "G0 X0 Y0 Z-20 / Z5 / G1 Z6 F100 / Y9 / G0 Z-20 / Z5 / G1 Z-1",
                "G0 X0 Z-1 / G1 X9 F100 / Z5 / X0 / Z-1"
            })
    void withNoStockACutAtTheJobsHighestLevelStaysAFeed(String scene) throws Refusal {
        assertThat(skipped(StockSetup.NONE, "G21 G90 M3 S9000 / G4 P3 / " + scene)
                        .savings())
                .containsEntry(Speedup.SKIP_AIR, 0.0);
    }

    @Test
    void aGuessedStockIsNoStock() throws Refusal {
        var guessed = new StockSetup(
                Optional.empty(),
                BLOCK.tool(),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(),
                OptionalDouble.empty(),
                true);
        Job job = SpedUp.check(guessed, Tooling.NONE, SpeedupChoice.of(Speedup.SKIP_AIR))
                .run(SpedUp.source(START + "G1 Z-2 F100 / X30"), true)
                .job();
        assertThat(SpedUp.text(job)).endsWith("G1Z-2F100 / X30");
    }

    @Test
    void oneToolThatStandsForSeveralProvesNoPocketEmpty() throws Refusal {
        String pocket =
                "T1 M6 / M3 / G0 X10 Y10 Z20 / G1 Z-5 F100 / X30 / Y14 / X10 / Y18 / X30 / G0 Z20 / T2 M6 / M3 / G0 X20 Y14 Z20 / G1 Z-7";
        assertThat(SpedUp.text(skipped(BLOCK, START + pocket))).endsWith("G0Z1 / G1Z-7");
    }

    @Test
    void overAThousandJobsNoNewRapidComesNearTheStockAndEveryCutStays() throws Refusal {
        int made = 0;
        int belowTheTop = 0;
        for (int seed = 0; seed < Integer.getInteger("jobs", 1000); seed++) {
            var drawn = new RandomMilling(seed);
            ProgramCheck check = SpedUp.check(drawn.stock(), Tooling.NONE, SpeedupChoice.NONE);
            Source source = SpedUp.source(drawn.text());
            Job written = check.preflight().check(source);
            Job job = new SpeedupSteps(check, source).skipAir(written);
            assertThat(job.isRunnable()).as("seed %d", seed).isTrue();
            assertThat(job.end().distanceTo(written.end())).isLessThan(1e-3);

            var solid = new SweptSolid(drawn.stock(), 0.8);
            Toolpath path = job.path();
            int earlier = 0;
            for (int move = 0; move < path.moves(); move++) {
                Point from = path.point(move);
                Point to = path.point(move + 1);
                // Each move is a part of the written one in hand, and at its feed unless it is a new rapid.
                assertThat(written.path()
                                .along(earlier, written.path().nearest(earlier, to))
                                .distanceTo(to))
                        .as("seed %d", seed)
                        .isLessThan(2e-3);
                if (path.isRapid(move) && !written.path().isRapid(earlier)) {
                    assertThat(solid.touches(from, to))
                            .as("seed %d, %s to %s", seed, from, to)
                            .isFalse();
                    made++;
                    belowTheTop += Math.min(from.z(), to.z()) < 0 && solid.isOverTheBlock(to) ? 1 : 0;
                } else {
                    assertThat(path.exactMmPerMin(move))
                            .as("seed %d", seed)
                            .isCloseTo(written.path().exactMmPerMin(earlier), Offset.offset(0.01));
                    solid.cut(from, to);
                }
                earlier += to.distanceTo(written.path().point(earlier + 1)) < 2e-3 ? 1 : 0;
            }
            assertThat(earlier).isEqualTo(written.path().moves());
        }
        System.out.println(made + " rapids made, " + belowTheTop + " of them in a pocket");
        assertThat(made).isGreaterThan(5000);
        assertThat(belowTheTop).isGreaterThan(200);
    }
}
