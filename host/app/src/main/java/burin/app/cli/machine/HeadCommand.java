package burin.app.cli.machine;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.BoardText;
import burin.control.preflight.Machine;
import burin.control.store.Heads;
import burin.control.store.Profile;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.workbench.MachineOrders;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "head")
public final class HeadCommand implements Callable<Integer> {
    enum Head {
        SPINDLE,
        LASER
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "spindle|laser", descriptionKey = "head-kind")
    Head head = Head.SPINDLE;

    @Option(names = "--range", paramLabel = "LOWEST,HIGHEST", descriptionKey = "head-range")
    @Nullable
    String range;

    @Option(names = "--offset", paramLabel = "X,Y", descriptionKey = "head-offset")
    @Nullable
    String offset;

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    public HeadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Optional<double[]> powers =
                range == null ? Optional.empty() : Optional.of(ProgramOptions.numbers("--range", range, 2, 2));
        Optional<double[]> apart =
                offset == null ? Optional.empty() : Optional.of(ProgramOptions.numbers("--offset", offset, 2, 2));
        Profile profile = machine.profile();
        try (BlockingConnection board = port.connect(profile, terminal)) {
            Machine now = board.read();
            boolean toLaser = head == Head.LASER;
            if (now.settings().isLaser() == toLaser) {
                terminal.result(terminal.say(toLaser ? "head.is-laser" : "head.is-spindle"));
                return powers.isPresent() || apart.isPresent() ? Exit.REFUSED : Exit.DONE;
            }
            Heads kept = board.await(MachineOrders.heads());
            Optional<Heads.Range> given = powers.map(both -> new Heads.Range(both[0], both[1]));
            var heads = new Heads(
                    given.filter(any -> !toLaser).orElse(kept.spindle()),
                    given.filter(any -> toLaser).orElse(kept.laser()),
                    apart.map(xy -> new Point(xy[0], xy[1], 0)).orElse(kept.offset()));
            board.await(MachineOrders.changeHead(heads, toLaser));
            terminal.result(terminal.language().say(BoardText.changedHead(heads, toLaser)));
            return Exit.DONE;
        }
    }
}
