package burin.control.internal.journal;

import burin.control.Interruption;
import burin.control.internal.stream.DoubtfulLines;
import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/** One job on the disk, held by this process. */
public final class Journal implements Closeable {
    private final Path file;
    private JournalZip.Heading heading;
    private final JournalLog log;

    private Journal(Path file, JournalZip.Heading heading, JournalLog log) {
        this.file = file;
        this.heading = heading;
        this.log = log;
    }

    public static Journal create(Path file, Job job, String port, Choices options) throws Refusal {
        var heading = JournalZip.Heading.of(job, port, options);
        // The lock comes first, so that nobody finds the job interrupted before it has begun.
        var journal = new Journal(file, heading, take(file).orElseThrow());
        try {
            JournalZip.write(file, heading, job);
            return journal;
        } catch (Refusal unsaved) {
            journal.delete();
            throw unsaved;
        }
    }

    /** Empty while its job runs, or another connection looks after it. */
    public static Optional<Journal> open(Path file, JournalZip.Heading heading) throws Refusal {
        return take(file).map(log -> new Journal(file, heading, log));
    }

    private static Optional<JournalLog> take(Path file) throws Refusal {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            return JournalLog.take(logOf(file));
        } catch (JacksonException e) {
            throw JournalZip.damaged(logOf(file), e);
        } catch (IOException e) {
            throw ControlMessages.refusal("save.failed", logOf(file).toString(), String.valueOf(e.getMessage()));
        }
    }

    private static Path logOf(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replace(".zip", ".log"));
    }

    JournalLog.Leg leg() {
        return log.leg().orElse(new JournalLog.Leg(heading.machine(), Stretch.Outline.WHOLE));
    }

    /** With no record at all, the job is taken to be at its start, on a machine that may be anywhere. */
    public JournalPlace place() {
        return log.place().orElse(JournalPlace.atTheStart(1, false));
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    public Interruption summary(JournalPlace journalPlace) {
        return new Interruption(
                file,
                heading.name(),
                heading.port(),
                Instant.ofEpochMilli(heading.startedMillis()),
                journalPlace.sourceLine(),
                heading.lines(),
                heading.options());
    }

    /** The last stretch, made again from the very lines that were checked. */
    public Stretch stretch() throws Refusal {
        return Stretch.of(JournalZip.read(file, heading), leg().outline(), leg().machine());
    }

    public void write(Stretch stretch, JournalPlace journalPlace) throws IOException {
        log.write(new JournalLog.Leg(stretch.job().machine(), stretch.outline()), journalPlace);
    }

    public void write(JournalPlace journalPlace) throws IOException {
        log.write(leg(), journalPlace);
    }

    public DoubtfulLines doubtful() {
        return log.doubtful();
    }

    public void write(DoubtfulLines lines) throws IOException {
        log.write(lines);
    }

    public String port() {
        return heading.port();
    }

    /** From now on it is that port's, and is offered there alone. */
    public void moveTo(String port) throws Refusal {
        JournalZip.Heading moved = heading.on(port);
        JournalZip.replaceTheHeading(file, moved);
        heading = moved;
    }

    public void delete() {
        // The zip goes first, while the lock still keeps others from it.
        deleteIfThere(file);
        close();
        deleteIfThere(logOf(file));
    }

    /** One that nobody can open. */
    public static void delete(Path file) {
        deleteIfThere(file);
        deleteIfThere(logOf(file));
    }

    private static void deleteIfThere(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            LoggerFactory.getLogger(Journal.class).warn("deleting {}: {}", file, e.toString());
        }
    }

    @Override
    public void close() {
        log.close();
    }
}
