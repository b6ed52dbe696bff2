package burin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Job;
import burin.control.preflight.Preflight;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.Program;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.grbl.Firmware;
import burin.simulator.Board;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A machine with no switches, whose Z zero is 10 mm below its place at power-on. G28 goes to that place. */
class DeadEndsTest {
    private static final String[] TWO_TOOLS = {
        "G21 G90",
        "G28 G91 Z0",
        "G90",
        "T1 M6",
        "M3 S800",
        "G0 X5 Y5",
        "Z5",
        "G1 Z-1 F300",
        "X15",
        "G0 Z5",
        "M5",
        "T2 M6",
        "M3 S800",
        "G0 X10 Y10",
        "Z2",
        "G1 Z-3",
        "Z5",
        "G28 G91 Z0",
        "G90",
        "X12",
        "G28 G91 X0 Y0",
        "G90",
        "M5",
        "M30"
    };

    private static final Cures LIFT = Cures.of(KnownCures.lift());

    private Shift shift;

    @BeforeEach
    void setZero(@TempDir Path home) {
        shift = new Shift(new Board(Firmware.UNO, Rig.BRISK), home);
        shift.rig.type("G10 L2 P1 Z-10");
    }

    private void runToTheSecondTool(Cures cures, String... lines) throws Refusal {
        Job job = new Preflight(shift.await(shift.rig.controller.read()))
                .curing(cures)
                .check(Source.of("scene", String.join("\n", lines)));
        shift.await(shift.recovery.start(Stretch.of(job), Choices.NONE, Optional.empty()));
        awaitTheOperator();
        confirm(Cures.NONE);
    }

    private void awaitTheOperator() {
        shift.settle();
        shift.until(() -> shift.rig.progress().stage() == Progress.Stage.WAITING
                || shift.rig.progress().stage().isOver());
        shift.settle();
    }

    private Progress confirm(Cures cures) {
        shift.rig.controller.confirmTool(cures);
        awaitTheOperator();
        return shift.rig.progress();
    }

    /** Its tip touches the work with the head 20 mm higher, which is 10 mm above the place of G28. */
    private void zeroALongerTool() {
        shift.rig.type("G53 G0 Z10");
        shift.await(shift.rig.controller.setWorkPosition(Map.of(Axis.Z, 0.0)));
        shift.settle();
    }

    /** The lowest that the head comes until the job ends. */
    private double finish() {
        double[] lowest = {Double.MAX_VALUE};
        shift.until(() -> {
            lowest[0] = Math.min(lowest[0], shift.truth().z());
            return shift.rig.progress().stage().isOver();
        });
        assertThat(shift.rig.progress().stage()).isEqualTo(Progress.Stage.DONE);
        return lowest[0];
    }

    @Test
    void m13ALongerToolHasItsCureOfferedAtTheChange() throws Refusal {
        runToTheSecondTool(Cures.NONE, TWO_TOOLS);
        zeroALongerTool();
        Progress refused = confirm(Cures.NONE);
        assertThat(refused.message().orElseThrow().toString()).contains("line 18", "G28");
        assertThat(refused.cures()).containsExactly(KnownCures.lift());

        shift.rig.controller.confirmTool(LIFT);
        assertThat(finish()).isCloseTo(10 - 3, within(0.2));

        Program sent = shift.rig.controller.stretch().orElseThrow().job().program();
        assertThat(IntStream.range(0, sent.size()).mapToObj(sent::line))
                .as("the lift has changed the motion mode")
                .contains("G1X12");
    }

    @Test
    void aCureThatWasGivenAtTheStartHoldsThere() throws Refusal {
        runToTheSecondTool(LIFT, TWO_TOOLS);
        zeroALongerTool();
        shift.rig.controller.confirmTool(Cures.NONE);
        assertThat(finish()).isCloseTo(10 - 3, within(0.2));
    }

