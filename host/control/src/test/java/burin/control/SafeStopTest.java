package burin.control;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.Progress.Stage;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.grbl.Firmware;
import burin.grbl.Realtime;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.grbl.State;
import burin.simulator.Board;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeStopTest {
    private final Rig rig = Rig.ready(Settings.STOCK);

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002, 0.004, 0.03, 0.5, 1.2})
    void stopDuringAPlungeRunsNoQueuedMoveAndKeepsThePosition(double after) {
        rig.start("M3 S500", "G1 Z-15 F400", "G0 X50");
        rig.advance(after);
        assertStopsCleanly();
        assertThat(rig.progress().stage()).isEqualTo(Stage.STOPPED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 3})
    void m5TheDoorOpensDuringAPlungeThenStop(double after) {
        rig.start("M3 S500 M8", "G1 Z-15 F400", "G0 X50");
        rig.advance(1);
        rig.board.write(new byte[] {Realtime.DOOR.code()});
        rig.advance(after);
        assertStopsCleanly();
    }

    @Test
    void m5StopWhileTheDoorRestoresTheSpindle() {
        rig.start("M3 S500", "G1 Z-15 F400", "G0 X50");
        rig.advance(1);
        rig.board.write(new byte[] {Realtime.DOOR.code()});
        rig.advance(2);
        rig.controller.resume();
        rig.advance(3.5);
        Point held = rig.position();
        assertStopsCleanly();
        assertThat(rig.position()).isEqualTo(held);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M0", "M6", "G4 P30", "G38.2 Z-20 F50", "G19 G2 Y0 J30 F100"})
    void stopFromEveryWayOfWaiting(String line) {
        rig.start("G1 Z-0.1 F400", line, "G17 G0 X50");
        rig.advance(2);
        assertStopsCleanly();
    }

    @Test
    void stopRightBehindAResumeStillWaitsForStandstill() {
        rig.replyDelaySeconds = 0.05;
        rig.start("G1 Z-15 F400", "G0 X50");
        rig.controller.hold();
        rig.advance(1.02);
        rig.controller.resume();
        rig.advance(0.03);
        assertStopsCleanly();
    }

    @Test
    void stopDuringAJog() {
        rig.controller.jog(new Point(0, 40, 0), 500);
        rig.advance(1.5);
        assertStopsCleanly();
        assertThat(rig.position().y()).isLessThan(15);
    }

    private void assertStopsCleanly() {
        rig.written.setLength(0);
        rig.await(rig.controller.stop());
        Point stopped = rig.position();
        rig.advance(20);

        assertThat(rig.written.toString()).doesNotContain("~");
        assertThat(rig.board.state()).as("no alarm, so no reset in motion").isEqualTo(State.IDLE);
        assertThat(rig.board.spindle()).isEqualTo(Code.M5);
        assertThat(rig.board.bench().pulses(Axis.X)).isZero();
        assertThat(rig.position()).isEqualTo(stopped);
    }

    @Test
    void holdStopsHomingAtOnce() {
        var board = new Board(Firmware.UNO, Rig.BRISK.with(Setting.HOMING, 1));
        var scene = Rig.ready(board);
        var homing = scene.controller.home();
        scene.advance(8);
        assertThat(scene.status().state()).isEqualTo(State.HOME);
        scene.controller.hold();
        scene.advance(0.01);
        long steps = board.bench().steps(Axis.Z);
        scene.settle();

        assertThat(board.bench().steps(Axis.Z)).isEqualTo(steps);
        assertThat(scene.refusal(homing)).contains("Stopped");
    }

    @Test
    void m6WhatTheResetClearedIsPutBack() {
        rig.type("G10 L2 P2 X-3 Y-4", "G55", "G43.1 Z-8", "G92 X7");
        Setup before = rig.machine().setup();
        rig.start("G1 Y5 F300");
        rig.advance(0.7);
        rig.await(rig.controller.stop());
        rig.settle();

        assertThat(rig.machine().setup().modes().workSystem()).isEqualTo(Code.G55);
        assertThat(rig.machine().setup().offsets()).isEqualTo(before.offsets());
        assertThat(rig.status().origin()).isEqualTo(new Point(-7, -4, -8));
    }

    @Test
    void closingStopsATypedMoveAndLeavesTheOffsetsAsTheyWere() {
        rig.type("G55", "G92 X7", "M3 S100");
        rig.await(rig.controller.send("G1 Y-100 F100"));
        rig.advance(1);
        rig.await(rig.controller.close());

        var next = Rig.ready(rig.board);
        assertThat(rig.position().y()).isGreaterThan(-3);
        assertThat(rig.board.spindle()).isEqualTo(Code.M5);
        assertThat(next.machine().setup().modes().workSystem()).isEqualTo(Code.G55);
        assertThat(next.status().origin().x()).isEqualTo(-7);
    }
}
