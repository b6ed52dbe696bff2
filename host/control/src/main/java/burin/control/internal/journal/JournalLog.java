package burin.control.internal.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burin.control.internal.stream.DoubtfulLines;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.slf4j.LoggerFactory;

/**
 * The part of a journal that grows: one JSON record a line, each behind its checksum. A write that is cut at any byte
 * costs that record alone. Whoever has it open holds its lock, so that no other Burin offers a job that runs.
 */
final class JournalLog implements Closeable {
    /** The start of a stretch. */
    record Leg(Machine machine, Stretch.Outline outline) {}

    /** The names of its components are the stored format. */
    private record Entry(Optional<Leg> leg, Optional<JournalPlace> standing) {}

    /** Closing any channel to a file drops this process's lock on it, so a log that it holds is never opened twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private static final int SUM_DIGITS = 8;

    /** Enough for the way back from a tool change, and some places behind it. */
    private static final int ROOM_BYTES = 16_384;

    private final Path file;
    private final FileChannel channel;
    private boolean closed;
    private long length;
    /** Where the records begin that are only places. */
    private long spare = -1;

    private DoubtfulLines doubtful = DoubtfulLines.NONE;
    private Optional<Leg> leg = Optional.empty();
    private Optional<JournalPlace> place = Optional.empty();

    private JournalLog(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty while another has it. */
    static Optional<JournalLog> take(Path named) throws IOException {
        // One file may go by several paths, as when the home is a link.
        Path file = named.resolveSibling(".").toRealPath().resolve(named.getFileName());
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        JournalLog log = null;
        boolean taken = false;
        try {
            log = new JournalLog(
                    file,
                    FileChannel.open(
                            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
            if (log.channel.tryLock() != null) {
                log.replay();
                taken = true;
            }
            return taken ? Optional.of(log) : Optional.empty();
        } finally {
            if (log == null) {
                HELD.remove(file);
            } else if (!taken) {
                log.close();
            }
        }
    }

    private void replay() throws IOException {
        var bytes = ByteBuffer.allocate(Math.toIntExact(channel.size()));
        int count = 0;
        while (bytes.hasRemaining() && count >= 0) {
            count = channel.read(bytes);
        }
        String text = new String(bytes.array(), ISO_8859_1);
        String lastStanding = "";
        for (int start = 0, end = text.indexOf('\n');
                end > start + SUM_DIGITS;
                start = end + 1, end = text.indexOf('\n', start)) {
            String json = text.substring(start + SUM_DIGITS + 1, end);
            if (!text.startsWith(sumOf(json), start)) {
                break;
            }
            // Of the many places, only the last matters.
            if (json.startsWith("{\"runs\"")) {
                doubtful = JournalJson.MAPPER.readValue(json, DoubtfulLines.class);
                length = end + 1L;
                spare = length;
                continue;
            }
            boolean isAPlace = json.startsWith("{\"leg\":null");
            lastStanding = isAPlace ? json : "";
            if (!isAPlace) {
                apply(JournalJson.MAPPER.readValue(json, Entry.class));
                spare = end + 1L;
            }
            length = end + 1L;
        }
        if (!lastStanding.isEmpty()) {
            apply(JournalJson.MAPPER.readValue(lastStanding, Entry.class));
        }
    }

    private static String sumOf(String json) {
        var sum = new CRC32();
        sum.update(json.getBytes(ISO_8859_1));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    private void apply(Entry entry) {
        leg = entry.leg().or(() -> leg);
        place = entry.standing();
    }

    Optional<Leg> leg() {
        return leg;
    }

    Optional<JournalPlace> place() {
        return place;
    }

    /** Writes what has changed, and returns once it is on the disk. After a failure, the next call tries again. */
    void write(Leg now, JournalPlace stands) throws IOException {
        boolean sameLeg = leg.equals(Optional.of(now));
        if (sameLeg && place.equals(Optional.of(stands))) {
            return;
        }
        var entry = new Entry(sameLeg ? Optional.empty() : Optional.of(now), Optional.of(stands));
        try {
            append(entry);
        } catch (IOException full) {
            if (spare < 0) {
                throw full;
            }
            writeOverOldPlaces(entry);
        }
        spare = sameLeg ? spare : length;
        apply(entry);
    }

    DoubtfulLines doubtful() {
        return doubtful;
    }

    void write(DoubtfulLines lines) throws IOException {
        if (!lines.equals(doubtful)) {
            append(lines);
            spare = length;
            doubtful = lines;
        }
    }

    private static String recordOf(Record entry) {
        String json = JournalJson.MAPPER.writeValueAsString(entry);
        return sumOf(json) + " " + json + "\n";
    }

    private void append(Record entry) throws IOException {
        // An empty line ends the log, so what lies behind it is only room that a full disk cannot take away.
        String record = recordOf(entry);
        boolean hasRoom = length + record.length() + 1 <= channel.size();
        put(record + "\n" + (hasRoom ? "" : "\n".repeat(ROOM_BYTES)), length);
        length += record.length();
    }

    /** Of the places behind the last other record only the newest counts, so on a full disk their room is used again. */
    private void writeOverOldPlaces(Entry entry) throws IOException {
        String record = recordOf(entry);
        put(record + "\n", spare);
        length = spare + record.length();
    }

    private void put(String text, long at) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(ISO_8859_1));
        while (bytes.hasRemaining()) {
            channel.write(bytes, at + bytes.position());
        }
        channel.force(false);
    }

    /** A second call must not free the file for a third holder while another has it. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            channel.close();
        } catch (IOException e) {
            LoggerFactory.getLogger(JournalLog.class).info("closing {}: {}", file, e.toString());
        } finally {
            HELD.remove(file);
        }
    }
}
