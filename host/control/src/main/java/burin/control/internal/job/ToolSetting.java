package burin.control.internal.job;

import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.gcode.Toolpath;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a program shows of how the tool that it asks for gets its height. Lines are sent lines of the whole job. */
final class ToolSetting {
    private static final Pattern SETS_A_HEIGHT = Pattern.compile(".*(G38|G92(?![.0-9])|G10(?![0-9])).*Z.*");

    private ToolSetting() {}

    /** Whether the tool has been fed straight down, standing still, to be set by hand at this line. */
    static boolean isATouchOff(Job job, int line) {
        return touchesOff(job, job.path().movesBefore(line) - 1);
    }

    private static boolean touchesOff(Job job, int move) {
        Toolpath path = job.path();
        if (move < 0 || path.isRapid(move) || path.rpm(move) != 0) {
            return false;
        }
        Integer pause = job.cues().higherKey(path.line(move));
        return pause != null
                && path.movesBefore(pause) == move + 1
                && path.x(move) == path.x(move + 1)
                && path.y(move) == path.y(move + 1)
                && path.z(move + 1) < path.z(move)
                && path.z(move + 1) > job.origin().z() - 0.1;
    }

    /** Whether another tool would go on to cut by the zero of the last, with nothing in the program to make up for its length. */
    static boolean needsAZero(Job job, int line) {
        Toolpath path = job.path();
        if (job.burns()
                || !job.names('Z')
                || isATouchOff(job, line)
                || !(job.cues().get(line) instanceof Cue.ToolChange change)
                || change.first()) {
            return false;
        }
        int first = path.movesBefore(line);
        int cut = IntStream.range(first, path.moves())
                .filter(move -> !path.isRapid(move))
                .findFirst()
                .orElse(-1);
        // A length that the last tool has left in force is not this one's.
        boolean hasALength = cut >= 0 && first > 0 && path.toolLength(first - 1) != path.toolLength(cut);
        if (cut < 0 || touchesOff(job, cut) || hasALength) {
            return false;
        }
        return IntStream.rangeClosed(line + 1, path.line(cut))
                .noneMatch(later ->
                        SETS_A_HEIGHT.matcher(job.program().line(later)).matches());
    }
}
