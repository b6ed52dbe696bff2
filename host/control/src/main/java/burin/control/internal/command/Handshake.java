package burin.control.internal.command;

import burin.control.Transcript.Topic;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.Wire;
import burin.grbl.Realtime;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.State;
import java.util.concurrent.TimeUnit;

/**
 * Finds a board, whether or not opening the port has reset it, and gets in step with its answers.
 *
 * <p>A board that was not reset may still be cutting, may owe answers to an earlier sender, and may hold half a line.
 * So it is not reset unless it is silent, and no line goes until it stands. The first line is {@code $G}: behind half a
 * move it makes an error, where a bare line end would run that half. The second is {@code $#}, whose answer cannot
 * be one that a job is owed.
 */
public final class Handshake extends Activity {
    private static final long BOOTLOADER = TimeUnit.MILLISECONDS.toNanos(3500);
    private static final long MEGA_BOOTLOADER = TimeUnit.MILLISECONDS.toNanos(2000);
    private static final long GIVE_UP = TimeUnit.MILLISECONDS.toNanos(6000);
    private static final long ASK_AGAIN = TimeUnit.MILLISECONDS.toNanos(1000);
    private static final long QUIET = TimeUnit.MILLISECONDS.toNanos(100);

    private final Wire wire;
    private final String port;
    private final long start;
    private boolean alive;
    private boolean atRest;
    private boolean nudged;
    private boolean mayBeInABootloader = true;
    private boolean heardNoise;
    private boolean answered;
    private boolean checking;
    private long askAt;
    private long lastAnswer;

    public Handshake(Wire wire, String port, long now) {
        this.wire = wire;
        this.port = port;
        start = now;
        askAt = now;
    }

    @Override
    public void hear(Reply reply, long now) {
        // A bootloader never speaks unasked.
        mayBeInABootloader = false;
        if (reply instanceof Report report) {
            alive = true;
            checking = report.state() == State.CHECK;
            atRest = report.state() == State.IDLE || report.state() == State.ALARM || report.state() == State.CHECK;
        } else if (reply instanceof Reply.Greeting) {
            atRest = false;
            answered = false;
            askAt = now;
        } else if (reply instanceof Reply.Place || (checking && reply instanceof Reply.ActiveModes)) {
            answered = true;
            lastAnswer = now;
        } else if (reply instanceof Reply.Ok || reply instanceof Reply.Refused) {
            lastAnswer = now;
        } else if (reply instanceof Reply.Garbled) {
            heardNoise = true;
        }
    }

    @Override
    public void hearNoise() {
        heardNoise = true;
    }

    @Override
    public void advance(long now) {
        if (answered) {
            if (now - lastAnswer >= QUIET) {
                wire.forget();
                finish();
            }
        } else if (atRest && now - askAt >= 0) {
            askAt = now + ASK_AGAIN;
            wire.forget();
            wire.send(new Wire.Line("$G", Topic.ROUTINE, 0, error -> {}));
            wire.send(new Wire.Line("$#", Topic.ROUTINE, 0, error -> {}));
        } else if (!alive && now - start >= GIVE_UP) {
            fail(ControlMessages.say(heardNoise ? "port.noise" : "port.silent", port));
        } else if (!alive && !nudged && now - start >= BOOTLOADER) {
            // After a limit alarm GRBL answers nothing but a reset.
            nudged = true;
            wire.send(Realtime.RESET);
        } else if (!alive && mayBeInABootloader && now - start >= MEGA_BOOTLOADER) {
            // Each request for a report makes a Mega's bootloader wait anew, so it would never start GRBL.
            mayBeInABootloader = false;
            wire.dismissTheBootloader();
        }
    }

    @Override
    public boolean isUrgent() {
        return alive;
    }

    @Override
    public Kind kind() {
        return Kind.HANDSHAKE;
    }
}
