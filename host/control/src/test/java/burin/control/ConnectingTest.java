package burin.control;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Axis;
import burin.gcode.Point;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.grbl.State;
import burin.simulator.Board;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectingTest {
    /** A board that an earlier sender has used, and whose greeting is long gone. */
    private static Board usedBoard(Settings settings, String leftBehind) {
        var board = new Board(Firmware.UNO, settings);
        board.advanceTo(100_000_000);
        board.write(leftBehind.getBytes(US_ASCII));
        board.advanceTo(1_000_000_000);
        board.read();
        return board;
    }

    @Test
    void aBoardThatDoesNotResetIsNotReset() {
        var rig = Rig.ready(usedBoard(Rig.BRISK, "G92X5\n"));
        assertThat(rig.written.toString()).doesNotContain("\u0018");
        assertThat(rig.status().workPosition()).contains(new Point(5, 0, 0));
    }

    @Test
    void aBoardThatResetsOnOpeningIsWaitedFor() {
        var rig = new Rig(usedBoard(Rig.BRISK, ""));
        rig.toBoard = text -> "";
        rig.advance(2);
        rig.toBoard = text -> text;
        rig.board.eraseEeprom();
        rig.settle();
        assertThat(rig.machine().firmware()).isEqualTo(Firmware.UNO);
        assertThat(rig.machine().settings()).isEqualTo(Settings.STOCK);
    }

    @Test
    void halfALineLeftByAnEarlierSenderIsNeverRun() {
        var rig = Rig.ready(usedBoard(Rig.BRISK, "G0X12"));
        rig.advance(5);
        assertThat(rig.board.bench().pulses(Axis.X)).isZero();
    }

    @Test
    void aBoardThatStillCutsIsLeftToFinish() {
        var rig = new Rig(usedBoard(Rig.BRISK, "G1X10F60\nG4P2\nG1Y1\n"));
        rig.advance(2);
        assertThat(rig.status().state()).isEqualTo(State.RUN);
        assertThat(rig.refusal(rig.controller.jog(new Point(1, 0, 0), 100))).contains("not ready");
        rig.advance(20);
        assertThat(rig.await(rig.controller.read()).setup().position()).isEqualTo(new Point(10, 1, 0));
    }

    @Test
    void aBoardThatIsLockedUpByALimitIsFound() {
        Settings limited = Rig.BRISK.with(Setting.HOMING, 1).with(Setting.SOFT_LIMITS, 1);
        var rig = Rig.ready(usedBoard(limited, "$X\nG0X1\n"));
        assertThat(rig.status().state()).isEqualTo(State.ALARM);
        rig.await(rig.controller.unlock());
        assertThat(rig.board.state()).isEqualTo(State.IDLE);
    }

    @Test
    void silenceAndNoiseAreToldApart() {
        var silent = new Rig(new Board());
        silent.toHost = text -> "";
        silent.advance(10);
        assertThat(silent.snapshot().fault().orElseThrow().toString()).contains("nothing answers");

        var noisy = new Rig(new Board());
        noisy.toHost = text -> "\u00f8\u0080x\u00fe";
        noisy.advance(10);
        assertThat(noisy.snapshot().fault().orElseThrow().toString()).contains("baud");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "1,0", "2,0", "3,0", "0,1", "1,1", "2,1"})
    void l9ThePositionIsRightWhateverTheReports(int mask, int inches) {
        Settings settings = Rig.BRISK.with(Setting.REPORT_MASK, mask).with(Setting.REPORT_INCHES, inches);
        // The earlier sender has used up the report that carries the offset.
        var rig = Rig.ready(usedBoard(settings, "G10L2P1X-25.4Y2.54\n"));
        rig.start("G21 G0 X0 Y0", "G92 X10", "G1 X20 F600");
        rig.finish();

        assertThat(rig.status().position().orElseThrow().distanceTo(new Point(-15.4, 2.54, 0)))
                .isLessThan(0.004);
        assertThat(rig.status().workPosition().orElseThrow().distanceTo(new Point(20, 0, 0)))
                .isLessThan(0.004);
    }

    @Test
    void l9NoReportIsMisreadWhenTheUnitChanges() {
        var rig = Rig.ready(usedBoard(Rig.BRISK, "G0X5.08\n"));
        var change = rig.controller.send("$13=1");
        rig.until(() -> {
            assertThat(rig.status().position().orElseThrow().x()).isBetween(5.07, 5.09);
            return change.isDone() && !rig.snapshot().busy();
        });
    }

    @Test
    void l4ThirtySettingsAreWrittenOneByOneAndReadBack() {
        var wanted = new TreeMap<Integer, Double>();
        for (Setting setting : Setting.values()) {
            wanted.put(
                    setting.number(),
                    setting.kind() == Setting.Kind.DECIMAL ? setting.stock() + 0.125 : setting.stock() + 1);
        }
        wanted.keySet().removeAll(List.of(5, 6));
        var rig = Rig.ready(Settings.STOCK);
        rig.await(rig.controller.writeSettings(Settings.of(wanted)));

        assertThat(wanted).hasSize(32);
        assertThat(rig.machine().settings().values()).containsAllEntriesOf(wanted);
        assertThat(rig.board.settings().get(Setting.Z_TRAVEL)).isEqualTo(200.125);
    }

    @Test
    void l4ASettingThatIsNotKeptIsReported() {
        var rig = Rig.ready();
        rig.toBoard = line -> line.replace("$110=1500", "$110=150");
        assertThat(rig.refusal(rig.controller.writeSettings(Settings.STOCK.with(Setting.X_RATE, 1500))))
                .contains("$110", "reads back as 150");
        assertThat(rig.refusal(rig.controller.writeSettings(Settings.STOCK.with(Setting.IDLE_DELAY, 256))))
                .contains("$1 cannot be 256");
    }

    @Test
    void aTypedLineCarriesNoRealtimeByte() {
        var rig = Rig.ready();
        rig.type("g0 x1 (careful! à ~)");
        assertThat(rig.refusal(rig.controller.send("G0 X2!"))).contains("Remove it");
        assertThat(rig.refusal(rig.controller.send("G5"))).contains("error 20");
        rig.advance(2);
        assertThat(rig.position().x()).isEqualTo(1);
        assertThat(rig.board.isFlooding()).isFalse();
    }
}
