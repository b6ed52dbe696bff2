package burin.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the benchmarks need from outside the repository. It is kept in the system's temporary folder. */
final class InputFiles {

    static final Path FOLDER =
            Path.of(System.getProperty("java.io.tmpdir"), "burin-bench-" + System.getProperty("user.name"));

    private InputFiles() {}

    static Path file(String name) throws IOException {
        return Files.createDirectories(FOLDER).resolve(name);
    }

    static Path script(String name) {
        return Path.of("host/bench", name);
    }

    static List<Path> corpus() throws IOException {
        Path folder = Path.of(System.getenv().getOrDefault("BURIN_CORPUS", "../shared/corpus/files"));
        if (!Files.isDirectory(folder)) {
            throw new IOException("it needs the corpus in " + folder + ". CONTRIBUTING.md says how to get it.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** What a command says of a file, be it that the file is refused. */
    static JsonNode json(String verb, Path file, List<String> flags) throws IOException {
        Process process = command(Stream.concat(Stream.of("./burin", verb, file, "--json"), flags.stream())
                        .toArray())
                .start();
        JsonNode answer = new JsonMapper().readTree(process.getInputStream().readAllBytes());
        if (process.onExit().join().exitValue() > 1) {
            throw new IOException(verb + " failed: " + Files.readString(file("errors")));
        }
        return answer;
    }

    static Path relief(int lines) throws IOException {
        Path file = file("relief-" + lines + ".nc");
        if (!Files.exists(file)) {
            Files.move(run("python3", script("make-relief.py"), lines), file);
        }
        return file;
    }

    /** Returns the folder for {@code NODE_PATH}. */
    static Path npm(String name, String version) throws IOException {
        Path modules = file(name).resolve("node_modules");
        if (!Files.exists(modules.resolve(name))) {
            run("npm", "install", "--prefix", file(name), "--ignore-scripts", name + "@" + version);
        }
        return modules;
    }

    /** With a home of its own, so that no journal of the user's is replaced. */
    static ProcessBuilder command(Object... words) throws IOException {
        var builder = new ProcessBuilder(Stream.of(words).map(String::valueOf).toList());
        builder.environment().put("BURIN_HOME", file("home").toString());
        return builder.redirectError(file("errors").toFile());
    }

    /** Runs a command to its end, and returns the file that holds its output. */
    static Path run(Object... words) throws IOException {
        Process process = command(words).redirectOutput(file("output").toFile()).start();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(List.of(words) + " failed: " + Files.readString(file("errors")));
        }
        return file("output");
    }
}
