package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.program.JobReport;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Job;
import burin.control.store.Profile;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.TableOrders;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "frame")
public final class FrameCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path file = Path.of("");

    @Option(names = "--power", paramLabel = "PERCENT", descriptionKey = "frame-power")
    double percent;

    @Option(names = "--yes", descriptionKey = "yes-frame")
    boolean yes;

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    public FrameCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Source source = Source.read(file);
        Profile profile = machine.profile();
        try (BlockingConnection board = port.connect(profile, terminal)) {
            board.homeOrUnlock(false, false);
            Job job = program.check(board.read(), profile, source, true);
            var report = new JobReport(file.toString(), job, terminal.language());
            report.findings(program.allFindings).forEach(terminal::remark);
            report.summary().forEach(terminal::remark);
            if (!job.isRunnable()) {
                return Exit.REFUSED;
            }
            try {
                if (job.pen().isPresent()) {
                    job.pen().get().liftLines();
                }
            } catch (CurableRefusal unknown) {
                throw new Exit(
                        Exit.REFUSED, CurePrompt.withFlags(unknown, terminal).reason());
            }
            if (!yes) {
                board.confirm(percent == 0 ? "frame.confirm" : "frame.confirm.lit");
            }
            board.move(percent == 0 ? TableOrders.trace(job) : TableOrders.frame(job, percent));
            return Exit.DONE;
        }
    }
}
