package burin.app.window.model;

import burin.app.picture.Colouring;
import burin.app.text.Language;
import burin.control.link.Ports;
import burin.control.store.Home;
import burin.control.store.JsonFile;
import burin.gcode.Modes;
import burin.gcode.text.Refusal;
import burin.workbench.text.Notices;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the window remembers from one start to the next. */
public final class Preferences {
    /** A remembered value, and what it is at first. */
    public record Key<T>(String name, T initial) {}

    public static final Key<String> PORT = new Key<>("port", "");
    public static final Key<Integer> BAUD = new Key<>("baud", Ports.USUAL_BAUD);
    public static final Key<String> MACHINE = new Key<>("machine", "stock");
    public static final Key<Language> LANGUAGE = new Key<>("language", Language.ofUser());
    public static final Key<Boolean> DARK = new Key<>("dark", true);
    public static final Key<Boolean> INCHES = new Key<>("inches", false);
    public static final Key<Colouring> COLOURING = new Key<>("colouring", Colouring.KIND);
    public static final Key<Integer> JOG_STEP = new Key<>("jogStep", 2);
    public static final Key<Integer> JOG_SPEED = new Key<>("jogSpeed", 1);
    public static final Key<Boolean> JOG_KEYS = new Key<>("jogKeys", false);

    /** 0 until the window has had a size. */
    public static final Key<Integer> WIDTH = new Key<>("width", 0);

    public static final Key<Integer> HEIGHT = new Key<>("height", 0);
    public static final Key<Boolean> MAXIMIZED = new Key<>("maximized", false);
    public static final Key<Integer> PREVIEW_PERCENT = new Key<>("previewPercent", 58);
    public static final Key<Integer> TAB = new Key<>("tab", 0);

    private static final int FORMAT = 1;
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Notices notices;
    private ObjectNode values = JsonFile.create(FORMAT);
    private final Map<String, Optional<Language>> languages = new ConcurrentHashMap<>();
    private boolean unsaved;
    private boolean writable = true;

    Preferences(Home home, Notices notices) {
        this.notices = notices;
        file = home.configuration().resolve("window.json");
        try {
            values = Files.exists(file) ? JsonFile.read(file, FORMAT) : values;
        } catch (Refusal unreadable) {
            writable = false;
            notices.warn(unreadable.reason());
        }
    }

    /** A value of the wrong kind counts as none. */
    @SuppressWarnings("unchecked")
    public <T> T get(Key<T> key) {
        JsonNode node = values.path(key.name());
        Object value = key.initial();
        if (value instanceof Boolean && node.isBoolean()) {
            value = node.asBoolean();
        } else if (value instanceof Integer && node.isInt() && node.asInt() >= 0) {
            value = node.asInt();
        } else if (value instanceof String && node.isString()) {
            value = node.asString();
        } else if (value instanceof Language usual) {
            // Kept, since the window asks at every frame.
            value = languages
                    .computeIfAbsent(node.asString(""), Language::known)
                    .orElse(usual);
        } else if (value instanceof Enum<?> constant) {
            value = Arrays.<Object>stream(constant.getDeclaringClass().getEnumConstants())
                    .filter(each -> each.toString().equals(node.asString("")))
                    .findFirst()
                    .orElse(value);
        }
        return (T) value;
    }

    public <T> void set(Key<T> key, T value) {
        if (get(key).equals(value)) {
            return;
        }
        unsaved = true;
        if (value instanceof Boolean flag) {
            values.put(key.name(), flag);
        } else if (value instanceof Integer number) {
            values.put(key.name(), number);
        } else {
            values.put(key.name(), String.valueOf(value));
        }
    }

    /** Millimetres in the unit that lengths are shown and typed in. */
    public double unitMm() {
        return get(INCHES) ? Modes.MM_PER_INCH : 1;
    }

    /** The newest first. */
    public List<String> recentFiles() {
        return values.path("recent")
                .valueStream()
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .toList();
    }

    void opened(Path program) {
        List<String> recent = Stream.concat(Stream.of(program.toAbsolutePath().toString()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        recent.forEach(values.putArray("recent")::add);
        unsaved = true;
    }

    public void save() {
        try {
            if (unsaved && writable) {
                unsaved = false;
                JsonFile.write(file, values);
            }
        } catch (Refusal refusal) {
            writable = false;
            notices.warn(refusal.reason());
        }
    }
}
