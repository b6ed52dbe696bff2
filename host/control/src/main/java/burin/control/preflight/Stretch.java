package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.inspection.Recheck;
import burin.control.preflight.internal.wayback.StretchLines;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.stream.Stream;

/** What is streamed in one go: a whole job, or a {@link WayBack} and the rest of the job behind it. */
public final class Stretch {
    /** @param standsFor the line of the whole job whose place in the file, and whose cue, it takes */
    public record Line(String text, int standsFor) {}

    /**
     * A G28, G30 or G53 of the whole job that is made as a lift, since the work is no longer where it was checked.
     *
     * @param z in machine coordinates
     * @param only whether its X and Y are left out too
     */
    public record Lift(int line, double z, boolean only) {}

    /**
     * How a stretch is put together, which is all that a journal needs to make it again.
     *
     * @param head the way back, then the job's first lines as they have to be worded behind it
     * @param arrival how many lines of the head are the way back
     * @param rest the line of the whole job that follows the head
     * @param shift how far the work lies from where the whole job had it, after a new zero or a new tool
     */
    public record Outline(List<Line> head, int arrival, int rest, Point shift, List<Lift> lifts) {
        public static final Outline WHOLE = new Outline(List.of(), 0, 0, Point.ZERO);

        public Outline {
            head = List.copyOf(head);
            lifts = List.copyOf(lifts);
        }

        public Outline(List<Line> head, int arrival, int rest, Point shift) {
            this(head, arrival, rest, shift, List.of());
        }
    }

    private final Job whole;
    private final Job job;
    private final Outline outline;
    private final int[] origins;
    private final List<Message> steps;

    private Stretch(Job whole, Job job, Outline outline, int[] origins, List<Message> steps) {
        this.whole = whole;
        this.job = job;
        this.outline = outline;
        this.origins = origins;
        this.steps = List.copyOf(steps);
    }

    public static Stretch of(Job whole) {
        return new Stretch(whole, whole, Outline.WHOLE, new int[0], List.of());
    }

    /** Checks it against a machine, and refuses it for its first error. It takes as long as the job's own check. */
    public static Stretch of(Job whole, Outline outline, Machine machine) throws Refusal {
        return outline.equals(Outline.WHOLE) && machine.equals(whole.machine())
                ? of(whole)
                : of(whole, outline, StretchLines.of(whole, outline, machine));
    }

    static Stretch of(Job whole, Outline outline, Recheck lines) throws Refusal {
        var job = new Job(lines.finish());
        for (Finding finding : job.findings()) {
            if (finding.severity() == Finding.Severity.ERROR) {
                throw ControlMessages.refusal("back.error", finding.line(), finding.message());
            }
        }
        return new Stretch(whole, job, outline, lines.origins(), List.of());
    }

    Stretch described(List<Message> words) {
        return new Stretch(whole, job, outline, origins, words);
    }

    /** The same, with something that the operator has to read first. */
    public Stretch remarking(Message remark) {
        return described(Stream.concat(Stream.of(remark), steps.stream()).toList());
    }

    /** The job as it was first checked. */
    public Job whole() {
        return whole;
    }

    /** The lines to send now, checked against the machine as it is now. */
    public Job job() {
        return job;
    }

    public Outline outline() {
        return outline;
    }

    /** The way back in words, to be shown before it is taken. Empty for a whole job. */
    public List<Message> steps() {
        return steps;
    }

    /** The line of the whole job that one of these lines stands for. */
    public int wholeLine(int line) {
        return job.equals(whole)
                ? line
                : line < origins.length ? origins[line] : whole.program().size();
    }

    /** The line of the user's file at which the work goes on. */
    public int sourceLine() {
        return job.program().size() == 0
                ? 1
                : job.program()
                        .sourceLine(Math.min(outline.arrival(), job.program().size() - 1));
    }
}
