package burin.workbench.chores;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Slow work, off the window's thread. */
public final class Background {
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        var thread = new Thread(work, "chore");
        thread.setDaemon(true);
        return thread;
    });

    private Background() {}

    /** Cancelling the result interrupts the work. */
    public static <T> CompletableFuture<T> run(Callable<T> work) {
        var result = new CompletableFuture<T>();
        Future<?> running = THREADS.submit(() -> complete(result, work));
        result.whenComplete((value, failure) -> {
            if (result.isCancelled()) {
                running.cancel(true);
            }
        });
        return result;
    }

    static <T> void complete(CompletableFuture<T> result, Callable<T> work) {
        try {
            result.complete(work.call());
        } catch (Exception | OutOfMemoryError | LinkageError e) {
            result.completeExceptionally(e);
        }
    }
}
