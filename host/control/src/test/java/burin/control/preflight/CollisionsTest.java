package burin.control.preflight;

import static burin.control.preflight.Scenes.check;
import static burin.control.preflight.Scenes.codes;
import static burin.control.preflight.Scenes.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import burin.gcode.Box;
import burin.gcode.Modes;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.Settings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no stock given. Each scene's line 1 starts the spindle and lifts to Z5. */
class CollisionsTest {
    private static final String POCKET = "X0 Y0 / G1 Z-2 / X30 / Y3 / X0 / Y6 / X30 / Y9 / X0 / ";

    private static String job(String cuts) {
        return "G21 G90 M3 S900 F300 G0 Z5 / " + cuts + " / M5";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1 Z-3 / X20 / G0 Y30 / G1 X0 / G0 Z5                              | rapid-in-work@4
            G1 Z-3 / X20 / G0 X0 Y9 Z5                                         | rapid-in-work@4
            X10 Y10 / Z-3 / G1 X30 / Y20 / X10 / Y10 / G0 Z5                   | rapid-in-work@3
            G1 Z-2 / X20 / G0 Z5 / X10 / Z-2.5 / G1 Y9 / G0 Z5                 | rapid-in-work@6
            G1 Z-3 / X20 / G0 Z3 / X40 / Z-30 / X0 / Z3                        | rapid-too-deep@6
            G92 Z25 / G1 Z17 / X20 / Z15 / X0 / G0 Z16 / Y20 / Z25             | rapid-in-work@8
            G20 G1 Z-0.1 / G91 X1 / G0 Y1 / Z1                                 | rapid-in-work@4
            G1 Z-3 / X20 / G28                                                 | rapid-in-work@4
            G1 Z-2 / X20 / G0 X0 / G1 Z-4 / X20 / G0 Z5                        |
            X9 / G98 G83 Z-9 R1 Q2 / G80 / G0 Z-8 / Z5                         |
            X-10 Y5 / Z-2 / G1 X60 / G0 Y15 / G1 X-10 / G0 Z5                  |
            X110 Y20 / Z-2 / G1 X90 / Y40 / X20 / Y20 / G0 Z5                  |
            G1 Z-2 / X20 / G0 Z5 / G28 G91 Z0 / G90 G0 X40 Y9 / Z5 / G1 Z-1 / G0 Z5 |
            G91 G38.2 Z-30 / G0 Z2 / G90 G10 L20 P0 Z3 / G1 Z-1 / X9 / G0 Z5   |
            """)
    void aRapidIsWarnedOfOnlyWhereTheJobHasNotCut(String cuts, @Nullable String warnings) {
        assertThat(Scenes.warnings(check(job(cuts)))).isEqualTo(warnings == null ? "" : warnings);
    }

    @Test
    void aRapidMayCrossAClearedPocketButNotLeaveIt() {
        assertThat(Scenes.warnings(check(job(POCKET + "G0 X25 Y1 / Z5 / X15 Y4.5 / Z-1.5 / G1 Z-4 / G0 Z5"))))
                .isEmpty();
        assertThat(Scenes.warnings(check(job(POCKET + "G0 X25 Y11 / Z5")))).isEqualTo("rapid-in-work@11");
    }

    @Test
    void aLaserCrossesAtItsOneHeight() {
        assertThat(Scenes.warnings(check("G21 M3 S9 F99 / G1 X9 / G0 Y9 / G1 X0 / M5")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G21 M3 S9 G0 Z5 / G1 Z-2 F9 / X1                 | cut-short@3
            G21 M3 S9 G0 Z5 / G1 Z-2 F9 / G0 Z5              | spindle-left-on@3
            G21 M3 S9 G0 Z5 / G1 Z-2 F9 / G0 Z5 / X9 / Z1    | cut-short@5
            (Exported) / G21 M3 S9 G0 Z5 / G1 Z-2 F9 / G0 Z5 | cut-short@4
            % / G21 M3 S9 G0 Z5 / G1 Z-2 F9 / X1 / M5 / %    |
            G21 M3 S9 G0 Z5 / G1 Z-2 F9 / X1 / M30           |
            G21 M3 S9 G0 Z5 / X4 / G1 Z-2 F9 / G0 Z5 / X0 Y0 | spindle-left-on@5
            M3 S900                              |
            """)
    void f12AFileThatSeemsCutShortIsWarnedOf(String scene, @Nullable String warnings) {
        assertThat(Scenes.warnings(check(scene))).isEqualTo(warnings == null ? "" : warnings);
    }

    /** The tool stands at the work zero, which lies this far above the machine's. */
    private static Preflight zeroedAt(double z) {
        var zero = new Point(0, 0, z);
        return new Preflight(Machine.of(
                Firmware.UNO, Settings.STOCK, new Setup(Modes.AT_POWER_ON, Offsets.ZERO.with(0, zero), zero)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20  | G28 G91 Z0 / G90         | below the deepest cut
            1   | G53 G0 Z0                | in the work
            0   | G30 G91 Z0 / G90 G0 X0   | cross the work
            0   | G28                      | cross the work
            -20 | G28 X0 Y0 Z-1            | in the work
            20  | G20 G53 G1 Z-0.1 / G21   | below the deepest cut
            """)
    void m7AMachineMoveIntoTheWorkIsRefusedAndItsCureLifts(double zero, String move, String cause) throws Refusal {
        String scene = job("X10 Y10 / G1 Z-2 / X30 / G0 Z5 / " + move);
        assertThat(errors(check(zeroedAt(zero), scene))).singleElement().satisfies(error -> {
            assertThat(error.code() + error.line()).isEqualTo("home-in-work6");
            assertThat(error.message().toString()).contains(cause);
        });

        Job cured = check(zeroedAt(zero).curing(Cures.parse(List.of("home-in-work"))), scene);
        assertThat(errors(cured)).isEmpty();
        assertThat(cured.reach().orElseThrow().min().z()).isEqualTo(zero - 2);
        assertThat(cured.end().z()).isCloseTo(zero + 5, within(0.01));
    }

    @Test
    void aMachineMoveThatIsSafeDrawsNoWord() {
        assertThat(check(zeroedAt(-20), job("G28 G91 Z0 / G90 G0 X9 / G1 Z-2 / G0 Z5 / G28"))
                        .findings())
                .isEmpty();
    }

    @Test
    void aClampCountsAndSoDoesTheDepthThatALiftWouldChange() throws Refusal {
        var clamp = new Box(new Point(10, -5, 0), new Point(20, 5, 30));
        String scene = job("X40 / G1 Z-2 / G0 Z5 / G53 Z0 / G53 X0");
        assertThat(codes(check(zeroedAt(-20).around(Optional.empty(), List.of(clamp)), scene)))
                .containsExactly("home-in-work");

        String fromThere = "G21 M3 F9 G0 Z5 / G1 Z-1 / X5 / G0 Z5 / G53 Z0 / G91 G1 Z-1 / M5";
        assertThat(errors(check(zeroedAt(2).curing(Cures.parse(List.of("home-in-work"))), fromThere)))
                .singleElement()
                .matches(error -> error.cures().isEmpty());
    }

    @Test
    void theReachOfAllMovesHoldsTheCutsAndThePlaceThatTheFirstMoveLeaves() throws Refusal {
        Job job = new Preflight(Machine.STOCK).check(Source.of("", "G21 M3 G91 G1 Z-1 F100\nG0 Z0.5\nX10\nM30"));
        assertThat(job.reach()).contains(new Box(new Point(0, 0, -1), new Point(10, 0, 0)));
    }
}
