package burin.control;

import burin.control.Transcript.Topic;
import burin.control.text.Words;
import burin.grbl.GrblError;
import burin.grbl.Reply;
import burin.grbl.Report;
import java.util.Iterator;
import java.util.List;

/** Asks a standing board for all that pre-flight needs. The settings come first, since $13 gives the rest its unit. */
final class Reading extends Activity {
    private final Wire wire;
    private final Knowledge knowledge;
    private final Iterator<String> questions = List.of("$$", "$I", "$#", "$G").iterator();
    private boolean answered;
    private boolean damaged;

    Reading(Wire wire, Knowledge knowledge) {
        this.wire = wire;
        this.knowledge = knowledge;
    }

    @Override
    void advance(long now) {
        if (!wire.isQuiet() || answered) {
            return;
        }
        if (questions.hasNext()) {
            wire.send(new Wire.Line(questions.next(), Topic.ROUTINE, 0, error -> {
                if (error == GrblError.NOT_IDLE) {
                    fail(error.meaning());
                }
            }));
        } else {
            answered = true;
            knowledge.settleOrigin();
            wire.fit(knowledge.firmware());
        }
    }

    @Override
    void hear(Reply reply, long now) {
        damaged |= reply instanceof Reply.Garbled;
        if (answered && reply instanceof Report) {
            if (damaged) {
                fail(Words.say("reading.damaged"));
            } else {
                knowledge.settleMachine();
                finish();
            }
        }
    }

    @Override
    boolean isUrgent() {
        return true;
    }
}
