package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.machine.AxisWords;
import burin.app.cli.machine.ProbePrompt;
import burin.app.cli.machine.StatusCommand;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.gcode.text.Refusal;
import burin.workbench.TableOrders;
import burin.workbench.machine.ProbeRoutine;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What can be typed while a job waits for its tool. */
final class ToolChangePrompt {
    private static final double JOG_MM_PER_MIN = 500;

    private final BlockingConnection board;
    private final Terminal terminal;

    ToolChangePrompt(BlockingConnection board, Terminal terminal) {
        this.board = board;
        this.terminal = terminal;
    }

    /** Returns false when the line is none of these orders. */
    boolean obey(String line) {
        List<String> words = List.of(line.strip().split("\\s+", -1));
        List<String> rest = words.subList(1, words.size());
        try {
            switch (words.get(0).toLowerCase(Locale.ROOT)) {
                case "jog" -> board.await(TableOrders.jog(AxisWords.distance(rest), JOG_MM_PER_MIN));
                case "zero" -> zero(String.join("", rest));
                case "probe" -> probe(String.join(" ", rest));
                default -> {
                    return false;
                }
            }
            board.read();
            terminal.remark(terminal.say(
                    "status.work",
                    StatusCommand.place(board.status().workPosition().orElseThrow(), board.snapshot())));
        } catch (Refusal refusal) {
            terminal.complain(refusal.reason());
        }
        return true;
    }

    private void zero(String axes) throws Exit {
        if (axes.isEmpty()) {
            throw new Exit(Exit.USAGE, Language.message("usage.missing", "X, Y, Z"));
        }
        board.await(TableOrders.zero(AxisWords.axes(axes)));
    }

    private void probe(String name) throws Refusal {
        ProbeRoutine routine = Stream.of(ProbeRoutine.Z, ProbeRoutine.LENGTH)
                .filter(each -> each.word().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Exit(Exit.USAGE, Language.message("usage.value", "probe", name)));
        new ProbePrompt(board, terminal, board.fixtures(), false).run(routine, 0);
    }
}
