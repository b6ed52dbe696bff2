package burin.control.preflight;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A finding names the true cause, and sound work draws none. */
class FalseCausesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        GO Z5          | letter O
        GO XO YO       | letter O
        GO1 X2 F9      | letter O
        G0 XO Y5       | letter O
        G0 Z-O.5       | letter O
        MO3 S900       | letter O
        G0 X1O         | letter O
        MOTO           | text
        GOUJON 3       | text
        G1 Z-2,5 F9    | write Z-2.5.
        G0 X10,25 Y3   | write X10.25.
        """)
    void f4ATypingSlipIsNamed(String line, String cause) {
        assertThat(Scenes.errors(Scenes.check("G21 G90 / " + line + " / M2")))
                .singleElement()
                .satisfies(error -> assertThat(error.message().toString()).contains(cause));
    }
}
