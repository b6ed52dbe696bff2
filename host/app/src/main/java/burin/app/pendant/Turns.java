package burin.app.pendant;

import burin.control.Progress;
import burin.workbench.machine.MachineState;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Whose turn it is. One phone drives at a time, and whoever has paused the machine keeps it until they hand it over or the job runs
 * again: they may have a hand on the tool.
 */
final class Turns {
    /** Stands for the window, the terminal, a script, and the machine's own buttons. */
    static final String COMPUTER = "";

    /** A driver who gives no order for this long lets another take over. */
    private static final long TURN_MS = 5000;

    /** A phone that is silent for this long may be flat or lost, and must not lock the machine for ever. */
    private static final long GONE_MS = 30_000;

    /** A job still shows as running for a moment after a hold. */
    private static final long SETTLE_MS = 3000;

    private final LongSupplier millis;
    /** Each with the time at which it was last heard. */
    private final Map<String, Long> keepers = new HashMap<>();

    private String driver = COMPUTER;
    /** The phone that has set the job going, and so is taken to change its tools. */
    private String runner = COMPUTER;

    private long droveAt;
    private long keptAt;
    private boolean paused;
    private boolean pausedByAPhone;
    private Progress.@Nullable Stage last;

    Turns(LongSupplier millis) {
        this.millis = millis;
    }

    void follow(MachineState machine) {
        Progress.Stage stage = machine.progress().map(Progress::stage).orElse(null);
        boolean waits = stage == Progress.Stage.WAITING;
        boolean nowPaused = waits || machine.isAway() || stage == Progress.Stage.HELD;
        if (nowPaused && !paused && waits && keepers.isEmpty() && !runner.equals(COMPUTER)) {
            keep(runner);
        } else if (nowPaused && !paused && !waits && !pausedByAPhone) {
            keep(COMPUTER);
        }
        pausedByAPhone &= !(stage == Progress.Stage.RUNNING && (paused || millis.getAsLong() - keptAt > SETTLE_MS));
        paused = nowPaused;
        boolean hasJustEnded = stage == Progress.Stage.DONE && last != stage;
        if (hasJustEnded || (stage == Progress.Stage.RUNNING && millis.getAsLong() - keptAt > SETTLE_MS)) {
            keepers.clear();
        }
        runner = hasJustEnded ? COMPUTER : runner;
        last = stage;
    }

    void hear(String phone) {
        keepers.computeIfPresent(phone, (known, earlier) -> millis.getAsLong());
    }

    /** It has given a hold or a stop, or has stepped away. */
    void pause(String phone) {
        pausedByAPhone = true;
        keep(phone);
    }

    private void keep(String phone) {
        keptAt = millis.getAsLong();
        keepers.put(phone, keptAt);
    }

    boolean keeps(String phone) {
        return keepers.containsKey(phone);
    }

    boolean isKeptFrom(String phone) {
        return keepers.keySet().stream().anyMatch(keeper -> !keeper.equals(phone));
    }

    boolean isKeptAtTheComputer() {
        return keepers.containsKey(COMPUTER);
    }

    boolean mayDrive(String phone) {
        return !isKeptFrom(phone)
                && (keeps(phone)
                        || driver.equals(COMPUTER)
                        || driver.equals(phone)
                        || millis.getAsLong() - droveAt > TURN_MS);
    }

    boolean drives(String phone) {
        return driver.equals(phone);
    }

    /** The first to act on a machine that waits has it. */
    void drove(String phone) {
        driver = phone;
        droveAt = millis.getAsLong();
        if (paused) {
            keep(phone);
        }
    }

    void runs(String phone) {
        pausedByAPhone = false;
        runner = phone;
    }

    void handOver(String phone) {
        keepers.remove(phone);
        runner = runner.equals(phone) ? COMPUTER : runner;
        leave(phone);
    }

    /** Its socket has closed. It keeps a machine that it has paused. */
    void leave(String phone) {
        driver = drives(phone) ? COMPUTER : driver;
    }

    /** The computer has no button to hand over by, and neither has a phone that is gone. */
    boolean mayTakeOver(String phone) {
        return isKeptFrom(phone)
                && keepers.entrySet().stream()
                        .allMatch(keeper -> keeper.getKey().equals(phone)
                                || keeper.getKey().equals(COMPUTER)
                                || millis.getAsLong() - keeper.getValue() > GONE_MS);
    }

    void takeOver(String phone) {
        keepers.clear();
        keep(phone);
        runner = runner.equals(COMPUTER) ? runner : phone;
    }
}
