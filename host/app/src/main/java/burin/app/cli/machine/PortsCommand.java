package burin.app.cli.machine;

import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.control.link.Ports;
import burin.workbench.machine.SimulatorLink;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "ports")
public final class PortsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--json")
    boolean json;

    public PortsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Ports.Port> ports = new ArrayList<>(Ports.list());
        ports.add(new Ports.Port(SimulatorLink.PORT, terminal.say("ports.simulator"), false));
        for (Ports.Port port : ports) {
            if (json) {
                Json.print(terminal, out -> {
                    out.writeStringProperty("port", port.name());
                    out.writeStringProperty("description", port.description());
                    out.writeBooleanProperty("likelyBoard", port.likelyBoard());
                });
            } else {
                String about =
                        port.likelyBoard() ? terminal.say("ports.likely", port.description()) : port.description();
                terminal.result(
                        port.name() + " ".repeat(Math.max(2, 16 - port.name().length())) + about);
            }
        }
        return Exit.DONE;
    }
}
