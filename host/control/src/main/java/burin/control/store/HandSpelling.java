package burin.control.store;

import burin.control.internal.text.ControlMessages;
import burin.gcode.text.Refusal;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Lets a profile that is edited by hand have its keys and its words in any letter case. */
final class HandSpelling {
    private static final Map<String, String> MIXED = Map.of(
            "speedrange",
            "speedRange",
            "largestdrill",
            "largestDrill",
            "spindlebyhand",
            "spindleByHand",
            "penup",
            "penUp");

    private HandSpelling() {}

    static ObjectNode mend(String where, ObjectNode typed) throws Refusal {
        ObjectNode mended = typed.objectNode();
        for (Map.Entry<String, JsonNode> entry : typed.properties()) {
            String lower = entry.getKey().toLowerCase(Locale.ROOT);
            String key = lower.matches("g[0-9.]+") ? lower.toUpperCase(Locale.ROOT) : MIXED.getOrDefault(lower, lower);
            if (mended.has(key)) {
                throw ControlMessages.refusal("profile.twice", where, entry.getKey());
            }
            mended.set(key, mend(where, key, entry.getValue()));
        }
        return mended;
    }

    private static JsonNode mend(String where, String key, JsonNode value) throws Refusal {
        if (value instanceof ObjectNode object) {
            return mend(where, object);
        }
        if (value instanceof ArrayNode array) {
            ArrayNode mended = array.arrayNode();
            for (JsonNode each : array) {
                mended.add(mend(where, key, each));
            }
            return mended;
        }
        return value.isString()
                ? JsonNodeFactory.instance.stringNode(
                        key.equals("axes")
                                ? value.asString().toUpperCase(Locale.ROOT)
                                : value.asString().toLowerCase(Locale.ROOT))
                : value;
    }
}
