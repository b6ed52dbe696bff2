package burin.control.preflight.internal.survey;

import burin.control.internal.text.ControlMessages;
import burin.gcode.Program;
import burin.gcode.text.Refusal;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Counts the times that a job comes to each line of the user's file. */
public final class LinePasses {
    private final int size;
    private final IntUnaryOperator sourceLine;
    private final IntUnaryOperator toSent;
    private final IntUnaryOperator fromSent;

    private LinePasses(int size, IntUnaryOperator sourceLine, IntUnaryOperator toSent, IntUnaryOperator fromSent) {
        this.size = size;
        this.sourceLine = sourceLine;
        this.toSent = toSent;
        this.fromSent = fromSent;
    }

    public static LinePasses of(Program program) {
        return new LinePasses(program.size(), program::sourceLine, line -> line, line -> line);
    }

    /**
     * A line may be merged away in one pass and not in the next, so they are counted as they were before.
     *
     * @param origins for each sent line, the line of the earlier program that it stands for
     */
    public LinePasses through(int[] origins) {
        // Copied, so that the earlier program's text is not kept.
        int[] lines = IntStream.range(0, size).map(sourceLine).toArray();
        int[] firsts = firstsOf(origins);
        IntUnaryOperator toEarlier = toSent;
        IntUnaryOperator fromEarlier = fromSent;
        return new LinePasses(
                size,
                line -> lines[line],
                line -> firsts[Math.min(toEarlier.applyAsInt(line), firsts.length - 1)],
                line -> fromEarlier.applyAsInt(origins[line]));
    }

    /**
     * For each earlier line, the first of the lines that stand for it or for a later one, so that a start there leaves none
     * of those out. A line that was merged away leads to its merger.
     */
    static int[] firstsOf(int[] origins) {
        int[] firsts = new int[IntStream.of(origins).max().orElse(0) + 1];
        Arrays.fill(firsts, -1);
        for (int line = origins.length - 1; line >= 0; line--) {
            firsts[origins[line]] = line;
        }
        for (int earlier = firsts.length - 1, least = origins.length; earlier >= 0; earlier--) {
            least = firsts[earlier] < 0 ? least : Math.min(least, firsts[earlier]);
            firsts[earlier] = Math.min(firsts[earlier], least);
        }
        for (int earlier = 0; earlier < firsts.length; earlier++) {
            firsts[earlier] = firsts[earlier] >= 0 ? firsts[earlier] : earlier == 0 ? 0 : firsts[earlier - 1];
        }
        return firsts;
    }

    /**
     * The sent line with which a pass begins.
     *
     * @param next where a line that sends nothing leads, or -1
     */
    public int start(int ofSourceLine, int pass, int next) throws Refusal {
        int[] starts = IntStream.range(0, size)
                .filter(line -> begins(line, ofSourceLine))
                .map(toSent)
                .toArray();
        if (pass >= 1 && pass <= starts.length) {
            return starts[pass - 1];
        }
        if (pass == 1 && next >= 0) {
            return next;
        }
        throw starts.length > 0
                ? ControlMessages.refusal("from.passes", ofSourceLine, starts.length)
                : ControlMessages.refusal("from.never", ofSourceLine);
    }

    /** From 1. */
    public int of(int sentLine) {
        int last = fromSent.applyAsInt(sentLine);
        int ofSourceLine = sourceLine.applyAsInt(last);
        return (int) IntStream.rangeClosed(0, last)
                .filter(line -> begins(line, ofSourceLine))
                .count();
    }

    private boolean begins(int line, int ofSourceLine) {
        return sourceLine.applyAsInt(line) == ofSourceLine
                && (line == 0 || sourceLine.applyAsInt(line - 1) != ofSourceLine);
    }
}
