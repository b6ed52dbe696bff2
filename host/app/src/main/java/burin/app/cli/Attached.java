package burin.app.cli;

import burin.app.Failures;
import burin.app.Language;
import burin.control.Controller;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.preflight.Machine;
import burin.grbl.State;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A connection for the length of one command, whose calls block. Ctrl-C stops whatever it has set moving. */
final class Attached implements AutoCloseable {
    private final Controller controller;
    private volatile boolean interrupted;
    private volatile boolean moving;

    Attached(Controller controller, Terminal terminal) throws Exit {
        this.controller = controller;
        terminal.onInterrupt(() -> {
            interrupted = true;
            if (moving) {
                controller.stop();
            }
        });
        while (snapshot().stage() == Snapshot.Stage.CONNECTING && !interrupted) {
            pause();
        }
        if (snapshot().fault().isPresent()) {
            throw new Exit(Exit.FAILED, snapshot().fault().get());
        }
        checkInterrupt();
    }

    static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }

    Controller controller() {
        return controller;
    }

    Snapshot snapshot() {
        return controller.snapshot();
    }

    Status status() {
        return snapshot().status().orElseThrow();
    }

    Machine read() throws Exit {
        return await(controller.read());
    }

    /** From here on a failure is no longer a refusal with nothing moved, unless the request itself is turned down. */
    void move(Motion motion) throws Exit {
        moving = true;
        checkInterrupt();
        CompletableFuture<Void> outcome = motion.begin(controller);
        if (interrupted) {
            controller.stop();
        }
        await(outcome);
    }

    interface Motion {
        CompletableFuture<Void> begin(Controller controller);
    }

    /** Homes or unlocks as the flags ask, and refuses a machine that is still locked. */
    void free(boolean home, boolean unlock) throws Exit {
        if (home) {
            move(Controller::home);
            moving = false;
        } else if (unlock) {
            await(controller.unlock());
        }
        read();
        if (status().state() == State.ALARM) {
            throw new Exit(Exit.REFUSED, Language.message("cli.locked"));
        }
    }

    <T> T await(CompletableFuture<T> outcome) throws Exit {
        while (!outcome.isDone() && (moving || !interrupted)) {
            pause();
        }
        if (!outcome.isDone()) {
            checkInterrupt();
        }
        try {
            return outcome.join();
        } catch (CompletionException e) {
            boolean failed = snapshot().fault().isPresent()
                    || (moving && (interrupted || snapshot().alarm().isPresent()));
            throw new Exit(failed ? Exit.FAILED : Exit.REFUSED, Failures.reason(e));
        }
    }

    private void checkInterrupt() throws Exit {
        if (interrupted) {
            throw new Exit(Exit.REFUSED, Language.message("cli.interrupted"));
        }
    }

    @Override
    public void close() {
        controller.close().join();
    }
}
