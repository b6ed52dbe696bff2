package burin.gcode.text;

import java.util.List;

/** One module's bundle of sentences. */
public record Phrases(String bundle) {
    public Message say(String key, Object... arguments) {
        return new Message(bundle, key, List.of(arguments));
    }
}
