package burin.app.cli;

import static burin.app.cli.Run.burin;
import static org.assertj.core.api.Assertions.assertThat;

import burin.app.usecase.workshop.SampleProgram;
import burin.gcode.Source;
import burin.gcode.header.CamHeader;
import burin.gcode.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The samples and the five profiles. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SamplesTest {
    private static final Path SAMPLES = Path.of(System.getProperty("burin.root"), "gcode-samples");

    /** The check has cut each sample on the usual grid, and once is enough. */
    private static final double COARSE_MM = 1;

    @TempDir
    Path folder;

    static List<SampleProgram> samples() throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> !name.endsWith(".md")))
                    .containsExactlyInAnyOrderElementsOf(
                            SampleProgram.ALL.stream().map(SampleProgram::file).toList());
        }
        return SampleProgram.ALL;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void eachFitsItsMachineConvertsToWhatGrblAcceptsAndRunsToItsEnd(SampleProgram sample) throws IOException, Refusal {
        Path file = SAMPLES.resolve(sample.file());
        Run checked = burin("check", file, "--machine", sample.machine(), "--json");
        assertThat(checked.status()).as(checked.out()).isZero();
        boolean firstCut = sample.file().equals("first-cut.txt");
        assertThat(checked.out().contains("\"warning\"")).as(checked.out()).isEqualTo(firstCut);

        assertThat(CamHeader.of(Source.read(file)).stock()).isPresent();

        Path plain = folder.resolve("plain.nc");
        assertThat(burin("convert", file, "--machine", sample.machine(), "--grid", COARSE_MM, "-o", plain)
                        .status())
                .isZero();
        Run again = burin("check", "--as-is", "--json", plain);
        assertThat(again.status()).isZero();
        assertThat(again.json().get("feedMm")).isEqualTo(checked.json().get("feedMm"));

        // The first cut needs its zero above the table's travel.
        String machine = firstCut
                ? Files.writeString(
                                folder.resolve("raised.json"),
                                Files.readString(SAMPLES.resolve(
                                                "../host/control/src/main/resources/burin/control/store/table.json"))
                                        .replaceFirst("\\{", "{\"offsets\": {\"G54\": [-100, -150, 18]},"))
                        .toString()
                : sample.machine();
        Run run = Run.typing(
                "y\n".repeat(12),
                "send",
                file,
                "--port",
                "sim",
                "--speed",
                0,
                "--yes",
                "--grid",
                COARSE_MM,
                "--machine",
                machine);
        assertThat(run.status()).as(run.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spindle-speed   | lathe           | M3 S# / G1 Z-9                     | 900  | 1000
            spindle-speed   | column-drill    | M3 S# / G1 Z-9                     | 1300 | 700
            spindle-speed   | table           | M3 S# / G1 Z-9                     | 1000 | 300
            drill-too-large | column-drill    | (T1 D=# - drill) / T1 / G1 Z-9     | 24   | 23
            drill-too-large | table           | (T1 D=32 - #) / T1 / G1 Z-9        | drill | flat end mill
            travel          | column-drill    | G0 Z0.5 / G1 Z-#                   | 120  | 119.5
            travel          | three-head-mill | G0 X1 / G1 X#                      | 182  | 181
            """)
    void preflightUsesWhatIsRecordedOfEachMachine(String code, String machine, String scene, String hit, String miss)
            throws IOException {
        for (String value : List.of(hit, miss)) {
            Path file = Files.writeString(
                    folder.resolve("a.nc"),
                    "G21 F50\n" + scene.replace("#", value).replace(" / ", "\n"));
            assertThat(burin("check", file, "--machine", machine, "--json")
                            .out()
                            .contains("\"code\":\"" + code + "\""))
                    .as(value)
                    .isEqualTo(value.equals(hit));
        }
    }

    @Test
    void sizeReportsEachLawWithItsNumbersAndItsVerdict() {
        Path table = SAMPLES.resolve("../hardware/table.json");
        assertThat(burin("size", table).out())
                .contains("Fc = kc·fh·ap·fz = 2310 N", "FAILS: d = 26.8", "Next standard screw: 32 × 5");
        assertThat(burin("size", table, "--json").json().get("holds").asBoolean())
                .isFalse();
        assertThat(burin("size", "lathe", "--lang", "fr").out()).contains("Pignons baladeurs");
    }
}
