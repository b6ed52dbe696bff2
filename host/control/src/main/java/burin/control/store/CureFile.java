package burin.control.store;

import burin.control.internal.text.ControlMessages;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The cures that the user has had remembered, for each machine profile. */
public final class CureFile {
    private static final int FORMAT = 1;

    private final Path file;

    public CureFile(Home home) {
        file = home.configuration().resolve("cures.json");
    }

    public Cures load(String profile) throws Refusal {
        if (!Files.exists(file)) {
            return Cures.NONE;
        }
        JsonNode own = read().path("machines").path(profile);
        if (!own.isMissingNode() && !(own.isArray() && own.valueStream().allMatch(JsonNode::isString))) {
            throw ControlMessages.refusal("stored.incomplete", file.toString(), profile);
        }
        try {
            return Cures.parse(own.valueStream().map(JsonNode::asString).toList());
        } catch (Refusal misspelt) {
            throw ControlMessages.refusal("in-file", file.toString(), misspelt.reason());
        }
    }

    public void save(String profile, Cures cures) throws Refusal {
        for (Consent consent : cures.all(Consent.class)) {
            if (consent.vouches()) {
                throw ControlMessages.refusal("cure.one-job", consent.code());
            }
        }
        load(profile);
        ObjectNode root = Files.exists(file) ? read() : JsonFile.create(FORMAT);
        cures.spelled().forEach(root.withObjectProperty("machines").putArray(profile)::add);
        JsonFile.write(file, root);
    }

    private ObjectNode read() throws Refusal {
        ObjectNode root = JsonFile.read(file, FORMAT);
        if (root.has("machines") && !root.get("machines").isObject()) {
            throw ControlMessages.refusal("profile.object", file.toString(), "machines");
        }
        return root;
    }
}
