package burin.control.internal.laser;

import burin.control.Transcript.Topic;
import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.command.HeldOrder;
import burin.control.internal.wire.Wire;
import burin.control.preflight.Machine;
import burin.gcode.text.Refusal;
import burin.grbl.Realtime;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Lights the beam in short pulses while a control is held. Each goes out with its own M5, so the beam ends if the computer does. */
public final class TestPulse extends Activity implements HeldOrder {
    private static final double PULSE_SECONDS = 0.1;
    private static final long DEAD_MAN = TimeUnit.MILLISECONDS.toNanos(600);

    private final Wire wire;
    private final BoardState boardState;
    private final List<String> pulse;
    private final Iterator<String> ending;
    private long aliveAt;
    private boolean released;

    public TestPulse(Wire wire, BoardState boardState, Machine machine, double percent, long now) throws Refusal {
        this.wire = wire;
        this.boardState = boardState;
        // The beam is dark unless the motion mode is one that cuts.
        pulse = List.of("G94G1F100M3" + LaserLines.power(machine, percent), "G4P" + PULSE_SECONDS, "M5");
        ending = LaserLines.backTo(machine.setup().modes()).iterator();
        aliveAt = now;
    }

    @Override
    public void keepAlive(long now) {
        aliveAt = now;
    }

    @Override
    public void release() {
        released = true;
    }

    @Override
    public void advance(long now) {
        released |= now - aliveAt > DEAD_MAN;
        if (!wire.isQuiet()) {
            return;
        }
        if (!released) {
            pulse.forEach(this::send);
        } else if (ending.hasNext()) {
            send(ending.next());
        } else {
            finish();
        }
    }

    private void send(String line) {
        wire.send(new Wire.Line(line, Topic.ROUTINE, PULSE_SECONDS, error -> {
            if (error != null) {
                // grblHAL would refuse the M5 too, and a damaged one has not been done.
                wire.send(Realtime.RESET);
                fail(boardState.refusalOf(line, error));
            }
        }));
    }

    @Override
    public Optional<HeldOrder> held() {
        return Optional.of(this);
    }
}
