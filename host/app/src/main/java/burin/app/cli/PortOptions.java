package burin.app.cli;

import burin.app.Language;
import burin.app.Simulation;
import burin.control.Controller;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.store.Profile;
import burin.gcode.text.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the board is. */
final class PortOptions {
    @Option(names = "--port", required = true, paramLabel = "P")
    String port = "";

    @Option(names = "--baud", paramLabel = "RATE")
    int baud = Ports.USUAL_BAUD;

    @Option(names = "--speed", paramLabel = "F")
    @Nullable
    Double speed;

    static double checkedSpeed(double speed) throws Exit {
        if (speed != 0 && !(speed >= 0.01 && speed <= 1e6)) {
            throw new Exit(Exit.USAGE, Language.message("usage.speed"));
        }
        return speed;
    }

    boolean isSimulated() {
        return port.equals(Simulation.PORT);
    }

    /** Returns once the board has been found. */
    Attached attach(Profile profile, Terminal terminal) throws Exit {
        if (speed != null && !isSimulated()) {
            throw new Exit(Exit.USAGE, Language.message("usage.speed"));
        }
        if (baud <= 0) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--baud", baud));
        }
        double pace = checkedSpeed(speed == null ? 1 : speed);
        Link link;
        try {
            link = isSimulated() ? new Simulation(Simulation.readyBoardFor(profile), pace) : Ports.open(port, baud);
        } catch (Refusal refusal) {
            throw new Exit(Exit.FAILED, refusal.reason());
        }
        return new Attached(Controller.connect(link, profile.travel()), terminal);
    }
}
