package burin.app.cli.machine;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.preflight.Machine;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.workbench.TableOrders;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "jog")
public final class JogCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "WORD", descriptionKey = "jog-words")
    List<String> words = List.of();

    @Option(names = "--feed", paramLabel = "MM/MIN")
    double feed = 500;

    @Option(names = "--zero", paramLabel = "AXES")
    String zero = "";

    @Option(names = "--home")
    boolean home;

    @Option(names = "--unlock")
    boolean unlock;

    @Option(names = "--json")
    boolean json;

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    public JogCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Point by = AxisWords.distance(words);
        String zeroes = AxisWords.axes(zero);
        if (words.isEmpty() && zeroes.isEmpty() && !home && !unlock) {
            throw new Exit(Exit.USAGE, Language.message("jog.nothing"));
        }
        if (!(feed >= 1 && feed <= 1e6)) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--feed", feed));
        }
        try (BlockingConnection board = port.connect(machine.profile(), terminal)) {
            board.homeOrUnlock(home, unlock);
            if (by.distanceTo(Point.ZERO) > 0) {
                Machine before = board.read();
                checkReach(by, before);
                board.move(TableOrders.jog(by, feed));
                checkArrival(by, before, board);
            }
            if (!zeroes.isEmpty()) {
                board.await(TableOrders.zero(zeroes));
            }
            board.read();
            StatusCommand.print(board.snapshot(), port.port, json, terminal);
            return Exit.DONE;
        }
    }

    /** The window stops a jog at the end of the travel. A script must not go on from a place that it did not ask for. */
    private static void checkReach(Point by, Machine machine) throws Exit {
        Point target = machine.setup().position().plus(by);
        for (Axis axis : Axis.values()) {
            double to = target.get(axis);
            if (machine.reach()
                    .filter(box -> by.get(axis) > 0
                            ? to > box.max().get(axis)
                            : by.get(axis) < 0 && to < box.min().get(axis))
                    .isPresent()) {
                throw new Exit(Exit.REFUSED, Language.message("jog.past-travel", axis.name(), to));
            }
        }
    }

    /** A hold button or the door ends a jog early, and the board calls that no error. */
    private static void checkArrival(Point by, Machine before, BlockingConnection board) throws Exit {
        // On GRBL 0.9 the last report may date from just before the end of the move.
        Point reached = board.read().setup().position();
        Point off = reached.minus(before.setup().position().plus(by));
        if (Math.abs(off.a()) > 0.02 + 2 / before.settings().stepsPerDegree()) {
            throw new Exit(Exit.FAILED, Language.message("jog.cut-short", "A", Math.abs(off.a())));
        }
        for (Axis axis : Axis.values()) {
            if (Math.abs(off.get(axis)) > 0.02 + 2 / before.settings().stepsPerMm(axis)) {
                throw new Exit(Exit.FAILED, Language.message("jog.cut-short", axis.name(), Math.abs(off.get(axis))));
            }
        }
    }
}
