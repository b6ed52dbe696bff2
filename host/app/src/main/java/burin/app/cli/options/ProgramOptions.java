package burin.app.cli.options;

import burin.app.cli.terminal.Exit;
import burin.app.text.Language;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Speedup;
import burin.control.store.CureFile;
import burin.control.store.HeightMapFile;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Placement;
import burin.workbench.check.JobSpec;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.SpeedupChoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read a program, and where to put it. */
public final class ProgramOptions {
    @Option(names = "--tool-diameter", paramLabel = "MM")
    @Nullable
    Double toolDiameter;

    @Option(names = "--dialect", paramLabel = "grbl|linuxcnc|fanuc")
    @Nullable
    Dialect dialect;

    @Option(names = "--block-delete")
    boolean blockDelete;

    @Option(names = "--mirror", paramLabel = "X|Y|XY")
    String mirror = "";

    @Option(names = "--scale", paramLabel = "FACTOR")
    double scale = 1;

    @Option(names = "--rotate", paramLabel = "DEGREES")
    double degrees;

    @Option(names = "--move", paramLabel = "X,Y[,Z]")
    String move = "0,0";

    @Option(names = "--repeat", paramLabel = "COLUMNS,ROWS,DX,DY")
    String repeat = "1,1,0,0";

    @Option(names = "--height-map", paramLabel = "MAP.json")
    @Nullable
    Path heightMap;

    @Option(names = "--optimize", paramLabel = "MM")
    double optimize;

    @Option(names = "--skip-air")
    boolean skipAir;

    @Option(names = "--order-holes")
    boolean orderHoles;

    @Option(names = "--even-load")
    boolean evenLoad;

    @Option(names = "--feed-ceiling", paramLabel = "MM_PER_MIN")
    double feedCeiling;

    @Option(names = "--wrap", paramLabel = "DIAMETER")
    double wrap;

    @Option(names = "--cure", paramLabel = "CODE[=VALUE]")
    public List<String> cures = List.of();

    @Option(names = "--all-findings")
    public boolean allFindings;

    @Mixin
    public StockOptions stock = new StockOptions();

    private Choices choices() throws Refusal {
        if (toolDiameter != null && !(toolDiameter >= 0 && toolDiameter <= 1000)) {
            throw new Refusal(Language.message("usage.value", "--tool-diameter", toolDiameter));
        }
        String axes = mirror.toUpperCase(Locale.ROOT);
        if (!axes.matches("X?Y?")) {
            throw new Refusal(Language.message("usage.value", "--mirror", mirror));
        }
        double[] grid = numbers("--repeat", repeat, 4, 4);
        var placement = new Placement(
                axes.contains("X"),
                axes.contains("Y"),
                scale,
                degrees,
                Point.of(numbers("--move", move, 2, 3)),
                (int) grid[0],
                (int) grid[1],
                new Point(grid[2], grid[3], 0));
        if (!placement.isValid() || grid[0] != placement.columns() || grid[1] != placement.rows()) {
            throw new Refusal(Language.message("placement.invalid", Placement.MOST_COPIES));
        }
        return new Choices(
                Optional.ofNullable(dialect),
                blockDelete,
                toolDiameter == null ? OptionalDouble.empty() : OptionalDouble.of(toolDiameter),
                placement);
    }

    /** It refuses a flag that is wrong, so call it before a port is opened. */
    public JobSpec spec(Profile profile) throws Refusal {
        var spec = new JobSpec(
                choices(),
                new CureFile(Home.ofUser()).load(profile.name()).with(Cures.parse(cures)),
                stock.cutting(false),
                heightMap == null ? Optional.empty() : Optional.of(HeightMapFile.read(heightMap)),
                wrap,
                speedups());
        new ProgramCheck(profile.machine(), profile.tooling(), spec).preflight();
        return spec;
    }

    private SpeedupChoice speedups() throws Refusal {
        if (!(feedCeiling >= 0 && feedCeiling <= 1e5)) {
            throw new Refusal(Language.message("usage.value", "--feed-ceiling", feedCeiling));
        }
        if (feedCeiling > 0 && !evenLoad) {
            throw new Refusal(Language.message("usage.missing", "--even-load"));
        }
        return SpeedupChoice.of(
                Map.of(
                        Speedup.MERGE,
                        optimize != 0,
                        Speedup.ORDER_HOLES,
                        orderHoles,
                        Speedup.SKIP_AIR,
                        skipAir,
                        Speedup.EVEN_LOAD,
                        evenLoad),
                optimize != 0 ? optimize : SpeedupChoice.USUAL_TOLERANCE_MM,
                feedCeiling);
    }

    /** With what the cut finds, when the stock is known. */
    public Job check(Machine machine, Profile profile, Source source, boolean needsThePath) throws Refusal {
        return new ProgramCheck(machine, profile.tooling(), spec(profile))
                .run(source, needsThePath)
                .job();
    }

    public static void keepApart(Path program, Path output) throws Exit, IOException {
        if (Files.exists(output) && Files.isSameFile(program, output)) {
            throw new Exit(Exit.USAGE, Language.message("convert.same-file", output.toString()));
        }
    }

    public static double[] numbers(String flag, String text, int least, int most) throws Refusal {
        String[] parts = text.split(",", -1);
        double[] numbers = Arrays.stream(parts)
                .map(Decimals::typed)
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        if (numbers.length != parts.length || numbers.length < least || numbers.length > most) {
            throw new Refusal(Language.message("usage.value", flag, text));
        }
        return Arrays.copyOf(numbers, most);
    }
}
