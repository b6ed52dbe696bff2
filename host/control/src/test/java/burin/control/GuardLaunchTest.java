package burin.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burin.control.internal.guard.GuardLauncher;
import burin.control.link.Ports;
import burin.control.link.internal.port.Handover;
import burin.control.store.Home;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.simulator.Board;
import burin.simulator.BoardServer;
import burin.simulator.LiveBoard;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The guard's own process, started by a Burin that then dies. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class GuardLaunchTest {
    /** Starts the spindle under a guard, says whether that is there, and dies with no last word. */
    static final class DyingBurin {
        private DyingBurin() {}

        public static void main(String[] arguments) throws Refusal {
            Controller controller = Controller.connect(Ports.open(arguments[0], Ports.USUAL_BAUD), Optional.empty());
            controller.send("M3S900").join();
            var launcher = new GuardLauncher(
                    Home.at(Path.of(arguments[1])), arguments[0], Ports.USUAL_BAUD, "stock", controller::snapshot);
            System.out.println("warning: " + launcher.arm(false));
            Runtime.getRuntime().halt(1);
        }
    }

    @Test
    void l11ItOutlivesBurinAndStopsTheSpindleWhateverHeapTheUserHasAskedFor(@TempDir Path home) throws Exception {
        var board = new LiveBoard(new Board(), 5);
        try (var server = BoardServer.onTcp(board, 0)) {
            var burin = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            DyingBurin.class.getName(),
                            server.address(),
                            home.toString())
                    .redirectErrorStream(true);
            burin.environment().put("JAVA_TOOL_OPTIONS", "-Xms128m");

            assertThat(new String(burin.start().getInputStream().readAllBytes(), UTF_8))
                    .contains("warning: Optional.empty");
            assertThat(board.look(Board::spindle)).isEqualTo(Code.M3);
            while (board.look(Board::spindle) != Code.M5) {
                LockSupport.parkNanos(10_000_000);
            }
            // It has its lock for as long as it lives.
            Handover.await(Home.at(home), server.address());
            assertThat(board.look(Board::position)).isEqualTo(Point.ZERO);
        }
    }
}
