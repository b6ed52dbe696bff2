package burin.app.cli;

import burin.control.preflight.Job;
import burin.control.preflight.Preflight;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "files")
    List<Path> files = List.of();

    @Option(names = "--as-is")
    boolean asIs;

    @Option(names = "--json")
    boolean json;

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Preflight preflight = program.preflight(
                        machine.machine(), machine.profile().tooling())
                .figuresOnly();
        int status = Exit.DONE;
        for (Path file : files) {
            try {
                status = Math.max(status, report(file, (asIs ? preflight.asIs() : preflight).check(Source.read(file))));
            } catch (Refusal unreadable) {
                terminal.complain(unreadable.reason());
                status = Exit.USAGE;
            }
        }
        return status;
    }

    private int report(Path file, Job job) {
        var report = new JobReport(file.toString(), job, terminal.language());
        if (json) {
            Json.print(terminal, report::writeTo);
        } else {
            report.findings().forEach(terminal::result);
            report.summary().forEach(terminal::result);
        }
        return job.isRunnable() ? Exit.DONE : Exit.REFUSED;
    }
}
