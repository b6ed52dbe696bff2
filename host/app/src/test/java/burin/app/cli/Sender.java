package burin.app.cli;

import burin.app.cli.connection.BlockingConnection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A {@code burin send} in a process of its own, which can be killed. */
record Sender(Process process) {
    static Sender of(Path file, Object port) throws IOException {
        return of(file, port, Map.of());
    }

    static Sender of(Path file, Object port, Map<String, String> environment) throws IOException {
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "burin.app.Main",
                        "send",
                        file.toString(),
                        "--port",
                        port.toString(),
                        "--yes")
                .redirectErrorStream(true);
        builder.environment().putAll(environment);
        return new Sender(builder.start());
    }

    void signal(String name) throws IOException {
        new ProcessBuilder("kill", "-" + name, String.valueOf(process.pid()))
                .start()
                .onExit()
                .join();
    }

    /** Returns once it has printed such a line. */
    Sender awaiting(String pattern) {
        List<String> said = new ArrayList<>();
        if (process.inputReader().lines().noneMatch(line -> said.add(line) && line.matches(pattern))) {
            throw new AssertionError(said);
        }
        return this;
    }

    /** Kills it, and waits until its guard has ended too. */
    void kill() {
        List<ProcessHandle> guards = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        while (guards.stream().anyMatch(guard -> guard.info().command().isPresent())) {
            BlockingConnection.pause();
        }
    }
}
