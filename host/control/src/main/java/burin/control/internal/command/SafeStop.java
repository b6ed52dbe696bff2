package burin.control.internal.command;

import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.Wire;
import burin.gcode.Point;
import burin.grbl.Realtime;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.State;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Stops from any state and keeps the position: hold, wait for standstill, reset. It never sends a cycle start.
 * Idle is not standstill, since a move may be about to begin; only a finished hold is.
 */
public final class SafeStop extends Activity {
    /** GRBL 0.9 says Hold whether it still brakes or not, so there the position has to stay put for this long. */
    private static final long OLD_STILLNESS = TimeUnit.MILLISECONDS.toNanos(600);

    private static final long SILENCE = TimeUnit.MILLISECONDS.toNanos(2000);

    /** Longer than the 500 ms behind an alarm in which a reset is forgotten. */
    private static final long RESET_AGAIN = TimeUnit.MILLISECONDS.toNanos(1000);

    private static final int MOST_RESETS = 5;

    private final Wire wire;
    private long resetAt;
    private boolean holdSent;
    private boolean wasHeld;
    private int resets;
    private int stillReports;
    private Optional<Point> lastPlace = Optional.empty();
    private long movedAt;

    public SafeStop(Wire wire, boolean atOnce, long now) {
        this.wire = wire;
        resetAt = atOnce ? now : now + SILENCE;
        movedAt = now;
        wire.forget();
    }

    @Override
    public void hear(Reply reply, long now) {
        if (reply instanceof Reply.Greeting && hasReset()) {
            finish();
        } else if (reply instanceof Reply.Greeting) {
            // Someone else's reset. The hold and the lines that were on their way reach the board behind it.
            resetAt = now;
        } else if (reply instanceof Reply.Remark remark && remark.text().equals("Reset to continue")) {
            resetAt = now;
        } else if (reply instanceof Report report && hasReset()) {
            // FluidNC's owner may have taken its greeting away, and grblHAL takes no reset while its emergency stop is
            // pressed.
            if (resets > 1 && (report.state() == State.ALARM || (wasHeld && report.state() == State.IDLE))) {
                finish();
            }
        } else if (reply instanceof Report report) {
            wasHeld = report.state() == State.HOLD || report.state() == State.DOOR;
            stillReports = stands(report, now) ? stillReports + 1 : 0;
            // One report may date from before the hold. A door that is restoring will move by itself, so it cannot
            // wait.
            boolean restoring = report.state() == State.DOOR && report.phase() == 3;
            resetAt = stillReports >= 2 || restoring || report.state() == State.HOME ? now : now + SILENCE;
            if (report.state() == State.IDLE || report.state() == State.RUN || report.state() == State.JOG) {
                wire.send(Realtime.HOLD);
            }
        }
    }

    @Override
    public boolean hasReset() {
        return resets > 0;
    }

    private boolean stands(Report report, long now) {
        Optional<Point> place = report.machine().or(report::work);
        if (!place.equals(lastPlace)) {
            lastPlace = place;
            movedAt = now;
        }
        return switch (report.state()) {
            case HOLD -> report.phase() < 0 ? now - movedAt >= OLD_STILLNESS : report.phase() == 0;
            case DOOR -> report.phase() < 0 ? now - movedAt >= OLD_STILLNESS : report.phase() != 2;
            case ALARM, SLEEP, CHECK -> true;
            case IDLE, RUN, JOG, HOME -> false;
        };
    }

    @Override
    public void advance(long now) {
        if (!holdSent) {
            holdSent = true;
            wire.send(Realtime.HOLD);
        }
        if (now - resetAt < 0) {
            return;
        }
        if (resets++ == MOST_RESETS) {
            fail(ControlMessages.say("stop.unanswered"));
        } else {
            wire.send(Realtime.RESET);
            resetAt = now + RESET_AGAIN;
        }
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public Kind kind() {
        return Kind.STOP;
    }
}
