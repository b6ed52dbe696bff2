package burin.control.store;

import burin.control.internal.settings.SettingValues;
import burin.control.internal.text.ControlMessages;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.grbl.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The machine profiles that ship with Burin, and those in the user's folder, which win. */
public final class Profiles {
    private static final int FORMAT = 1;
    private static final int MOST_OUTPUTS = 30;
    private static final List<String> BUILT_IN =
            List.of("stock", "table", "column-drill", "lathe", "three-head-mill", "tapping-unit");
    private static final Set<String> KEYS = Set.of(
            "format",
            "board",
            "travel",
            "offsets",
            "settings",
            "tools",
            "taps",
            "capacity",
            "axes",
            "outputs",
            "laser",
            "spindleByHand",
            "penUp");
    private static final Map<String, Firmware> BOARDS = Map.of(
            "uno",
            Firmware.UNO,
            "mega",
            Firmware.MEGA,
            "uno-0.9",
            Firmware.OLD_UNO,
            "mega-5x",
            Firmware.MEGA_5X,
            "grblhal",
            Firmware.GRBLHAL,
            "fluidnc",
            Firmware.FLUIDNC);

    private final Path folder;

    public Profiles(Home home) {
        folder = home.configuration().resolve("machines");
    }

    public List<String> names() {
        return Stream.concat(BUILT_IN.stream(), ownNames().stream()).distinct().toList();
    }

