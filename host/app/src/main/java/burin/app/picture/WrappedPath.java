package burin.app.picture;

import burin.control.preflight.Job;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import burin.workbench.check.RoundStock;
import java.util.Optional;
import java.util.stream.IntStream;

/** A job's path as it lies on the work: wrapped around the rotary axis if the job turns that, and else as it is. */
final class WrappedPath {
    private static final double DEGREES_A_PIECE = 4;
    private static final double MOST_PIECES = 2e6;

    private final Job job;
    private final boolean wraps;
    private final double degreesAMmOfY;
    private final double axisZ;
    private final Toolpath drawn;

    /** For each of the job's moves, the first piece of it. Empty when nothing is wrapped. */
    private final int[] firstPieces;

    /** @param axisZ over the work zero */
    WrappedPath(Job job, double axisZ) {
        this.job = job;
        this.axisZ = axisZ;
        degreesAMmOfY = job.degreesAMmOfY();
        wraps = RoundStock.rotates(job);
        Toolpath path = job.path();
        firstPieces = new int[wraps ? path.moves() + 1 : 0];
        double step = Math.max(
                DEGREES_A_PIECE,
                IntStream.range(0, firstPieces.length - 1)
                                .mapToDouble(this::degreesOf)
                                .sum()
                        / MOST_PIECES);
        for (int move = 0; move + 1 < firstPieces.length; move++) {
            firstPieces[move + 1] = firstPieces[move] + (int) Math.max(1, Math.ceil(degreesOf(move) / step));
        }
        drawn = wraps ? path.bent(this::place, move -> firstPieces[move + 1] - firstPieces[move]) : path;
    }

    private double degreesOf(int move) {
        return Math.abs(angleOf(job.path().point(move + 1)) - angleOf(job.path().point(move)));
    }

    private double angleOf(Point onTheMachine) {
        Point work = onTheMachine.minus(job.origin());
        return degreesAMmOfY == 0 ? work.a() : work.y() * degreesAMmOfY;
    }

    Toolpath drawn() {
        return drawn;
    }

    boolean wraps() {
        return wraps;
    }

    /** Where a place of the machine is drawn. The work stands still, and the tool goes round it. */
    Point place(Point onTheMachine) {
        if (!wraps) {
            return onTheMachine;
        }
        Point axis = job.origin().plus(new Point(0, 0, axisZ)).withoutA();
        double y = degreesAMmOfY == 0 ? onTheMachine.y() - axis.y() : 0;
        double z = onTheMachine.z() - axis.z();
        double turn = Math.toRadians(angleOf(onTheMachine));
        return new Point(
                onTheMachine.x(),
                axis.y() + y * Math.cos(turn) - z * Math.sin(turn),
                axis.z() + y * Math.sin(turn) + z * Math.cos(turn));
    }

    /** How many drawn pieces are done, with the tool somewhere in the move that follows these. */
    int piecesDone(int movesDone, Optional<Point> tool) {
        if (!wraps || movesDone < 0 || movesDone >= job.path().moves()) {
            return wraps && movesDone > 0 ? drawn.moves() : movesDone;
        }
        double part = tool.map(place -> job.path().nearest(movesDone, place)).orElse(0.0);
        return firstPieces[movesDone] + (int) (0.999 * part * (firstPieces[movesDone + 1] - firstPieces[movesDone]));
    }
}
