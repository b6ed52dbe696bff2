package burin.workbench.check;

import burin.control.preflight.Job;
import burin.control.preflight.KeptSpec;
import burin.gcode.cure.Cures;
import burin.gcode.translate.Choices;
import burin.workshop.laws.Material;
import burin.workshop.laws.Materials;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.ObjectNode;

/** A {@link JobSpec} as it is stored. Only what the user has changed is written, so an option that is added later reads as unset. */
public final class SpecJson {
    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultVisibility(seen -> seen.withIsGetterVisibility(JsonAutoDetect.Visibility.NONE))
            .addModule(new SimpleModule()
                    .addSerializer(Cures.class, as(Cures::spelled))
                    .addSerializer(Material.class, as(Material::name))
                    .addDeserializer(
                            Cures.class,
                            from((node, context) -> new Cures(
                                    node.valueStream().map(JsonNode::asString).toList())))
                    .addDeserializer(Material.class, from(SpecJson::material)))
            .build();

    private SpecJson() {}

    static String write(JobSpec spec) {
        ObjectNode all = JSON.valueToTree(spec);
        JSON.valueToTree(JobSpec.AS_WRITTEN).forEachEntry((name, unset) -> {
            if (unset.equals(all.get(name))) {
                all.remove(name);
            }
        });
        return all.toString();
    }

    /**
     * That of a job which a journal may have kept.
     *
     * @param older all that a journal of format 1 has, besides the cures
     */
    public static JobSpec of(Job job, Choices older, Materials materials) {
        KeptSpec kept =
                job.making().spec().orElse(JobSpec.AS_WRITTEN.with(older).with(job.cures()));
        if (kept instanceof JobSpec spec) {
            return spec;
        }
        ObjectNode all = JSON.valueToTree(JobSpec.AS_WRITTEN);
        JSON.readTree(kept.json()).forEachEntry(all::set);
        return JSON.readerFor(JobSpec.class)
                .withAttribute(Materials.class, materials)
                .readValue(all);
    }

    /** One that the user has deleted since is left out. */
    private static @Nullable Material material(JsonNode name, DeserializationContext context) {
        return ((Materials) context.getAttribute(Materials.class))
                .all().stream()
                        .filter(each -> each.name().equals(name.asString()))
                        .findFirst()
                        .orElse(null);
    }

    private static <T> ValueSerializer<T> as(Function<T, Object> plain) {
        return new ValueSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializationContext context) {
                context.writeValue(out, plain.apply(value));
            }
        };
    }

    private static <T> ValueDeserializer<T> from(BiFunction<JsonNode, DeserializationContext, @Nullable T> reader) {
        return new ValueDeserializer<>() {
            @Override
            public @Nullable T deserialize(JsonParser in, DeserializationContext context) {
                return reader.apply(context.readTree(in), context);
            }
        };
    }
}
