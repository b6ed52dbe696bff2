package burin.control.internal.journal;

import burin.control.preflight.KeptSpec;
import burin.control.preflight.Stretch;
import burin.gcode.Point;
import burin.gcode.cure.Cures;
import burin.grbl.Firmware;
import burin.grbl.Variant;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** How a journal's records are written. Their components' names are the stored format. */
public final class JournalJson {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultVisibility(seen -> seen.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE))
            .addModule(new SimpleModule()
                    .addSerializer(Point.class, new PointWriter())
                    .addDeserializer(Point.class, new PointReader())
                    .addDeserializer(Stretch.Outline.class, new OutlineReader())
                    .addDeserializer(Firmware.class, new FirmwareReader())
                    .addSerializer(KeptSpec.class, new SpecWriter())
                    .addDeserializer(KeptSpec.class, new SpecReader())
                    .addSerializer(Cures.class, new CuresWriter())
                    .addDeserializer(Cures.class, new CuresReader()))
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .build();

    private JournalJson() {}

    /** A is written only where there is one. */
    private static final class PointWriter extends ValueSerializer<Point> {
        @Override
        public void serialize(Point point, JsonGenerator out, SerializationContext context) {
            out.writeStartObject()
                    .writeNumberProperty("x", point.x())
                    .writeNumberProperty("y", point.y())
                    .writeNumberProperty("z", point.z());
            if (point.a() != 0) {
                out.writeNumberProperty("a", point.a());
            }
            out.writeEndObject();
        }
    }

    private static final class PointReader extends ValueDeserializer<Point> {
        @Override
        public Point deserialize(JsonParser in, DeserializationContext context) {
            JsonNode point = context.readTree(in);
            return new Point(
                    point.required("x").doubleValue(),
                    point.required("y").doubleValue(),
                    point.required("z").doubleValue(),
                    point.has("a") ? point.get("a").doubleValue() : 0);
        }
    }

    private static final class CuresWriter extends ValueSerializer<Cures> {
        @Override
        public void serialize(Cures cures, JsonGenerator out, SerializationContext context) {
            out.writePOJO(cures.spelled());
        }
    }

    private static final class CuresReader extends ValueDeserializer<Cures> {
        @Override
        public Cures deserialize(JsonParser in, DeserializationContext context) {
            return new Cures(List.of(context.readValue(in, String[].class)));
        }
    }

    private static final class SpecWriter extends ValueSerializer<KeptSpec> {
        @Override
        public void serialize(KeptSpec spec, JsonGenerator out, SerializationContext context) {
            out.writeRawValue(spec.json());
        }
    }

    private static final class SpecReader extends ValueDeserializer<KeptSpec> {
        @Override
        public KeptSpec deserialize(JsonParser in, DeserializationContext context) {
            return context.readTree(in)::toString;
        }
    }

    /** The first two releases wrote no lifts. */
    private static final class OutlineReader extends ValueDeserializer<Stretch.Outline> {
        @Override
        public Stretch.Outline deserialize(JsonParser in, DeserializationContext context) {
            JsonNode node = context.readTree(in);
            return new Stretch.Outline(
                    List.of(context.readTreeAsValue(node.required("head"), Stretch.Line[].class)),
                    node.required("arrival").intValue(),
                    node.required("rest").intValue(),
                    context.readTreeAsValue(node.required("shift"), Point.class),
                    node.has("lifts")
                            ? List.of(context.readTreeAsValue(node.get("lifts"), Stretch.Lift[].class))
                            : List.of());
        }
    }

    /** The first release wrote no variant. */
    private static final class FirmwareReader extends ValueDeserializer<Firmware> {
        @Override
        public Firmware deserialize(JsonParser in, DeserializationContext context) {
            JsonNode node = context.readTree(in);
            var firmware = new Firmware(
                    node.required("version").stringValue(),
                    node.required("options").stringValue(),
                    node.required("plannerMoves").intValue(),
                    node.required("receiveBytes").intValue(),
                    node.required("longestLine").intValue());
            return node.has("variant")
                    ? firmware.with(context.readTreeAsValue(node.get("variant"), Variant.class))
                    : firmware;
        }
    }
}
