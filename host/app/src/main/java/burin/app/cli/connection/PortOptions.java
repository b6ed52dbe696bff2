package burin.app.cli.connection;

import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.Recovery;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.store.Profile;
import burin.gcode.text.Refusal;
import burin.workbench.machine.SimulatorLink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where the board is. */
public final class PortOptions {
    @Option(names = "--port", required = true, paramLabel = "P")
    public String port = "";

    @Option(names = "--baud", paramLabel = "RATE")
    int baud = Ports.USUAL_BAUD;

    @Option(names = "--speed", paramLabel = "F")
    @Nullable
    Double speed;

    @Option(names = "--reset")
    boolean reset;

    @Option(names = "--trust-position")
    boolean trustPosition;

    @Mixin
    FaultOptions faults = new FaultOptions();

    public static double checkedSpeed(double speed) throws Exit {
        if (speed != 0 && !(speed >= 0.01 && speed <= 1e6)) {
            throw new Exit(Exit.USAGE, Language.message("usage.speed"));
        }
        return speed;
    }

    public boolean isSimulated() {
        return port.equals(SimulatorLink.PORT);
    }

    /** Returns once the board has been found. */
    public BlockingConnection connect(Profile profile, Terminal terminal) throws Exit {
        return connect(profile, terminal, false);
    }

    /** @param asks whether to ask about a position that a restart of the board has lost */
    public BlockingConnection connect(Profile profile, Terminal terminal, boolean asks) throws Exit {
        return connect(profile, terminal, asks, recovery -> {});
    }

    public interface Claim {
        void on(Recovery recovery) throws Refusal;
    }

    /** @param claim takes an interrupted job first, so that the former position can put its zero back too */
    public BlockingConnection connect(Profile profile, Terminal terminal, boolean asks, Claim claim) throws Exit {
        if (speed != null && !isSimulated()) {
            throw new Exit(Exit.USAGE, Language.message("usage.speed"));
        }
        if (baud <= 0) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--baud", baud));
        }
        if (isSimulated()) {
            double pace = checkedSpeed(speed == null ? 1 : speed);
            return new BlockingConnection(
                    new SimulatorLink(faults.applyTo(SimulatorLink.readyBoardFor(profile)), pace),
                    baud,
                    profile,
                    terminal);
        }
        if (!faults.faults.isEmpty()) {
            throw new Exit(Exit.USAGE, Language.message("usage.fault", faults.faults.get(0)));
        }
        Link link;
        try {
            link = reset ? Ports.openResetting(port, baud) : Ports.open(port, baud);
        } catch (Refusal refusal) {
            throw new Exit(Exit.FAILED, refusal.reason());
        }
        var board = new BlockingConnection(link, baud, profile, terminal);
        try {
            Exit.refusing(() -> {
                claim.on(board.recovery());
                return board;
            });
            board.offerTheFormerPosition(trustPosition, asks);
        } catch (Exit failure) {
            board.close();
            throw failure;
        }
        return board;
    }
}
