package burin.control.preflight;

import static burin.control.preflight.Scenes.check;
import static burin.control.preflight.Scenes.cured;
import static burin.control.preflight.Scenes.sent;
import static burin.control.preflight.Scenes.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each scene's line 1 starts the spindle and lifts to Z5. */
class SilentMistakesTest {
    private static String job(String lines) {
        return "G21 G90 M3 S900 G0 Z5 / " + lines.replace("CUT", "G1 Z-1 F99 / G0 Z5") + " / M2";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        T1 / CUT / T2 / CUT                                       | no-tool-change@5
        T1 M6 / CUT / T2 / CUT / T3 M6 / CUT                      | no-tool-change@5
        T1 M6 / T2 / CUT / M6 / T1 / CUT                          |
        T1 M6 / CUT / T2 / CUT / M6 / CUT                         |
        T1 / CUT / T2 / M0 / CUT                                  |
        T1 / CUT / M0 / T2 / CUT                                  |
        T1 / CUT / T1 / CUT / T0                                  |
        G99 G81 X0 Y0 Z-8 R-2 F99 / X20 / G80                     | low-retract@2 low-retract@3
        G98 G83 X0 Y0 Z-8 R-2 Q1 F99 / G80                        | low-retract@2
        G99 G83 X0 Y0 Z-8 R1 Q1 F99 / X20 / G80                   |
        G1 Z-3 F99 / X20 / G0 Z5 / G99 G81 X0 Z-8 R-2 / X20 / G80 |
        G1 Z-8 F99 / G0 Z-2 / X20 / G1 Z-8 / G0 Z5                | rapid-in-work@4
        X9 / Z0.2 / Z-4 F30 / Z8                                  | rapid-drill@4
        X9 / Z-4 / Z8                                             | rapid-drill@3
        CUT / X20 / Z-4 F30 / Z5 / X40 / Z-4 / Z5                 | rapid-drill@5 rapid-drill@8
        Z20 / X9 Y9 / Z1 / Z20                                    |
        """)
    void f13AMistakeThatGrblAcceptsIsWarnedOf(String lines, @Nullable String expected) {
        assertThat(warnings(check(job(lines)))).isEqualTo(expected == null ? "" : expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        T1 / CUT / T2 / CUT                   | no-tool-change | M5 / M0 / M3 / G4P3 / T2 / G1Z-1F99
        G99 G81 X0 Y0 Z-8 R-2 F99 / X20 / G80 | low-retract=2  | G0Z2 / G1Z-8 / G0Z2 / G0X20Y0 / G1Z-8 / G0Z2
        X9 / Z-4 F30 / Z8 / X20 / Z-4 / Z8    | rapid-drill    | Z-4F30G1 / Z8G0 / X20 / Z-4G1F30 / F30 / Z8G0
        F2000 / X9 / Z-4 / Z8                 | rapid-drill=50 | Z-4G1F50 / F2000 / Z8G0
        """)
    void andItsCureMendsIt(String lines, String cure, String sends) {
        Job job = cured(job(lines), cure);
        assertThat(warnings(job)).isEmpty();
        assertThat(sent(job)).contains(sends);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Z25 / G1 Z17 F99 / X30 / Z15 / X0 / G0 Z25 / Y9 / G1 Z15 / G0 Z25 | true
        (STOCK/BLOCK,50,50,18,0,0,0) / Z25 / G1 Z-0.5 F99 / G0 Z25        | true
        (STOCK/BLOCK,50,50,18,0,0,18) / G1 Z-0.5 F99 / X9 / G0 Z5         | false
        G1 Z-0.2 F99 / X30 / Z5 / Y90 / Z-0.2 / X0 / Z5                   | false
        """)
    void aZeroUnderTheStockIsNamed(String lines, boolean under) {
        assertThat(Scenes.codes(check(job(lines))).contains("zero-under-stock")).isEqualTo(under);
    }
}
