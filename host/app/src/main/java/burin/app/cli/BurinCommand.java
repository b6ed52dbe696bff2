package burin.app.cli;

import burin.app.cli.job.FrameCommand;
import burin.app.cli.job.HistoryCommand;
import burin.app.cli.job.ResumeCommand;
import burin.app.cli.job.SendCommand;
import burin.app.cli.job.ServeCommand;
import burin.app.cli.machine.FlashCommand;
import burin.app.cli.machine.HeadCommand;
import burin.app.cli.machine.ImportCommand;
import burin.app.cli.machine.JogCommand;
import burin.app.cli.machine.MachineCommand;
import burin.app.cli.machine.PortsCommand;
import burin.app.cli.machine.ProbeCommand;
import burin.app.cli.machine.SettingsCommand;
import burin.app.cli.machine.SimCommand;
import burin.app.cli.machine.StatusCommand;
import burin.app.cli.program.CheckCommand;
import burin.app.cli.program.ConvertCommand;
import burin.app.cli.program.CuresCommand;
import burin.app.cli.program.PreviewCommand;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.cli.workshop.CutCommand;
import burin.app.cli.workshop.FeedsCommand;
import burin.app.cli.workshop.MakeCommand;
import burin.app.cli.workshop.SizeCommand;
import burin.app.text.Language;
import burin.app.usecase.support.Version;
import burin.app.window.BurinApp;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.workbench.text.FailureText;
import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code burin} command. With no subcommand it opens the window. */
@Command(name = "burin")
public final class BurinCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "FILE", descriptionKey = "window-file")
    @Nullable
    Path file;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(names = "--version", versionHelp = true)
    boolean version;

    @Option(names = "--lang", paramLabel = "LANGUAGE", scope = ScopeType.INHERIT)
    @Nullable
    Language language;

    private BurinCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs a command line on the standard streams, and returns its exit status. */
    @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22. At worst, a pipe gets a live progress bar.
    public static int run(String... arguments) {
        Console console = System.console();
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        Charset charset = console != null && windows ? console.charset() : StandardCharsets.UTF_8;
        var out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16), false, charset);
        var err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, charset);
        int status = run(
                language -> new Terminal(System.in, out, err, console != null, language, action -> {
                    for (String signal : List.of("INT", "TERM", "HUP")) {
                        Signals.register(signal, action);
                    }
                }),
                arguments);
        out.flush();
        return status;
    }

    static int run(Function<Language, Terminal> terminals, String... arguments) {
        Terminal terminal = terminals.apply(languageOf(arguments));
        try {
            if (arguments.length == 0 || (arguments.length == 1 && isAProgram(arguments[0]))) {
                // The window needs no parser of flags, which is slow to start.
                var window = new BurinCommand(terminal);
                window.file = arguments.length == 0 ? null : Path.of(arguments[0]);
                return window.call();
            }
            Optional<CheckCommand> plain = CheckCommand.plain(terminal, arguments);
            return plain.isPresent()
                    ? plain.get().call()
                    : parser(terminal, arguments).execute(arguments);
        } catch (Refusal | RuntimeException e) {
            return fail(e, terminal);
        } catch (OutOfMemoryError e) {
            terminal.complain(FailureText.reason(e));
            return Exit.USAGE;
        }
    }

    /** No command has a point in its name. */
    private static boolean isAProgram(String argument) {
        return argument.contains(".") && !argument.startsWith("-") && new File(argument).isFile();
    }

    /** Reading a command's flags by reflection is slow, so only the command that is named is read. */
    private static CommandLine parser(Terminal terminal, String[] arguments) {
        List<Object> all = List.of(
                new CheckCommand(terminal),
                new ConvertCommand(terminal),
                new PreviewCommand(terminal),
                new CutCommand(terminal),
                new CuresCommand(terminal),
                new MakeCommand(terminal),
                new FeedsCommand(terminal),
                new SizeCommand(terminal),
                new SendCommand(terminal),
                new ResumeCommand(terminal),
                new FrameCommand(terminal),
                new ProbeCommand(terminal),
                new SimCommand(terminal),
                new PortsCommand(terminal),
                new StatusCommand(terminal),
                new JogCommand(terminal),
                new SettingsCommand(terminal),
                new HeadCommand(terminal),
                new FlashCommand(terminal),
                new MachineCommand(terminal),
                new ImportCommand(terminal),
                new ServeCommand(terminal),
                new HistoryCommand(terminal),
                new ReportCommand(terminal),
                new ShellCommand(terminal, () -> parser(terminal, new String[0])));
        List<Object> named = all.stream()
                .filter(command -> arguments.length > 0
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .toList();
        var commands = new CommandLine(new BurinCommand(terminal));
        commands.getCommandSpec().versionProvider(() -> new String[] {Version.text()});
        (named.isEmpty() ? all : named).forEach(commands::addSubcommand);
        return commands.setResourceBundle(ResourceBundle.getBundle(
                        "burin.app.help",
                        terminal.language().locale(),
                        ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES)))
                .registerConverter(Language.class, name -> Language.known(name).orElseThrow())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((misuse, given) -> explain(misuse, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, terminal));
    }

    /** Needed before parsing, since the help and the parser's complaints are in that language too. */
    private static Language languageOf(String[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].startsWith("--lang=")) {
                return Language.named(arguments[i].substring("--lang=".length()));
            }
            if (arguments[i].equals("--lang") && i + 1 < arguments.length) {
                return Language.named(arguments[i + 1]);
            }
        }
        return Language.ofUser();
    }

    private static int explain(ParameterException misuse, Terminal terminal) {
        Message what;
        if (misuse instanceof MissingParameterException missing) {
            String names =
                    missing.getMissing().stream().map(BurinCommand::nameOf).collect(Collectors.joining(", "));
            what = Language.message("usage.missing", names);
        } else if (misuse instanceof UnmatchedArgumentException unmatched) {
            // With no subcommand, a misspelt one has been taken for the window's file.
            Object command = unmatched.getCommandLine().getCommand();
            String first = command instanceof BurinCommand burin && burin.file != null ? burin.file + " " : "";
            what = Language.message("usage.unknown", first + String.join(" ", unmatched.getUnmatched()));
        } else if (misuse.getArgSpec() != null && misuse.getValue() != null) {
            what = Language.message("usage.value", nameOf(misuse.getArgSpec()), misuse.getValue());
        } else {
            what = Language.message("usage.other", String.valueOf(misuse.getMessage()));
        }
        terminal.complain(Language.message(
                "usage", what, misuse.getCommandLine().getCommandSpec().qualifiedName()));
        return Exit.USAGE;
    }

    private static String nameOf(CommandLine.Model.ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static int fail(Exception failure, Terminal terminal) {
        terminal.complain(FailureText.reason(failure));
        boolean badInput = failure instanceof Refusal || failure.getCause() instanceof OutOfMemoryError;
        return failure instanceof Exit exit ? exit.status() : badInput ? Exit.USAGE : Exit.FAILED;
    }

    @Override
    public Integer call() throws Refusal {
        if (file != null && !Files.exists(file)) {
            throw new Exit(Exit.USAGE, Language.message("usage.no-such", file.toString()));
        }
        boolean needsX =
                System.getProperty("os.name").startsWith("Linux") && System.getProperty("glass.platform") == null;
        if (needsX && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            throw new Exit(Exit.USAGE, Language.message("usage.no-display"));
        }
        BurinApp.open(Optional.ofNullable(file), Optional.ofNullable(language), terminal::onInterrupt);
        return Exit.DONE;
    }
}
