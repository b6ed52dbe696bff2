package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.program.JobReport;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.control.preflight.WayBack;
import burin.control.store.Profile;
import burin.gcode.Finding;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.JobOrders;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send")
public final class SendCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path file = Path.of("");

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    @Mixin
    RunOptions options = new RunOptions();

    @Option(names = "--from-line", paramLabel = "N")
    @Nullable
    Integer fromLine;

    @Option(names = "--pass", paramLabel = "N")
    int pass = 1;

    @Option(names = "--from-tool", paramLabel = "N")
    @Nullable
    Integer fromTool;

    public SendCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Source source = Source.read(file);
        Profile profile = machine.profile();
        // Wrong flags are refused before the port is opened, which may reset the board.
        program.spec(profile);
        if ((fromLine != null && (fromLine < 1 || fromLine > source.lineCount() || fromTool != null)) || pass < 1) {
            throw new Exit(Exit.USAGE, Language.message("usage.from", source.lineCount()));
        }
        try (BlockingConnection board = port.connect(profile, terminal, !options.yes && terminal.isLive())) {
            if (options.home) {
                // A program that cannot run is refused before anything moves. Its places on the machine can be judged
                // only afterwards.
                Job early = program.check(board.read(), profile, source, false);
                if (early.findings().stream()
                        .anyMatch(f -> f.severity() == Finding.Severity.ERROR
                                && !f.code().matches("travel|home-in-work"))) {
                    present(early);
                }
            }
            if (options.home || options.unlock) {
                board.homeOrUnlock(options.home, options.unlock);
            }
            if (machine.settings != null && !port.isSimulated()) {
                terminal.remark(terminal.say("send.own-settings"));
            }
            Job job = program.check(board.read(), profile, source, true);
            if (!job.unlocksFirst()) {
                board.refuseIfLocked();
            }
            JobReport report = present(job);
            Stretch stretch = Exit.refusing(() -> wayInto(job));
            board.now().interruption().ifPresent(old -> terminal.remark(terminal.say("resume.replaced", old.name())));

            return options.run(board, terminal, report, stretch, JobOrders.start(stretch));
        }
    }

    private Stretch wayInto(Job job) throws Refusal {
        try {
            if (fromLine != null) {
                return WayBack.toLine(job, job.sentLineOf(fromLine, pass));
            }
            return fromTool != null ? WayBack.toLine(job, job.sentLineOfTool(fromTool)) : Stretch.of(job);
        } catch (CurableRefusal refusal) {
            throw CurePrompt.withFlags(refusal, terminal);
        }
    }

    /** Shows the job, and refuses it if it has errors. */
    private JobReport present(Job job) throws Exit {
        var report = new JobReport(file.toString(), job, terminal.language());
        report.findings(program.allFindings).forEach(terminal::remark);
        report.summary().forEach(terminal::remark);
        if (!job.isRunnable()) {
            if (options.json) {
                Json.print(terminal, out -> {
                    report.writeTo(out);
                    out.writeStringProperty("outcome", "refused");
                });
            }
            throw new Exit(Exit.REFUSED, Language.message("send.refused"));
        }
        return report;
    }
}
