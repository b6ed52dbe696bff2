package burin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.simulator.Board;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the guard of a dead Burin does to the board, and what the next Burin makes of that. */
class SpindleGuardTest {
    static final String[] RASTER = Stream.concat(
                    Stream.of("G21 G90 M3 S500 M8", "G0 X0 Y0 Z3", "G1 Z-1 F600"),
                    IntStream.range(0, 40).mapToObj(row -> "X" + (row % 2 == 0 ? 10 : 0) + "\nY" + (row + 1)))
            .toArray(String[]::new);

    @TempDir
    Path home;

    private Shift cutting(Settings settings) {
        var shift = new Shift(new Board(Firmware.UNO, settings), home);
        shift.start(RASTER);
        shift.until(() -> shift.truth().y() >= 5 && shift.truth().x() < 6);
        return shift;
    }

    private static void resumesToTheEnd(Shift shift) throws Refusal {
        assertThat(shift.board.spindle()).isEqualTo(Code.M5);
        assertThat(shift.board.isFlooding()).isFalse();
        assertThat(shift.truth().z()).isEqualTo(-1);
        shift.connect();
        assertThat(shift.resume().stage()).isEqualTo(Progress.Stage.DONE);
        assertThat(shift.truth()).isEqualTo(new Point(0, 40, -1));
        assertThat(shift.board.bench().pulses(Axis.X)).isBetween(250L * 400, 250L * 401);
    }

    @Test
    void l11TheBoardEndsWhatItHoldsAndTheSpindleThenStops() throws Refusal {
        Shift shift = cutting(Rig.BRISK);
        long[] lastStep = {0};
        shift.board.bench().watch((x, y, z) -> lastStep[0] = shift.board.now());
        shift.killAndGuard(false, false);

        assertThat(shift.truth().y()).isGreaterThan(12);
        assertThat(shift.board.now() - lastStep[0]).isLessThan(3_000_000_000L);
        resumesToTheEnd(shift);
    }

    @Test
    void l11ALaserGoesOffWithinItsBrakingDistance() throws Refusal {
        Shift shift = cutting(Rig.BRISK.with(Setting.LASER, 1));
        Point died = shift.truth();
        shift.killAndGuard(true, false);

        assertThat(shift.truth().distanceTo(died)).isLessThan(1.5);
        resumesToTheEnd(shift);
    }

    @Test
    void aBoardThatIsHeldIsStoppedWhereItStands() throws Refusal {
        Shift shift = cutting(Rig.BRISK);
        shift.rig.controller.hold();
        shift.until(() -> shift.rig.status().canResume());
        Point held = shift.truth();
        shift.killAndGuard(false, false);

        assertThat(shift.truth()).isEqualTo(held);
        resumesToTheEnd(shift);
    }

    @Test
    void theNextBurinWaitsOnlySecondsForALongMove() {
        var shift = new Shift(new Board(Firmware.UNO, Rig.BRISK), home);
        shift.start("G21 M3 S500", "G1 X100 F60", "M5");
        shift.until(() -> shift.truth().x() >= 1);
        shift.killAndGuard(false, true);

        assertThat(shift.truth().x()).isBetween(5.0, 8.0);
        assertThat(shift.board.spindle()).isEqualTo(Code.M5);
    }

    @Test
    void aDwellIsNotTakenForTheEnd() {
        var shift = new Shift(new Board(Firmware.UNO, Rig.BRISK), home);
        shift.start("G21 M3 S500", "G1 X2 F600", "G4 P5", "M3 S600", "X4");
        shift.until(() -> shift.truth().x() >= 2);
        shift.killAndGuard(false, false);
        shift.kill(20);

        assertThat(shift.truth().x()).isEqualTo(4);
        assertThat(shift.board.spindle()).isEqualTo(Code.M5);
    }

    @Test
    void aBoardThatHasOutrunItsJournalIsNotCalledLost() throws Refusal {
        var shift = new Shift(new Board(Firmware.UNO, Rig.BRISK), home);
        shift.start(Stream.concat(
                        Stream.of("G21 M3 S500 G1 Z-1 F1200"),
                        IntStream.range(1, 900).mapToObj(step -> "X" + step % 2 + " Y" + step / 10.0))
                .toArray(String[]::new));
        shift.until(() -> shift.truth().y() > 2);
        shift.rig.until(() -> shift.truth().y() > 70);
        shift.kill(20);
        shift.connect();
        assertThat(shift.wayBack().steps().get(0).toString()).contains("kept its position");
        assertThat(shift.resume().stage()).isEqualTo(Progress.Stage.DONE);
        assertThat(shift.truth().y()).isCloseTo(89.9, within(0.01));
    }
}
