package burin.app.cli;

import burin.app.Language;
import burin.control.Progress;
import burin.control.preflight.Job;
import burin.control.store.Profile;
import burin.gcode.Finding;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send")
final class SendCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path file = Path.of("");

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    @Option(names = "--yes")
    boolean yes;

    @Option(names = "--home")
    boolean home;

    @Option(names = "--unlock")
    boolean unlock;

    @Option(names = "--json")
    boolean json;

    SendCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Source source = Source.read(file);
        Profile profile = machine.profile();
        // Wrong flags are refused before the port is opened, which resets the board.
        program.choices();
        try (Attached board = port.attach(profile, terminal)) {
            if (home) {
                // A program that cannot run is refused before anything moves. Its travel can be judged only afterwards.
                Job early = program.preflight(board.read(), profile.tooling())
                        .figuresOnly()
                        .check(source);
                if (early.findings().stream()
                        .anyMatch(f -> f.severity() == Finding.Severity.ERROR
                                && !f.code().equals("travel"))) {
                    present(early);
                }
            }
            board.free(home, unlock);
            if (machine.settings != null && !port.isSimulated()) {
                terminal.remark(terminal.say("send.own-settings"));
            }
            Job job = program.preflight(board.read(), profile.tooling()).check(source);
            JobReport report = present(job);
            if (!yes && !Terminal.isYes(board.await(terminal.ask(terminal.say("send.confirm"))))) {
                throw new Exit(Exit.REFUSED, Language.message("send.declined"));
            }
            board.move(controller -> controller.start(job));
            return conclude(report, new JobWatch(board, terminal, job, yes).untilItEnds());
        }
    }

    /** Shows the job, and refuses it if it has errors. */
    private JobReport present(Job job) throws Exit {
        var report = new JobReport(file.toString(), job, terminal.language());
        report.findings().forEach(terminal::remark);
        report.summary().forEach(terminal::remark);
        if (!job.isRunnable()) {
            if (json) {
                Json.print(terminal, out -> {
                    report.writeTo(out);
                    out.writeStringProperty("outcome", "refused");
                });
            }
            throw new Exit(Exit.REFUSED, Language.message("send.refused"));
        }
        return report;
    }

    private int conclude(JobReport report, Progress end) throws Exit {
        if (json) {
            Json.print(terminal, out -> {
                report.writeTo(out);
                out.writeStringProperty("outcome", end.stage().name().toLowerCase(Locale.ROOT));
                out.writeNumberProperty("lastLine", end.sourceLine());
                Json.number(out, "elapsedSeconds", end.elapsedSeconds(), 3);
            });
        }
        if (end.stage() != Progress.Stage.DONE) {
            throw new Exit(
                    Exit.FAILED,
                    Language.message(
                            "send.ended",
                            file.toString(),
                            end.sourceLine(),
                            end.message().orElseThrow()));
        }
        if (!json) {
            terminal.result(terminal.say(
                    port.isSimulated() ? "send.simulated" : "send.done",
                    file.toString(),
                    Language.duration(end.elapsedSeconds())));
        }
        return Exit.DONE;
    }
}
