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
}
