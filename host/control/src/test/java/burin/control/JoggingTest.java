package burin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Modes;
import burin.gcode.Point;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.grbl.State;
import burin.simulator.Board;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoggingTest {
    private static final Point EAST = new Point(1, 0, 0);

    /** At 1200 mm/min and 100 mm/s²: 2 mm of braking, and 80 ms of steps that GRBL has cut ahead or not yet heard of. */
    private static final double STOPPING_MM = 2 + 20 * 0.08;

    private final Rig rig = Rig.ready();

    @Test
    void m2AJogIsInMillimetresAndLeavesTheModesAlone() {
        rig.type("G20 G90 G1 F7");
        Modes before = rig.machine().setup().modes();
        rig.await(rig.controller.jog(EAST, 500));
        rig.await(rig.controller.jog(EAST, 500));

        assertThat(rig.position()).isEqualTo(new Point(2, 0, 0));
        assertThat(rig.await(rig.controller.read()).setup().modes()).isEqualTo(before);
    }

    @Test
    void m2ATypedPositionIsInMillimetresUnderG20AndG80() {
        rig.type("G20 G80");
        rig.await(rig.controller.setWorkPosition(Map.of(Axis.Z, 12.7)));
        rig.settle();

        assertThat(rig.status().workPosition().orElseThrow().z()).isCloseTo(12.7, within(1e-3));
        assertThat(rig.machine().setup().modes().units()).isEqualTo(Code.G20);
        assertThat(rig.machine().setup().modes().motion()).isEqualTo(Code.G80);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.03, 0.5, 5, 5.013, 5.027, 5.041, 5.066, 5.09})
    void m1AHeldJogStopsWithinTheBrakingDistanceAndNeverStartsAgain(double seconds) {
        rig.replyDelaySeconds = 0.08;
        rig.controller.startJog(EAST, 1200);
        for (double left = seconds; left > 0; left -= 0.1) {
            rig.controller.keepJogging();
            rig.advance(Math.min(0.1, left));
        }
        double released = rig.position().x();
        rig.controller.stopJog();
        rig.advance(0.4);
        double stopped = rig.position().x();
        rig.advance(10);

        assertThat(released).as("it ran at full speed").isGreaterThanOrEqualTo(20 * (seconds - 0.2));
        assertThat(stopped - released).isLessThan(STOPPING_MM);
        assertThat(rig.position().x()).isEqualTo(stopped);
        assertThat(rig.board.state()).isEqualTo(State.IDLE);
    }

    @Test
    void aHeldJogEndsWhenTheWindowFallsSilent() {
        rig.controller.startJog(EAST, 1200);
        rig.advance(30);
        assertThat(rig.position().x()).isBetween(5.0, 20 * 0.6 + STOPPING_MM);
    }

    @Test
    void aHeldJogEndsByItselfWhenTheComputerDies() {
        rig.controller.startJog(EAST, 1200);
        rig.advance(0.5);
        double died = rig.position().x();
        rig.board.advanceTo(rig.now() + 30_000_000_000L);
        assertThat(rig.position().x() - died).isLessThan(13);
    }

    @Test
    void aJogNeverPassesKnownTravel() {
        var board = new Board(Firmware.UNO, Rig.BRISK.with(Setting.HOMING, 1).with(Setting.X_TRAVEL, 30));
        board.bench().limitMax(500, 500, 500);
        var scene = Rig.ready(board);
        assertThat(scene.refusal(scene.controller.jog(EAST, 500))).contains("locked");
        scene.await(scene.controller.home());

        scene.await(scene.controller.jog(new Point(-100, 0, 0), 1200));
        assertThat(scene.position().x()).isBetween(-30.0, -29.98);
        assertThat(scene.refusal(scene.controller.jog(new Point(-1, 0, 0), 1200)))
                .contains("X is at the end");

        var held = scene.controller.startJog(EAST, 1200);
        scene.until(() -> {
            scene.controller.keepJogging();
            return held.isDone();
        });
        assertThat(scene.position().x()).isBetween(-0.02, 0.0);
    }

    @Test
    void holdCancelsAJogAndThoseBehindIt() {
        var slow = Rig.ready(Settings.STOCK);
        slow.controller.jog(new Point(10, 0, 0), 300);
        var second = slow.controller.jog(new Point(10, 0, 0), 300);
        slow.advance(1);
        slow.controller.hold();
        slow.advance(20);

        assertThat(slow.position().x()).isBetween(3.0, 6.0);
        assertThat(slow.board.state()).isEqualTo(State.IDLE);
        assertThat(slow.refusal(second)).contains("Cancelled");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-4, 30})
    void m4GoingToZeroLiftsFirstAndNeverLowers(double z) {
        rig.start("G0 X12 Y7", "G1 Z" + z + " F600", "G1 X100");
        rig.until(() -> rig.position().x() > 14);
        rig.await(rig.controller.stop());
        double x = rig.position().x();
        var going = rig.controller.goToZero(Optional.empty());
        rig.until(() -> {
            assertThat(rig.position().z()).isGreaterThanOrEqualTo(rig.position().x() == x ? z : Math.max(z, 5));
            return going.isDone();
        });
        assertThat(rig.position()).isEqualTo(new Point(0, 0, Math.max(z, 5)));
    }

    @Test
    void theOutlineIsTracedAboveAJobWhoseZeroIsOnTheBed() {
        var tracing = rig.controller.trace(rig.check("G0 Z35", "G0 X10 Y10", "G1 Z28 F100", "G2 X30 I10", "G0 Z35"));
        rig.until(() -> {
            assertThat(rig.position().z() == 35 || rig.position().x() == 0).isTrue();
            return tracing.isDone();
        });
        // Out to X10, round a rectangle of 20 by 10, and back.
        assertThat(rig.board.bench().pulses(Axis.X)).isEqualTo(250 * (10 + 20 + 20 + 10));
        assertThat(rig.board.bench().pulses(Axis.Y)).isEqualTo(250 * (10 + 10 + 10 + 10));
    }

    @Test
    void noLengthOfTapLeavesTheBoardDeaf() {
        for (int milliseconds = 1; milliseconds < 300; milliseconds += 3) {
            rig.controller.startJog(EAST, 1200);
            rig.advance(milliseconds / 1000.0);
            rig.controller.stopJog();
            rig.controller.hold();
            rig.until(() -> !rig.snapshot().busy());
            rig.await(rig.controller.jog(EAST, 1200));
        }
        assertThat(rig.written.toString()).doesNotContain("\u0018");
    }

    @Test
    void aCancelThatIsLostIsSentAgain() {
        var slow = Rig.ready(Settings.STOCK);
        slow.controller.jog(new Point(100, 0, 0), 120);
        slow.advance(1);
        slow.toBoard = text -> text.replace("\u0085", "");
        slow.controller.hold();
        slow.advance(0.1);
        slow.toBoard = text -> text;
        slow.advance(20);
        assertThat(slow.position().x()).isLessThan(3.5);
    }

    @Test
    void m4AMachineThatWasOnlyUnlockedDoesNotTakeItsZeroForTheTop() {
        var scene = Rig.ready(Rig.BRISK.with(Setting.HOMING, 1));
        scene.type("$X", "G0 X-9 Z-4", "G4 P0");
        assertThat(scene.refusal(scene.controller.goToZero(Optional.empty()))).contains("Home the machine first");
        assertThat(scene.position()).isEqualTo(new Point(-9, 0, -4));
    }
}
