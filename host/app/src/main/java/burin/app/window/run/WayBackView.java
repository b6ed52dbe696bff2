package burin.app.window.run;

import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Stretch;
import burin.gcode.cure.Cure;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** A way into a job, planned in the background and shown step by step. */
final class WayBackView {
    private static final long RETRY_NANOS = 500_000_000;

    private final Widgets widgets;
    private final VBox steps = Widgets.styled(new VBox(), "way");
    private final Consumer<Cure> curing;
    private final ChangeDetector offered = new ChangeDetector();
    private final ChangeDetector asked = new ChangeDetector();
    private CompletableFuture<Stretch> planning = new CompletableFuture<>();
    private Optional<Stretch> way = Optional.empty();
    private Optional<Throwable> refusal = Optional.empty();
    private long askedAt;

    /** @param curing takes a cure that a refusal has offered */
    WayBackView(Widgets widgets, Consumer<Cure> curing) {
        this.curing = curing;
        this.widgets = widgets;
        steps.setId("way");

        Widgets.show(steps, false);
    }

    Node node() {
        return steps;
    }

    /** Plans again when the question has changed. A refusal is asked about again, since the operator may be curing it. */
    void follow(Object question, Supplier<CompletableFuture<Stretch>> plan) {
        boolean changed = asked.in(question);
        if (changed) {
            forget();
            asked.in(question);
        }
        if (changed
                || (planning.isCompletedExceptionally()
                        && refusal.isPresent()
                        && System.nanoTime() - askedAt > RETRY_NANOS)) {
            askedAt = System.nanoTime();
            planning = plan.get();
        }
        if (planning.isDone() && way.isEmpty()) {
            try {
                show(planning.join());
            } catch (CompletionException e) {
                refusal = Optional.ofNullable(e.getCause());
                offer(CurableRefusal.curesOf(e));
            }
        }
    }

    private void offer(List<Cure> cures) {
        if (offered.in(cures)) {
            steps.getChildren()
                    .setAll(cures.stream()
                            .map(cure -> widgets.cure(cure, () -> curing.accept(cure)))
                            .toList());
            Widgets.show(steps, !cures.isEmpty());
        }
    }

    void forget() {
        asked.in();
        offered.in();
        // Not cancelled: an interrupt would close the journal's file under it.
        planning = new CompletableFuture<>();
        way = Optional.empty();
        refusal = Optional.empty();
        Widgets.show(steps, false);
    }

    private void show(Stretch planned) {
        way = Optional.of(planned);
        refusal = Optional.empty();
        steps.getChildren().clear();
        planned.steps()
                .forEach(step -> steps.getChildren()
                        .add(Widgets.paragraph(steps.getChildren().size() + 1 + ".  " + widgets.say(step))));
        Widgets.show(steps, !planned.steps().isEmpty());
    }

    Optional<Stretch> way() {
        return way;
    }

    Optional<Throwable> refusal() {
        return refusal;
    }
}
