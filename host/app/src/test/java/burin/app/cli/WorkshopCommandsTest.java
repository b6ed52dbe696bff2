package burin.app.cli;

import static burin.app.cli.Run.burin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import burin.workshop.make.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkshopCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void whatIsMadeRunsOnTheSimulator(Feature feature) throws IOException {
        Path machine = Files.writeString(folder.resolve("tapper.json"), "{\"format\": 1, \"taps\": true}");
        Path file = folder.resolve("made.nc");
        assertThat(burin("make", feature.word(), "--x", -5, "--plunge=200", "--machine", machine, "-o", file)
                        .status())
                .isZero();

        Run run = Run.typing(
                "y\n".repeat(12), "send", file, "--port", "sim", "--speed", 0, "--yes", "--machine", machine);
        assertThat(run.status()).as(run.err()).isZero();
    }

    @Test
    void cutGivesItsFiguresAndItsFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("slot.nc"), "G21 M3 S1000\nG0 Z5\nX-9 Y10\nG1 Z-2 F100\nX60\n");
        Run run = burin(
                "cut",
                file,
                "--stock=0,0,-9,50,20,0",
                "--tool",
                "flat:6",
                "--json",
                "-o",
                folder.resolve("a.png"),
                "-o",
                folder.resolve("a.csv"));

        assertThat(run.json().get("removedMm3").asDouble()).isCloseTo(50 * 6 * 2, withinPercentage(1));
        // A full slot: the mean chip is 2/π of the feed for a tooth.
        assertThat(run.json().get("peakPowerW").asDouble())
                .isCloseTo(900 * Math.pow(0.2 / (0.05 * 2 / Math.PI), 0.3) * 12 * 100 / 60_000, withinPercentage(5));
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(1200);
        assertThat(folder.resolve("a.csv")).content().startsWith("seconds,line,");
    }

    @Test
    void aKnownStockKeepsARapidThroughItFromStarting() throws IOException {
        Path file = Files.writeString(folder.resolve("crash.nc"), "G21 M3 S1000\nG0 Z5\nX-9 Y10\nZ-2\nX60\n");

        assertThat(burin("check", file).status()).isZero();
        assertThat(burin("check", file, "--stock=0,0,-9,50,20,0", "--tool", "ball:3")
                        .out())
                .contains("crash.nc:5: error: This rapid");
        assertThat(burin("send", file, "--stock=0,0,-9,50,20,0", "--tool", "ball:3", "--port", "sim", "--yes")
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--stock=0,0,-9,300,300,0 --grid 0.0001 | mm fits",
                "--stock=0,0,-9,300,300,0 --grid 500 | at most 100 mm",
                "--stock=0,0,0,9,9,0 | opposite corners",
                "--tool vee:6 | is no tool",
                "--tool ball:-1 | is no tool",
                "--material cheese | known ones"
            })
    void badFlagsAreRefusedBeforeTheFileIsRead(String flags, String why) {
        Run run = burin((Object[]) ("cut nowhere.nc " + flags).split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(why).hasLineCount(1);
    }

    @Test
    void aMaterialOfOnesOwnIsKeptAndUsed() {
        assertThat(burin("feeds", "--material", "Chêne", "--define", "60,314.159,0.2")
                        .status())
                .isZero();
        assertThat(burin("feeds", "mill", "--material", "chêne", "--diameter", 10, "--json")
                        .json()
                        .get("rpm")
                        .asDouble())
                .isEqualTo(10_000);
        assertThat(burin("feeds", "mill", "--diameter", 10, "--machine", "table")
                        .out())
                .startsWith("S300 F30\n");
    }
}
