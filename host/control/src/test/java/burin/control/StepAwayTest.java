package burin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.simulator.Board;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepAwayTest {
    @TempDir
    Path home;

    private Shift awayAtRow(double y, String... lines) throws Refusal {
        var shift = new Shift(new Board(Firmware.UNO, Rig.BRISK), home);
        shift.start(lines);
        shift.until(() -> {
            shift.rig.controller.confirmTool();
            return shift.truth().y() >= y
                    && shift.truth().x() < 6
                    && shift.truth().z() < 0;
        });
        shift.await(shift.recovery.stepAway());
        shift.settle();
        return shift;
    }

    private static Stretch wayBack(Shift shift, GoBack back) throws Refusal {
        return shift.recovery.wayBack(shift.await(shift.rig.controller.read()), back);
    }

    private static void take(Shift shift, Stretch way) {
        shift.await(shift.recovery.resume(way, Optional.empty()));
        shift.until(() -> shift.rig.progress().stage().isOver());
    }

    @Test
    void m11TheToolIsLiftedAndComesBackFromAboveWithItsNewZero() throws Refusal {
        Shift shift = awayAtRow(5, SpindleGuardTest.RASTER);
        assertThat(shift.recovery.isAway()).isTrue();
        assertThat(shift.board.spindle()).isEqualTo(Code.M5);
        assertThat(shift.truth().y()).isEqualTo(5);
        assertThat(shift.truth().z()).isGreaterThanOrEqualTo(3);

        // The new tool is 0.5 mm longer.
        shift.await(shift.rig.controller.jog(new Point(-30, 0, 0), 1200));
        shift.await(shift.rig.controller.setWorkPosition(
                Map.of(Axis.Z, shift.truth().z() - 0.5)));
        long[] lowestOutside = {Long.MAX_VALUE};
        shift.board
                .bench()
                .watch((x, y, z) -> lowestOutside[0] = x < 0 ? Math.min(lowestOutside[0], z) : lowestOutside[0]);
        take(shift, wayBack(shift, GoBack.NOT_AT_ALL));

        assertThat(lowestOutside[0]).isGreaterThanOrEqualTo(3 * 250);
        assertThat(shift.truth()).isEqualTo(new Point(0, 40, -0.5));
    }

    @Test
    void itGoesOnSecondsEarlierOrAtAPickedLineButNeverLater() throws Refusal {
        // Row 5 is line 14, and a row takes about 1.2 s.
        Shift shift = awayAtRow(5, SpindleGuardTest.RASTER);
        assertThat(wayBack(shift, GoBack.NOT_AT_ALL).sourceLine()).isEqualTo(14);
        assertThat(wayBack(shift, new GoBack.Seconds(2.4)).sourceLine()).isEqualTo(10);
        assertThat(wayBack(shift, new GoBack.Seconds(1000)).sourceLine()).isLessThanOrEqualTo(2);
        assertThatThrownBy(() -> wayBack(shift, new GoBack.ToLine(15, 1))).hasMessageContaining("comes after");

        long before = shift.board.bench().pulses(Axis.Y);
        take(shift, wayBack(shift, new GoBack.ToLine(6, 1)));
        assertThat(shift.board.bench().pulses(Axis.Y) - before).isEqualTo(250 * (4 + 39));
    }

    @Test
    void aSecondTimeItCanGoBackBeyondTheFirst() throws Refusal {
        Shift shift = awayAtRow(5, SpindleGuardTest.RASTER);
        shift.await(shift.recovery.resume(wayBack(shift, GoBack.NOT_AT_ALL), Optional.empty()));
        shift.until(() -> shift.truth().y() >= 7);
        shift.await(shift.recovery.stepAway());
        shift.settle();
        Stretch way = wayBack(shift, new GoBack.ToLine(6, 1));
        assertThat(way.sourceLine()).isEqualTo(6);
        take(shift, way);
        assertThat(shift.truth()).isEqualTo(new Point(0, 40, -1));
    }

    @Test
    void itNeverGoesBackIntoTheCutsOfAnotherTool() throws Refusal {
        Shift shift = awayAtRow(5, "G21 M3 S500", "G1 X20 F600", "T2 M6", String.join("\n", SpindleGuardTest.RASTER));
        Stretch way = wayBack(shift, new GoBack.ToLine(2, 1));
        assertThat(way.sourceLine()).isGreaterThanOrEqualTo(3);
        assertThat(way.steps().toString()).contains("cannot go back further").doesNotContain("Wait for you");
    }

    @Test
    void aTapIsNotLiftedOutOfItsThread() {
        var shift = new Shift(new Board(Firmware.UNO, Rig.BRISK), home);
        shift.start("G21 M3 S100", "G1 Z-8 F100", "M4", "G1 Z0");
        shift.until(() -> shift.truth().z() < -2);
        assertThatThrownBy(shift.recovery::stepAway).hasMessageContaining("thread");
        assertThat(shift.rig.finish().stage()).isEqualTo(Progress.Stage.DONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"G21 G90 / G0 X1 / M3 S900", "G21 G90 M3 S900 / G1 Z-2 F600 / M5 / G0 Z5 / G0 X1 / M3"})
    void goingBackPastTheStartOfTheSpindleNeverComesDownWithItOff(String start, @TempDir Path folder) throws Refusal {
        var day = new Shift(new Board(Firmware.UNO, Rig.BRISK), folder);
        day.start((start + " / G0 Z2 / G1 Z-1 F600 / X40 / M30").split(" / ", -1));
        day.until(() -> day.truth().x() > 10);
        day.await(day.recovery.stepAway());
        day.settle();
        Machine machine = day.await(day.rig.controller.read());
        for (int tenths = 1; tenths < 40; tenths++) {
            Stretch way = day.recovery.wayBack(machine, new GoBack.Seconds(tenths / 10.0));
            Toolpath path = way.job().path();
            assertThat(IntStream.range(0, path.moves())
                            .filter(move -> path.z(move + 1) < path.z(move))
                            .mapToDouble(path::rpm))
                    .as("%d tenths", tenths)
                    .doesNotContain(0.0);
        }
    }
}
