package burin.app.window.model;

import burin.app.Failures;
import burin.app.picture.Subject;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.gcode.Source;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Keeps the open program checked against the machine as it now is, in the background. */
public final class Checker {
    private final Document document;
    private final Connector connector;
    private final Notices notices;
    private List<Object> asked = List.of();
    private @Nullable CompletableFuture<Subject> running;
    private @Nullable Subject subject;
    private int opened;
    private volatile double progress;

    Checker(Document document, Connector connector, Notices notices) {
        this.document = document;
        this.connector = connector;
        this.notices = notices;
    }

    void refresh() {
        if (opened != document.opened()) {
            opened = document.opened();
            subject = null;
            cancel();
        }
        Optional<Machine> machine = connector.settled();
        if (machine.isEmpty() && subject == null && running == null) {
            machine = connector.board();
        }
        if (document.source().isPresent() && machine.isPresent()) {
            begin(document.source().get(), machine.get());
        }
        if (running != null && running.isDone()) {
            try {
                subject = running.join();
            } catch (CompletionException e) {
                notices.warn(Failures.reason(e));
                document.close();
            }
            running = null;
        }
    }

    private void begin(Source source, Machine machine) {
        if (!asked.equals(List.of(source, machine))) {
            cancel();
            asked = List.of(source, machine);
            progress = 0;
            running = Chores.run(() -> new Subject(
                    new Preflight(machine).reporting(done -> progress = done).check(source)));
        }
    }

    private void cancel() {
        asked = List.of();
        if (running != null) {
            running.cancel(true);
            running = null;
        }
    }

    /** The last check, which may lag a moment behind the text or the machine. */
    public Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }

    public Optional<Job> job() {
        return subject().map(Subject::job);
    }

    /** The job, if it was checked for the text and the machine as they are now. */
    public Optional<Job> upToDate() {
        return job().filter(job -> document.source().equals(Optional.of(job.source())))
                .filter(job -> connector.settled().equals(Optional.of(job.machine())));
    }

    public boolean isChecking() {
        return running != null;
    }

    /** From 0 to 1. */
    public double progress() {
        return progress;
    }
}
