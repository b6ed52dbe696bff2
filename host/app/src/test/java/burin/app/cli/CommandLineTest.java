package burin.app.cli;

import static burin.app.cli.Run.burin;
import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Code;
import burin.gcode.Point;
import burin.grbl.Setting;
import burin.grbl.State;
import burin.simulator.Board;
import burin.simulator.BoardServer;
import burin.simulator.LiveBoard;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommandLineTest {
    private static final Path SAMPLES = Path.of(System.getProperty("burin.root"), "gcode-samples");

    @TempDir
    Path folder;

    private Path program(String... lines) throws IOException {
        return Files.writeString(folder.resolve("part.nc"), String.join("\n", lines));
    }

    @Test
    void theTablesFirstCut() throws IOException {
        String typed = Files.readString(SAMPLES.resolve("first-cut.txt"));
        Path file = Files.writeString(folder.resolve("première pièce.txt"), typed.replace("\n", "\r\n"));

        Run asIs = burin("check", "--as-is", "--json", file);
        assertThat(asIs.status()).isEqualTo(1);
        assertThat(asIs.json()
                        .get("findings")
                        .valueStream()
                        .filter(finding -> finding.has("grblError"))
                        .map(finding ->
                                typed.lines().toList().get(finding.get("line").asInt() - 1) + ": "
                                        + finding.get("grblError")))
                .containsExactly("T6 D6: 20", "M06: 20");

        Run translated = burin("check", "--json", file);
        assertThat(translated.status()).isZero();
        assertThat(translated.json().propertyNames())
                .containsExactly(
                        "file",
                        "lines",
                        "runnable",
                        "seconds",
                        "feedMm",
                        "rapidMm",
                        "feedMin",
                        "feedMax",
                        "moveMin",
                        "moveMax",
                        "end",
                        "endA",
                        "laser",
                        "workSystems",
                        "dialect",
                        "toolSeconds",
                        "lostSeconds",
                        "belowFeed",
                        "findings",
                        "causes");
        assertThat(translated.out())
                .contains(
                        "\"feedMm\":406.569",
                        "\"rapidMm\":260.0",
                        "\"feedMin\":[-60.0,-40.0,-115.0]",
                        "\"end\":[-60.0,20.0,-20.0]");

        assertThat(burin("send", file, "--port", "sim", "--speed", 0, "--yes").status())
                .isZero();
    }

    @Test
    void aProgramWithErrorsIsNotConverted() throws IOException {
        Run run = burin("convert", program("G0 X1", "G5"), "-o", folder.resolve("out.nc"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("part.nc:2: error");
        assertThat(folder.resolve("out.nc")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check nowhere.nc",
                "check . --bogus",
                "chek",
                "send x",
                "sim",
                "sim --tcp x",
                "jog --port sim Q1",
                "status --port sim --speed -1",
                "status --port sim --machine nothing",
                "settings --port sim 1=256"
            })
    void wrongUsageIsOneSentenceAndStatusTwo(String line) {
        Run run = burin((Object[]) line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("burin: ").hasLineCount(1).doesNotContain("Exception");
    }

    @Test
    void messagesAndHelpSpeakFrench() throws IOException {
        assertThat(burin("--lang", "fr", "check", program("G1 X1,5 F9")).out())
                .contains("erreur", "virgule", "colonne 6");
        assertThat(burin("send", "--help", "--lang=fr").out()).contains("premier outil");
    }

    @Test
    void anAbsentPortIsALinkFailure() throws IOException {
        Run run = burin("send", program("G0 X1"), "--port", folder.resolve("ttyNone"), "--yes");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("no port");
    }

    @Test
    void nothingMovesWithoutAYesOrWithAnError() throws IOException {
        var board = new LiveBoard(new Board(), 0);
        try (var server = BoardServer.onTcp(board, 0)) {
            assertThat(burin("send", program("G0 X1"), "--port", server.address())
                            .status())
                    .isEqualTo(1);
            assertThat(burin("send", program("G0 X1", "G5"), "--port", server.address(), "--yes")
                            .status())
                    .isEqualTo(1);
            assertThat(board.look(Board::position)).isEqualTo(Point.ZERO);
        }
    }

    @Test
    void yesConfirmsTheFirstToolAndNoLaterOne() throws IOException {
        Path file = program("T1 M6", "G1 X1 F300", "T2 M6 (drill)", "G1 X2");
        var board = new LiveBoard(new Board(), 0);
        try (var server = BoardServer.onTcp(board, 0)) {
            Run unattended = burin("send", file, "--port", server.address(), "--yes");
            assertThat(unattended.status()).isEqualTo(3);
            assertThat(unattended.err()).contains("fit tool 2", "drill").doesNotContain("fit tool 1");
            assertThat(board.look(Board::position).x()).isEqualTo(1);

            assertThat(Run.typing("y\n\n\n", "send", file, "--port", server.address())
                            .status())
                    .isZero();
            assertThat(board.look(Board::position).x()).isEqualTo(2);
        }
    }

    @Test
    void ctrlCStopsSafely() throws IOException {
        Path file = program("M3 S100", "G1 X100 F60", "G0 Y50");
        var board = new LiveBoard(new Board(), 1);
        var interrupt = new AtomicReference<Runnable>();
        try (var server = BoardServer.onTcp(board, 0)) {
            var run = CompletableFuture.supplyAsync(
                    () -> Run.with("", interrupt::set, "send", file, "--port", server.address(), "--yes"));
            while (board.look(Board::state) != State.RUN && !run.isDone()) {
                Thread.onSpinWait();
            }
            interrupt.get().run();

            assertThat(run.join().status()).isEqualTo(3);
            assertThat(board.look(Board::state)).isEqualTo(State.IDLE);
            assertThat(board.look(Board::spindle)).isEqualTo(Code.M5);
            assertThat(board.look(Board::position).y()).isZero();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void jogZeroAndSendThroughASerialPort() throws IOException {
        var board = new LiveBoard(new Board(), 0);
        Path link = folder.resolve("tty");
        try (var server = BoardServer.onPty(board, link)) {
            assertThat(burin("jog", "--port", server.address(), "X5", "y-2,5", "--zero", "xy")
                            .status())
                    .isZero();
            assertThat(burin("send", program("G21 G0 X1 Y1"), "--port", link, "--yes")
                            .status())
                    .isZero();
            assertThat(burin("status", "--port", link, "--json").out())
                    .contains("\"machine\":[6.0,-1.5,0.0]", "\"work\":[1.0,1.0,0.0]");
            assertThat(board.look(Board::position)).isEqualTo(new Point(6, -1.5, 0));
        }
        assertThat(link).doesNotExist();
    }

    @Test
    void settingsAreShownAsADiffBackedUpAndRestored() throws IOException {
        var board = new LiveBoard(new Board(), 0);
        Path backup = folder.resolve("backup.txt");
        try (var server = BoardServer.onTcp(board, 0)) {
            Run declined = burin("settings", "--port", server.address(), "110=900");
            assertThat(declined.status()).isEqualTo(1);
            assertThat(declined.err()).contains("$110: 500 -> 900");

            assertThat(burin("settings", "--port", server.address(), "--backup", backup, "$110=900", "--yes")
                            .status())
                    .isZero();
            assertThat(board.look(Board::settings).get(Setting.X_RATE)).isEqualTo(900);

            assertThat(Run.typing("oui\n", "settings", "--port", server.address(), "--restore", backup)
                            .status())
                    .isZero();
            assertThat(board.look(Board::settings).get(Setting.X_RATE)).isEqualTo(500);
        }
    }

    @Test
    void c4APreviewNeedsNoDisplayAndShowsWhatIsNearest() throws IOException {
        Path picture = folder.resolve("part.png");
        // Two cuts cross in the middle of the picture. The high one comes first, so only a depth buffer keeps it on
        // top.
        Path file = program("G21 M3 G0 X0 Y20 Z-1", "G1 X40 F100", "G0 Y40", "G0 X20 Z-9", "G1 Y0");
        assertThat(burin("preview", file, "-o", picture, "--view", "top", "--color", "depth", "--size", "401x401")
                        .status())
                .isZero();

        BufferedImage image = ImageIO.read(picture.toFile());
        assertThat(image.getWidth()).isEqualTo(401);
        Color high = new Color(image.getRGB(300, 200));
        Color deep = new Color(image.getRGB(200, 300));
        assertThat(high.getGreen()).isGreaterThan(deep.getGreen() + 100);
        assertThat(new Color(image.getRGB(200, 200))).isEqualTo(high);
    }
}
