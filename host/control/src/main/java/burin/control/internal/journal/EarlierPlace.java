package burin.control.internal.journal;

import burin.control.GoBack;
import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.Place;
import burin.control.preflight.Stretch;
import burin.control.preflight.Tapping;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import java.util.stream.IntStream;

/**
 * A place before the one where a job stopped, from which the tool that is fitted can go on.
 *
 * @param isShort whether it lies later than was asked for
 */
record EarlierPlace(Stretch stretch, Place place, boolean isShort) {
    static EarlierPlace of(Stretch left, Place stopped, GoBack back) throws Refusal {
        if (back.equals(GoBack.NOT_AT_ALL)) {
            return new EarlierPlace(left, stopped, false);
        }
        Job whole = left.whole();
        int arrival = left.outline().arrival();
        int last = left.wholeLine(Math.max(stopped.line(), arrival));
        Place wanted = back instanceof GoBack.Seconds time
                ? before(whole, new Place(last, left.job().equals(whole) ? stopped.fraction() : 0), time.seconds())
                : atALine(whole, (GoBack.ToLine) back, last);
        // Once the work has moved, the lines before this stretch have no places on the machine.
        boolean moved = left.outline().shift().distanceTo(Point.ZERO) > 0;
        int first = Math.max(afterTheLastCue(whole, last), moved ? left.wholeLine(arrival) : 0);
        Place place = wanted.line() < first ? new Place(first, 0) : wanted;
        place = withTheSpindleOn(whole, place, new Place(last, 0));
        Tapping.checkClear(whole, place.line(), place.fraction() > 0, last);
        if (!moved) {
            return new EarlierPlace(Stretch.of(whole), place, wanted.line() < first);
        }
        int line = arrival;
        while (left.wholeLine(line) < place.line()) {
            line++;
        }
        return new EarlierPlace(left, new Place(line, 0), wanted.line() < first);
    }

    /** Where the spindle has yet to start, the way down would be made with it off, so the job goes on where it turns. */
    private static Place withTheSpindleOn(Job job, Place wanted, Place latest) {
        Toolpath path = job.path();
        int move = wanted.moves(path);
        int turning = IntStream.range(move, Math.min(path.moves(), latest.moves(path) + 1))
                .filter(each -> path.rpm(each) != 0)
                .findFirst()
                .orElse(-1);
        boolean isEntered = turning == move && path.line(move) == wanted.line();
        return turning < 0 || isEntered || job.burns() || job.pen().isPresent()
                ? wanted
                : new Place(path.line(turning), 0);
    }

    private static Place before(Job job, Place stopped, double seconds) {
        Toolpath path = job.path();
        int move = stopped.moves(path);
        double reached = path.endSeconds(move - 1);
        if (move < path.moves()) {
            reached += path.nearest(move, stopped.point(path)) * (path.endSeconds(move) - reached);
        }
        double then = reached - Math.max(0, seconds);
        while (move > 0 && (move == path.moves() || path.endSeconds(move - 1) > then)) {
            move--;
        }
        if (move == path.moves()) {
            return stopped;
        }
        double begins = path.endSeconds(move - 1);
        double fraction = Math.max(0, Math.min(1, (then - begins) / Math.max(1e-9, path.endSeconds(move) - begins)));
        return path.line(move) > stopped.line() ? stopped : Place.on(path, path.line(move), move, fraction);
    }

    private static Place atALine(Job job, GoBack.ToLine picked, int last) throws Refusal {
        int line = job.sentLineOf(picked.sourceLine(), picked.pass());
        if (line > last) {
            throw ControlMessages.refusal("back.later", picked.sourceLine());
        }
        return new Place(line, 0);
    }

    /** A pause may be passed again, but no tool change and no line that writes to the board. */
    private static int afterTheLastCue(Job job, int line) {
        return job.cues().headMap(line, false).descendingMap().entrySet().stream()
                .filter(cue -> !(cue.getValue() instanceof Cue.Pause))
                .mapToInt(cue -> cue.getKey() + 1)
                .findFirst()
                .orElse(0);
    }
}
