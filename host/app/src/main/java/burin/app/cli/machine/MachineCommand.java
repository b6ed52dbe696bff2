package burin.app.cli.machine;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.app.usecase.setup.StartingPoint;
import burin.control.preflight.Machine;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.workbench.machine.NewMachine;
import burin.workbench.text.WorkbenchMessages;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "machine")
public final class MachineCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", descriptionKey = "new-machine")
    String name = "";

    @Option(names = "--travel", paramLabel = "X,Y,Z")
    @Nullable
    String travel;

    @Option(names = "--like", paramLabel = "MACHINE")
    @Nullable
    String like;

    @Option(names = "--plate", paramLabel = "MM", descriptionKey = "new-plate")
    @Nullable
    Double plate;

    @Option(names = "--spindle-by-hand")
    boolean spindleByHand;

    @Option(names = "--pen-up", paramLabel = "WORDS")
    String penUp = "";

    @Option(names = "--replace")
    boolean replace;

    @Mixin
    PortOptions port = new PortOptions();

    public MachineCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Optional<Point> given = travel == null
                ? Optional.empty()
                : Optional.of(Point.of(ProgramOptions.numbers("--travel", travel, 3, 3)));
        Optional<StartingPoint> start = Optional.ofNullable(like).flatMap(StartingPoint::named);
        if (like != null && start.isEmpty()) {
            throw new Exit(
                    Exit.USAGE,
                    Language.message(
                            "add.unknown",
                            like,
                            StartingPoint.ALL.stream().map(StartingPoint::name).collect(Collectors.joining(", "))));
        }
        // Wrong words are refused before the port is opened, which may reset the board.
        Tooling.NONE.withSpindle(spindleByHand, penUp);
        if (!replace && new Profiles(Home.ofUser()).names().contains(name)) {
            throw new Exit(Exit.REFUSED, Language.message("add.exists", name));
        }
        try (BlockingConnection board = port.connect(Profile.STOCK, terminal)) {
            Machine machine = board.read();
            Point strokes = given.or(() -> start.map(StartingPoint::travel))
                    .orElse(machine.settings().travel());
            Profile saved = new NewMachine(
                            name,
                            strokes,
                            machine.settings().isLaser(),
                            plate == null ? OptionalDouble.empty() : OptionalDouble.of(plate))
                    .save(machine, Home.ofUser());
            if (spindleByHand || !penUp.isBlank()) {
                new Profiles(Home.ofUser()).save(saved.with(saved.tooling().withSpindle(spindleByHand, penUp)));
            }
            if (given.isEmpty()) {
                terminal.remark(terminal.language().say(StartingPoint.sourceOf(start, machine.settings())));
            }
            if (NewMachine.wasNeverSetUp(machine)) {
                terminal.remark(terminal.say("add.never-set-up"));
            }
            terminal.result(terminal.say("add.done", name, WorkbenchMessages.size(strokes, 1)));
        }
        return Exit.DONE;
    }
}
