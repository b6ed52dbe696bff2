package burin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The real programs of host/corpus/sources.tsv. They are other people's work, and so lie outside the checkout. */
public final class Corpus {
    private Corpus() {}

    /** When it is missing the test is skipped. In CI it fails instead, if the corpus was meant to be there. */
    public static Path folder() {
        Path folder = Path.of(System.getProperty("burin.root"))
                .resolve(System.getenv().getOrDefault("BURIN_CORPUS", "../shared/corpus/files"))
                .normalize();
        String need = "This test needs the corpus in " + folder
                + ", or in $BURIN_CORPUS. CONTRIBUTING.md says how to get it.";
        boolean expected = System.getenv("BURIN_CORPUS") != null
                || Files.exists(Path.of(System.getProperty("burin.root"), "../shared"));
        assumeTrue(Files.isDirectory(folder) || (expected && System.getenv("CI") != null), need);
        assertThat(folder).as(need).isDirectory();
        return folder;
    }
}
