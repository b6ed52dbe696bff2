package burin.control.internal.job;

import burin.control.internal.command.Activity;
import burin.control.internal.text.ControlMessages;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Stretch;
import burin.gcode.cure.Cure;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Waits for a way back, which is planned on another thread so that Hold and Stop are still heard. */
final class WayBackWait extends Activity {
    interface Plan {
        Stretch make() throws Refusal;
    }

    private final CompletableFuture<Stretch> way = new CompletableFuture<>();
    private final Consumer<Stretch> onPlanned;

    WayBackWait(Executor planner, Plan plan, Consumer<Stretch> onPlanned) {
        this.onPlanned = onPlanned;
        planner.execute(() -> {
            try {
                way.complete(plan.make());
            } catch (Refusal | RuntimeException | OutOfMemoryError e) {
                way.completeExceptionally(e);
            }
        });
    }

    @Override
    public void advance(long now) {
        try {
            if (way.isDone()) {
                onPlanned.accept(way.join());
                finish();
            }
        } catch (CompletionException e) {
            fail(
                    e.getCause() instanceof Refusal refusal
                            ? refusal.reason()
                            : ControlMessages.say("back.failed", String.valueOf(e.getCause())));
        }
    }

    /** What would let it go on, once it has failed. */
    List<Cure> cures() {
        return way.handle((planned, failure) -> failure == null ? List.<Cure>of() : CurableRefusal.curesOf(failure))
                .getNow(List.of());
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public Kind kind() {
        return Kind.JOB;
    }
}
