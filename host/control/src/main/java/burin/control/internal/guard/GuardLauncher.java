package burin.control.internal.guard;

import burin.control.Snapshot;
import burin.control.Status;
import burin.control.internal.text.ControlMessages;
import burin.control.link.internal.port.Handover;
import burin.control.store.Home;
import burin.gcode.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Has a {@link SpindleGuard} wait for as long as a job runs. */
public final class GuardLauncher {
    private static final long BEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final Home home;
    private final String port;
    private final int baud;
    private String machine;
    private @Nullable Process guard;
    private @Nullable Handover owner;
    private boolean wanted;
    private final Supplier<Snapshot> state;
    private volatile boolean hasHeld;

    public GuardLauncher(Home home, String port, int baud, String machine, Supplier<Snapshot> state) {
        this.state = state;
        this.home = home;
        this.port = port;
        this.baud = baud;
        this.machine = machine;
    }

    public void rename(String other) {
        machine = other;
    }

    /** Returns a warning when there is no guard, or when it has held the machine. */
    public Optional<Message> arm(boolean laser) {
        if (!wanted) {
            wanted = true;
            owner = Handover.asOwner(home, port).orElse(null);
            try {
                var builder = new ProcessBuilder(command(laser)).redirectError(ProcessBuilder.Redirect.DISCARD);
                // What the user has asked of Burin's own heap would not fit in the guard's.
                builder.environment()
                        .keySet()
                        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
                Process started = builder.start();
                guard = started;
                var pulse = new Thread(() -> beatFor(started), "pulse for the guard");
                pulse.setDaemon(true);
                pulse.start();
            } catch (IOException e) {
                LoggerFactory.getLogger(GuardLauncher.class).warn("no guard for {}: {}", port, e.toString());
            }
        }
        if (guard == null || !guard.isAlive()) {
            return Optional.of(ControlMessages.say("guard.absent"));
        }
        return hasHeld ? Optional.of(ControlMessages.say("guard.held")) : Optional.empty();
    }

    /** On a thread of its own, which neither the disk nor a long check can hold up. */
    private void beatFor(Process listener) {
        try {
            boolean wasHeld = false;
            while (listener.isAlive()) {
                Snapshot now = state.get();
                listener.getOutputStream().write(FreezeWatch.Need.of(now).ordinal());
                listener.getOutputStream().flush();
                boolean held = now.status().filter(Status::isHeld).isPresent();
                boolean stillTrue = hasHeld && !(wasHeld && !held);
                while (listener.getInputStream().available() > 0) {
                    stillTrue |= listener.getInputStream().read() == SpindleGuard.HAS_HELD;
                }
                hasHeld = stillTrue;
                wasHeld = held;
                LockSupport.parkNanos(BEAT_NANOS);
            }
        } catch (IOException ended) {
            // It has been disarmed, or its absence is told by arm.
        }
    }

    private List<String> command(boolean laser) {
        List<String> command = new ArrayList<>();
        if (!System.getProperty("os.name").startsWith("Windows")) {
            // It must not die of what kills Burin: a closed terminal, a log-out, or a signal to the whole process
            // group.
            command.addAll(
                    List.of("sh", "-c", "trap '' HUP INT TERM; exec $(command -v setsid) \"$@\"", "burin-guard"));
        }
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xrs",
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                SpindleGuard.class.getName(),
                port,
                String.valueOf(baud),
                String.valueOf(laser),
                home.configuration().toString(),
                home.data().toString(),
                machine));
        return command;
    }

    /** Killed, and not asked: closing its share of the port would flush bytes that are Burin's. */
    public void disarm() {
        wanted = false;
        hasHeld = false;
        if (guard != null) {
            guard.toHandle().destroyForcibly();
            guard.onExit().join();
            guard = null;
        }
        try {
            if (owner != null) {
                owner.close();
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(GuardLauncher.class).info("letting go of {}: {}", port, e.toString());
        }
        owner = null;
    }
}
