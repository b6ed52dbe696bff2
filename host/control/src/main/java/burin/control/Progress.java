package burin.control;

import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.gcode.text.Message;
import java.util.Optional;

/**
 * How far a job has come. The three places count sent lines.
 *
 * @param executed the lines that the machine has finished; the next is the one that it works on
 * @param movesDone the finished moves of the job's path
 * @param moveFraction how much of the next move is done, from 0 to 1
 * @param waitingFor the pause or tool change that the operator has to confirm
 * @param message why the job is held or has ended, when that needs saying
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
        Optional<Message> message) {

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

    /** The line of the user's file that the machine works on, or last did. */
    public int sourceLine() {
        int size = job.program().size();
        return size == 0 ? 1 : job.program().sourceLine(Math.min(executed, size - 1));
    }
}
