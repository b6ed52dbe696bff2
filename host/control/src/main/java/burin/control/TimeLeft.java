package burin.control;

import burin.control.preflight.Job;
import burin.gcode.Axis;
import burin.gcode.Toolpath;
import burin.grbl.Report.Overrides;

/** The time that a job still needs, with its dwells and under the overrides. For one thread; not the connection's. */
public final class TimeLeft {
    private final Job job;
    private final Toolpath path;
    private final double fastest;
    private Overrides overrides = Overrides.NONE;
    private int from = -1;
    private double moving;

    public TimeLeft(Job job) {
        this.job = job;
        path = job.path();
        double highest = 0;
        for (Axis axis : Axis.values()) {
            highest = Math.max(highest, job.machine().settings().maxMmPerMin(axis));
        }
        fastest = highest;
    }

    public double seconds(Progress progress, Overrides current) {
        if (from < 0 || from > progress.movesDone() || !current.equals(overrides)) {
            overrides = current;
            from = progress.movesDone();
            moving = 0;
            for (int move = from; move < path.moves(); move++) {
                moving += secondsOf(move);
            }
        }
        for (; from < progress.movesDone(); from++) {
            moving -= secondsOf(from);
        }
        double begun = from < path.moves() ? progress.moveFraction() * secondsOf(from) : 0;
        double dwelling = job.dwellSecondsBefore(job.program().size()) - job.dwellSecondsBefore(progress.executed());
        return Math.max(0, moving - begun) + dwelling;
    }

    /** How much of the job is done, from 0 to 1, by its estimated time. */
    public double fractionDone(Progress progress) {
        if (progress.stage() == Progress.Stage.DONE || job.seconds() == 0) {
            return progress.stage() == Progress.Stage.DONE ? 1 : 0;
        }
        int move = progress.movesDone();
        double begun = move < path.moves() ? progress.moveFraction() * plannedSeconds(move) : 0;
        double dwelt = job.dwellSecondsBefore(progress.executed()) - dwellUpTo(move - 1);
        return Math.min(1, (path.endSeconds(move - 1) + Math.max(0, dwelt) + begun) / job.seconds());
    }

    private double plannedSeconds(int move) {
        return Math.max(0, path.endSeconds(move) - path.endSeconds(move - 1) - (dwellUpTo(move) - dwellUpTo(move - 1)));
    }

    private double dwellUpTo(int move) {
        return move < 0 ? 0 : job.dwellSecondsBefore(path.line(move) + 1);
    }

    /** A move takes its length over its top speed, plus ramps that grow with that speed. */
    private double secondsOf(int move) {
        double planned = plannedSeconds(move);
        double factor = (path.isRapid(move) ? overrides.rapid() : overrides.feed()) / 100.0;
        if (factor == 1) {
            return planned;
        }
        double peak = path.peakMmPerMin(move);
        double asked = path.isRapid(move) ? peak : path.feedMmPerMin(move);
        double ceiling = peak >= asked - 1 ? Math.max(peak, fastest) : peak;
        double ratio = Math.min(asked * factor, ceiling) / peak;
        double cruising = Math.min(planned, 60 * path.point(move).distanceTo(path.point(move + 1)) / peak);
        double scaled = cruising / ratio + (planned - cruising) * ratio;
        return ratio > 1 ? Math.min(planned, scaled) : Math.max(planned, scaled);
    }
}
