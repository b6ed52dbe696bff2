package burin.control.internal.job;

import burin.control.internal.stream.DoubtfulLines;
import burin.control.preflight.Place;
import burin.control.preflight.Stretch;
import java.util.List;

/**
 * How far a run has come, in the lines of its present stretch.
 *
 * @param begunAt the number of the connection's last event before that stretch, as in {@link burin.control.internal.board.PositionTrust}
 * @param running whether the board may still run lines that it holds
 */
public record LinesSentAndDone(
        Stretch stretch,
        long begunAt,
        int sent,
        int acknowledged,
        Place executed,
        boolean running,
        boolean done,
        DoubtfulLines doubtful,
        List<BoardComplaints.Complaint> complaints) {}
