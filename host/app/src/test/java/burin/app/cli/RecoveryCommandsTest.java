package burin.app.cli;

import static burin.app.cli.Run.burin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import burin.control.Interruption;
import burin.control.Journals;
import burin.control.store.Home;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.simulator.Board;
import burin.simulator.BoardServer;
import burin.simulator.LiveBoard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Resuming, starting from a line, probing and faults, from a terminal. */
@Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RecoveryCommandsTest {
    @TempDir
    Path folder;

    @BeforeEach
    @AfterEach
    void forgetInterruptedJobs() throws Refusal {
        var journals = new Journals(Home.ofUser());
        for (boolean simulated : List.of(true, false)) {
            for (Optional<Interruption> job = journals.newest(simulated);
                    job.isPresent();
                    job = journals.newest(simulated)) {
                journals.discard(job.get());
            }
        }
    }

    private Path program(String... lines) throws IOException {
        return Files.writeString(folder.resolve("part.nc"), String.join("\n", lines));
    }

    @Test
    void l12AnotherPortsJobIsNeitherResumedNorForgottenUnlessItIsAskedFor() throws IOException {
        Path file = program("G21 M3 S100", "G1 Z-1 F300", "M0", "Y5", "M30");
        var board = new LiveBoard(new Board(), 0);
        try (var first = BoardServer.onTcp(board, 0);
                var second = BoardServer.onTcp(new LiveBoard(new Board(), 0), 0)) {
            burin("send", file, "--port", first.address(), "--yes");
            for (String flag : List.of("--discard", "--yes")) {
                Run refused = burin("resume", "--port", second.address(), flag);
                assertThat(refused.status()).isOne();
                assertThat(refused.err()).contains("--from-port " + first.address());
            }
            assertThat(burin("resume", "--port", second.address(), "--from-port", first.address(), "--yes")
                            .err())
                    .contains("may have lost its position");
            Run resumed = Run.typing("\n", "resume", "--port", first.address(), "--yes");
            assertThat(resumed.status()).as(resumed.err()).isZero();
            assertThat(board.look(Board::position)).isEqualTo(new Point(0, 5, -1));
        }
    }

    @Test
    void aStoppedJobIsResumedFromItsJournalThoughItsFileIsGone() throws IOException {
        Path file = program("G21 M3 S100", "G0 Z2", "G1 Z-1 F300", "X5", "M0", "Y5", "G0 Z2");
        var board = new LiveBoard(new Board(), 0);
        try (var server = BoardServer.onTcp(board, 0)) {
            assertThat(burin("resume", "--port", server.address(), "--yes").err())
                    .contains("no interrupted job");
            assertThat(burin("send", file, "--port", server.address(), "--yes").err())
                    .contains("burin resume");
            Files.delete(file);
            Run declined = burin("resume", "--port", server.address());
            assertThat(declined.status()).isEqualTo(1);
            assertThat(declined.err()).contains("part.nc", "1. Lift straight up", "Cross to X5 Y0");
            assertThat(board.look(Board::position)).isEqualTo(new Point(5, 0, -1));
            assertThat(Run.typing("y\n\n", "resume", "--port", server.address()).status())
                    .isZero();
            assertThat(board.look(Board::position)).isEqualTo(new Point(5, 5, 2));
        }
    }

    @Test
    void aSpedUpJobResumesWithItsOwnLinesThoughNoFlagIsGivenAgain() throws IOException {
        Path file = program(
                "G21 M3 S100",
                "G0 X0 Y0 Z2",
                "M0",
                "G0 X0 Y0 Z2",
                "G81 X9 Z-1 R2 F50",
                "X3",
                "X6",
                "X12",
                "G80",
                "G1 Z9",
                "X0");
        Object[] flags = {"--stock=0,-5,-5,20,5,0", "--tool=drill:1", "--skip-air", "--order-holes", "--json", "--yes"};
        try (var server = BoardServer.onTcp(new LiveBoard(new Board(), 0), 0)) {
            JsonNode stopped = burin(
                            Stream.concat(Stream.of("send", file, "--port", server.address()), Stream.of(flags))
                                    .toArray())
                    .json();
            JsonNode resumed = Run.typing("\n", "resume", "--port", server.address(), "--yes", "--json")
                    .json();
            assertThat(stopped.get("savedSecondsBy").properties())
                    .hasSize(2)
                    .allMatch(saved -> saved.getValue().asDouble() > 1);
            assertThat(resumed.get("outcome").asString()).isEqualTo("done");
            assertThat(resumed.get("seconds")).isEqualTo(stopped.get("seconds"));
        }
    }

    @Test
    void aResetBoardIsRefusedUntilItIsHomed() throws IOException {
        Path file = program("G21 M3 S100", "G0 X0 Y0 Z2", "G1 Z-1 F10", "X20", "G0 Z2");
        Run cut = burin(
                "send", file, "--port", "sim", "--speed", 0, "--machine", "table", "--yes", "--fault", "reset:90");
        assertThat(cut.status()).as(cut.err()).isEqualTo(3);
        Run refused = burin("resume", "--port", "sim", "--speed", 0, "--machine", "table", "--yes");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("Home it, or set zero again", "--home");
        Run homed = burin("resume", "--port", "sim", "--speed", 0, "--machine", "table", "--yes", "--home", "--json");
        assertThat(homed.json().get("outcome").asString()).as(homed.err()).isEqualTo("done");
    }

    @Test
    void aJobStartsFromALineAndAToolChangeTakesOrders() throws IOException {
        Path file = program("G21 M3 S100", "G0 Z5", "G1 Z-1 F300", "X-7", "X3", "G0 Z5", "T2 M6", "G0 X4", "G1 Z-1");
        var board = new LiveBoard(new Board(), 0);
        try (var server = BoardServer.onTcp(board, 0)) {
            Run run = Run.typing(
                    "jog Y9 Z-3\nzero Z\n\n", "send", file, "--port", server.address(), "--yes", "--from-line", 6);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(board.look(Board::position)).isEqualTo(new Point(4, 0, 1));
            assertThat(board.look(it -> it.bench().pulses(Axis.X)).longValue()).isEqualTo(250 * 4);
        }
    }

    @Test
    void aProbedMapLevelsAProgram() throws IOException {
        Path map = folder.resolve("map.json");
        assertThat(burin(
                                "probe",
                                "grid",
                                "--area",
                                "0,0,20,10",
                                "--points",
                                "3,2",
                                "-o",
                                map,
                                "--port",
                                "sim",
                                "--speed",
                                0,
                                "--yes")
                        .status())
                .isZero();
        Run levelled = burin("check", program("G21 M3 G1 Z-0.1 F99", "X20"), "--height-map", map, "--json");
        // The practice board rises by 0.2 sin(x / 25).
        assertThat(levelled.json().get("end").get(2).asDouble()).isCloseTo(-0.1 + 0.2 * Math.sin(0.8), within(0.005));
    }

    @Test
    void aProbeThatMissesFails() {
        assertThat(burin("probe", "z", "--plate", 1, "--port", "sim", "--speed", 0, "--yes", "--json")
                        .out())
                .contains("\"work\":[0.0,0.0,5.0]");
        Run missed = burin("probe", "z", "--port", "sim", "--speed", 0, "--yes", "--fault", "miss-probe");
        assertThat(missed.status()).isEqualTo(3);
        assertThat(missed.err()).contains("No zero was written");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void l8ABusyPortAndAFileThatIsNoPortAreToldApart() throws IOException {
        try (var server = BoardServer.onPty(new LiveBoard(new Board(), 0), folder.resolve("tty"))) {
            Process other = new ProcessBuilder("flock", server.address(), "sh", "-c", "echo held; read line").start();
            assertThat(other.inputReader().readLine()).isEqualTo("held");
            assertThat(burin("status", "--port", server.address()).err()).contains("Another program");
            other.getOutputStream().close();
        }
        assertThat(burin("status", "--port", program("G0")).err()).contains("cannot be opened as a serial port");
    }

    @Test
    void aMergedJobIsResumedAndEnteredInTheMiddleOfAMerger() throws IOException {
        String row = IntStream.rangeClosed(1, 100)
                .mapToObj(step -> "X" + step / 10.0)
                .collect(Collectors.joining("\n"));
        Path file = program("G21 M3 S100", "G0 X0 Y0 Z2", "G1 Z-1 F300", row, "M0", "Y5", "G0 Z2");
        var board = new LiveBoard(new Board(), 0);
        try (var server = BoardServer.onTcp(board, 0)) {
            Run first = burin(
                    "send", file, "--port", server.address(), "--yes", "--optimize", 0.01, "--from-line", 50, "--json");
            assertThat(first.json().get("firstLine").asInt()).isEqualTo(4);
            assertThat(first.json().get("lastLine").asInt()).isEqualTo(104);

            assertThat(Run.typing("y\n\n", "resume", "--port", server.address()).status())
                    .isZero();
            assertThat(board.look(Board::position)).isEqualTo(new Point(10, 5, 2));
            assertThat(board.look(it -> it.bench().pulses(Axis.X)).longValue()).isEqualTo(2500);
        }
    }

    @Test
    void m11TheOperatorStepsAwayByTypingAndGoesOnEarlier() throws IOException {
        Path file = program("G21 M3 S100", "G0 Z2", "G1 Z-1 F300", "X5", "M0", "Y5", "G0 Z2");
        var board = new LiveBoard(new Board(), 0);
        try (var server = BoardServer.onTcp(board, 0)) {
            Run run = Run.typing(
                    "away\njog Y-30\nline 6\nback 100\ny\n\n", "send", file, "--port", server.address(), "--yes");
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.err()).contains("You have stepped away", "Y-30.000", "Line 6 comes after", "Go on at line");
            assertThat(board.look(Board::position)).isEqualTo(new Point(5, 5, 2));
            long pulses = board.look(running -> running.bench().pulses(Axis.Y));
            assertThat(pulses).isEqualTo(250 * 65);
        }
    }
}
