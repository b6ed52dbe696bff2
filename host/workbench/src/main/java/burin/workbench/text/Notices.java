package burin.workbench.text;

import burin.gcode.text.Message;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** The last thing that the user has to be told. Any thread may post one. */
public final class Notices {
    /** @param good whether it tells of a success, and so may fade by itself */
    public record Notice(Message message, boolean good, long postedAt) {}

    private static final long FADES_AFTER_NANOS = 5_000_000_000L;

    private volatile Optional<Notice> current = Optional.empty();

    public void warn(Message message) {
        current = Optional.of(new Notice(message, false, System.nanoTime()));
    }

    public void confirm(Message message) {
        current = Optional.of(new Notice(message, true, System.nanoTime()));
    }

    /** Tells the reason if this fails. */
    public <T> CompletableFuture<T> watch(CompletableFuture<T> outcome) {
        return outcome.whenComplete((result, failure) -> {
            if (failure != null
                    && !(failure instanceof CancellationException)
                    && !(failure.getCause() instanceof CancellationException)) {
                warn(FailureText.reason(failure));
            }
        });
    }

    public Optional<Notice> current() {
        return current.filter(notice -> !notice.good() || System.nanoTime() - notice.postedAt() < FADES_AFTER_NANOS);
    }

    public void dismiss() {
        current = Optional.empty();
    }
}
