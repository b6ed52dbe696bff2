package burin.grbl;

/** Speed along a stretch of one move: change speed, cruise, brake. In mm and seconds. Reused. */
public final class Ramp {
    private double start;
    private double peak;
    private double end;
    private double acceleration;
    private double changing;
    private double cruising;
    private double braking;
    private double length;

    /** The quickest way over a length that starts at a speed and ends no faster than {@code exit}, if it can. */
    public void plan(double speed, double mm, double cruise, double exit, double mmPerSecondSquared) {
        start = speed;
        acceleration = mmPerSecondSquared;
        length = mm;
        double gain = 2 * acceleration * mm;
        double goal = Math.min(exit, cruise);
        if (speed * speed - gain >= goal * goal) {
            end = Math.sqrt(speed * speed - gain);
            peak = speed;
        } else if (speed * speed + gain <= goal * goal) {
            end = Math.sqrt(speed * speed + gain);
            peak = end;
        } else {
            end = goal;
            peak = Math.min(cruise, Math.sqrt((gain + speed * speed + goal * goal) / 2));
        }
        changing = Math.abs(peak - start) / acceleration;
        braking = Math.max(0, peak - end) / acceleration;
        double level = mm - changing * (start + peak) / 2 - braking * (peak + end) / 2;
        cruising = level > 0 && peak > 0 ? level / peak : 0;
    }

    /** Braking at once, until the machine stands or the length runs out. */
    public void brake(double speed, double mm, double mmPerSecondSquared) {
        double needed = speed * speed / (2 * mmPerSecondSquared);
        start = speed;
        peak = speed;
        acceleration = mmPerSecondSquared;
        length = Math.min(mm, needed);
        end = needed <= mm ? 0 : Math.sqrt(Math.max(0, speed * speed - 2 * acceleration * mm));
        changing = 0;
        cruising = 0;
        braking = (speed - end) / acceleration;
    }

    public double seconds() {
        return changing + cruising + braking;
    }

    public double peakSpeed() {
        return Math.max(start, peak);
    }

    public double endSpeed() {
        return end;
    }

    public double speedAt(double time) {
        if (time < changing) {
            return start + Math.signum(peak - start) * acceleration * time;
        }
        return Math.max(end, peak - acceleration * Math.max(0, time - changing - cruising));
    }

    public double distanceAt(double time) {
        if (time >= seconds()) {
            return length;
        }
        if (time < changing) {
            return time * (start + speedAt(time)) / 2;
        }
        double slowing = Math.max(0, time - changing - cruising);
        return changing * (start + peak) / 2 + peak * (time - changing) - acceleration * slowing * slowing / 2;
    }
}
