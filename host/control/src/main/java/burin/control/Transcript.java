package burin.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest lines on the wire. When nobody takes them the oldest are dropped, so it never slows the stream. */
public final class Transcript {
    private static final int MOST_LINES = 2000;

    /** Whose business a line is. */
    public enum Topic {
        /** What the user asked for, and what the board says unasked. */
        COMMAND,
        /** A job's lines and their oks. */
        JOB,
        /** Status reports, and Burin's own questions. */
        ROUTINE
    }

    /** @param sent true from the host, false from the board */
    public record Line(boolean sent, Topic topic, String text) {}

    private final Deque<Line> lines = new ArrayDeque<>();

    Transcript() {}

    synchronized void add(boolean sent, Topic topic, String text) {
        if (lines.size() == MOST_LINES) {
            lines.removeFirst();
        }
        lines.add(new Line(sent, topic, text));
    }

    /** The lines since the last call. */
    public synchronized List<Line> take() {
        List<Line> taken = List.copyOf(lines);
        lines.clear();
        return taken;
    }
}
