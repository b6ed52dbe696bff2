package burin.app.window;

import burin.app.window.model.WindowModel;
import burin.gcode.Axis;
import burin.workbench.JobOrders;
import burin.workbench.ProgramOrders;
import burin.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.testfx.util.WaitForAsyncUtils;

/** Streams a million lines from a window whose thread is stuck. It runs in a process of its own, with a small heap. */
final class BlockedWindow {
    private BlockedWindow() {}

    public static void main(String[] arguments) {
        try {
            stream(Path.of(arguments[0]));
            System.exit(0);
        } catch (IOException | TimeoutException | RuntimeException | OutOfMemoryError e) {
            System.out.println(e);
            System.exit(1);
        }
    }

    private static void stream(Path folder) throws IOException, TimeoutException {
        Path file = Files.writeString(
                folder.resolve("million.nc"),
                "G21 G91 G1 F500\n" + ("X0.1\n".repeat(500) + "X-0.1\n".repeat(500)).repeat(1000));
        var desktop = new TestDesktop(folder);
        desktop.speed = 0;
        WindowModel model = new WindowModel(desktop);
        Platform.startup(() -> {
            model.give(ProgramOrders.open(file));
            new MainWindow(new Stage(), model).show();
        });
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> Journey.look(() ->
                        model.machine().isConnected() && model.now().upToDate().isPresent()));
        Workbench workbench = model.workbench();
        var job = Journey.look(() -> model.now().job().orElseThrow());

        Platform.runLater(() -> new Semaphore(0).acquireUninterruptibly());
        workbench.give(JobOrders.runAMacro(job)).join();
        WaitForAsyncUtils.waitFor(
                200, TimeUnit.SECONDS, () -> !workbench.now().machine().isRunningAJob());
        long steps = desktop.board.look(board -> board.bench().pulses(Axis.X));
        System.out.println(workbench.now().machine().progress().orElseThrow().stage() + " after " + steps + " steps");
    }
}
