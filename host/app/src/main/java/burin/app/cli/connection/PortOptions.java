package burin.app.cli.connection;

import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.workbench.JobOrders;
import burin.workbench.MachineOrders;
import burin.workbench.Workbench;
import burin.workbench.machine.Computer;
import burin.workbench.machine.SimulatorLink;
import java.util.Optional;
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
        return connect(profile, terminal, asks, Optional.empty());
    }

    /** @param claimed the port whose interrupted job is taken first, so that the former position can put its zero back too */
    public BlockingConnection connect(Profile profile, Terminal terminal, boolean asks, Optional<String> claimed)
            throws Exit {
        if (speed != null && !isSimulated()) {
            throw new Exit(Exit.USAGE, Language.message("usage.speed"));
        }
        if (baud <= 0) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--baud", baud));
        }
        if (!isSimulated() && !faults.faults.isEmpty()) {
            throw new Exit(Exit.USAGE, Language.message("usage.fault", faults.faults.get(0)));
        }
        Computer computer = isSimulated()
                ? new Simulated(
                        Home.ofUser(),
                        new SimulatorLink(
                                faults.applyTo(SimulatorLink.readyBoardFor(profile)),
                                checkedSpeed(speed == null ? 1 : speed)))
                : Home::ofUser;
        var board = new BlockingConnection(
                Workbench.forOneCommand(computer, profile), MachineOrders.connect(port, baud, reset), terminal);
        if (isSimulated()) {
            return board;
        }
        try {
            if (claimed.isPresent()) {
                board.await(JobOrders.claim(claimed.get()));
            }
            board.offerTheFormerPosition(trustPosition, asks);
        } catch (Exit failure) {
            board.close();
            throw failure;
        }
        return board;
    }

    private record Simulated(@Override Home home, Link simulation) implements Computer {
        @Override
        public Link open(String port, int baud, Profile profile) {
            return simulation;
        }
    }
}
