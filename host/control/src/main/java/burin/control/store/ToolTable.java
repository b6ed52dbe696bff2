package burin.control.store;

import burin.control.internal.text.ControlMessages;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What a profile says of its tools, its spindle and its pen. */
final class ToolTable {
    private static final Set<String> KEYS =
            Set.of("number", "shape", "diameter", "length", "teeth", "flutes", "angle", "carbide");

    private ToolTable() {}

    static Tooling read(String where, ObjectNode root) throws Refusal {
        if ((root.has("tools") && !root.get("tools").isArray())
                || (root.has("taps") && !root.get("taps").isBoolean())) {
            throw ControlMessages.refusal("profile.tool", where, 1);
        }
        List<Tool> tools = new ArrayList<>();
        for (JsonNode entry : root.path("tools").values()) {
            Optional<Tool> tool = tool(entry)
                    .filter(it -> it.isPlausible() && tools.stream().noneMatch(other -> other.number() == it.number()));
            tools.add(tool.orElseThrow(() -> ControlMessages.refusal("profile.tool", where, tools.size() + 1)));
        }
        var tooling = new Tooling(tools, root.path("taps").asBoolean(false), CapacityEntry.read(where, root));
        if ((root.has("spindleByHand") && !root.get("spindleByHand").isBoolean())
                || (root.has("penUp") && !root.get("penUp").isString())) {
            throw ControlMessages.refusal("profile.spindle", where);
        }
        try {
            return tooling.withSpindle(
                    root.path("spindleByHand").asBoolean(false),
                    root.path("penUp").asString(""));
        } catch (Refusal misspelt) {
            throw ControlMessages.refusal("in-file", where, misspelt.reason());
        }
    }

    private static Optional<Tool> tool(JsonNode entry) {
        boolean whole = KEYS.containsAll(entry.propertyNames())
                && entry.path("number").isInt()
                && entry.path("diameter").isNumber()
                && Stream.of("length", "flutes", "angle")
                        .allMatch(key -> !entry.has(key) || entry.get(key).isNumber())
                && (!entry.has("carbide") || entry.get("carbide").isBoolean())
                && (!entry.has("teeth") || entry.get("teeth").isInt());
        String shape = entry.has("shape") ? entry.get("shape").asString("") : "flat";
        return Arrays.stream(Tool.Shape.values())
                .filter(each -> whole && each.name().equalsIgnoreCase(shape))
                .findFirst()
                .map(each -> new Tool(
                        entry.get("number").asInt(),
                        each,
                        entry.get("diameter").asDouble(Double.NaN),
                        entry.path("length").asDouble(0),
                        entry.path("teeth").asInt(0),
                        entry.path("flutes").asDouble(0),
                        entry.path("angle").asDouble(0),
                        entry.path("carbide").asBoolean(false)));
    }

    static void write(Tooling tooling, ObjectNode root) {
        root.put("taps", tooling.taps());
        if (tooling.spindleByHand()) {
            root.put("spindleByHand", true);
        }
        tooling.penUp().ifPresent(words -> root.put("penUp", words));
        CapacityEntry.write(tooling.capacity(), root);
        ArrayNode entries = root.putArray("tools");
        tooling.tools()
                .forEach(tool -> entries.addObject()
                        .put("number", tool.number())
                        .put("shape", tool.shape().name().toLowerCase(Locale.ROOT))
                        .put("diameter", tool.diameterMm())
                        .put("length", tool.lengthMm())
                        .put("teeth", tool.teeth())
                        .put("flutes", tool.flutesMm())
                        .put("angle", tool.angleDegrees())
                        .put("carbide", tool.carbide()));
    }
}
