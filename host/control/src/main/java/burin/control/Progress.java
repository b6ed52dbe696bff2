package burin.control;

import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.gcode.Code;
import burin.gcode.cure.Cure;
import burin.gcode.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * How far a job has come. The three places count sent lines.
 *
 * @param executed the lines that the machine has finished; the next is the one that it works on
 * @param movesDone the finished moves of the job's path
 * @param moveFraction how much of the next move is done, from 0 to 1
 * @param waitingFor the pause or tool change that the operator has to confirm
 * @param message why the job is held or has ended, when that needs saying
 * @param cures with which it can go on from a tool change, where the message says why it has not
 */
public record Progress(
        Job job,
        Stage stage,
        int sent,
        int acknowledged,
        int executed,
        int movesDone,
        double moveFraction,
        double elapsedSeconds,
        Optional<Cue> waitingFor,
        Optional<Message> message,
        List<Cure> cures) {
    public Progress {
        cures = List.copyOf(cures);
    }

    public Progress(
            Job job,
            Stage stage,
            int sent,
            int acknowledged,
            int executed,
            int movesDone,
            double moveFraction,
            double elapsedSeconds,
            Optional<Cue> waitingFor,
            Optional<Message> message) {
        this(
                job,
                stage,
                sent,
                acknowledged,
                executed,
                movesDone,
                moveFraction,
                elapsedSeconds,
                waitingFor,
                message,
                List.of());
    }

    /** Where a job is in its life. */
    public enum Stage {
        RUNNING,
        HELD,
        WAITING,
        STOPPING,
        DONE,
        STOPPED,
        FAILED;

        public boolean isOver() {
            return this == DONE || this == STOPPED || this == FAILED;
        }
    }

    /** While a job runs, the board does not say which it is in. */
    public Code workSystem() {
        return job.workSystemAt(executed);
    }

    /** The line of the user's file that the machine works on, or last did. */
    public int sourceLine() {
        int size = job.program().size();
        return size == 0 ? 1 : job.program().sourceLine(Math.min(executed, size - 1));
    }
}
