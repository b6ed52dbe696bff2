package burin.app;

import static org.assertj.core.api.Assertions.assertThat;

import burin.app.text.Language;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
    private static final Path HOST = Path.of(System.getProperty("burin.root"), "host");
    private static final Pattern SLOT = Pattern.compile("\\{[0-9]}");

    /** A key that is written out in a call which takes one. Keys that are put together have tests of their own. */
    private static final Pattern KEY = Pattern.compile(
            "\\b(?:say|message|refusal|note|refuse|label|button|iconButton|title|hint|describe)\\(\\s*\"([a-z][a-z0-9.-]*[a-z0-9])\"\\s*[,)]");

    private static Properties load(String bundle) throws IOException {
        var properties = new Properties();
        try (Reader reader = Files.newBufferedReader(
                HOST.resolve(bundle.split("/")[0] + "/src/main/resources/burin/" + bundle + ".properties"))) {
            properties.load(reader);
        }
        return properties;
    }

    private static Set<String> slots(String sentence) {
        return SLOT.matcher(sentence).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    static List<String> bundles() {
        return List.of(
                "gcode/messages",
                "grbl/messages",
                "control/messages",
                "workshop/messages",
                "workbench/messages",
                "app/messages",
                "app/help");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyTextIsInBothLanguagesWithTheSameBlanks(String bundle) throws IOException {
        Properties english = load(bundle);
        Properties french = load(bundle + "_fr");
        assertThat(french.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        for (String key : english.stringPropertyNames()) {
            assertThat(french.getProperty(key)).as(key).isNotBlank();
            assertThat(english.getProperty(key)).as(key).isNotBlank();
            assertThat(slots(french.getProperty(key))).as(key).isEqualTo(slots(english.getProperty(key)));
        }
    }

    /** Such a language may lack a sentence, but must not keep one that has gone, or lose a blank. */
    @ParameterizedTest
    @MethodSource("bundles")
    void theOtherLanguagesHaveTheSameBlanks(String bundle) throws IOException {
        Properties english = load(bundle);
        assertThat(Language.all()).extracting(Language::toString).contains("DE", "ES");
        for (Language language : Language.all()) {
            Properties own = language.equals(Language.EN)
                    ? english
                    : load(bundle + "_" + language.locale().getLanguage());
            assertThat(english.stringPropertyNames()).containsAll(own.stringPropertyNames());
            own.stringPropertyNames()
                    .forEach(key -> assertThat(slots(own.getProperty(key)))
                            .as(language + " " + key)
                            .isEqualTo(slots(english.getProperty(key))));
        }
    }

    @Test
    void aSentenceThatALanguageLacksIsSaidInEnglish() {
        assertThat(new Language(Locale.ITALIAN).say("top.stop")).isEqualTo("Stop");
        assertThat(Language.named("es_MX").say("top.stop")).isNotEqualTo("Stop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcode", "grbl", "control", "workshop", "workbench", "app"})
    void everyTextThatTheCodeAsksForExists(String module) throws IOException {
        List<String> asked = new ArrayList<>();
        try (Stream<Path> files = Files.walk(HOST.resolve(module + "/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                KEY.matcher(Files.readString(file)).results().forEach(call -> asked.add(call.group(1)));
            }
        }
        assertThat(load(module + "/messages").stringPropertyNames()).containsAll(asked);
    }

    /** The window shows these sentences too, and has no flags. */
    @ParameterizedTest
    @ValueSource(strings = {"gcode", "grbl", "control", "workshop", "workbench", "app"})
    void noFindingCitesAFlag(String module) throws IOException {
        Properties english = load(module + "/messages");
        assertThat(english.stringPropertyNames())
                .filteredOn(key -> !module.equals("app") || key.matches("(cut|load|air|start|banner|phone)[.-].*"))
                .noneMatch(key -> english.getProperty(key).matches(".*--[a-z].*"));
    }
}
