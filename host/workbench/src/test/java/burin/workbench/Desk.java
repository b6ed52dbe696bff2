package burin.workbench;

import burin.control.Snapshot;
import burin.control.Status;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.text.Refusal;
import burin.simulator.Board;
import burin.workbench.chores.Pace;
import burin.workbench.machine.Computer;
import burin.workbench.machine.MachineState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A computer with a workbench on it, and a cable to one simulated board. All runs on that board's clock. */
final class Desk implements Computer {
    static final String PORT = "COM3";
    private static final long FOLLOW_NANOS = 250_000_000;

    final Board board;
    Workbench bench;
    List<Ports.Port> ports = List.of();
    private final Path folder;
    private int lives;
    private Cable cable = new Cable();
    private long followedAt;
    private long stopAt = Long.MAX_VALUE;

    Desk(Board board, Path folder) {
        this.board = board;
        this.folder = folder;
        bench = new Workbench(this, Profile.STOCK, true, Pace.STEPPED);
    }

    @Override
    public Home home() {
        return Home.at(folder.resolve("life-" + lives));
    }

    @Override
    public List<Ports.Port> ports() {
        return ports;
    }

    @Override
    public Link open(String port, int baud, Profile profile) {
        board.read();
        cable = new Cable();
        return cable;
    }

    Situation now() {
        return bench.now();
    }

    MachineState machine() {
        return now().machine();
    }

    void connect() {
        obey(MachineOrders.connect(PORT, Ports.USUAL_BAUD, false));
        until(() -> machine().isConnected());
        settle();
    }

    void pullTheCable() {
        cable.pulled = true;
        until(() -> !machine().isConnected());
        settle();
    }

    /** As kill -9 does: the next Burin finds the disk as it is at this moment. */
    void die() throws IOException {
        Path old = home().data();
        lives++;
        try (Stream<Path> files = Files.walk(old)) {
            for (Path file : files.toList()) {
                Files.copy(file, home().data().resolve(old.relativize(file)));
            }
        }
        leave();
        bench = new Workbench(this, Profile.STOCK, true, Pace.STEPPED);
    }

    /** With no last word to the board. */
    void leave() {
        cable.pulled = true;
        bench.connection.step();
        bench.connection.step();
    }

    <T> T obey(Order<T> order) {
        return await(bench.give(order));
    }

    <T> T await(CompletableFuture<T> outcome) {
        until(outcome::isDone);
        return outcome.join();
    }

    /** Empty when the order is carried out. */
    Optional<Refusal> refusalOf(Order<?> order) {
        try {
            obey(order);
            return Optional.empty();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Refusal refusal) {
                return Optional.of(refusal);
            }
            throw e;
        }
    }

    /** Until the connection has nothing in hand, or waits for the operator, and all is checked and written. */
    void settle() {
        pass(0.25);
        until(() -> machine().status().filter(Status::canResume).isPresent()
                || (!machine().isBusy() && !machine().isConnecting()));
        pass(0.25);
    }

    void pass(double seconds) {
        stopAt = board.now() + (long) (seconds * 1e9);
        until(() -> board.now() >= stopAt);
        stopAt = Long.MAX_VALUE;
        bench.follow(board.now());
    }

    void until(BooleanSupplier condition) {
        long deadline = board.now() + TimeUnit.MINUTES.toNanos(10);
        while (!condition.getAsBoolean()) {
            if (board.now() > deadline) {
                throw new AssertionError("it hangs: " + machine().snapshot().flatMap(Snapshot::status));
            }
            bench.connection.step();
            if (cable.pulled) {
                board.advanceTo(Math.min(stopAt, board.now() + FOLLOW_NANOS));
            }
            if (board.now() - followedAt >= FOLLOW_NANOS) {
                followedAt = board.now();
                bench.follow(followedAt);
            }
        }
    }

    private final class Cable implements Link {
        private boolean pulled = bench == null;

        @Override
        public String name() {
            return PORT;
        }

        @Override
        public long now() {
            return board.now();
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            checkThePlug();
            board.write(bytes);
        }

        @Override
        public byte[] read(long timeoutNanos) throws IOException {
            checkThePlug();
            board.advanceUntilOutput(Math.min(stopAt, now() + timeoutNanos));
            return board.read();
        }

        private void checkThePlug() throws IOException {
            if (pulled) {
                throw new IOException("unplugged");
            }
        }

        @Override
        public void wake() {}

        @Override
        public void close() {
            pulled = true;
        }
    }
}
