package burin.app.window.jog;

import burin.app.window.model.WindowModel;
import burin.gcode.Point;
import burin.workbench.Gate;
import burin.workbench.TableOrders;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;

/** Tells a tap, which makes one step, from a hold, which runs until it is let go. */
final class TapOrHold {
    private static final long HOLD_NANOS = 300_000_000;
    private static final long HEARTBEAT_NANOS = 100_000_000;

    /** Impatient taps must not pile up into a long trip. */
    private static final int MOST_WAITING_STEPS = 3;

    private final WindowModel model;
    private final ToDoubleFunction<Point> stepMm;
    private final ToDoubleFunction<Point> mmPerMin;
    private final AtomicInteger waitingSteps = new AtomicInteger();
    private Point direction = Point.ZERO;
    private long pressedAt;
    private long beatAt;
    private boolean pressed;
    private boolean ran;

    /** Whether this gesture has been a hold, or was abandoned, and so must not end in a step. */
    private boolean spoiled;

    TapOrHold(WindowModel model, ToDoubleFunction<Point> stepMm, ToDoubleFunction<Point> mmPerMin) {
        this.model = model;
        this.stepMm = stepMm;
        this.mmPerMin = mmPerMin;
    }

    /** A finger or the first key goes down. */
    void beginGesture() {
        spoiled = false;
    }

    void press(Point way) {
        release();
        direction = way;
        pressed = true;
        ran = false;
        pressedAt = System.nanoTime();
    }

    void release() {
        if (pressed && ran) {
            model.giveAlso(TableOrders.stopJog());
        }
        spoiled |= pressed && (ran || System.nanoTime() - pressedAt >= HOLD_NANOS);
        pressed = false;
    }

    /** Makes a step, unless the press that ends here has run. */
    void tap(Point way) {
        release();
        boolean wasAHold = spoiled;
        spoiled = false;
        if (!wasAHold && model.now().allows(Gate.TABLE) && waitingSteps.get() < MOST_WAITING_STEPS) {
            waitingSteps.incrementAndGet();
            model.give(TableOrders.jog(way.times(stepMm.applyAsDouble(way)), mmPerMin.applyAsDouble(way)))
                    .whenComplete((nothing, failure) -> waitingSteps.decrementAndGet());
        }
    }

    /** Ends a press, and sees that its end makes no step either. */
    void abandon() {
        spoiled |= pressed;
        release();
    }

    void refresh() {
        long now = System.nanoTime();
        if (pressed && !model.now().allows(Gate.TABLE)) {
            abandon();
        } else if (pressed && !ran && now - pressedAt >= HOLD_NANOS) {
            ran = true;
            model.give(TableOrders.startJog(direction, mmPerMin.applyAsDouble(direction)));
        } else if (pressed && ran && now - beatAt >= HEARTBEAT_NANOS) {
            beatAt = now;
            model.giveAlso(TableOrders.keepJogging());
        }
    }
}
