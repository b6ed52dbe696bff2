package burin.control;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.preflight.Job;
import burin.control.preflight.Preflight;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Two vises: G54 is at the machine's zero, and G55, which the operator has chosen, 30 mm along X. */
class WorkSystemTest {
    private static final String[] FILE = {
        "G21 G90", "G54", "M3 S800", "G0 Z5", "G0 X0 Y0", "G1 Z-1 F200", "X10", "G0 Z5", "M5", "M30"
    };

    private final Rig rig = Rig.ready();

    @BeforeEach
    void chooseTheSecondVise() {
        rig.type("G10 L2 P2 X30", "G55");
    }

    private Job cured(String cure, String... lines) throws Refusal {
        return new Preflight(rig.await(rig.controller.read()))
                .curing(Cures.parse(List.of(cure)))
                .check(Source.of("scene", String.join("\n", lines)));
    }

    @Test
    void m12AFileThatNamesAnotherSystemIsWarnedOfAndItsCureRunsItInTheChosenOne() throws Refusal {
        assertThat(rig.check(FILE).findings()).singleElement().satisfies(warning -> {
            assertThat(warning.message().toString()).contains("G54", "G55", "30 mm");
            assertThat(warning.cures()).extracting(Cure::spelled).containsExactly("work-system=G55", "work-system=G54");
        });
        Job job = cured("work-system=g55", FILE);
        assertThat(job.workSystems()).containsExactly(Code.G55);
        rig.await(rig.controller.start(job));
        rig.finish();
        rig.settle();
        assertThat(rig.position()).isEqualTo(new Point(40, 0, 5));
        assertThat(rig.machine().setup().modes().workSystem()).as("after M30").isEqualTo(Code.G55);
    }

    @Test
    void aStopKeepsTheSystemThatTheJobIsIn() {
        rig.start(FILE);
        rig.until(() -> rig.progress().sourceLine() == 7);
        assertThat(rig.progress().workSystem()).isEqualTo(Code.G54);
        rig.await(rig.controller.stop());
        rig.settle();
        rig.await(rig.controller.setWorkPosition(Map.of(Axis.Z, 0.0)));
        rig.settle();
        assertThat(rig.machine().setup().offsets().at(1)).isEqualTo(new Point(30, 0, 0));
    }

    @Test
    void aProgramForBothVisesDrawsNoWordAndCannotBeMovedIntoOne() throws Refusal {
        String[] both = {"G21 M3 S800 G54", "G1 X5 F200", "G55", "G1 X5", "M30"};
        assertThat(rig.check(both).findings()).isEmpty();
        assertThat(cured("work-system=G54", both).workSystems()).containsExactly(Code.G54, Code.G55);
        assertThat(cured("work-system=G56", both).isRunnable()).isFalse();
        assertThat(cured("work-system=G56", "G21 M3 S800", "G1 X5 F200", "G54", "G1 X5", "M30")
                        .isRunnable())
                .isFalse();
    }

    @Test
    void theZeroThatAProgramSetsForItselfMovesWithIt() throws Refusal {
        Job job = cured("work-system=G55", "G21 G10 L20 P1 X0", "G54 M3 S800", "G1 X5 F200", "M30");
        assertThat(job.program().line(1)).isEqualTo("G21G10L20P2X0");
    }

    @Test
    void aToolThatIsAskedForBeforeTheFileNamesItsSystemIsZeroedInThatSystem() {
        Job job = rig.start("G21 T1 M6", "G54 M3 S800", "G1 X5 F200", "M30");
        assertThat(job.findings()).extracting(Finding::code).containsExactly("tool-change", "work-system");
        rig.until(() -> rig.progress().stage() == Progress.Stage.WAITING);
        assertThat(rig.await(rig.controller.read()).setup().modes().workSystem())
                .isEqualTo(Code.G54);
    }
}
