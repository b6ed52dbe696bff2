package burin.workbench.chores;

import burin.gcode.text.Refusal;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** Who does the slow work. */
public enum Pace {
    /** Threads of its own, by the wall clock. */
    LIVE,
    /** The caller, at once. On a simulated board's clock every run is then the same. */
    STEPPED;

    public <T> CompletableFuture<T> run(Callable<T> work) {
        if (this == LIVE) {
            return Background.run(work);
        }
        var result = new CompletableFuture<T>();
        Background.complete(result, work);
        return result;
    }

    /** Work that has no result. */
    public interface Chore {
        void run() throws Refusal;
    }

    public CompletableFuture<Void> chore(Chore work) {
        return run(() -> {
                    work.run();
                    return work;
                })
                .thenAccept(done -> {});
    }
}
