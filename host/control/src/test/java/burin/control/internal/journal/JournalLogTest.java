package burin.control.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalLogTest {
    @TempDir
    Path folder;

    @Test
    void closingTwiceLeavesTheNextHolderItsLock() throws IOException {
        Path file = folder.resolve("job.log");
        JournalLog first = JournalLog.take(file).orElseThrow();
        first.close();
        JournalLog second = JournalLog.take(file).orElseThrow();

        first.close();

        assertThat(JournalLog.take(file)).isEmpty();
        second.close();
    }

    @Test
    void aLogIsHeldUnderEveryPathToIt() throws IOException {
        Files.createDirectory(folder.resolve("other"));
        JournalLog held = JournalLog.take(folder.resolve("job.log")).orElseThrow();

        assertThat(JournalLog.take(folder.resolve("other/../job.log"))).isEmpty();
        held.close();
    }
}
