package burin.app.cli;

import static burin.app.cli.Run.burin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The programs of host/scenes, each a kind of file that people bring. Lengths and ends are worked by geometry. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScenesTest {
    static final Path SCENES = Path.of(System.getProperty("burin.root"), "host/scenes");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fusion-home.nc      |                    | 37.000 | 0,0,0         |
            rapid-across.nc     |                    | 48.000 | 0,30,5        | rapid-in-work@7
            rapid-deep.nc       |                    | 26.000 | 40,0,3        | rapid-too-deep@8
            rapid-in-own-cut.nc |                    |        | 40,0,5        |
            long-decimals.nc    |                    | 17.208 | 10,0,1        |
            exponent.nc         |                    | 16.566 | 12,0,0        |
            large-n.nc          |                    | 10.000 | 6,0,0         |
            coarse-inch-arc.nc  |                    | 13.579 | 7.036,7.036,0 |
            marlin-words.nc     |                    | 10.000 | 6,8,0         |
            haas-words.nc       |                    | 10.000 | 6,8,0         |
            spindle-index.nc    |                    | 10.000 | 6,8,0         |
            fan-switch.nc       | --cure=output-switch | 18.000 | 0,0,0       |
            spline.nc           |                    | 11.258 | 10,0,0        |
            circle-g12.nc       |                    | 42.416 | 0,0,2         |
            radius-g41p.nc      |                    |        | 30,0,0        |
            corners.nc          |                    | 47.541 | 0,10,0        |
            calls-a-file.nc     |                    | 10.000 | 6,8,0         |
            sender-macro.nc     |                    | 16.000 | 0,8,0         |
            no-feed.nc          | --cure=no-feed=600 | 56.569 | 40,0,0        |
            cut-short.nc        |                    |        | 1,18.25,-2    | cut-short@7
            """)
    void runs(String file, @Nullable String flag, @Nullable Double feedMm, String end, @Nullable String warning) {
        Run run = burin("check", SCENES.resolve(file), "--json", flag == null ? "--lang=en" : flag);
        assertThat(run.status()).as(run.out()).isZero();
        if (feedMm != null) {
            assertThat(run.json().get("feedMm").asDouble()).isCloseTo(feedMm, within(0.005));
        }
        for (int axis = 0; axis < 3; axis++) {
            assertThat(run.json().get("end").get(axis).asDouble())
                    .isCloseTo(Double.parseDouble(end.split(",")[axis]), within(0.005));
        }
        assertThat(run.json()
                        .get("findings")
                        .valueStream()
                        .filter(finding -> finding.get("severity").asString().equals("warning"))
                        .map(finding -> finding.get("code").asString() + "@" + finding.get("line"))
                        .findFirst())
                .isEqualTo(Optional.ofNullable(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    m3-no-speed.nc   | no-speed@2
    t-without-m6.nc  | no-tool-change@9
    cycle-r-below.nc | low-retract@4 low-retract@5 low-retract@6
    rapid-drill.nc   | rapid-drill@5
    ends-spinning.nc | spindle-left-on@6
    """)
    void aSlipIsWarnedOfAndItsCureLeavesNoWarning(String file, String warnings) {
        JsonNode report = burin("check", SCENES.resolve(file), "--json").json();
        assertThat(warningsOf(report)).isEqualTo(warnings);
        String cure = report.findValue("cureFlags").get(0).asString();
        assertThat(warningsOf(burin("check", SCENES.resolve(file), "--json", "--cure", cure)
                        .json()))
                .isEmpty();
    }

    static String warningsOf(JsonNode report) {
        return report.get("findings")
                .valueStream()
                .filter(finding -> finding.get("severity").asString().equals("warning"))
                .map(finding -> finding.get("code").asString() + "@" + finding.get("line"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void noCureStartsTheSpindleForATouchOff() {
        assertThat(burin("convert", SCENES.resolve("touch-off.nc"), "--cure", "spindle-off=9000")
                        .out())
                .containsPattern("M5\\s+G0Z20[^S]*G1Z0F200\\s+M0")
                .doesNotContainPattern("M0[\\s\\S]*M3[\\s\\S]*M0");
    }

    @Test
    void aFileThatSetsTheLaserModeAndALetterOAreToldWhatIsTrue() {
        assertThat(warningsOf(burin("check", SCENES.resolve("sets-laser.nc"), "--json")
                        .json()))
                .doesNotContain("laser-file");
        assertThat(burin("check", SCENES.resolve("letter-o.nc")).out()).contains("cannot run", "letter O");
    }

    @Test
    void aLongerToolIsOfferedItsCureAtThePromptAndTheJobEnds() throws IOException {
        Path machine =
                Files.writeString(folder.resolve("low.json"), "{\"format\": 1, \"offsets\": {\"G54\": [0, 0, -10]}}");
        Run run = Run.typing(
                "\nn\njog Z10\nzero Z\n\ny\n",
                "send",
                SCENES.resolve("longer-tool.nc"),
                "--machine",
                machine,
                "--tool-diameter",
                6,
                "--port",
                "sim",
                "--speed",
                0,
                "--yes");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err())
                .containsSubsequence(
                        "work system: G54",
                        "fit tool 2 (6 mm)",
                        "Go on with the old Z zero? [y/N]",
                        "line 18",
                        "Lift above the job in its place? [y/N]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    pen-m3-down.nc    | 7 | 0 | Lift the pen, or switch the tool off (M5)
    pen-two-angles.nc | 8 | 0 | Lift the pen, or switch the tool off (M3 S90)
    pen-m5-down.nc    | 8 | 1 | --cure pen=M3S80
    """)
    void aPenPlotDrawsNoWarningAndIsEnteredLifted(String file, int line, int status, String said) {
        assertThat(warningsOf(burin("check", SCENES.resolve(file), "--json").json()))
                .isEmpty();
        Run run = burin("send", SCENES.resolve(file), "--from-line", line, "--port", "sim", "--speed", 0, "--yes");
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.err()).contains(said);
    }

    /** On a fast machine, where every feed that can be a rapid is worth making one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    air-zero-on-bed.nc   | --stock=0,0,-18,80,50,0 --tool=drill:5 | stock-in-doubt@7 | 19 | 58.5
    air-sides-swapped.nc | --stock=0,0,-10,60,90,0 --tool=flat:6  | stock-in-doubt@7 | 1  | 933
    air-other-tool.nc    | --stock=0,0,-20,80,50,0 --tool=flat:12 | tool-in-doubt@7  | 1  | 184.5
    air-bare-m6.nc       | --stock=0,0,-20,80,50,0 --tool=flat:6  | tool-in-doubt@25 | 1  | 154.5
    air-upward-passes.nc | --lang=en                              |                  | 9  | 312.2
    """)
    void m14AWrongClaimKeepsTheFeeds(
            String file, String flags, @Nullable String warning, double above, double leastFeedMm) throws IOException {
        Path fast = Files.writeString(
                folder.resolve("b.txt"), "$110=6000\n$111=6000\n$112=6000\n$120=500\n$121=500\n$122=500");
        JsonNode report = burin(Stream.concat(
                                Stream.of("check", SCENES.resolve(file), "--json", "--skip-air", "--settings", fast),
                                Stream.of(flags.split(" +", -1)))
                        .toArray())
                .json();
        assertThat(warningsOf(report)).isEqualTo(warning == null ? "" : warning);
        assertThat(report.get("feedMm").asDouble()).isGreaterThan(leastFeedMm - 0.005);
        assertThat(report.get("findings").findValuesAsString("message"))
                .filteredOn(text -> text.contains("rely on"))
                .allMatch(text -> text.endsWith("above Z" + (int) above + "."));
    }

    @Test
    void aStockThatIsVouchedForIsReliedOnForThatJobAlone() {
        assertThat(burin(
                                "check",
                                SCENES.resolve("air-zero-on-bed.nc"),
                                "--stock=0,0,-18,80,50,0",
                                "--tool=drill:5",
                                "--skip-air",
                                "--cure=stock-in-doubt")
                        .out())
                .contains("warnings: 0", "nothing stands above Z1.");
        assertThat(burin("cures", "--remember", "stock-in-doubt").err()).contains("cannot be remembered");
    }

    @Test
    void mach3sPIsTheRadius() {
        assertThat(burin("convert", SCENES.resolve("radius-g41p.nc")).out()).contains("X0Y1.5", "X20");
    }

    @Test
    void dollarLinesAreNamedBeforeTheStartAndRun() {
        Run run = burin(
                "send",
                SCENES.resolve("dollar-lines.nc"),
                "--port",
                "sim",
                "--speed",
                0,
                "--yes",
                "--settings",
                SCENES.resolve("homing.txt"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("Laser mode", "homes the machine", "sends alone: $32=0, $H");
    }

    @Test
    void aRefusalShowsOnceWithItsCountAndItsCure() {
        Run run = burin("check", SCENES.resolve("no-feed.nc"));
        assertThat(run.status()).isOne();
        assertThat(run.out()).containsOnlyOnce("error:").contains("40 times", "--cure no-feed=", "errors: 1");
        assertThat(burin("check", SCENES.resolve("no-feed.nc"), "--all-findings")
                        .out()
                        .lines()
                        .filter(line -> line.contains("error:")))
                .hasSize(40);
        JsonNode fan = burin("check", SCENES.resolve("fan-switch.nc"), "--json")
                .json()
                .get("findings")
                .get(0);
        assertThat(fan.get("message").asString()).contains("M106", "switches an output");
        assertThat(fan.get("cure").asString()).contains("spindle", "M106/M107");
    }

    @Test
    void noMoreThanTwentyCausesAreShownUnasked() throws IOException {
        Path file = Files.write(
                folder.resolve("a.nc"),
                IntStream.range(500, 530).mapToObj(code -> "M" + code + "1").toList());
        Run run = burin("check", file);
        assertThat(run.out().lines().filter(line -> line.contains("error:"))).hasSize(20);
        assertThat(run.out()).contains("not listed: 10");
    }

    @Test
    void fusionsHomeIsRefusedWhereItLiesInTheWorkAndTheSummaryGivesTheLowestPoint() throws IOException {
        Path machine =
                Files.writeString(folder.resolve("low.json"), "{\"format\": 1, \"offsets\": {\"G54\": [0, 0, 20]}}");
        Run run = burin("check", SCENES.resolve("fusion-home.nc"), "--machine", machine);
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("fusion-home.nc:5: error", "--cure home-in-work", "the lowest point is Z -20");
    }

    @Test
    void aCureIsRememberedForOneMachineUntilItIsForgotten() {
        Path file = SCENES.resolve("fan-switch.nc");
        try {
            assertThat(burin("cures", "--machine", "three-head-mill", "--remember", "output-switch=M106:none")
                            .out())
                    .contains("M106:none");
            assertThat(burin("check", file, "--machine", "three-head-mill").out())
                    .contains("Cured by output-switch=M106:none");
            assertThat(burin("check", file).status()).isOne();
        } finally {
            assertThat(burin("cures", "--machine", "three-head-mill", "--forget", "output-switch")
                            .out())
                    .isEmpty();
        }
    }

    @Test
    void aCamoticsProjectBesideTheProgramGivesItsStockAndTool() throws IOException {
        Path file =
                Files.writeString(folder.resolve("slot.nc"), "G21 M3 S900 G0 Z5\nX-5 Y5\nG1 Z-1 F99\nX25\nG0 Z5\nM2\n");
        Files.writeString(folder.resolve("slot.camotics"), """
                {"tools": {"1": {"units": "metric", "shape": "cylindrical", "diameter": 4}}, "files": ["slot.nc"],
                 "workpiece": {"automatic": false, "bounds": {"min": [0, 0, -5], "max": [20, 10, 0]}}}""");
        assertThat(burin("cut", file, "--json").json().get("removedMm3").asDouble())
                .isCloseTo(20 * 4, withinPercentage(1));
    }

    @Test
    void aLasersRasterIsKnownForOne() {
        JsonNode report =
                burin("check", SCENES.resolve("laser-raster.nc"), "--json").json();
        assertThat(report.get("runnable").asBoolean()).isTrue();
        assertThat(report.get("feedMm").asDouble()).isEqualTo(18.1);
        assertThat(report.get("end").toString()).isEqualTo("[0.0,0.1,0.0]");
        assertThat(report.get("findings").findValuesAsString("code")).containsExactly("laser-file");
    }

    @Test
    void aRotaryProgramNeedsAFourthAxisOrItsCure(@TempDir Path home) throws IOException {
        Path file = SCENES.resolve("rotary-wrap.nc");
        Run refused = burin("check", file);
        assertThat(refused.status()).isOne();
        assertThat(refused.out()).contains("--cure foreign=360");
        assertThat(burin("check", file, "--cure", "foreign", "--json")
                        .json()
                        .get("end")
                        .toString())
                .isEqualTo("[20.0,450.0,16.0]");

        Path profile = Files.writeString(home.resolve("four.json"), "{\"format\": 1, \"board\": \"mega-5x\"}");
        JsonNode report = burin("check", file, "--machine", profile, "--json").json();
        assertThat(report.get("findings")).isEmpty();
        assertThat(report.get("end").toString()).isEqualTo("[20.0,0.0,16.0]");
        assertThat(report.get("endA").asDouble()).isEqualTo(450);
    }

    /** Twelve keyways, each 6 mm long and 1 mm deep, with a tool of 3 mm. */
    @Test
    void skippingTheAirCutsTheSameKeywaysInLessThanHalfTheTime() throws IOException {
        Path settings = Files.writeString(
                folder.resolve("b.txt"), "$110=6000\n$111=6000\n$112=6000\n$120=500\n$121=500\n$122=500");
        List<Object> words = List.of(
                SCENES.resolve("no-rapids.nc"), "--stock=0,0,-10,90,60,0", "--tool=flat:3", "--settings", settings);
        JsonNode written = burin(Stream.concat(Stream.of("cut", "--json"), words.stream())
                        .toArray())
                .json();
        JsonNode skipped = burin(Stream.concat(Stream.of("cut", "--json", "--skip-air"), words.stream())
                        .toArray())
                .json();

        assertThat(skipped.get("removedMm3").asDouble()).isCloseTo(12 * (6 * 3 + Math.PI * 1.5 * 1.5), within(0.5));
        assertThat(skipped.get("end").toString()).isEqualTo("[0.0,0.0,15.0]");
        assertThat(skipped.get("seconds").asDouble())
                .isLessThan(written.get("seconds").asDouble() / 2.2);
        assertThat(burin(Stream.concat(Stream.of("check"), words.stream()).toArray())
                        .out())
                .containsPattern("You could save [56]\\d % of the time with --skip-air");
    }
}
