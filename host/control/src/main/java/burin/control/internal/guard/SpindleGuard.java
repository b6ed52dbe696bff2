package burin.control.internal.guard;

import burin.control.Controller;
import burin.control.Journals;
import burin.control.Recovery;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.link.internal.port.Handover;
import burin.control.link.internal.port.SerialLine;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The guard's process. It waits on a pipe from Burin, which the system closes however Burin dies. */
public final class SpindleGuard {
    /** What it tells a Burin that was frozen. */
    static final int HAS_HELD = 1;

    private static final int MOST_TRIES = 40;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private SpindleGuard() {}

    /** Its arguments are the port, its rate, whether it drives a laser, the user's two folders, and the profile's name. */
    public static void main(String[] arguments) throws IOException, Refusal, InterruptedException {
        String port = arguments[0];
        int baud = Integer.parseInt(arguments[1]);
        var home = new Home(Path.of(arguments[3]), Path.of(arguments[4]));
        // Its lock ends with this process, so the next Burin finds the port closed.
        Optional<Handover> handover = Handover.asGuard(home, port);
        // With the port kept open, Burin's death cannot reset the board.
        Optional<SerialLine> shared = port.contains("://") ? Optional.empty() : SerialLine.share(port, baud);

        awaitTheEnd(shared.map(line -> new FreezeWatch(line::send)));

        Link link = shared.isPresent() ? shared.get().link() : open(port, baud);
        Controller controller = SpindleShutdown.run(
                link,
                Boolean.parseBoolean(arguments[2]),
                () -> handover.filter(Handover::isWanted).isPresent());
        // As at any connection, the journal learns where the board was found.
        Recovery.of(controller, new Journals(home), port)
                .remembering(home, arguments[5])
                .close();
        link.close();
    }

    private static void awaitTheEnd(Optional<FreezeWatch> watch) throws InterruptedException {
        var listener = new Thread(() -> {
            try {
                for (int beat = System.in.read(); beat >= 0; beat = System.in.read()) {
                    FreezeWatch.Need need = FreezeWatch.Need.values()[beat];
                    watch.ifPresent(it -> it.beat(need));
                }
            } catch (IOException gone) {
                // That is Burin's end too.
            }
        });
        listener.start();
        while (listener.isAlive()) {
            listener.join(FreezeWatch.TICK_MILLIS);
            try {
                if (watch.isPresent() && watch.get().tick()) {
                    System.out.write(HAS_HELD);
                    System.out.flush();
                }
            } catch (IOException unplugged) {
                // Burin finds that out for itself when it wakes.
            }
        }
    }

    /** The system may take a moment to free what Burin had. */
    private static Link open(String port, int baud) throws Refusal {
        for (int tries = 1; ; tries++) {
            try {
                return Ports.open(port, baud);
            } catch (Refusal busy) {
                if (tries == MOST_TRIES) {
                    throw busy;
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
