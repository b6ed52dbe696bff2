package burin.control;

import burin.control.internal.guard.SpindleShutdown;
import burin.control.internal.job.SleepLock;
import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.control.store.Home;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.simulator.Bench;
import burin.simulator.Board;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** An operator at one machine, through any number of connections. The journal is kept on the board's clock. */
final class Shift {
    final Board board;
    Rig rig;
    Recovery recovery;
    private final String port;
    private final Home home;
    private final Journals journals;
    private final SleepLock sleep;
    private long keptAt;

    Shift(Board board, Path home) {
        this(board, home, new SleepLock(List.of()));
    }

    Shift(Board board, Path home, SleepLock sleep) {
        this(board, home, sleep, "rig");
    }

    Shift(Board board, Path home, SleepLock sleep, String port) {
        this.port = port;
        this.board = board;
        this.sleep = sleep;
        this.home = Home.at(home);
        journals = new Journals(this.home);
        connect();
    }

    /** A board that homes has its switches 8 mm from where the table first stands. */
    static Board homingBoard(Firmware firmware, Settings settings) {
        var board = new Board(
                firmware,
                settings.with(Setting.HOMING, 1)
                        .with(Setting.HOMING_FEED, 200)
                        .with(Setting.HOMING_DEBOUNCE, 10)
                        .with(Setting.HOMING_SEEK, 1200));
        long steps = Math.round(8 * settings.stepsPerMm(Axis.X));
        board.bench().limitMax(steps, steps, steps);
        return board;
    }

    /** What the board has said to nobody is lost. A board that holds is stopped, as both faces do. */
    void connect() {
        board.read();
        rig = new Rig(board);
        recovery = new Recovery(rig.controller, journals, port, sleep).remembering(home, port);
        until(() -> !rig.snapshot().busy()
                || rig.snapshot().status().filter(Status::isHeld).isPresent());
        if (rig.status().isHeld()) {
            await(rig.controller.stop());
        }
        settle();
    }

    /** As kill -9 does. The board is left alone for a while. */
    void kill(double seconds) {
        recovery.release();
        board.advanceTo(board.now() + (long) (seconds * 1e9));
    }

    /** As the guard's process does, once Burin has died. */
    void killAndGuard(boolean laser, boolean wanted) {
        recovery.release();
        try {
            Controller guard = SpindleShutdown.run(new Rig(board), laser, () -> wanted);
            new Recovery(guard, journals, "rig", sleep).remembering(home, "rig").close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Burin lets go, and the board restarts before it is next connected. */
    void restart() {
        settle();
        recovery.close();
        board.pressReset();
        kill(1);
        connect();
    }

    void trustPosition() throws Refusal {
        await(recovery.trustPosition(await(rig.controller.read())));
        settle();
    }

    void until(BooleanSupplier condition) {
        rig.until(() -> {
            if (board.now() - keptAt >= 200_000_000) {
                keptAt = board.now();
                recovery.update();
            }
            return condition.getAsBoolean();
        });
    }

    <T> T await(CompletableFuture<T> outcome) {
        until(outcome::isDone);
        return outcome.join();
    }

    void settle() {
        rig.controller.step();
        until(() -> !rig.snapshot().busy());
        recovery.update();
    }

    Job start(String... lines) {
        Job job = rig.check(lines);
        await(recovery.start(Stretch.of(job), Choices.NONE, Optional.empty()));
        return job;
    }

    Stretch wayBack() throws Refusal {
        return recovery.wayBack(await(rig.controller.read()));
    }

    Progress resume() throws Refusal {
        await(recovery.resume(wayBack(), Optional.empty()));
        until(() -> rig.progress().stage().isOver());
        recovery.update();
        return rig.progress();
    }

    /** Where the table really is, in mm from its first place. */
    Point truth() {
        Bench bench = board.bench();
        return new Point(bench.steps(Axis.X), bench.steps(Axis.Y), bench.steps(Axis.Z))
                .times(1 / board.settings().stepsPerMm(Axis.X));
    }
}
