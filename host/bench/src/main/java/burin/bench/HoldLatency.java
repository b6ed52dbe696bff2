package burin.bench;

import burin.control.Controller;
import burin.control.Status;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.control.store.SettingsFile;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.Realtime;
import burin.simulator.Board;
import burin.simulator.BoardServer;
import burin.simulator.LiveBoard;
import burin.workbench.chores.Background;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** From a call of Hold until its byte is written to a pty, while a job streams and a million lines load again and again. */
final class HoldLatency implements Link {
    private static final int HOLDS = 1000;

    private final Link port;
    private final BlockingQueue<Long> written = new LinkedBlockingQueue<>();

    private HoldLatency(Link port) {
        this.port = port;
    }

    static void run() throws IOException, Refusal, InterruptedException {
        Path relief = InputFiles.relief(1_000_000);
        var board = new LiveBoard(
                new Board(Firmware.UNO, SettingsFile.read(Recording.tiny().settingsFile())), 1);
        try (var server = BoardServer.onPty(board, InputFiles.file("pty"))) {
            var link = new HoldLatency(Ports.open(server.address(), Ports.USUAL_BAUD));
            Controller controller = Controller.connect(link, Optional.empty());
            Job job = new Preflight(controller.read().join()).check(Source.read(relief));
            controller.start(job).join();
            var loads = new AtomicInteger();
            CompletableFuture<Integer> loading = Background.run(() -> {
                while (new Preflight(Machine.STOCK).check(Source.read(relief)).isRunnable()) {
                    loads.incrementAndGet();
                }
                return loads.get();
            });
            List<Double> millis = link.holds(controller);
            loading.cancel(true);
            controller.close().join();
            Benchmarks.say(
                    "%d holds during %d loads: median %.2f ms, 99 %% within %.2f ms, worst %.2f ms",
                    HOLDS,
                    loads.get(),
                    Benchmarks.percentile(millis, 50),
                    Benchmarks.percentile(millis, 99),
                    Benchmarks.percentile(millis, 100));
        }
    }

    /** Each is timed from when it was due, so that a pause of the whole JVM counts against it. */
    private List<Double> holds(Controller controller) throws InterruptedException {
        var random = new Random(1);
        List<Double> millis = new ArrayList<>();
        while (millis.size() < HOLDS) {
            written.clear();
            long due = System.nanoTime() + 20_000_000 + random.nextInt(20_000_000);
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            controller.hold();
            millis.add((written.take() - due) / 1e6);
            await(controller, Status::canResume);
            controller.resume();
            await(controller, status -> !status.isHeld());
        }
        return millis;
    }

    private static void await(Controller controller, Predicate<Status> condition) {
        while (controller.snapshot().status().filter(condition).isEmpty()) {
            LockSupport.parkNanos(5_000_000);
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        port.write(bytes);
        if (bytes[0] == Realtime.HOLD.code()) {
            written.add(System.nanoTime());
        }
    }

    @Override
    public String name() {
        return port.name();
    }

    @Override
    public long now() {
        return port.now();
    }

    @Override
    public byte[] read(long timeoutNanos) throws IOException, InterruptedException {
        return port.read(timeoutNanos);
    }

    @Override
    public void wake() {
        port.wake();
    }

    @Override
    public void close() {
        port.close();
    }
}
