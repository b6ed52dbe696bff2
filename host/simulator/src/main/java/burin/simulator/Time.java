package burin.simulator;

/** The board's clock, in nanoseconds from power-on. */
final class Time {
    static final long NEVER = Long.MAX_VALUE;

    private long now;
    private long busyUntil;

    static long millis(double milliseconds) {
        return (long) (milliseconds * 1e6);
    }

    long now() {
        return now;
    }

    void set(long nanos) {
        now = nanos;
    }

    /** The chip's own time: later than now while it still works on something. */
    long chip() {
        return Math.max(now, busyUntil);
    }

    boolean isBusy() {
        return busyUntil > now;
    }

    /** Keeps the main loop from doing anything else for a while. Bytes still arrive and motors still turn. */
    void spend(double milliseconds) {
        busyUntil = chip() + millis(milliseconds);
    }

    void stayBusyUntil(long nanos) {
        busyUntil = Math.max(busyUntil, nanos);
    }

    void interrupt() {
        busyUntil = now;
    }
}
