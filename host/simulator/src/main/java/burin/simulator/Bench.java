package burin.simulator;

import burin.gcode.Axis;
import java.util.Arrays;

/** The machine around the board: where the table really is, and its switches. In steps from where it was at first. */
public final class Bench {
    private final long[] steps = new long[3];
    private final long[] pulses = new long[3];
    private final long[] lowSwitch = new long[3];
    private final long[] highSwitch = new long[3];
    private long plate = Long.MIN_VALUE;

    Bench() {
        Arrays.fill(lowSwitch, Long.MIN_VALUE);
        Arrays.fill(highSwitch, Long.MAX_VALUE);
    }

    /** Fits limit switches that close at or above these positions. */
    public void limitMax(long x, long y, long z) {
        System.arraycopy(new long[] {x, y, z}, 0, highSwitch, 0, 3);
    }

    /** Fits limit switches that close at or below these positions. */
    public void limitMin(long x, long y, long z) {
        System.arraycopy(new long[] {x, y, z}, 0, lowSwitch, 0, 3);
    }

    /** Lays down a plate that closes the probe's input at or below this height. */
    public void probePlate(long z) {
        plate = z;
    }

    /** The true position, whatever the firmware believes. */
    public long steps(Axis axis) {
        return steps[axis.ordinal()];
    }

    /** How many steps the motor has made, in both directions. */
    public long pulses(Axis axis) {
        return pulses[axis.ordinal()];
    }

    void move(int axis, long by) {
        steps[axis] += by;
        pulses[axis] += Math.abs(by);
    }

    /** The contacts that would be closed after these steps: bits 0 to 2 for the limits, and bit 3 for the probe. */
    int contactsAfter(long x, long y, long z) {
        return limit(0, x) | limit(1, y) | limit(2, z) | (steps[2] + z <= plate ? 8 : 0);
    }

    private int limit(int axis, long by) {
        long place = steps[axis] + by;
        return place <= lowSwitch[axis] || place >= highSwitch[axis] ? 1 << axis : 0;
    }
}
