package burin.app.cli.options;

import burin.app.text.Language;
import burin.control.store.Home;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.workbench.check.MaterialFile;
import burin.workbench.check.StockSetup;
import burin.workshop.stock.Mounting;
import burin.workshop.stock.RoundBar;
import burin.workshop.stock.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe the stock, the tool and what stands around them. */
public final class StockOptions {
    @Option(names = "--stock", paramLabel = "X0,Y0,Z0,X1,Y1,Z1")
    @Nullable
    String stock;

    @Option(names = "--round-stock", paramLabel = "D,FROM,TO[,AXIS_Z]")
    @Nullable
    String roundStock;

    @Option(names = "--tool", paramLabel = "SHAPE:D", descriptionKey = "cutter")
    @Nullable
    String tool;

    @Option(names = "--teeth", paramLabel = "N")
    int teeth;

    @Option(names = "--flutes", paramLabel = "MM")
    double flutes;

    @Option(names = "--carbide")
    boolean carbide;

    @Option(names = "--material", paramLabel = "NAME")
    @Nullable
    String material;

    @Option(names = "--bed", paramLabel = "Z")
    @Nullable
    Double bed;

    @Option(names = "--clamp", paramLabel = "X0,Y0,Z0,X1,Y1,Z1")
    List<String> clamps = List.of();

    @Option(names = "--grid", paramLabel = "MM")
    @Nullable
    Double grid;

    /** @param always whether to cut even when no stock and no material is given */
    public StockSetup cutting(boolean always) throws Refusal {
        if (grid != null && !(grid > 0 && grid <= 100)) {
            throw new Refusal(Language.message("usage.grid", grid));
        }
        if (bed != null && !Double.isFinite(bed)) {
            throw new Refusal(Language.message("usage.value", "--bed", bed));
        }
        Optional<Box> block = stock == null ? Optional.empty() : Optional.of(box("--stock", stock));
        if (block.isPresent() && grid != null) {
            Stock.checkFits(block.get(), grid);
        }
        List<Box> boxes = new ArrayList<>();
        for (String clamp : clamps) {
            boxes.add(box("--clamp", clamp));
        }
        return new StockSetup(
                block,
                tool(),
                material == null && !always
                        ? Optional.empty()
                        : Optional.of(new MaterialFile(Home.ofUser())
                                .load()
                                .named(material == null ? MaterialFile.USUAL : material)),
                bed == null ? OptionalDouble.empty() : OptionalDouble.of(bed),
                boxes,
                grid == null ? OptionalDouble.empty() : OptionalDouble.of(grid),
                always,
                bar());
    }

    private Optional<RoundBar> bar() throws Refusal {
        if (roundStock == null) {
            return Optional.empty();
        }
        if (stock != null) {
            throw new Refusal(Language.message("stock.one-of"));
        }
        double[] sizes = ProgramOptions.numbers("--round-stock", roundStock, 3, 4);
        return Optional.of(
                new RoundBar(Axis.X, sizes[0], Math.min(sizes[1], sizes[2]), Math.max(sizes[1], sizes[2]), sizes[3])
                        .checked());
    }

    private static Box box(String flag, String text) throws Refusal {
        double[] corners = ProgramOptions.numbers(flag, text, 6, 6);
        return Mounting.box(Point.of(corners), Point.of(Arrays.copyOfRange(corners, 3, 6)));
    }

    private Optional<Tool> tool() throws Refusal {
        if (tool == null) {
            if (teeth != 0 || flutes != 0 || carbide) {
                throw new Refusal(Language.message("usage.missing", "--tool"));
            }
            return Optional.empty();
        }
        String[] parts = tool.toUpperCase(Locale.ROOT).split(":", -1);
        double[] sizes = Stream.of(parts)
                .skip(1)
                .mapToDouble(part -> Decimals.typed(part).orElse(-1))
                .toArray();
        boolean whole = tool.matches("(?i)(flat|ball|drill|tap):[^:]*|(vee|drill):[^:]*:[^:]*")
                && DoubleStream.of(sizes).allMatch(size -> size >= 0.01);
        return Optional.of(Optional.of(parts[0])
                .filter(any -> whole)
                .map(shape -> new Tool(
                        1,
                        Tool.Shape.valueOf(shape),
                        sizes[0],
                        0,
                        teeth,
                        flutes,
                        sizes.length > 1 ? sizes[1] : 0,
                        carbide))
                .filter(Tool::isPlausible)
                .orElseThrow(() -> new Refusal(
                        Language.message("usage.tool", String.join(":", parts).toLowerCase(Locale.ROOT)))));
    }
}
