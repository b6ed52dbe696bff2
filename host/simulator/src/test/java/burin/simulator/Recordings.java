package burin.simulator;

import java.nio.file.Path;

/** Where the recordings of the real firmware are. */
final class Recordings {
    static final Path FOLDER = Path.of(System.getProperty("burin.root"), "host", "recordings");

    private Recordings() {}
}
