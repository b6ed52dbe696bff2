package burin.app.cli.machine;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.preflight.HeightMap;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.control.store.HeightMapFile;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.workbench.machine.ProbeRoutine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "probe")
public final class ProbeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "z|edge|corner|bore|reference|length|grid", descriptionKey = "routine")
    String name = "";

    @Option(names = "--side", paramLabel = "SIDE")
    String side = "";

    @Option(names = "--plate", paramLabel = "MM")
    @Nullable
    Double plate;

    @Option(names = "--wall", paramLabel = "MM")
    @Nullable
    Double wall;

    @Option(names = "--tip", paramLabel = "MM")
    @Nullable
    Double tip;

    @Option(names = "--search", paramLabel = "MM")
    @Nullable
    Double search;

    @Option(names = "--area", paramLabel = "X0,Y0,X1,Y1")
    String area = "";

    @Option(names = "--points", paramLabel = "COLUMNS,ROWS")
    String points = "5,5";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "MAP.json")
    @Nullable
    Path output;

    @Option(names = "--yes", descriptionKey = "yes-probe")
    boolean yes;

    @Option(names = "--home")
    boolean home;

    @Option(names = "--unlock")
    boolean unlock;

    @Option(names = "--json")
    boolean json;

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    public ProbeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    private interface Work {
        void with(ProbePrompt prober) throws Refusal;
    }

    @Override
    public Integer call() throws Refusal {
        Work work = name.equalsIgnoreCase("grid") ? mapping() : routine();
        Profile profile = machine.profile();
        Fixtures usual = new FixtureFile(Home.ofUser()).load(profile.name());
        Fixtures fixtures = usual.sized(
                Objects.requireNonNullElse(plate, usual.plateMm()),
                Objects.requireNonNullElse(wall, usual.wallMm()),
                Objects.requireNonNullElse(tip, usual.tipMm()),
                Objects.requireNonNullElse(search, usual.searchMm()),
                usual.fastMmPerMin(),
                usual.slowMmPerMin());
        fixtures.check();
        try (BlockingConnection board = port.connect(profile, terminal)) {
            board.homeOrUnlock(home, unlock);
            work.with(new ProbePrompt(board, terminal, fixtures, yes));
            board.read();
            StatusCommand.print(board.snapshot(), port.port, json, terminal);
            return Exit.DONE;
        }
    }

    private Work routine() throws Exit {
        ProbeRoutine routine = Arrays.stream(ProbeRoutine.values())
                .filter(each -> each.word().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new Exit(Exit.USAGE, Language.message("usage.unknown", name)));
        int index = routine.sides().indexOf(side.toLowerCase(Locale.ROOT));
        if (index < 0 && !routine.sides().isEmpty()) {
            throw new Exit(
                    Exit.USAGE, Language.message("usage.missing", "--side " + String.join("|", routine.sides())));
        }
        return prober -> prober.run(routine, Math.max(0, index));
    }

    private Work mapping() throws Refusal {
        Path file = output;
        if (file == null || area.isEmpty()) {
            throw new Exit(Exit.USAGE, Language.message("usage.missing", file == null ? "--output" : "--area"));
        }
        if (Files.exists(file)) {
            // Found out now, and not after an hour's probing.
            HeightMapFile.read(file);
        }
        double[] corners = ProgramOptions.numbers("--area", area, 4, 4);
        double[] counts = ProgramOptions.numbers("--points", points, 2, 2);
        var grid = new HeightMap.Grid(
                new Point(corners[0], corners[1], 0), new Point(corners[2], corners[3], 0), (int) counts[0], (int)
                        counts[1]);
        grid.check();
        return prober -> {
            HeightMap map = prober.map(grid);
            HeightMapFile.write(file, map);
            terminal.remark(terminal.say("map.saved", file.toString(), map.lowest(), map.highest()));
        };
    }
}
