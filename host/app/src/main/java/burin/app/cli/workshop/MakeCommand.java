package burin.app.cli.workshop;

import burin.app.cli.options.MachineOptions;
import burin.app.cli.program.JobReport;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.app.usecase.workshop.MakeProgram;
import burin.control.preflight.Job;
import burin.control.store.AtomicFile;
import burin.gcode.Finding;
import burin.gcode.Source;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.workbench.check.JobSpec;
import burin.workbench.check.ProgramCheck;
import burin.workshop.make.Feature;
import burin.workshop.make.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "make")
public final class MakeCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Map<Field, OptionSpec> flags = new EnumMap<>(Field.class);

    @Parameters(arity = "0..1", paramLabel = "FEATURE", descriptionKey = "feature")
    String name = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT")
    @Nullable
    Path output;

    @Mixin
    MachineOptions machine = new MachineOptions();

    public MakeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Spec
    void declareFields(CommandSpec command) {
        for (Field field : Field.values()) {
            OptionSpec flag = OptionSpec.builder("--" + field.word())
                    .paramLabel("N")
                    .type(String.class)
                    .description(terminal.language().say(field.title()))
                    .build();
            flags.put(field, flag);
            command.addOption(flag);
        }
    }

    @Override
    public Integer call() throws Refusal {
        if (name.isEmpty()) {
            Stream.of(Feature.values()).forEach(this::list);
            return Exit.DONE;
        }
        Feature feature = Stream.of(Feature.values())
                .filter(each -> each.word().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Exit(
                        Exit.USAGE,
                        Language.message(
                                "make.unknown",
                                name,
                                Stream.of(Feature.values()).map(Feature::word).collect(Collectors.joining(", ")))));
        Map<Field, Double> given = new EnumMap<>(Field.class);
        for (Map.Entry<Field, OptionSpec> flag : flags.entrySet()) {
            String typed = flag.getValue().getValue();
            if (typed != null) {
                if (Decimals.mayPartThousands(typed)
                        && EnumSet.of(Field.RPM, Field.FEED, Field.PLUNGE).contains(flag.getKey())) {
                    throw new Exit(
                            Exit.USAGE,
                            Language.message("usage.value", flag.getValue().longestName(), typed));
                }
                given.put(
                        flag.getKey(),
                        Decimals.typed(typed)
                                .orElseThrow(() -> new Exit(
                                        Exit.USAGE,
                                        Language.message(
                                                "usage.value", flag.getValue().longestName(), typed))));
            }
        }
        Tooling tooling = machine.profile().tooling();
        String text = new MakeProgram(feature, tooling).text(given, terminal.language());
        String title = output == null ? feature.word() : output.toString();
        Job job = new ProgramCheck(machine.machine(), tooling, JobSpec.AS_WRITTEN)
                .run(Source.of(title, text), true)
                .job();
        if (!job.isRunnable() || job.count(Finding.Severity.WARNING) > 0) {
            new JobReport(title, job, terminal.language()).findings(false).forEach(terminal::remark);
        }
        if (!job.isRunnable()) {
            throw new Exit(Exit.REFUSED, Language.message("make.unrunnable"));
        }
        if (output == null) {
            terminal.out().print(text);
        } else {
            AtomicFile.save(output, text.getBytes(StandardCharsets.UTF_8));
        }
        return Exit.DONE;
    }

    private void list(Feature feature) {
        terminal.result(feature.word() + ": " + terminal.language().say(feature.title()));
        terminal.result(feature.fields().stream()
                .map(field -> "--" + field.word() + " " + Decimals.brief(field.usual(), 3))
                .collect(Collectors.joining(" ", "  ", "")));
    }
}