    @Test
    void aResumeOffersItTooAndTheJournalKeepsIt() throws Refusal {
        runToTheSecondTool(Cures.NONE, TWO_TOOLS);
        zeroALongerTool();
        shift.await(shift.rig.controller.stop());
        shift.settle();
        assertThatThrownBy(shift::wayBack)
                .satisfies(
                        refusal -> assertThat(CurableRefusal.curesOf(refusal)).containsExactly(KnownCures.lift()));
        Stretch way = shift.recovery.wayBack(shift.await(shift.rig.controller.read()), GoBack.NOT_AT_ALL, LIFT);
        shift.await(shift.recovery.resume(way, Optional.empty()));
        awaitTheOperator();
        shift.rig.controller.confirmTool();
        shift.until(() -> shift.truth().z() < 9);
        shift.await(shift.rig.controller.stop());
        shift.settle();
        shift.recovery.close();
        shift.connect();
        shift.await(shift.recovery.resume(shift.wayBack(), Optional.empty()));
        assertThat(finish()).isGreaterThan(10 - 3.01);
    }

    @Test
    void afterARestartAFileThatEndsWithG28GoesOnFromANewZero() throws Refusal {
        shift.start("G21 G90 M3 S800", "G0 Z5", "G1 Z-1 F300", "X30", "G0 Z5", "G28 G91 Z0", "G28 X0 Y0", "G90", "M30");
        shift.until(() -> shift.truth().x() > 10);
        shift.board.pressReset();
        shift.until(() -> shift.rig.progress().stage().isOver());
        shift.settle();
        shift.rig.type("$X");
        Point stood = shift.truth();
        shift.await(shift.rig.controller.setWorkPosition(Map.of(Axis.X, stood.x(), Axis.Y, 0.0, Axis.Z, -1.0)));
        shift.settle();
        assertThatThrownBy(shift::wayBack)
                .satisfies(
                        refusal -> assertThat(CurableRefusal.curesOf(refusal)).containsExactly(KnownCures.lift()));
        Stretch way = shift.recovery.wayBack(shift.await(shift.rig.controller.read()), GoBack.NOT_AT_ALL, LIFT);
        shift.await(shift.recovery.resume(way, Optional.empty()));
        finish();
        assertThat(shift.truth().x()).isCloseTo(30, within(0.01));
        assertThat(shift.truth().z()).isGreaterThanOrEqualTo(-10 + 5);
    }

    @Test
    void aProgramThatMeasuresFromTheMachinesPlaceIsOfferedNoLift() throws Refusal {
        runToTheSecondTool(
                LIFT,
                "G21 G90 T1 M6",
                "M3 S800",
                "G1 Z-1 F300",
                "G0 Z5",
                "T2 M6",
                "G1 Z-1",
                "G0 Z5",
                "G28 G91 Z0",
                "G1 Z-11",
                "G90 G0 Z5",
                "M30");
        zeroALongerTool();
        Progress refused = confirm(Cures.NONE);
        assertThat(refused.message().orElseThrow().toString()).contains("measures from", "line 8");
        assertThat(refused.cures()).isEmpty();
    }

    @Test
    void aToolWithNoNewZeroIsAskedAboutFirst() throws Refusal {
        runToTheSecondTool(Cures.NONE, TWO_TOOLS);
        Point parked = shift.truth();
        assertThat(confirm(Cures.NONE).cures()).containsExactly(KnownCures.sameLength());
        assertThat(shift.truth()).isEqualTo(parked);
        assertThat(confirm(Cures.of(KnownCures.sameLength())).stage()).isEqualTo(Progress.Stage.DONE);
    }

    @Test
    void aToolThatIsSetByHandStaysOnTheWorkAndIsNotAskedAbout() throws Refusal {
        runToTheSecondTool(
                Cures.NONE,
                "G21 G90",
                "G0 Z20",
                "M6 T1",
                "G1 Z0 F200",
                "M6",
                "G0 Z2",
                "M3 S900",
                "G1 Z-2",
                "G0 Z2",
                "M2");
        assertThat(shift.truth().z()).isEqualTo(-10);
        assertThat(confirm(Cures.NONE).stage()).isEqualTo(Progress.Stage.DONE);
    }
}
