package burin.control;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.internal.guard.FreezeWatch;
import burin.gcode.Code;
import burin.grbl.Setting;
import burin.grbl.State;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Burin stands still, and the board runs on. */
class FreezeWatchTest {
    private Rig rig;
    private FreezeWatch watch;

    private void cut(int laserMode) {
        rig = Rig.ready(Rig.BRISK.with(Setting.LASER, laserMode));
        watch = new FreezeWatch(realtime -> rig.board.write(new byte[] {realtime}));
        rig.start("G21 M3 S500", "G1 X200 F600", "M5");
        wake(2);
    }

    private void wake(double seconds) {
        for (double awake = 0; awake < seconds; awake += 0.2) {
            rig.advance(0.2);
            watch.beat(FreezeWatch.Need.of(rig.snapshot()));
        }
    }

    private void freeze(double seconds) throws IOException {
        for (int tick = 0; tick < 1000 * seconds / FreezeWatch.TICK_MILLIS; tick++) {
            rig.board.advanceTo(rig.now() + 1_000_000 * FreezeWatch.TICK_MILLIS);
            watch.tick();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void l13TheOutputIsOffWithinFiveSecondsAndTheJobGoesOnAfterwards(int laserMode) throws IOException {
        cut(laserMode);
        freeze(5);
        assertThat(rig.board.spindle()).isEqualTo(Code.M5);
        for (double awake : new double[] {0.2, 5}) {
            wake(awake);
            freeze(20);
            assertThat(rig.board.spindle())
                    .as("a second freeze must not switch it on again")
                    .isEqualTo(Code.M5);
        }
        wake(1);
        rig.controller.resume();
        assertThat(rig.finish().stage()).isEqualTo(Progress.Stage.DONE);
        assertThat(rig.position().x()).isEqualTo(200);
    }

    @Test
    void aComputerThatStallsForThreeSecondsAgainAndAgainHoldsNothing() throws IOException {
        cut(0);
        for (int stall = 0; stall < 4; stall++) {
            freeze(3);
            wake(0.2);
        }
        assertThat(rig.board.state()).isEqualTo(State.RUN);
    }
}
