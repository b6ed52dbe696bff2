package burin.control.store;

import burin.control.internal.text.ControlMessages;
import burin.gcode.text.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** Every job that was started, kept on disk. */
public final class History {
    private static final int FORMAT = 1;
    /** One writer at a time in this process. The lock file sees to the others. */
    private static final Object WRITING = new Object();

    private final Path file;

    /**
     * One start or resume.
     *
     * @param seconds from its start to its end, with its pauses
     * @param outcome done, stopped or failed; or unfinished, while it runs and after a crash
     * @param boardSaid what the board complained of, each behind the number of its line
     * @param spec the options that it ran with, as a JSON object. Empty text when they are not known
     */
    public record Entry(
            Instant started,
            String file,
            String machine,
            String port,
            double estimatedSeconds,
            double seconds,
            String outcome,
            List<String> boardSaid,
            String spec) {
        public Entry {
            boardSaid = List.copyOf(boardSaid);
        }

        public Entry(
                Instant started,
                String file,
                String machine,
                String port,
                double estimatedSeconds,
                double seconds,
                String outcome) {
            this(started, file, machine, port, estimatedSeconds, seconds, outcome, List.of(), "");
        }
    }

    public History(Home home) {
        file = home.data().resolve("history.json");
    }

    /** The oldest first. */
    public List<Entry> entries() throws Refusal {
        if (!Files.exists(file)) {
            return List.of();
        }
        JsonNode jobs = JsonFile.read(file, FORMAT).path("jobs");
        try {
            if (jobs.isArray()) {
                return jobs.valueStream().map(History::entryOf).toList();
            }
        } catch (JacksonException | DateTimeParseException flaw) {
            throw ControlMessages.refusal("history.damaged", file.toString());
        }
        throw ControlMessages.refusal("history.damaged", file.toString());
    }

    private static Entry entryOf(JsonNode job) {
        return new Entry(
                Instant.parse(job.required("started").asString()),
                job.required("file").asString(),
                job.required("machine").asString(),
                job.required("port").asString(),
                job.required("estimatedSeconds").doubleValue(),
                job.required("seconds").doubleValue(),
                job.required("outcome").asString(),
                job.path("boardSaid").valueStream().map(JsonNode::asString).toList(),
                job.has("spec") ? job.get("spec").toString() : "");
    }

    private static void write(Entry job, ObjectNode node) {
        node.put("started", job.started.toString())
                .put("file", job.file)
                .put("machine", job.machine)
                .put("port", job.port)
                .put("estimatedSeconds", Math.rint(10 * job.estimatedSeconds) / 10)
                .put("seconds", Math.rint(10 * job.seconds) / 10)
                .put("outcome", job.outcome);
        if (!job.boardSaid.isEmpty()) {
            job.boardSaid.forEach(node.putArray("boardSaid")::add);
        }
        if (!job.spec.isEmpty()) {
            node.putRawValue("spec", new RawValue(job.spec));
        }
    }

    /** It replaces the one that started at the same instant on the same port. */
    @SuppressWarnings("try")
    public void put(Entry entry) throws Refusal {
        synchronized (WRITING) {
            try (FileChannel channel = FileChannel.open(
                            Files.createDirectories(file.toAbsolutePath().getParent())
                                    .resolve("history.lock"),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.WRITE);
                    FileLock lock = channel.lock()) {
                ObjectNode root = JsonFile.create(FORMAT);
                ArrayNode jobs = root.putArray("jobs");
                Stream.concat(
                                entries().stream()
                                        .filter(old ->
                                                !(old.started.equals(entry.started) && old.port.equals(entry.port))),
                                Stream.of(entry))
                        .forEach(job -> write(job, jobs.addObject()));
                JsonFile.write(file, root);
            } catch (IOException e) {
                throw ControlMessages.refusal("save.failed", file.toString(), String.valueOf(e.getMessage()));
            }
        }
    }
}
