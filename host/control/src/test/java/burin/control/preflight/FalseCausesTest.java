package burin.control.preflight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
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

    /** A bore of radius 5 with a tool of radius 3: the tool's centre goes 2 mm out, and once round. */
    @Test
    void anEntryFromTheCentreOfASmallBoreIsNoGouge() {
        Job job =
                Scenes.check("G21 G90 M3 S900 / G1 Z-1 F100 / G41 P3 / G1 X5 Y0 / G3 X5 Y0 I-5 J0 / G40 G1 X0 Y0 / M2");
        assertThat(Scenes.errors(job)).isEmpty();
        assertThat(job.feedMm()).isCloseTo(1 + 2 + 2 * Math.PI * 2 + 2, within(0.005));
        assertThat(job.feedBounds().orElseThrow().size().x()).isCloseTo(4, within(0.005));
    }
}
