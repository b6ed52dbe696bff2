package burin.control.preflight;

import static burin.control.preflight.Scenes.check;
import static burin.control.preflight.Scenes.codes;
import static burin.control.preflight.Scenes.errors;
import static burin.control.preflight.Scenes.sent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import burin.gcode.Finding;
import burin.gcode.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1 X4 (a=1*#2) F90             | G1X4F90                     | no-units
            G0 (Drill (vias)) X4           | G0X4                        | no-units
            G0 X4 (sad :( face)            | G0X4                        | no-units
            g0\u00a0x\u22124               | G0X-4                       | no-units
            """)
    void translates(String scene, String lines, String finding) {
        Job job = check(scene);
        assertThat(errors(job)).isEmpty();
        assertThat(sent(job)).isEqualTo(lines);
        assertThat(codes(job)).contains(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1 F9 X1,5                     | column 9  | not a comma
            GO1 X2                         | column 1  | letter O
            G0 X1O0                        | column 6  | letter O
            G0 X1 2                        | Column 7  | gap splits a number
            G0 X1/2                        | Column 6  | /
            G0 X10°                        | Column 7  | U+00B0
            Piece de test                  | column 1  | looks like text
            (a (b) G91                     | Column 1  | unclear where it ends
            G1.001 X1 F9                   | G1.001    | not a code
            G0 X000000012                  | eight     | for 10
            $SLP                           | $ command | console
            G2 X10 R4.9    F9              | error 34  | 10 mm apart
            G2 X0 Y0 Z-1 R5 F9             | centre    | I, J and K
            """)
    void refusesWithThePlaceAndTheCause(String scene, String place, String cause) {
        assertThat(errors(check(scene)))
                .singleElement()
                .extracting(error -> error.message().toString())
                .asString()
                .contains(place, cause);
    }

    @Test
    void f6AnInchArcKeepsItsNumbers() {
        Job job = check("G20 / G2 X0.1248 Y0 I0.0624 F10");
        assertThat(sent(job)).isEqualTo("G20 / G2X0.1248Y0I0.0624F10");
        assertThat(job.isRunnable()).isTrue();
        assertThat(job.feedMm()).isCloseTo(Math.PI * 0.0624 * 25.4, within(1e-9));
    }

    @Test
    void everyFaultyLineIsReported() {
        assertThat(errors(check("G5 / G0 X1 / G0 X1 X2 / G0 Y1 / G90 G91")))
                .extracting(Finding::line, error -> error.errorNumber().getAsInt())
                .map(Object::toString)
                .containsExactly("(1, 20)", "(3, 25)", "(5, 21)");
    }

    /** Whether the real firmware turned its X motor for each of these whole circles, on the emulated Uno. */
    @ParameterizedTest
    @CsvSource({
        "-129.845, -22.885, 1.055, -0.98, false",
        "-75.685, -82.576, 0.606, 1.155, false",
        "-135.921, -145.748, 1.343, -0.269, true",
        "-35.658, -149.684, -0.218, 0.886, false",
        "-115.686, -8.209, 1.606, -1.878, true",
        "-146.183, -68.788, 1.757, -0.475, true",
        "-117.51, -86.683, -1.884, -1.113, false",
        "-84.317, -75.628, -1.068, -1.077, true",
        "-117.183, -81.059, -0.841, -1.914, false",
        "-24.363, -66.532, 0.569, -1.256, true",
        "-1.118, -21.008, -1.516, -0.669, true",
        "-41.777, -43.321, 1.746, -0.312, true"
    })
    void aCircleThatGrblMaySkipIsHalved(double x, double y, double i, double j, boolean cut) {
        String scene = "G0 X" + x + " Y" + y + " / G2 X" + x + " Y" + y + " I" + i + " J" + j + " F1000";
        Preflight asIs = new Preflight(Machine.STOCK).asIs();
        assertThat(codes(check(asIs, scene)).contains("circle-skipped")).isEqualTo(!cut);

        Job again = check(asIs, sent(check(scene)));
        assertThat(codes(again)).doesNotContain("circle-skipped");
        assertThat(again.feedMm()).isCloseTo(2 * Math.PI * Math.hypot(i, j), within(1e-4));
        assertThat(again.end()).isEqualTo(new Point(x, y, 0));
    }

    @Test
    void aHalvedHelixKeepsItsEndItsTimeAndItsStop() {
        Job job = check("G20 G91 G93 G18 G3 X0 Y0.2 I0.3 K0.4 F2 M0");
        assertThat(sent(job)).isEqualTo("G20G91G93G18G3X0.6I0.3Y0.1Z0.8K0.4F4 / M0X-0.6I-0.3Y0.1Z-0.8K-0.4F4");
    }
}