    /** Of those in the user's folder. */
    public List<String> ownNames() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".json"))
                    .map(Profiles::withoutEnding)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }

    /** By name, or by the path of its file. */
    public Profile load(String nameOrFile) throws Refusal {
        if (isName(nameOrFile) && Files.exists(fileOf(nameOrFile))) {
            return read(nameOrFile, fileOf(nameOrFile));
        }
        if (BUILT_IN.contains(nameOrFile)) {
            return nameOrFile.equals("stock") ? Profile.STOCK : builtIn(nameOrFile);
        }
        try {
            Path file = Path.of(nameOrFile);
            if (Files.exists(file)) {
                return read(withoutEnding(String.valueOf(file.getFileName())), file);
            }
        } catch (InvalidPathException e) {
            throw unknown(nameOrFile);
        }
        throw unknown(nameOrFile);
    }

    private Refusal unknown(String name) {
        return ControlMessages.refusal("profile.unknown", name, String.join(", ", names()));
    }

    public void save(Profile profile) throws Refusal {
        if (!isName(profile.name())) {
            throw ControlMessages.refusal("profile.bad-name", profile.name());
        }
        ObjectNode root = JsonFile.create(FORMAT);
        BOARDS.forEach((name, stock) -> {
            if (stock.equals(profile.firmware().nearestKnown())) {
                root.put("board", name);
            }
        });
        Variant variant = profile.firmware().variant();
        if (!variant.axes().equals(profile.firmware().nearestKnown().variant().axes())) {
            root.put("axes", profile.firmware().hasRotaryAxis() ? "XYZA" : "XYZ");
        }
        if (variant.outputs() != 0) {
            root.put("outputs", Integer.SIZE - Integer.numberOfLeadingZeros(variant.outputs()));
        }
        if (profile.tooling().laser()) {
            root.put("laser", true);
        }
        profile.travel().ifPresent(travel -> JsonFile.put(root, "travel", travel));
        profile.offsets().ifPresent(offsets -> {
            ObjectNode places = root.putObject("offsets");
            for (int slot = 0; slot < offsets.stored().size(); slot++) {
                JsonFile.put(places, Offsets.nameOf(slot), offsets.stored().get(slot));
            }
        });
        ObjectNode settings = root.putObject("settings");
        profile.settings().values().forEach((number, value) -> settings.put("$" + number, value));
        ToolTable.write(profile.tooling(), root);
        JsonFile.write(fileOf(profile.name()), root);
    }

    private static boolean isName(String text) {
        return text.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} _'-]{0,59}");
    }

    private static String withoutEnding(String fileName) {
        return fileName.replaceFirst("\\.json$", "");
    }

    private Path fileOf(String name) {
        return folder.resolve(name + ".json");
    }

    private static Profile builtIn(String name) throws Refusal {
        try (InputStream in = Objects.requireNonNull(Profiles.class.getResourceAsStream(name + ".json"))) {
            return parse(
                    name, name, JsonFile.parse(name, new String(in.readAllBytes(), StandardCharsets.UTF_8), FORMAT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Profile read(String name, Path file) throws Refusal {
        return parse(name, file.toString(), HandSpelling.mend(file.toString(), JsonFile.read(file, FORMAT)));
    }

    private static Profile parse(String name, String where, ObjectNode root) throws Refusal {
        for (String key : root.propertyNames()) {
            // A misspelt "travel" would silently switch the travel check off.
            if (!KEYS.contains(key)) {
                throw ControlMessages.refusal("profile.unknown-key", where, key);
            }
        }
        Firmware firmware = firmware(where, root);
        Optional<Point> travel = Optional.empty();
        if (root.has("travel")) {
            Point strokes = point(where, "travel", root.get("travel"));
            if (Math.min(strokes.x(), Math.min(strokes.y(), strokes.z())) < 0) {
                throw ControlMessages.refusal("profile.point", where, "travel");
            }
            travel = Optional.of(strokes);
        }
        Optional<Offsets> offsets = root.has("offsets") ? Optional.of(offsets(where, root)) : Optional.empty();
        boolean laser = root.path("laser").asBoolean(false);
        Settings settings = settings(where, root, firmware);
        return new Profile(
                name,
                firmware,
                laser ? settings.with(Setting.LASER, 1) : settings,
                travel,
                offsets,
                ToolTable.read(where, root).withLaser(laser));
    }

    /** By a name that {@code board} takes. */
    public static Optional<Firmware> boardNamed(String name) {
        return Optional.ofNullable(BOARDS.get(name));
    }

    private static Firmware firmware(String where, ObjectNode root) throws Refusal {
        Firmware board = boardNamed(root.has("board") ? root.get("board").asString("") : "uno")
                .orElseThrow(() -> ControlMessages.refusal("profile.board", where));
        Variant usual = board.variant();
        String axes = root.has("axes") ? root.get("axes").asString("") : usual.axes();
        int outputs = root.has("outputs") ? root.get("outputs").asInt(-1) : 0;
        if (!axes.matches("XYZA?") || outputs < 0 || outputs > MOST_OUTPUTS) {
            throw ControlMessages.refusal("profile.axes", where, MOST_OUTPUTS);
        }
        return board.with(new Variant(usual.name(), axes, (1 << outputs) - 1, usual.home()));
    }

    private static Offsets offsets(String where, ObjectNode root) throws Refusal {
        Offsets offsets = Offsets.ZERO;
        for (Map.Entry<String, JsonNode> entry : entries(where, root, "offsets")) {
            int slot = Offsets.slotNamed(entry.getKey());
            if (slot < 0) {
                throw ControlMessages.refusal("profile.unknown-key", where, entry.getKey());
            }
            offsets = offsets.with(slot, point(where, entry.getKey(), entry.getValue()));
        }
        return offsets;
    }

    private static Settings settings(String where, ObjectNode root, Firmware firmware) throws Refusal {
        Map<Integer, Double> values = new TreeMap<>();
        for (Map.Entry<String, JsonNode> entry : entries(where, root, "settings")) {
            if (!entry.getKey().matches("\\$[0-9]{1,4}") || !entry.getValue().isNumber()) {
                throw ControlMessages.refusal("profile.setting", where, entry.getKey());
            }
            int number = Integer.parseInt(entry.getKey().substring(1));
            try {
                SettingValues.check(number, entry.getValue().asDouble(Double.NaN), firmware);
            } catch (Refusal outOfRange) {
                throw ControlMessages.refusal("in-file", where, outOfRange.reason());
            }
            values.put(number, entry.getValue().asDouble());
        }
        return Settings.STOCK.with(Settings.of(values));
    }

    private static Set<Map.Entry<String, JsonNode>> entries(String where, ObjectNode root, String key) throws Refusal {
        if (root.has(key) && !root.get(key).isObject()) {
            throw ControlMessages.refusal("profile.object", where, key);
        }
        return root.path(key).properties();
    }

    private static Point point(String where, String key, JsonNode node) throws Refusal {
        if (!node.isArray()
                || node.size() != 3
                || !node.valueStream().allMatch(n -> n.isNumber() && Math.abs(n.asDouble(1e9)) < 1e6)) {
            throw ControlMessages.refusal("profile.point", where, key);
        }
        return new Point(
                node.get(0).asDouble(), node.get(1).asDouble(), node.get(2).asDouble());
    }
}
