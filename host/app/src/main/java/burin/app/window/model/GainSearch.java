package burin.app.window.model;

import burin.workbench.check.Gains;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.StockSetup;
import burin.workbench.chores.Background;
import java.util.concurrent.CompletableFuture;

/** Works out what the speedups would save, once the picture is up, so that opening a file waits for none of it. */
final class GainSearch {
    /** What a second job of one line takes of the heap, with room to spare. */
    private static final long BYTES_A_LINE = 600;

    private CompletableFuture<Gains> running = CompletableFuture.completedFuture(Gains.NONE);

    void begin(ProgramCheck check, StockSetup.Outcome outcome) {
        cancel();
        if (BYTES_A_LINE * outcome.job().path().moves() < Runtime.getRuntime().maxMemory()) {
            running = Background.run(() -> Gains.of(check, outcome));
        }
    }

    void cancel() {
        running.cancel(true);
        running = CompletableFuture.completedFuture(Gains.NONE);
    }

    Gains found() {
        return running.isCompletedExceptionally() ? Gains.NONE : running.getNow(Gains.NONE);
    }
}
