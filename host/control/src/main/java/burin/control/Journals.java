package burin.control;

import burin.control.internal.journal.Journal;
import burin.control.internal.journal.JournalZip;
import burin.control.link.Ports;
import burin.control.link.internal.port.Handover;
import burin.control.preflight.Job;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The folder of interrupted jobs. Each port has one at most, and the simulator's is never offered to a board. */
public final class Journals {
    /** The port name of Burin's own simulator. */
    public static final String SIMULATOR = "sim";

    private final Home home;
    private final Path folder;

    public Journals(Home home) {
        this.home = home;
        folder = home.data().resolve("journal");
    }

    /** The newest job that was cut short on a board or on the simulator, unless a connection looks after it. */
    public Optional<Interruption> newest(boolean simulated) throws Refusal {
        Optional<Journal> journal = take(port -> port.equals(SIMULATOR) == simulated);
        journal.ifPresent(Journal::close);
        return journal.map(found -> found.summary(found.place()));
    }

    /** The job that was cut short on this port, by any of its names, unless a connection looks after it. */
    public Optional<Interruption> on(String port) throws Refusal {
        Optional<Journal> journal = take(its -> Ports.areTheSame(its, port));
        journal.ifPresent(Journal::close);
        return journal.map(found -> found.summary(found.place()));
    }

    public void discard(Interruption job) throws Refusal {
        take(job.port()::equals).ifPresent(Journal::delete);
    }

    /** Deletes the journal that a refusal has named. */
    public void discard(DamagedJournal damaged) {
        Journal.delete(damaged.file());
    }

    Journal create(Job job, String port, Choices options) throws Refusal {
        String name = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS", Locale.ROOT)
                .format(ZonedDateTime.now(ZoneOffset.UTC));
        return Journal.create(
                folder.resolve(name + "-" + UUID.randomUUID().toString().substring(0, 8) + ".zip"), job, port, options);
    }

    /** @throws Refusal when none is found, and one that could be it is damaged or newer */
    Optional<Journal> take(Predicate<String> ofPort) throws Refusal {
        Refusal unreadable = null;
        for (Path file : newestFirst()) {
            try {
                JournalZip.Heading heading = JournalZip.heading(file);
                Optional<Journal> journal = ofPort.test(heading.port()) ? open(file, heading) : Optional.empty();
                if (journal.isPresent()) {
                    return journal;
                }
            } catch (Refusal refusal) {
                unreadable = unreadable == null ? told(file, refusal) : unreadable;
            }
        }
        if (unreadable != null) {
            throw unreadable;
        }
        return Optional.empty();
    }

    /** One that a later release has written is whole, and is not offered for deleting. */
    private static Refusal told(Path file, Refusal refusal) {
        return refusal.reason().key().matches("journal.damaged|stored.damaged|stored.no-format")
                ? new DamagedJournal(file, refusal.reason())
                : refusal;
    }

    /** The guard of a dead Burin has it for a moment, just before it ends. */
    private Optional<Journal> open(Path file, JournalZip.Heading heading) throws Refusal {
        Optional<Journal> journal = Journal.open(file, heading);
        if (journal.isPresent()) {
            return journal;
        }
        Handover.await(home, heading.port());
        return Journal.open(file, heading);
    }

    private List<Path> newestFirst() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".zip"))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }
}
