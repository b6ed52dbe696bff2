package burin.control.internal.job;

import burin.control.Progress;
import burin.control.internal.text.ControlMessages;
import burin.control.preflight.KeptSpec;
import burin.control.preflight.Stretch;
import burin.control.store.History;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps one connection's jobs in the history. An entry is written at the start and each minute, so that a crash leaves one too. */
public final class HistoryRecorder {
    private static final double EVERY_SECONDS = 60;

    private final History history;
    private final String machine;
    private final String port;
    private History.@Nullable Entry open;
    private double dueAt;
    private int complaintsWritten;
    private volatile Optional<Message> warning = Optional.empty();

    public HistoryRecorder(History history, String machine, String port) {
        this.history = history;
        this.machine = machine;
        this.port = port;
    }

    public void begin(Stretch stretch) {
        open = new History.Entry(
                Instant.now(),
                stretch.whole().source().name(),
                machine,
                port,
                stretch.job().seconds(),
                0,
                "unfinished",
                List.of(),
                stretch.whole().making().spec().map(KeptSpec::json).orElse(""));
        dueAt = 0;
    }

    public void follow(Progress progress, List<BoardComplaints.Complaint> complaints) {
        History.Entry entry = open;
        boolean over = progress.stage().isOver();
        if (entry == null || (!over && progress.elapsedSeconds() < dueAt && complaints.size() == complaintsWritten)) {
            return;
        }
        dueAt = progress.elapsedSeconds() + EVERY_SECONDS;
        open = over ? null : entry;
        complaintsWritten = complaints.size();
        try {
            history.put(new History.Entry(
                    entry.started(),
                    entry.file(),
                    machine,
                    port,
                    entry.estimatedSeconds(),
                    progress.elapsedSeconds(),
                    over ? progress.stage().name().toLowerCase(Locale.ROOT) : entry.outcome(),
                    complaints.stream()
                            .map(each -> each.line() + ": " + each.text())
                            .toList(),
                    entry.spec()));
            warning = Optional.empty();
        } catch (Refusal unwritten) {
            warning = Optional.of(ControlMessages.say("history.unwritten", unwritten.reason()));
        }
    }

    public Optional<Message> warning() {
        return warning;
    }
}
