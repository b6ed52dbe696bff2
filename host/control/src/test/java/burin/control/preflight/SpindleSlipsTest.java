package burin.control.preflight;

import static burin.control.preflight.Scenes.check;
import static burin.control.preflight.Scenes.cured;
import static burin.control.preflight.Scenes.sent;
import static burin.control.preflight.Scenes.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpindleSlipsTest {
    private static final String CUT = "G0 Z5 / G1 Z-1 F100 / X9 / ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        M3 S900 / G0 Z5 / G1 Z-1 F100 / X9 / M5 / G1 Z5 / X0 / M2     |
        G1 Z15 F900 / X5 / M3 S900 / G1 Z-1 / X9 / Z15 / M2           |
        G0 Z5 / G1 Z0 F100 / M0 / G0 Z2 / M3 S900 / G1 Z-1 / Z5 / M2  |
        M3 / S900 / G0 Z5 / G1 Z-1 F100 / Z5 / M2                     |
        G0 Z5 / G1 Z-3 F100 / M0 / G0 Z5 / M2                         | spindle-off@3
        G0 Z25 / G1 Z17 F100 / X9 / G0 Z25 / M2                       | spindle-off@3
        M3 S900 / G0 Z5 / G1 Z-1 F100 / M5 / X9 / G0 Z5 / M2          | spindle-off@6
        M3 / G0 Z5 / G1 Z-1 F100 / Z5 / M2                            | no-speed@2
        M3 S0 / G0 Z5 / G1 Z-1 F100 / Z5 / M2                         | no-speed@2
        """)
    void f13OnlyACutNeedsTheSpindle(String scene, @Nullable String expected) {
        assertThat(warnings(check("G21 G90 / " + scene))).isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void theCureOfAMissingSpeedPutsItOnTheLineThatStartsTheSpindle() {
        Job job = cured("G21 M3 / " + CUT + "G0 Z5 / M2", "no-speed=800");
        assertThat(sent(job)).startsWith("G21M3S800 / G0Z5");
        assertThat(warnings(job)).isEmpty();
    }

    @Test
    void aSpindleThatIsStartedByHandIsRemindedOfOnceEvenAfterARewrite() throws Refusal {
        Job job = check(
                new Preflight(Machine.STOCK)
                        .using(Tooling.NONE.withSpindle(true, ""))
                        .optimizing(0.01),
                "G21 / " + CUT + "G0 Z5 / T2 M6 / M3 / " + CUT + "G0 Z5");
        assertThat(warnings(job)).isEmpty();
        assertThat(Scenes.codes(job)).containsOnlyOnce("spindle-by-hand");
    }

    /** The program never starts its spindle, and sets each tool by hand between two pauses. */
    @ParameterizedTest
    @ValueSource(strings = {"T2 M6", "M0", "G4 P1"})
    void theCureNeverTurnsAToolThatIsBeingSetByHand(String first) {
        Job job = cured(
                "G21 / " + CUT + "G0 Z20 / " + first + " / G1 Z0 / M0 / G0 Z2 / G1 Z-2 / X0 / G0 Z5 / M2",
                "spindle-off=9000");
        Toolpath path = job.path();
        assertThat(IntStream.range(0, path.moves())
                        .filter(move -> !path.isRapid(move))
                        .mapToObj(move -> path.z(move + 1) + "@" + path.rpm(move)))
                .containsExactly("-1.0@9000.0", "-1.0@9000.0", "0.0@0.0", "-2.0@9000.0", "-2.0@9000.0");
        assertThat(warnings(job)).isEmpty();
    }

    @Test
    void aSpindleThatIsLeftOnIsStoppedByItsCure() {
        Job job = cured("G21 M3 S900 / " + CUT + "G0 Z5", "spindle-left-on");
        assertThat(sent(job)).endsWith("G0Z5 / M5");
        assertThat(warnings(job)).isEmpty();
    }

    @Test
    void aProgramThatSetsTheLaserModeForItselfIsALasersOnALaser() {
        Job job = check(
                new Preflight(Machine.STOCK).using(Tooling.NONE.withLaser(true)),
                "$32=1 / G21 M4 S300 / G1 X9 F900 / Y9 S600 / M5 / $32=0");
        assertThat(Scenes.codes(job)).containsOnly("setting");
        assertThat(job.burns()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    G0 Z10 / M0 / G1 X5 F300 / Z0 / M0 / G0 Z2 / G1 Z-0.05 / X20     | Z0 / M0 / G0Z2 / M3S9000 / G4P3 / G1Z-0.05
    G0 Z25 / M0 / G1 X5 F300 / Z0 / M0 / G0 Z25 / G1 Z17 / X20       | Z0 / M0 / G0Z25 / M3S9000 / G4P3 / G1Z17
    G0 Z25 / G1 Z12 F300 / X40 / Z6 / X0 / Z-0.2 / X40               | G0Z25 / M3S9000 / G4P3 / G1Z12F300
    G0 Z5 / G1 Z-1 F100 / G0 Z20 M0 / G1 Z-2                         | G0Z20 / M5 / M0 / M3S9000
    """)
    void theCureStartsTheSpindleForTheFirstTrueCutAndNoSooner(String lines, String sends) {
        String sent = sent(cured("G21 G90 / " + lines + " / G0 Z25 / M30", "spindle-off=9000"));
        assertThat(sent).contains(sends);
        assertThat(sent.indexOf("M3S")).isGreaterThan(sent.indexOf("Z0 / M0"));
    }
}
