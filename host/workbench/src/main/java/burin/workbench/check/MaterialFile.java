package burin.workbench.check;

import burin.control.store.Home;
import burin.control.store.JsonFile;
import burin.gcode.text.Refusal;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.laws.Material;
import burin.workshop.laws.Materials;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The materials that the user has added, kept on disk. */
public final class MaterialFile {
    public static final String USUAL = "light-alloy";
    private static final int FORMAT = 1;

    private final Path file;

    public MaterialFile(Home home) {
        file = home.configuration().resolve("materials.json");
    }

    /** Behind the user's own come the handbook's. */
    public Materials load() throws Refusal {
        Materials all = Materials.handbook();
        for (Material own : read()) {
            all = all.with(own);
        }
        return all;
    }

    /** A damaged file must not keep a job from going on. */
    public Materials loadWhatItCan() {
        try {
            return load();
        } catch (Refusal damaged) {
            return Materials.handbook();
        }
    }

    private List<Material> read() throws Refusal {
        if (!Files.exists(file)) {
            return List.of();
        }
        JsonNode entries = JsonFile.read(file, FORMAT).path("materials");
        if (!entries.isArray()) {
            throw WorkbenchMessages.refusal("material.damaged", file.toString(), "materials");
        }
        List<Material> own = new ArrayList<>();
        for (JsonNode entry : entries.values()) {
            try {
                own.add(Material.own(
                        entry.path("name").asString(""),
                        new Material.Grade(
                                entry.path("kc").asDouble(0),
                                entry.path("speed").asDouble(0),
                                entry.path("tooth").asDouble(0))));
            } catch (Refusal flaw) {
                throw WorkbenchMessages.refusal("material.damaged", file.toString(), flaw.reason());
            }
        }
        return own;
    }

    /** It replaces one of the same name. */
    public void add(Material material) throws Refusal {
        ObjectNode root = JsonFile.create(FORMAT);
        ArrayNode entries = root.putArray("materials");
        for (Material own : new Materials(read()).with(material).all()) {
            entries.addObject()
                    .put("name", own.name())
                    .put("kc", own.hss().kc())
                    .put("speed", own.hss().mPerMin())
                    .put("tooth", own.hss().toothMm());
        }
        JsonFile.write(file, root);
    }
}
