package burin.gcode.translate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import burin.gcode.Finding;
import burin.gcode.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** What rs274 cannot judge: the habits of Fanuc and of other controllers, and refusals. */
class TranslatorTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/translations.csv", delimiter = '|', quoteCharacter = '`')
    void translates(String scene, String lines) {
        Translated program = Translated.of(scene);
        assertThat(program.errors()).isEmpty();
        assertThat(program.sent()).isEqualTo(lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G41 D3 G1 X10 F200                                | compensation
            G41 D2 G1 X2 F200                                 | compensation
            G41 D2 G1 X10 F9 / X20 / Y4 / X0                  | gouge
            G41 D2 G1 X10 F9 / G3 X10 Y4 J2                   | gouge
            G83 X1 Z-5 R1 F9                                  | cycle
            G81 X1 Z5 R1 F9                                   | cycle
            G0 X[1/0]                                         | expression
            G81 Z-5 R2 F9 / G91 X10                           | cycle
            G0 G52 Z0                                         | frame
            %1234 / G59 X50                                   | frame
            G0 Z50 / G51 X0 Y0 P2.                            | frame
            G18 G41.1 D6 / G1 X10 F9                          | compensation
            G41 D2 / G51 X0 Y0 I-1. J1.                       | compensation
            G50 X100. Z50.                                    | unsupported
            G50 S2000 / G96 S120                              | foreign
            G0 Z5.; M98 P2; G0 X50.; / M30; / O2; / M99;      | flow
            G0 X#<depth>                                      | parameter
            M98 P7                                            | flow
            G0 X1 / M99                                       | flow
            G38.2 Z-9 F9 / G81 X1 Z-5 R1                      | after-probe
            G68 X0 Y0 R9 / G92 X0                             | frame
            Title / G5 / G0 A90 / G5 / A180                   | foreign
            o1 sub / o1 call / o1 endsub / o1 call            | flow
            """)
    void refusesOnceByName(String scene, String code) {
        assertThat(Translated.of(scene).errors()).containsExactly(code);
    }

    @Test
    void blockDeleteIsASwitchAndLoopedLinesKeepTheirSource() {
        Translated program = Translated.of(
                "o1 repeat [2]\n/G0 Y1\nG91 G0 X1\no1 endrepeat",
                new Choices(Optional.empty(), true, OptionalDouble.empty(), Placement.NONE));
        assertThat(program.end()).isEqualTo(new Point(2, 0, 0));
        assertThat(List.of(program.sourceLines.get(0), program.sourceLines.get(1)))
                .containsOnly(3);
    }

    @Test
    void aRoundJoinsALineToAnArc() {
        // The round's centre is at Y2, and 12 from the arc's centre at X20.
        Translated program = Translated.of("G1 X10 F9 ,R2 / G2 X30 I10");
        double x = 20 - Math.sqrt(12 * 12 - 2 * 2);
        double lean = Math.asin(2.0 / 12);
        assertThat(program.feedMm()).isCloseTo(x + 2 * (Math.PI / 2 - lean) + 10 * (Math.PI - lean), within(1e-3));
    }

    @Test
    void aQuadraticSplineIsAParabola() {
        // From 0,0 to 2,0 with its apex at Y1, as long as y = x² from -1 to 1.
        assertThat(Translated.of("G5.1 X2 Y0 I1 J2 F9").feedMm())
                .isCloseTo(Math.sqrt(5) + Math.log(2 + Math.sqrt(5)) / 2, within(0.003));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            % / G0 X1 / %                  | G0X1                        | tape-mark
            O1000 (PART) / G0 X1           | G0X1                        | program-number
            T6 D6                          | T6                          | radius-offset
            G0 G43 Z15. H01                | G0Z15.                      | length-offset
            G20 G90 G64 P0.001             | G20G90                      | blending
            T0106 M06                      | M0 / T1                     | tool-number
            T502 M6                        | M0                          | high-tool-number
            M3 / M6 / G0 X1                | M3 / M5 / M0 / M3 / G4P3 / G0X1 | tool-change
            M3 / M6 M4 S9                  | M3 / M5 / M0 / M4S9         | tool-change
            G0 X1 / M30 / G0 X2            | G0X1 / M30                  | after-end
            G0 X4 (unclosed                | G0X4                        | unclosed-comment
            """)
    void saysWhatItHasChanged(String scene, String lines, String finding) {
        Translated program = Translated.of(scene);
        assertThat(program.errors()).isEmpty();
        assertThat(program.sent()).isEqualTo(lines);
        assertThat(program.findings.sorted()).extracting(Finding::code).contains(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G0 X1 Y1 / G76 X1 Y1 Z-2 R1          | unsupported   | fine boring
            M321                                 | unsupported   | knows M321
            M92 X80                              | unsupported   | its own values
            M64 P1                               | output-switch | M62-M65 P1
            M300 S30                             | output-switch | M300
            G12 I5 K9 Q1 F9                      | circle        | Haas
            G5 X1 Y1 F9                          | spline        | control points
            G1 X10 F9 ,R20 / Y10                 | corner        | does not fit
            G1 X10 F9 ,R2 / M8 / Y10             | corner        | very next block
            %a = 1 / G0 X[b]                     | macro         | b has no value
            %a = eval(1)                         | macro         | eval
            """)
    void namesTheTrueCause(String scene, String code, String cause) {
        Translated program = Translated.of(scene);
        assertThat(program.errors()).containsExactly(code);
        assertThat(program.findings.sorted())
                .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
                .extracting(finding -> finding.message().toString())
                .singleElement()
                .asString()
                .contains(cause)
                .doesNotContain("printer");
    }
}
