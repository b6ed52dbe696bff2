package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.program.JobReport;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.LinkHealth;
import burin.control.Progress;
import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.gcode.text.Refusal;
import burin.workbench.JobOrders;
import burin.workbench.MachineOrders;
import burin.workbench.Order;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flags and the steps that {@code send} and {@code resume} share. */
final class RunOptions {
    @Option(names = "--yes")
    boolean yes;

    @Option(names = "--home")
    boolean home;

    @Option(names = "--unlock")
    boolean unlock;

    @Option(names = "--send-and-wait")
    boolean sendAndWait;

    @Option(names = "--json")
    boolean json;

    /** Shows the way in, asks, starts, and stays with the job to its end. */
    int run(BlockingConnection board, Terminal terminal, JobReport report, Stretch stretch, Order<Void> start)
            throws Refusal {
        JobText.steps(stretch, terminal.language()).forEach(step -> terminal.remark("  " + step));
        // A damaged file is refused before the question.
        board.fixtures();
        if (!yes) {
            board.confirm("send.confirm");
        }
        board.await(MachineOrders.sendAndWait(sendAndWait));
        board.move(start);
        if (terminal.isLive()) {
            terminal.remark(terminal.say("away.hint"));
        }
        Progress end = stayWith(stretch.whole(), board, terminal);
        Optional<String> inspect = board.link().linesToInspect().map(terminal.language()::say);
        inspect.ifPresent(terminal::remark);
        LinkHealth health = board.link().health();
        if (health.faults() > 0) {
            terminal.remark(JobText.health(health, terminal.language()));
        }
        if (json) {
            Json.print(terminal, out -> {
                report.writeTo(out);
                out.writeStringProperty("outcome", end.stage().name().toLowerCase(Locale.ROOT));
                out.writeNumberProperty("lastLine", end.sourceLine());
                Json.number(out, "elapsedSeconds", end.elapsedSeconds(), 3);
                out.writeNumberProperty("firstLine", stretch.sourceLine());
                out.writeNumberProperty("linkFaults", health.faults());
                inspect.ifPresent(advice -> out.writeStringProperty("inspect", advice));
            });
        }
        if (end.stage() != Progress.Stage.DONE) {
            throw new Exit(
                    Exit.FAILED,
                    Language.message(
                            "send.resumable",
                            Language.message(
                                    "send.ended",
                                    report.file(),
                                    end.sourceLine(),
                                    end.message().orElseThrow())));
        }
        if (!json) {
            terminal.result(terminal.say(
                    board.now().simulation().isPresent() ? "send.simulated" : "send.done",
                    report.file(),
                    Language.duration(end.elapsedSeconds())));
        }
        return Exit.DONE;
    }

    private Progress stayWith(Job job, BlockingConnection board, Terminal terminal) {
        Progress end = new JobProgress(board, terminal, job, yes).untilItEnds();
        try {
            while (board.now().isAway()) {
                Optional<Stretch> way = new AwayPrompt(board, terminal).untilTheWayBack(end.sourceLine());
                if (way.isEmpty()) {
                    break;
                }
                board.move(JobOrders.goOn(way.get()));
                end = new JobProgress(board, terminal, job, false).untilItEnds();
            }
        } catch (Refusal ended) {
            // The job stays stopped, and can be resumed.
            terminal.complain(ended.reason());
        }
        return end;
    }
}
