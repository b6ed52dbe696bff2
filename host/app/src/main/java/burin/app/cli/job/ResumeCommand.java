package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.machine.AxisWords;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.program.JobReport;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.DamagedJournal;
import burin.control.GoBack;
import burin.control.Interruption;
import burin.control.Journals;
import burin.control.LostPosition;
import burin.control.preflight.Stretch;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.workbench.JobOrders;
import burin.workbench.TableOrders;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "resume")
public final class ResumeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    RunOptions options = new RunOptions();

    @Option(names = "--zero", paramLabel = "AXES", descriptionKey = "zero-resume")
    String zero = "";

    @Option(names = "--back", paramLabel = "SECONDS")
    double back;

    @Option(names = "--cure", paramLabel = "CODE[=VALUE]")
    List<String> cures = List.of();

    @Option(names = "--from-port", paramLabel = "P")
    @Nullable
    String fromPort;

    @Option(names = "--discard")
    boolean discard;

    public ResumeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        String zeroes = AxisWords.axes(zero);
        if (!(back >= 0 && back < 1e6)) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--back", back));
        }
        Cures given = Cures.parse(cures);
        Profile profile = machine.profile();
        var journals = new Journals(Home.ofUser());
        // Asked before the port is opened, which may reset the board.
        String itsPort = fromPort == null ? port.port : fromPort;
        Interruption found;
        try {
            found = find(journals, itsPort);
        } catch (DamagedJournal damaged) {
            if (!discard) {
                throw new Refusal(Language.message("resume.add-discard", damaged.reason()));
            }
            journals.discard(damaged);
            terminal.result(
                    terminal.say("resume.discarded.damaged", damaged.file().toString()));
            return Exit.DONE;
        }
        if (discard) {
            journals.discard(found);
            terminal.result(terminal.say("resume.discarded", found.name()));
            return Exit.DONE;
        }
        try (BlockingConnection board =
                port.connect(profile, terminal, !options.yes && zero.isEmpty(), Optional.of(itsPort))) {
            Interruption job = board.await(JobOrders.claim(itsPort));
            terminal.remark(JobText.interrupted(job, terminal.language()));
            board.bringToRest();
            Stretch way = Exit.refusing(() -> wayBack(board, zeroes, given));
            return options.run(
                    board,
                    terminal,
                    new JobReport(job.name(), way.whole(), terminal.language()),
                    way,
                    JobOrders.goOn(way));
        }
    }

    private Interruption find(Journals journals, String itsPort) throws Refusal {
        Optional<Interruption> own = journals.on(itsPort);
        if (own.isPresent()) {
            return own.get();
        }
        throw new Exit(
                Exit.REFUSED,
                journals.newest(port.isSimulated())
                        .map(other -> Language.message("resume.elsewhere", itsPort, other.name(), other.port()))
                        .orElse(Language.message("resume.none")));
    }

    private Stretch wayBack(BlockingConnection board, String zeroes, Cures given) throws Refusal {
        if (options.home || options.unlock) {
            // What no homing can cure is refused before anything moves.
            loss(board);
            board.homeOrUnlock(options.home, options.unlock);
        }
        Optional<LostPosition> lost = loss(board);
        if (!zeroes.isEmpty()) {
            board.homeOrUnlock(false, false);
            if (lost.isPresent()) {
                board.await(TableOrders.select(lost.get().system()));
            }
            board.await(TableOrders.zero(zeroes));
            lost = loss(board);
        }
        if (lost.isPresent()) {
            boolean homes = lost.get().homingWouldDo();
            Message question = Language.message("resume.home-now", lost.get().reason());
            if (!homes
                    || options.yes
                    || !Terminal.isYes(
                            board.await(terminal.ask(terminal.language().say(question))))) {
                throw new Refusal(Language.message(
                        homes ? "resume.add-home" : "resume.add-zero",
                        lost.get().reason()));
            }
            board.homeOrUnlock(true, false);
        }
        board.homeOrUnlock(false, false);
        return CurePrompt.plan(board, terminal, given, !options.yes, new GoBack.Seconds(back));
    }

    private static Optional<LostPosition> loss(BlockingConnection board) throws Refusal {
        return board.await(JobOrders.findTheLoss(board.read()));
    }
}
