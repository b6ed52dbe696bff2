package burin.workbench.check;

import burin.control.store.JsonFile;
import burin.gcode.Modes;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.workshop.stock.Header;
import burin.workshop.stock.Mounting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** CAMotics keeps the stock and the tools in a project file beside the program, and not in the program's comments. */
final class CamoticsProject {
    private static final long MOST_BYTES = 1 << 20;
    private static final int MOST_PROJECTS = 50;

    private CamoticsProject() {}

    /** From the first project in the program's folder that lists it. One that cannot be read is no reason to refuse the program. */
    static Optional<Header> beside(Source source) {
        if (source.folder().isEmpty()) {
            return Optional.empty();
        }
        String[] names = source.folder().get().toFile().list();
        List<String> projects = new ArrayList<>();
        for (String name : names == null ? new String[0] : names) {
            if (name.endsWith(".camotics") && projects.size() < MOST_PROJECTS) {
                projects.add(name);
            }
        }
        Collections.sort(projects);
        for (String name : projects) {
            Optional<Header> header = Reader.read(source.folder().get().resolve(name), source.name());
            if (header.isPresent()) {
                return header;
            }
        }
        return Optional.empty();
    }

    /** Apart, so that a check with no project beside it does not load the JSON library. */
    private static final class Reader {
        static Optional<Header> read(Path file, String program) {
            try {
                if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
                    return Optional.empty();
                }
                JsonNode root = new JsonMapper().readTree(Files.readAllBytes(file));
                if (root.path("files")
                        .valueStream()
                        .noneMatch(listed -> listed.asString("").equals(program))) {
                    return Optional.empty();
                }
                List<Tool> tools = root.path("tools")
                        .propertyStream()
                        .map(entry -> tool(Integer.parseInt(entry.getKey()), entry.getValue()))
                        .filter(tool -> tool.isPlausible() && tool.diameterMm() > 0)
                        .toList();
                // An automatic workpiece is only CAMotics's own guess. Bounds are in millimetres whatever the units.
                JsonNode bounds = root.path("workpiece").path("bounds");
                return Optional.of(new Header(
                        root.path("workpiece").path("automatic").asBoolean(true)
                                ? Optional.empty()
                                : Optional.of(Mounting.box(
                                        JsonFile.point(bounds.path("min")), JsonFile.point(bounds.path("max")))),
                        tools));
            } catch (IOException | JacksonException | NumberFormatException | Refusal unreadable) {
                return Optional.empty();
            }
        }

        private static Tool tool(int number, JsonNode entry) {
            double unitMm = entry.path("units").asString("").equals("imperial") ? Modes.MM_PER_INCH : 1;
            double diameter = entry.path("diameter").asDouble(0);
            Tool.Shape shape = switch (entry.path("shape").asString("")) {
                case "ballnose", "spheroid" -> Tool.Shape.BALL;
                case "conical", "snubnose" -> Tool.Shape.VEE;
                default -> Tool.Shape.FLAT;
            };
            // A cone is given by its length.
            double degrees = shape == Tool.Shape.VEE
                    ? 2
                            * Math.toDegrees(Math.atan2(
                                    diameter / 2, entry.path("length").asDouble(1)))
                    : 0;
            return new Tool(number, shape, diameter * unitMm, 0, 0, 0, degrees, false);
        }
    }
}
