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
import burin.control.Interruption;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.control.store.Profile;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.workbench.check.ProgramCheck;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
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
        program.spec(profile);
        try (BlockingConnection board = port.connect(profile, terminal)) {
            if (home || unlock) {
                board.homeOrUnlock(home, unlock);
            }
            var orders = new PhoneOrders(
                            () -> Optional.of(board.controller()),
                            Optional.ofNullable(file).map(path -> offer(path, board)),
                            terminal.language())
                    .steppingAwayBy(() -> Optional.of(board.link()))
                    .describingToolsBy(board::tooling);
            try (PendantServer pendant = PendantServer.open(orders, network, listen)) {
                terminal.result(pendant.address());
                terminal.remark(terminal.say(network ? "pendant.network" : "pendant.loopback"));
                QrCode.of(pendant.address()).asText().forEach(terminal.err()::println);
                board.waitForCtrlC();
            }
        }
        return Exit.DONE;
    }

    /** The file is read for each summary, since it may have been saved again. */
    private PhoneOrders.Offer offer(Path path, BlockingConnection board) {
        return new PhoneOrders.Offer() {
            @Override
            public Job check(Machine now, Cures cures) throws Refusal {
                return new ProgramCheck(
                                now,
                                board.tooling(),
                                program.spec(board.profile()).curing(cures))
                        .run(Source.read(path), true)
                        .job();
            }

            @Override
            public CompletableFuture<Void> start(Job job) throws Refusal {
                if (!Source.read(path).text().equals(job.source().text())) {
                    throw new Refusal(
                            Language.message("pendant.changed", job.source().name()));
                }
                return board.link().start(Stretch.of(job), board.profile());
            }

            @Override
            public Optional<String> replaces() {
                return board.recovery().interruption().map(Interruption::name);
            }
        };
    }
}
