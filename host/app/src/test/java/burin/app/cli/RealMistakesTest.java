package burin.app.cli;

import static burin.app.cli.Run.burin;
import static burin.app.cli.ScenesTest.SCENES;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A user who is a little wrong, and a computer that is, against GRBL itself. A millimetre is 320 steps. */
@Tag("firmware")
@Timeout(value = 200, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RealMistakesTest {
    @TempDir
    Path folder;

    private EmulatedBoard board(String speed) throws IOException {
        var board = new EmulatedBoard(folder, "GRBL_HEX", "--speed", speed, "--reset-on-dtr");
        RealFirmwareTest.configure(board, "A");
        return board;
    }

    private void send(EmulatedBoard board, String lines) throws IOException {
        assertThat(burin("send", Files.writeString(folder.resolve("set-up.nc"), lines), "--port", board.port, "--yes")
                        .status())
                .isZero();
    }

    private static String steps(EmulatedBoard board) throws IOException {
        return board.report().get("steps").toString();
    }

    @Test
    void m12TheOtherViseIsWarnedOfAndTheCureCutsInTheChosenOne() throws IOException {
        try (var board = board("2")) {
            send(board, "G21 G10 L2 P2 X30\nG55");
            Run declined = burin("send", SCENES.resolve("other-vise.nc"), "--port", board.port);
            assertThat(declined.err())
                    .contains("warning: The program cuts in G54, but G55 is chosen", "--cure work-system=G55");
            assertThat(steps(board)).isEqualTo("[0,0,0]");
            Run cured = burin(
                    "send",
                    SCENES.resolve("other-vise.nc"),
                    "--port",
                    board.port,
                    "--yes",
                    "--cure",
                    "work-system=G55");
            assertThat(cured.err()).contains("work system: G55", "warnings: 0");
            assertThat(steps(board)).isEqualTo("[12800,0,1600]");
            assertThat(burin("status", "--port", board.port, "--json")
                            .json()
                            .get("work")
                            .toString())
                    .isEqualTo("[10.0,0.0,5.0]");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void m13ALongerToolEndsItsJob(boolean curedAtTheStart) throws IOException {
        try (var board = board("2")) {
            send(board, "G21 G10 L2 P1 Z-10");
            Run run = Run.typing(
                    "jog Z10\nzero Z\n\n" + (curedAtTheStart ? "" : "y\n"),
                    "send",
                    SCENES.resolve("longer-tool.nc"),
                    "--port",
                    board.port,
                    "--yes",
                    curedAtTheStart ? "--cure=home-in-work" : "--lang=en");
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err().contains("Lift above the job in its place? [y/N]"))
                    .isEqualTo(!curedAtTheStart);
            // Down to the first cut, up to the new zero, to the second cut 3 mm below it, and up: a G28 to Z0 would add
            // to these.
            JsonNode report = board.report();
            assertThat(report.get("steps").get(2).asInt()).isGreaterThanOrEqualTo(320 * 15);
            assertThat(report.get("pulses").get(2).asInt())
                    .isEqualTo(
                            320 * (11 + 21 + 5 + 8) + report.get("steps").get(2).asInt() - 320 * 7);
        }
    }

    @Test
    void f14APenThatIsLoweredByM3CrossesWithItsServoOff() throws IOException {
        try (var board = board("1")) {
            send(board, "G21 G0 X30");
            var run = CompletableFuture.supplyAsync(() ->
                    burin("send", SCENES.resolve("pen-m3-down.nc"), "--port", board.port, "--yes", "--from-line", 7));
            board.until(report -> {
                boolean crosses = report.get("steps").get(1).asInt() < 320 * 5
                        && report.get("steps").get(0).asInt() > 320 * 30;
                assertThat(crosses && report.get("spindle").asBoolean())
                        .as(report.toString())
                        .isFalse();
                return run.isDone();
            });
            assertThat(run.join().status()).as(run.join().err()).isZero();
        }
    }

    private Sender burning(EmulatedBoard board, Map<String, String> environment) throws IOException {
        Path file = Files.writeString(
                folder.resolve("burn.nc"),
                "G21 G90 M3 S500\n"
                        + IntStream.rangeClosed(1, 300)
                                .mapToObj(step -> "G1 X" + step / 10.0 + " F240\n")
                                .collect(Collectors.joining())
                        + "M5\n");
        Sender sender = Sender.of(file, board.port, environment);
        board.until(report -> report.get("steps").get(0).asInt() > 320 * 8);
        return sender;
    }

    @ParameterizedTest
    @CsvSource({"0, STOP", "1, STOP", "1, TSTP"})
    void l13AFrozenBurinsBeamIsOffWithinFiveSecondsAndTheJobGoesOnWhenAsked(int laserMode, String signal)
            throws IOException {
        try (var board = board("1")) {
            assertThat(burin("settings", "--port", board.port, "--yes", "32=" + laserMode)
                            .status())
                    .isZero();
            Sender sender = burning(board, Map.of());
            double frozen = board.report().get("seconds").asDouble();
            sender.signal(signal);
            double seconds = board.until(report -> !report.get("spindle").asBoolean())
                            .get("seconds")
                            .asDouble()
                    - frozen;
            System.out.println("off " + seconds + " s after SIG" + signal);
            assertThat(seconds).isLessThan(5);
            assertThat(board.report().get("steps").get(0).asInt()).isLessThan(320 * 30);
            sender.signal("CONT");
            sender.awaiting(".*Burin was frozen.*");
            assertThat(board.report().get("spindle").asBoolean()).isFalse();
            try (var keys = new PrintStream(sender.process().getOutputStream(), true, UTF_8)) {
                keys.println();
                sender.awaiting(".*done in.*");
            }
            assertThat(board.report().get("pulses").get(0).asInt()).isEqualTo(320 * 30);
        }
    }

    @Test
    void aBurinThatStallsForSecondsEndsItsJobUnasked() throws IOException {
        try (var board = board("1")) {
            Sender sender = burning(board, Map.of());
            sender.process().getOutputStream().close();
            for (int stall = 0; stall < 3; stall++) {
                double now = board.report().get("seconds").asDouble();
                sender.signal("STOP");
                board.until(report -> report.get("seconds").asDouble() > now + 2.5);
                sender.signal("CONT");
                board.until(report -> report.get("seconds").asDouble() > now + 3.2);
            }
            assertThat(sender.process().onExit().join().exitValue()).isZero();
        }
    }

    @Test
    void l13AClosedTerminalStopsTheJob() throws IOException {
        try (var board = board("1")) {
            Sender sender = burning(board, Map.of());
            sender.signal("HUP");
            assertThat(sender.process().onExit().join().exitValue()).isEqualTo(3);
            assertThat(board.report().get("spindle").asBoolean()).isFalse();
            assertThat(board.report().get("steps").get(0).asInt()).isLessThan(320 * 15);
        }
    }

    /** Nobody can write below a file, not even root. */
    @Test
    void theGuardStartsWithAHomeThatCannotBeWrittenAndALargeHeap() throws IOException {
        try (var board = board("1")) {
            Path home = Files.writeString(folder.resolve("file"), "").resolve("home");
            burning(board, Map.of("BURIN_HOME", home.toString(), "JAVA_TOOL_OPTIONS", "-Xms128m"))
                    .kill();
            assertThat(board.report().get("spindle").asBoolean()).isFalse();
        }
    }
}
