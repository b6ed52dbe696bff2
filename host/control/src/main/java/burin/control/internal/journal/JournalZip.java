package burin.control.internal.journal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Making;
import burin.control.preflight.Sheet;
import burin.control.store.AtomicFile;
import burin.control.store.JsonFile;
import burin.gcode.Block;
import burin.gcode.Program;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Dialect;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import tools.jackson.core.JacksonException;

/** The part of a journal that never changes: a zip with the program as it was written, and as it was checked. */
public final class JournalZip {
    /** Format 1 kept some parts of a job's making, each in an entry of its own. */
    private static final int FORMAT = 2;

    /** @param machine what the program was checked against */
    public record Heading(
            int format,
            String name,
            String port,
            long startedMillis,
            int lines,
            Dialect dialect,
            Choices options,
            Machine machine) {
        Heading on(String other) {
            return new Heading(format, name, other, startedMillis, lines, dialect, options, machine);
        }

        static Heading of(Job job, String port, Choices options) {
            return new Heading(
                    FORMAT,
                    job.source().name(),
                    port,
                    System.currentTimeMillis(),
                    job.source().lineCount(),
                    job.dialect(),
                    options,
                    job.machine());
        }
    }

    private record StoredCue(int line, String kind, int tool, String remark, boolean first) {
        static StoredCue of(Map.Entry<Integer, Cue> entry) {
            if (entry.getValue() instanceof Cue.ToolChange change) {
                return new StoredCue(entry.getKey(), "tool", change.tool(), change.remark(), change.first());
            }
            return entry.getValue() instanceof Cue.Pause pause
                    ? new StoredCue(entry.getKey(), "pause", 0, pause.remark(), false)
                    : new StoredCue(entry.getKey(), "store", 0, "", false);
        }

        Cue cue() {
            return kind.equals("tool")
                    ? new Cue.ToolChange(tool, remark, first)
                    : kind.equals("pause") ? new Cue.Pause(remark) : new Cue.Store();
        }
    }

    private JournalZip() {}

    static void write(Path file, Heading heading, Job job) throws Refusal {
        AtomicFile.save(file, bytes -> {
            var zip = new ZipOutputStream(bytes);
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("job.json"));
            zip.write(JournalJson.MAPPER.writeValueAsBytes(heading));
            zip.putNextEntry(new ZipEntry("cues.json"));
            zip.write(JournalJson.MAPPER.writeValueAsBytes(
                    job.cues().entrySet().stream().map(StoredCue::of).toList()));
            zip.putNextEntry(new ZipEntry("making.json"));
            zip.write(JournalJson.MAPPER.writeValueAsBytes(job.making()));
            zip.putNextEntry(new ZipEntry("source.txt"));
            job.source().writeTo(zip);
            zip.putNextEntry(new ZipEntry("sent.txt"));
            var lines = new BufferedWriter(new OutputStreamWriter(zip, US_ASCII), 1 << 16);
            for (int line = 0; line < job.program().size(); line++) {
                lines.write(job.program().sourceLine(line) + " " + job.program().line(line) + "\n");
            }
            lines.flush();
            zip.finish();
        });
    }

    static void replaceTheHeading(Path file, Heading heading) throws Refusal {
        AtomicFile.save(file, bytes -> {
            var zip = new ZipOutputStream(bytes);
            zip.setLevel(Deflater.BEST_SPEED);
            try (var old = new ZipFile(file.toFile())) {
                for (ZipEntry each : Collections.list(old.entries())) {
                    zip.putNextEntry(new ZipEntry(each.getName()));
                    zip.write(
                            each.getName().equals("job.json")
                                    ? JournalJson.MAPPER.writeValueAsBytes(heading)
                                    : entry(old, each.getName()));
                }
            }
            zip.finish();
        });
    }

    public static Heading heading(Path file) throws Refusal {
        try (var zip = new ZipFile(file.toFile())) {
            return JournalJson.MAPPER.treeToValue(
                    JsonFile.parse(file.toString(), new String(entry(zip, "job.json"), UTF_8), FORMAT), Heading.class);
        } catch (IOException | JacksonException e) {
            throw damaged(file, e);
        }
    }

    /** The job again, on the machine that it was checked against. */
    static Job read(Path file, Heading heading) throws Refusal {
        try (var zip = new ZipFile(file.toFile())) {
            NavigableMap<Integer, Cue> cues = new TreeMap<>();
            for (StoredCue stored : JournalJson.MAPPER.readValue(entry(zip, "cues.json"), StoredCue[].class)) {
                cues.put(stored.line(), stored.cue());
            }
            Source source = Source.of(heading.name(), new String(entry(zip, "source.txt"), UTF_8));
            var program = new Program(source.lineCount(), source.byteCount());
            var block = new Block();
            new String(entry(zip, "sent.txt"), US_ASCII).lines().forEach(line -> {
                int gap = line.indexOf(' ');
                program.add(block.set(line.substring(gap + 1)), Integer.parseInt(line, 0, gap, 10));
            });
            Job job = new Sheet(source, heading.dialect(), program, cues).on(heading.machine());
            return heading.format() == 1
                    ? asFormatOneKeptIt(job, zip)
                    : job.with(JournalJson.MAPPER.readValue(entry(zip, "making.json"), Making.class));
        } catch (IOException | JacksonException | NumberFormatException | IndexOutOfBoundsException e) {
            throw damaged(file, e);
        }
    }

    private static Job asFormatOneKeptIt(Job bare, ZipFile zip) throws IOException {
        Job job = bare;
        if (zip.getEntry("cures.json") != null) {
            job = job.curedBy(JournalJson.MAPPER.readValue(entry(zip, "cures.json"), Cures.class));
        }
        if (zip.getEntry("feeds-from.json") != null) {
            job = job.feedingFrom(JournalJson.MAPPER.readValue(entry(zip, "feeds-from.json"), Double.class));
        }
        return zip.getEntry("top.json") == null
                ? job
                : job.clearing(JournalJson.MAPPER.readValue(entry(zip, "top.json"), Double.class));
    }

    /** ZipFile does not check the sums itself. */
    private static byte[] entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry != null) {
            try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                byte[] bytes = in.readAllBytes();
                if (in.getChecksum().getValue() == entry.getCrc()) {
                    return bytes;
                }
            }
        }
        throw new IOException(name);
    }

    static Refusal damaged(Path file, Exception cause) {
        return ControlMessages.refusal(
                "journal.damaged",
                file.toString(),
                String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }
}
