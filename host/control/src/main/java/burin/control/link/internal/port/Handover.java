package burin.control.link.internal.port;

import burin.control.store.Home;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;

/**
 * How a port passes from the guard of a dead Burin to the next Burin. Each port has a file, of which a Burin that runs a job
 * locks the first byte and its guard the second. The system drops a lock when its process ends.
 */
public final class Handover implements AutoCloseable {
    private static final int OWNER = 0;
    private static final int GUARD = 1;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int MOST_PAUSES = 400;

    /** Closing any channel to a file drops this process's lock on it, so one that it holds is never opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private Handover(Path file) throws IOException {
        this.file = file;
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    public static Optional<Handover> asOwner(Home home, String port) {
        return hold(fileOf(home, port), OWNER);
    }

    public static Optional<Handover> asGuard(Home home, String port) {
        return hold(fileOf(home, port), GUARD);
    }

    /** Empty in a folder that cannot be written. The guard works without it, and the next Burin may then find the port busy for a while. */
    private static Optional<Handover> hold(Path file, int role) {
        try {
            var handover = new Handover(file);
            HELD.add(file);
            handover.channel.lock(role, 1, false);
            Files.deleteIfExists(requestOf(file));
            return Optional.of(handover);
        } catch (IOException | OverlappingFileLockException e) {
            LoggerFactory.getLogger(Handover.class).info("no lock on {}: {}", file, e.toString());
            return Optional.empty();
        }
    }

    /** Whether the next Burin waits for the port. */
    public boolean isWanted() {
        return Files.exists(requestOf(file));
    }

    /** Asks a guard whose Burin has died to end, and waits until it has. Returns at once when there is none. */
    public static void await(Home home, String port) {
        Path file = fileOf(home, port);
        if (HELD.contains(file) || !Files.exists(file)) {
            return;
        }
        try (var handover = new Handover(file)) {
            for (int pauses = 0; pauses < MOST_PAUSES && handover.isFree(OWNER) && !handover.isFree(GUARD); pauses++) {
                Files.writeString(requestOf(file), "");
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        } catch (IOException | OverlappingFileLockException e) {
            LoggerFactory.getLogger(Handover.class).info("asking for {}: {}", port, e.toString());
        }
    }

    private boolean isFree(int role) throws IOException {
        try (FileLock lock = channel.tryLock(role, 1, false)) {
            return lock != null;
        }
    }

    /** One port may have several names. */
    private static Path fileOf(Home home, String port) {
        String device;
        try {
            device = port.startsWith("/") ? Path.of(port).toRealPath().toString() : port;
        } catch (IOException | InvalidPathException absent) {
            device = port;
        }
        return home.data()
                .toAbsolutePath()
                .resolve("ports")
                .resolve(UUID.nameUUIDFromBytes(device.getBytes(StandardCharsets.UTF_8)) + ".lock");
    }

    private static Path requestOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".wanted");
    }

    @Override
    public void close() throws IOException {
        HELD.remove(file);
        channel.close();
    }
}
