package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.pendant.PendantServer;
import burin.app.pendant.PhoneOrders;
import burin.app.pendant.QrCode;
import burin.app.text.Language;
import burin.control.store.Profile;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.ProgramOrders;
import burin.workbench.check.JobSpec;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "serve")
public final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "FILE", descriptionKey = "served-file")
    @Nullable
    Path file;

    @Option(names = "--listen", paramLabel = "PORT")
    int listen = PendantServer.USUAL_PORT;

    @Option(names = "--network")
    boolean network;

    @Option(names = "--home")
    boolean home;

    @Option(names = "--unlock")
    boolean unlock;

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    public ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        if (listen < 0 || listen > 0xFFFF) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--listen", listen));
        }
        if (file != null) {
            // A file that cannot be read is refused before the port is opened.
            Source.read(file);
        }
        Profile profile = machine.profile();
        JobSpec spec = program.spec(profile);
        try (BlockingConnection board = port.connect(profile, terminal)) {
            if (home || unlock) {
                board.homeOrUnlock(home, unlock);
            }
            if (file != null) {
                board.await(ProgramOrders.open(file));
                board.await(ProgramOrders.change(any -> spec));
            }
            var orders = new PhoneOrders(
                    board.workbench(), file == null ? Optional.empty() : Optional.of(spec), terminal.language());
            try (PendantServer pendant = PendantServer.open(orders, network, listen)) {
                terminal.result(pendant.address());
                terminal.remark(terminal.say(network ? "pendant.network" : "pendant.loopback"));
                QrCode.of(pendant.address()).asText().forEach(terminal.err()::println);
                board.waitForCtrlC();
            }
        }
        return Exit.DONE;
    }
}
