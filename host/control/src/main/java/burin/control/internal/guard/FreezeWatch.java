package burin.control.internal.guard;

import burin.control.Progress;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.preflight.Machine;
import burin.grbl.Realtime;
import burin.grbl.State;
import java.io.IOException;

/**
 * Holds the machine of a Burin that is frozen, as by Ctrl-Z, and switches its spindle or its beam off. Nothing is lost by that: the
 * job goes on when its operator says so. Burin sends a byte five times a second, which says what would have to be done.
 */
public final class FreezeWatch {
    /** What a freeze calls for. */
    public enum Need {
        /** The machine stands, and nothing turns or burns. */
        NOTHING,
        /** In laser mode a hold switches the beam off by itself, and a spindle stop on top would switch it on again. */
        HOLD,
        HOLD_AND_SPINDLE_STOP,
        /** A board with no spindle stop has only the reset, once it stands. */
        HOLD_AND_RESET;

        public static Need of(Snapshot now) {
            Progress job = now.job().orElse(null);
            Status status = now.status().orElse(null);
            if (job == null || status == null) {
                return HOLD;
            }
            Machine machine = job.job().machineBefore(job.acknowledged());
            boolean waits = status.isHeld() || (job.stage() == Progress.Stage.WAITING && status.state() == State.IDLE);
            if (waits && status.accessories().matches("[FM]*")) {
                return NOTHING;
            }
            if (!machine.firmware().takes(Realtime.SPINDLE_STOP)) {
                return job.job().burns() ? HOLD_AND_RESET : HOLD;
            }
            return machine.settings().isLaser() ? HOLD : HOLD_AND_SPINDLE_STOP;
        }
    }

    /** Takes a realtime byte to the board. */
    public interface Line {
        void send(byte realtime) throws IOException;
    }

    public static final long TICK_MILLIS = 100;

    /** Ticks are counted and not timed, so that a computer which stalls as a whole is not taken for a frozen Burin. */
    private static final int PATIENCE = 35;

    /** The board takes a spindle stop only once it has begun to hold, and a reset keeps the position only once it stands. */
    private static final int TO_THE_SPINDLE_STOP = 2;

    private static final int TO_THE_RESET = 12;

    /** The spindle stop is a toggle, so after one, Burin has to be awake for long enough to have seen it. */
    private static final int BEATS_TO_CATCH_UP = 10;

    private final Line line;
    private Need need = Need.NOTHING;
    private int silence;
    private int beatsToWait;

    public FreezeWatch(Line line) {
        this.line = line;
    }

    public synchronized void beat(Need now) {
        need = now;
        silence = 0;
        beatsToWait = Math.max(0, beatsToWait - 1);
    }

    /** Returns whether it has just held the machine. */
    public synchronized boolean tick() throws IOException {
        silence = Math.min(PATIENCE + TO_THE_RESET + 1, silence + 1);
        boolean holds = silence == PATIENCE && need != Need.NOTHING;
        if (holds) {
            line.send(Realtime.HOLD.code());
        } else if (silence == PATIENCE + TO_THE_SPINDLE_STOP
                && need == Need.HOLD_AND_SPINDLE_STOP
                && beatsToWait == 0) {
            line.send(Realtime.SPINDLE_STOP.code());
            beatsToWait = BEATS_TO_CATCH_UP;
        } else if (silence == PATIENCE + TO_THE_RESET && need == Need.HOLD_AND_RESET) {
            line.send(Realtime.RESET.code());
        }
        return holds;
    }
}
