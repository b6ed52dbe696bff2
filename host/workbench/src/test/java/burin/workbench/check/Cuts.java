package burin.workbench.check;

import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Short programs cut into a block, with " / " between their lines. */
final class Cuts {
    static final Box BLOCK = new Box(new Point(0, 0, -20), new Point(60, 40, 0));
    static final String START = "G21 G90 M3 S3000 F200 / G0 Z5 / ";

    private Cuts() {}

    static Tool tool(Tool.Shape shape, double diameterMm) {
        return new Tool(1, shape, diameterMm, 0, 0);
    }

    static StockSetup of(Box stock, Tool tool) {
        return new StockSetup(
                Optional.of(stock),
                Optional.of(tool),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(),
                OptionalDouble.empty(),
                false);
    }

    static StockSetup.Outcome run(StockSetup stockSetup, Tooling tooling, String scene) {
        try {
            return stockSetup.of(
                    new Preflight(Machine.STOCK).using(tooling).check(Source.of("scene", scene.replace(" / ", "\n"))),
                    tooling,
                    Choices.NONE);
        } catch (Refusal e) {
            throw new AssertionError(e);
        }
    }
}
