package burin.control;

import burin.control.preflight.Job;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.Toolpath;

/**
 * Finds how much of a job is executed, from the oks and the reported position. Where the path crosses itself it
 * takes the earliest place that fits, so it may lag but does not run ahead.
 */
final class Tracker {
    /** Moves that have left the planner, but wait as slices for the motors. */
    private static final int MOVES_IN_SLICES = 10;

    private final Toolpath path;
    private final int mostUnfinished;
    private final double tolerance;
    private int moves;
    private double fraction;

    Tracker(Job job) {
        path = job.path();
        mostUnfinished = job.machine().firmware().plannerMoves() + MOVES_IN_SLICES;
        double step = 0;
        for (Axis axis : Axis.values()) {
            step = Math.max(step, 1 / job.machine().settings().stepsPerMm(axis));
        }
        tolerance = 2 * step + 0.003;
    }

    void see(Point position, int acknowledged) {
        advanceTo(path.movesBefore(acknowledged) - mostUnfinished);
        // An arc moves before its ok, so the first line with no answer counts too.
        int end = path.movesBefore(acknowledged + 1);
        for (int move = moves; move < end; move++) {
            double along = path.nearest(move, position);
            double reached = move == moves ? Math.max(along, fraction) : along;
            if (path.along(move, reached).distanceTo(position) <= tolerance) {
                boolean finished = path.point(move + 1).distanceTo(position) <= tolerance / 2;
                moves = finished ? move + 1 : move;
                fraction = finished ? 0 : reached;
                return;
            }
        }
    }

    /** The machine has come to rest behind these lines. */
    void drained(int lines) {
        advanceTo(path.movesBefore(lines));
    }

    private void advanceTo(int finishedMoves) {
        if (finishedMoves > moves) {
            moves = finishedMoves;
            fraction = 0;
        }
    }

    int executedLines(int acknowledged) {
        return moves == path.moves() ? acknowledged : Math.min(acknowledged, path.line(moves));
    }

    int moves() {
        return moves;
    }

    double fraction() {
        return fraction;
    }
}
