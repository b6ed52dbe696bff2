package burin.gcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burin.gcode.text.Refusal;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF", "UTF-8, true, CRLF", "UTF-16LE, true, CRLF", "UTF-16LE, false, LF",
        "UTF-16BE, true, CR", "UTF-16BE, false, LF", "windows-1252, false, CRLF", "ISO-8859-1, false, CR"
    })
    void f3AnyEncodingGivesTheSameLinesAndIsSavedAsItCame(String charset, boolean marked, String ends) throws Refusal {
        String end = ends.replace("CR", "\r").replace("LF", "\n");
        byte[] bytes = ((marked ? "\uFEFF" : "") + String.join(end, "(pièce)", "", "G0 X1"))
                .getBytes(Charset.forName(charset));
        Source source = Source.of("part", bytes);

        assertThat(IntStream.rangeClosed(1, source.lineCount()).mapToObj(source::line))
                .containsExactly("(pièce)", "", "G0 X1");
        assertThat(source.lineEnd()).isEqualTo(end);
        assertThat(source.encoding().encode(source.text())).isEqualTo(bytes);
    }

    @Test
    void aCharacterThatTheEncodingLacksIsNotSavedAsAQuestionMark() {
        assertThatThrownBy(() -> new Encoding(Charset.forName("windows-1252"), false).encode("(⌀6)"))
                .hasMessageContaining("⌀");
    }
}
