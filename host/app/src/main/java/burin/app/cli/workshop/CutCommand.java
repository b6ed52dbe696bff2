package burin.app.cli.workshop;

import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.program.JobReport;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.picture.Colouring;
import burin.app.picture.DrawnJob;
import burin.app.picture.Palette;
import burin.app.picture.PictureSpec;
import burin.app.picture.Projection;
import burin.app.picture.StillPicture;
import burin.app.text.CutText;
import burin.app.text.Language;
import burin.control.store.AtomicFile;
import burin.control.store.Profile;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.StockSetup;
import burin.workshop.laws.Load;
import burin.workshop.stock.Cut;
import burin.workshop.stock.Loads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.core.JsonGenerator;

@Command(name = "cut")
public final class CutCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png|stl|csv",
            descriptionKey = "cut-output")
    List<Path> outputs = List.of();

    @Option(names = "--view", paramLabel = "iso|top|front|right")
    Projection.Side side = Projection.Side.ISO;

    @Option(names = "--json")
    boolean json;

    @Mixin
    MachineOptions machine = new MachineOptions();

    @Mixin
    ProgramOptions program = new ProgramOptions();

    public CutCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal, IOException {
        StockSetup stockSetup = program.stock.cutting(true);
        Source source = Source.read(file);
        for (Path output : outputs) {
            if (!endingOf(output).matches("png|stl|csv")) {
                throw new Exit(Exit.USAGE, Language.message("cut.ending", output.toString()));
            }
            ProgramOptions.keepApart(file, output);
        }
        Profile profile = machine.profile();
        StockSetup.Outcome cut = new ProgramCheck(
                        machine.machine(),
                        profile.tooling(),
                        program.spec(profile).with(stockSetup))
                .run(source, true);
        var report = new JobReport(file.toString(), cut.job(), terminal.language());
        if (json) {
            Json.print(terminal, out -> {
                report.writeTo(out);
                writeTo(out, cut);
            });
        } else {
            report.findings(program.allFindings).forEach(terminal::result);
            report.summary().forEach(terminal::result);
            cut.machining()
                    .ifPresent(done -> CutText.summary(done, cut.loads(), terminal.language())
                            .forEach(line -> terminal.result("  " + line)));
        }
        for (Path output : outputs) {
            save(cut, output);
        }
        return cut.job().isRunnable() ? Exit.DONE : Exit.REFUSED;
    }

    private static String endingOf(Path output) {
        return output.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    }

    /** A program that could not be cut has no figures, and one that cuts nothing has zeros. */
    private static void writeTo(JsonGenerator out, StockSetup.Outcome cut) {
        double otherwise = cut.job().isRunnable() ? 0 : Double.NaN;
        Optional<Load> peak = cut.loads().map(Loads::peak);
        Json.number(out, "removedMm3", cut.machining().map(Cut::removedMm3).orElse(otherwise), 3);
        Json.number(out, "peakPowerW", peak.map(Load::powerW).orElse(otherwise), 2);
        Json.number(out, "peakForceN", peak.map(Load::forceN).orElse(otherwise), 1);
        Json.number(out, "peakTorqueNm", peak.map(Load::torqueNm).orElse(otherwise), 3);
        Json.number(out, "peakChipMm", peak.map(Load::chipMm).orElse(otherwise), 4);
        Json.number(out, "gridMm", cut.machining().map(Cut::cellMm).orElse(Double.NaN), 5);
        Json.point(
                out,
                "stockMin",
                cut.machining().map(done -> done.mounting().stock().min()));
        Json.point(
                out,
                "stockMax",
                cut.machining().map(done -> done.mounting().stock().max()));
        out.writeStringProperty(
                "material", cut.loads().map(loads -> loads.material().name()).orElse(null));
    }

    private void save(StockSetup.Outcome cut, Path output) throws Refusal {
        Cut done = cut.machining()
                .orElseThrow(() -> new Exit(Exit.REFUSED, Language.message("cut.nothing", output.toString())));
        switch (endingOf(output)) {
            case "stl" -> AtomicFile.save(output, done::writeStl);
            case "csv" -> AtomicFile.save(output, cut.loads().orElseThrow()::writeTo);
            default -> {
                var drawn = new DrawnJob(cut);
                var look = new PictureSpec.Look(Palette.LIGHT, Colouring.KIND, 1, true, 1);
                StillPicture.save(
                        StillPicture.of(drawn, Projection.of(side, drawn.frame(), 1200, 800), look, true), output);
            }
        }
    }
}
