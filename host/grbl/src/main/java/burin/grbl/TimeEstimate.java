package burin.grbl;

import burin.gcode.Arc;
import burin.gcode.Point;

/** How long moves take on a board whose planner the sender keeps full. */
public final class TimeEstimate {
    /** Hears of each move in turn, once the moves behind it have settled its speed. */
    @FunctionalInterface
    public interface Listener {
        void timed(double endSeconds, double peakMmPerMin);
    }

    /** GRBL dwells in slices of this length, and rounds up. */
    public static final double DWELL_SLICE_SECONDS = 0.05;

    private final Planner planner;
    private final Ramp ramp = new Ramp();
    private final Listener listener;
    private final double idleDelay;
    private double speed;
    private double seconds;

    public TimeEstimate(Settings settings, Firmware firmware, Point start, Listener listener) {
        this.listener = listener;
        planner = new Planner(settings, firmware.plannerMoves());
        planner.restart(
                new long[] {planner.toSteps(0, start.x()), planner.toSteps(1, start.y()), planner.toSteps(2, start.z())
                });
        double delay = settings.get(Setting.IDLE_DELAY);
        idleDelay = delay == 255 ? 0 : delay / 1000;
    }

    /** The time that GRBL really spends on a dwell. */
    public static double dwellSeconds(double asked) {
        return Math.ceil(20 * (float) asked) * DWELL_SLICE_SECONDS;
    }

    /** Returns false when the move is shorter than a step, and so is none. */
    public boolean add(double[] to, Move.Kind kind, double mmPerMin) {
        if (planner.room() == 0) {
            runFirst();
        }
        return planner.add(to, kind, mmPerMin) != null;
    }

    public int chords(Arc arc) {
        return planner.chords(arc);
    }

    /** The machine comes to rest, and GRBL waits out its idle delay before it reads on. */
    public void stop() {
        if (!planner.isEmpty()) {
            finish();
            seconds += idleDelay;
        }
    }

    public void dwell(double asked) {
        stop();
        seconds += dwellSeconds(asked);
    }

    /** Runs the moves that are left, and returns the whole time. */
    public double finish() {
        while (!planner.isEmpty()) {
            runFirst();
        }
        return seconds;
    }

    private void runFirst() {
        Move move = planner.first();
        ramp.plan(speed, move.length(), move.cruise(), planner.exitSpeed(), move.acceleration());
        seconds += ramp.seconds();
        speed = ramp.endSpeed();
        listener.timed(seconds, 60 * ramp.peakSpeed());
        planner.discardFirst();
    }
}
