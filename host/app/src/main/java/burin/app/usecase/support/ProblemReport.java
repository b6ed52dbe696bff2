package burin.app.usecase.support;

import burin.control.preflight.Machine;
import burin.control.store.AtomicFile;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip of what helps to find a fault. It takes no program, macro, journal or history, and nothing that tells who the user is. */
public final class ProblemReport {
    private static final long MOST_BYTES_A_FILE = 4_000_000;

    private ProblemReport() {}

    /** @param board its settings go in too, when one is connected */
    public static void save(Home home, Optional<Machine> board, Path zip) throws Refusal {
        AtomicFile.save(zip, out -> {
            var entries = new ZipOutputStream(out);
            add(
                    entries,
                    "about.txt",
                    Stream.of("java.version", "java.vendor", "os.name", "os.version", "os.arch")
                            .map(key -> key + ": " + System.getProperty(key))
                            .collect(Collectors.joining("\n", Version.text() + "\n", "\n")));
            if (board.isPresent()) {
                add(
                        entries,
                        "board.txt",
                        "; " + board.get().firmware() + "\n"
                                + String.join("\n", board.get().settings().lines()) + "\n");
            }
            for (Path folder : List.of(home.logs(), home.configuration().resolve("machines"))) {
                try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
                    for (Path file : files.filter(each -> each.toString().matches("(?s).*\\.(log|json)"))
                            .sorted()
                            .toList()) {
                        copy(entries, folder.getFileName() + "/" + file.getFileName(), file);
                    }
                }
            }
            for (String name : List.of("window.json", "fixtures.json", "materials.json", "commissioning.json")) {
                copy(entries, name, home.configuration().resolve(name));
            }
            entries.finish();
        });
    }

    private static void copy(ZipOutputStream entries, String name, Path file) throws IOException {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) <= MOST_BYTES_A_FILE) {
            add(entries, name, new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        }
    }

    private static void add(ZipOutputStream entries, String name, String text) throws IOException {
        String folder = System.getProperty("user.home");
        String clean = (folder.length() > 1 ? text.replace(folder, "~") : text)
                .replaceAll("(?i)(key=|bearer )[\\w-]+", "$1…")
                .replaceAll("://[^/@\\s]*@", "://…@")
                .replaceAll(
                        "\"recent\" : \\[.*",
                        "\"recent\" : [ ]" + (text.matches("(?s).*\"recent\" : [^\\n]*,\\R.*") ? "," : ""));
        entries.putNextEntry(new ZipEntry(name));
        entries.write(clean.getBytes(StandardCharsets.UTF_8));
    }
}
