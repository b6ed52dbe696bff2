package burin.app.cli.machine;

import burin.app.cli.connection.FaultOptions;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.Axis;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.simulator.Board;
import burin.simulator.BoardServer;
import burin.simulator.LiveBoard;
import burin.workbench.machine.SimulatorLink;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sim")
public final class SimCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Option(names = "--pty", paramLabel = "LINK")
    @Nullable
    Path pty;

    @Option(names = "--tcp", paramLabel = "PORT")
    @Nullable
    Integer tcp;

    @Option(names = "--speed", paramLabel = "F")
    double speed = 1;

    @Option(names = "--board", paramLabel = "uno|mega|mega-5x|grblhal|fluidnc")
    @Nullable
    String boardName;

    @Option(names = "--limit-max", paramLabel = "X,Y,Z", split = ",", hideParamSyntax = true)
    List<Long> limitMax = List.of();

    @Option(names = "--limit-min", paramLabel = "X,Y,Z", split = ",", hideParamSyntax = true)
    List<Long> limitMin = List.of();

    @Option(names = "--probe", paramLabel = "Z")
    @Nullable
    Long probe;

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    FaultOptions faults = new FaultOptions();

    public SimCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal, InterruptedException {
        if ((pty == null) == (tcp == null) || (tcp != null && (tcp < 0 || tcp > 0xFFFF))) {
            throw new Exit(Exit.USAGE, Language.message("sim.where"));
        }
        var board = new LiveBoard(build(), PortOptions.checkedSpeed(speed));
        var ended = new CountDownLatch(1);
        terminal.onInterrupt(ended::countDown);
        try (BoardServer server =
                pty != null ? BoardServer.onPty(board, pty) : BoardServer.onTcp(board, tcp == null ? 0 : tcp)) {
            terminal.result(server.address());
            terminal.remark(terminal.say("sim.ready", server.address()));
            ended.await();
        } catch (FileAlreadyExistsException e) {
            throw new Exit(Exit.USAGE, Language.message("sim.link-exists", String.valueOf(pty)));
        } catch (IOException e) {
            throw new Exit(
                    Exit.FAILED,
                    Language.message(
                            "sim.failed", String.valueOf(pty != null ? pty : tcp), String.valueOf(e.getMessage())));
        }
        return board.look(this::report);
    }

    private Board build() throws Refusal {
        Profile profile = machine.profile();
        String name = boardName;
        Firmware firmware = name == null
                ? profile.firmware()
                : Profiles.boardNamed(name.toLowerCase(Locale.ROOT))
                        .filter(Firmware::hasJogCommand)
                        .orElseThrow(() -> new Exit(Exit.USAGE, Language.message("usage.value", "--board", name)));
        Board board = SimulatorLink.boardFor(profile.on(firmware));
        if (isGiven(limitMax, "--limit-max")) {
            board.bench().limitMax(limitMax.get(0), limitMax.get(1), limitMax.get(2));
        }
        if (isGiven(limitMin, "--limit-min")) {
            board.bench().limitMin(limitMin.get(0), limitMin.get(1), limitMin.get(2));
        }
        if (probe != null) {
            board.bench().probePlate(probe);
        }
        return faults.applyTo(board);
    }

    private static boolean isGiven(List<Long> steps, String flag) throws Exit {
        if (!steps.isEmpty() && steps.size() != 3) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", flag, steps.toString()));
        }
        return !steps.isEmpty();
    }

    private int report(Board board) {
        Json.print(terminal, json -> {
            Json.number(json, "seconds", board.now() / 1e9, 3);
            Json.point(json, "machine", Optional.of(board.position()));
            json.writeArrayPropertyStart("steps");
            for (Axis axis : Axis.values()) {
                json.writeNumber(board.bench().steps(axis));
            }
            json.writeEndArray();
            json.writeNumberProperty("stepsA", board.bench().stepsOfA());
            json.writeNumberProperty("lostBytes", board.lostBytes());
        });
        return Exit.DONE;
    }
}
