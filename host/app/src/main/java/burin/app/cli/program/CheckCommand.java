package burin.app.cli.program;

import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.control.preflight.Speedup;
import burin.control.store.Profile;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.check.Gains;
import burin.workbench.check.JobSpec;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.StockSetup;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check")
public final class CheckCommand implements Callable<Integer> {
    /** In a longer program, working the gains out would be felt. */
    private static final int MOST_LINES_FOR_GAINS = 20_000;

    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "files")
    List<Path> files = List.of();

    @Option(names = "--as-is")
    boolean asIs;

    @Option(names = "--gains")
    boolean gains;

    @Option(names = "--json")
    boolean json;

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** For {@code check FILE... [--json]}. Starting picocli takes as long as checking half a million lines. */
    public static Optional<CheckCommand> plain(Terminal terminal, String[] arguments) {
        var command = new CheckCommand(terminal);
        List<Path> named = new ArrayList<>();
        for (int index = 1; index < arguments.length && arguments[0].equals("check"); index++) {
            if (arguments[index].equals("--json") && !command.json) {
                command.json = true;
            } else if (!arguments[index].startsWith("-") && new File(arguments[index]).exists()) {
                named.add(Path.of(arguments[index]));
            } else {
                return Optional.empty();
            }
        }
        command.files = named;
        return named.isEmpty() ? Optional.empty() : Optional.of(command);
    }

    @Override
    public Integer call() throws Refusal {
        Machine board = machine.machine();
        Profile profile = machine.profile();
        JobSpec spec = program.spec(profile);
        var check = new ProgramCheck(board, profile.tooling(), spec);
        Preflight verbatim = check.preflight().figuresOnly().asIs();
        if (asIs
                && (!spec.stock().equals(StockSetup.NONE)
                        || !program.cures.isEmpty()
                        || !Set.of(Speedup.MERGE).containsAll(spec.speedups().on()))) {
            throw new Exit(Exit.USAGE, Language.message("usage.as-is"));
        }
        int status = Exit.DONE;
        for (Path file : files) {
            try {
                Source source = Source.read(file);
                status = Math.max(
                        status,
                        asIs ? report(file, verbatim.check(source), Optional.empty()) : check(file, source, check));
            } catch (Refusal unreadable) {
                terminal.complain(unreadable.reason());
                status = Exit.USAGE;
            }
        }
        return status;
    }

    private int check(Path file, Source source, ProgramCheck check) throws Refusal {
        boolean isShort = !json && source.lineCount() <= MOST_LINES_FOR_GAINS;
        StockSetup.Outcome outcome = check.run(source, gains || isShort);
        if (json) {
            return report(file, outcome.job(), gains ? Optional.of(Gains.of(check, outcome)) : Optional.empty());
        }
        int status = report(file, outcome.job(), Optional.empty());
        if (gains || (isShort && outcome.job().program().size() <= MOST_LINES_FOR_GAINS)) {
            terminal.out().flush();
            JobText.gains(Gains.of(check, outcome), "gain.flag.", terminal.language())
                    .ifPresent(line -> terminal.result("  " + line));
        }
        return status;
    }

    private int report(Path file, Job job, Optional<Gains> possible) {
        var report = new JobReport(file.toString(), job, terminal.language());
        if (json) {
            Json.print(terminal, out -> {
                report.writeTo(out);
                possible.ifPresent(known -> JobReport.writeBySpeedup(out, "gainShares", known.shares()));
            });
        } else {
            report.findings(program.allFindings).forEach(terminal::result);
            report.summary().forEach(terminal::result);
        }
        return job.isRunnable() ? Exit.DONE : Exit.REFUSED;
    }
}
