package burin.app.window.model;

import burin.app.picture.DrawnJob;
import burin.app.picture.PartialPath;
import burin.control.Status;
import burin.gcode.Point;
import burin.workbench.Situation;
import burin.workbench.check.Gains;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.StockSetup;
import burin.workbench.chores.Background;
import burin.workbench.text.Notices;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Makes each checked job ready to be drawn, and then works out what the speedups would save. */
public final class LivePicture {
    /** What a second job of one line takes of the heap, with room to spare. */
    private static final long BYTES_A_LINE = 600;

    private final Notices notices;
    private Optional<StockSetup.Outcome> followed = Optional.empty();
    private CompletableFuture<Optional<DrawnJob>> drawing = CompletableFuture.completedFuture(Optional.empty());
    private CompletableFuture<Gains> gains = CompletableFuture.completedFuture(Gains.NONE);
    private Optional<DrawnJob> drawn = Optional.empty();
    private Optional<PartialPath> draft = Optional.empty();

    LivePicture(Notices notices) {
        this.notices = notices;
    }

    void follow(Situation now) {
        Optional<StockSetup.Outcome> outcome = now.check().outcome();
        if (!outcome.equals(followed)
                || now.check().isChecking()
                || now.machine().isRunningAJob()) {
            gains.cancel(true);
        }
        if (!outcome.equals(followed)) {
            followed = outcome;
            drawn = outcome.isEmpty() ? Optional.empty() : drawn;
            drawing = notices.watch(Background.run(() -> outcome.map(DrawnJob::new)));
            Optional<ProgramCheck> asked = now.check().asked();
            boolean fits = outcome.filter(cut -> BYTES_A_LINE * cut.job().path().moves()
                            < Runtime.getRuntime().maxMemory())
                    .isPresent();
            gains = fits && asked.isPresent()
                    ? Background.run(() -> Gains.of(asked.get(), outcome.orElseThrow()))
                    : CompletableFuture.completedFuture(Gains.NONE);
        }
        drawn = drawing.isCompletedExceptionally() ? Optional.empty() : drawing.getNow(drawn);
        if (drawn.isPresent() || (!now.check().isChecking() && drawing.isDone())) {
            draft = Optional.empty();
            return;
        }
        PartialPath last = draft.orElseGet(
                () -> PartialPath.at(now.machine().status().map(Status::origin).orElse(Point.ZERO)));
        draft = now.check()
                .draft()
                .filter(path -> path.moves() > 1.3 * last.path().moves())
                .map(last::grownTo)
                .or(() -> draft);
    }

    /** It may lag a moment behind the check. */
    public Optional<DrawnJob> drawn() {
        return drawn;
    }

    /** The path so far, while a long check has nothing better to show. */
    public Optional<PartialPath> draft() {
        return draft;
    }

    /** Of the speedups that are off. They are known some time after a check. */
    public Gains gains() {
        return gains.isCompletedExceptionally() ? Gains.NONE : gains.getNow(Gains.NONE);
    }
}
