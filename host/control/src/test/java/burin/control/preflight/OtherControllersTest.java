package burin.control.preflight;

import static burin.control.preflight.Scenes.check;
import static burin.control.preflight.Scenes.errors;
import static burin.control.preflight.Scenes.sent;
import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Finding;
import burin.gcode.FindingGroup;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What programs for other controllers and senders write. Expected lines and lengths are worked by geometry. */
class OtherControllersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            G0 X[xmax] Y[Math.max(ymin, 1)] / X7 Y2 / X3 Y9 / %wait | G0X7Y2 / X7Y2 / X3Y9 / G4P0
            N123456789 G0 X1                                       | G0X1
            M201 X500 Y500 / M104 S0 / G92 E0 / ? / $G / G0 X1     | G0X1
            """)
    void translates(String scene, String lines) {
        Job job = check(scene);
        assertThat(errors(job)).isEmpty();
        assertThat(sent(job)).isEqualTo(lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1Z-58145e87f0c3.300                 | unsupported   | damaged
            G92 064 Y0.3                         | split-number  | gap
            G1 X10 E0.5 F9                       | unsupported   | no E axis
            G1 X10 C2. F9                        | unsupported   | chamfer
            M3 $1                                | letter-expected | $1
            G38.2 X9 F9 / %a = posx / G0 X[a]    | after-probe   | probe stopped
            %a = posx / G20 G0 X[a]              | macro         | millimetres
            (only a comment)                     | empty         | nothing to run
            """)
    void namesTheTrueCause(String scene, String code, String cause) {
        assertThat(errors(check(scene))).singleElement().satisfies(error -> {
            assertThat(error.code()).isEqualTo(code);
            assertThat(error.message().toString()).contains(cause).doesNotContain("printer");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "G21 M3 / G1 X10 Q1 F9 / G2 X20 I5 / M5",
                "G21 M3 / G1 X1,5 F9 / G2 X11.5 I5 / G1 X20 / M5",
                "G21 M3 F9 / G2 X10 I5 W1 / X20 I5 / M5",
                "G21 G91 M3 S9 ° / G1 X10 F9 / G2 X10 I5 / M5",
                "G21 M3 F9 / G41 D1 G1 X10 / G3 X20 I5 / G40 / M5"
            })
    void aRefusedLineCausesNoFindingAfterIt(String scene) {
        assertThat(check(scene).findings()).hasSize(1);
    }

    @Test
    void oneCauseIsOneFindingWithItsCountAndFirstLines() {
        List<FindingGroup> causes = FindingGroup.among(
                check("G21 / M20 / " + "M48 G1 X1 / X0 / ".repeat(150) + "M21").findings());
        assertThat(causes)
                .extracting(cause -> cause.first().code() + " " + cause.count() + " " + cause.firstLines())
                .containsExactly(
                        "unsupported 1 [2]", "no-feed 300 [3, 4, 5, 6, 7]", "unsupported 1 [303]", "no-effect 1 [3]");
        assertThat(FindingGroup.among(
                        check("G21 / " + "G64 / ".repeat(250) + "G0 X1").findings()))
                .extracting(FindingGroup::count)
                .containsExactly(250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G20 G2 X0.200 Y0 I0.099 J0 F9     | true
            G20 G2 X0.2000 Y0 I0.0990 J0 F9   | false
            G21 G2 X2.84 Y2.84 I1.41 J1.41 F9 | true
            G21 G2 X2.840 Y2.840 I1.41 J1.41 F9 | false
            """)
    void theFilesOwnResolutionSaysHowFarAnArcMayBeRefitted(String scene, boolean runs) {
        assertThat(check(scene).isRunnable()).isEqualTo(runs);
    }

    @Test
    void subprogramsAreFoundBesideTheProgramAndTheirFaultsNameTheirFile() throws IOException, Refusal {
        Files.writeString(folder.resolve("0007.NC"), "G91 G0 X1\nM99\n");
        Files.writeString(folder.resolve("step.ngc"), "o<step> sub\nG0 Y#1\nG0 Q1\no<step> endsub\n");
        Path main = Files.writeString(
                folder.resolve("main.nc"), "G21\nM98 P7 L2\nM98 (0007.nc)\no<step> call [5]\nM98 (../secret)\n");
        Job job = new Preflight(Machine.STOCK).check(Source.read(main));
        assertThat(job.end()).isEqualTo(new Point(3, 5, 0));
        assertThat(errors(job)).extracting(Finding::line).containsExactly(4, 5);
        assertThat(errors(job).get(0).message().toString()).startsWith("In step.ngc, line 3:");
    }
}
