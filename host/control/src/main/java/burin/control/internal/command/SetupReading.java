package burin.control.internal.command;

import burin.control.Transcript.Topic;
import burin.control.internal.board.BoardState;
import burin.control.internal.text.ControlMessages;
import burin.control.internal.wire.Wire;
import burin.grbl.Firmware;
import burin.grbl.GrblError;
import burin.grbl.Reply;
import burin.grbl.Report;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Asks a standing board for all that pre-flight needs. The settings come first, since $13 gives the rest its unit. A
 * digit can be lost on the way, so whatever is new has to be heard twice.
 */
public final class SetupReading extends Activity {

    private static final int MOST_ROUNDS = 4;

    private static final Map<String, String> CANCELLED_BY =
            Map.of("G7", "G8", "G4[12]", "G40", "G51", "G50", "G68", "G69", "G95", "G94", "G96", "G97");

    private final Wire wire;
    private final BoardState boardState;
    private final List<Reply> heard = new ArrayList<>();
    private final Queue<String> questions = new ArrayDeque<>();
    private int rounds;
    private int reportsPassed;
    private boolean answered;
    private boolean askedFurther;
    private String foreignModes = "";

    public SetupReading(Wire wire, BoardState boardState) {
        this.wire = wire;
        this.boardState = boardState;
    }

    @Override
    public void advance(long now) {
        if (!wire.isQuiet() || answered) {
            return;
        }
        if (rounds > 0 && questions.isEmpty() && !boardState.isIdentified() && !askedFurther) {
            askedFurther = true;
            questions.addAll(boardState.firmware().furtherQuestions());
        }
        if (rounds > 0 && questions.isEmpty()) {
            answered = boardState.confirms(heard);
            heard.clear();
        }
        if (answered) {
            boardState.settleOrigin();
            wire.fit(boardState.firmware());
            wire.askForAFullReport(boardState.firmware());
        } else if (questions.isEmpty() && rounds == MOST_ROUNDS) {
            fail(
                    foreignModes.isEmpty()
                            ? ControlMessages.say("reading.damaged")
                            : ControlMessages.say("reading.modes", foreignModes));
        } else {
            wire.send(new Wire.Line(nextQuestion(), Topic.ROUTINE, 0, error -> {
                if (error != null && error.error() == GrblError.NOT_IDLE) {
                    fail(error.error().meaning());
                }
            }));
        }
    }

    /** One flipped bit makes $H of $I, and GRBL takes no other spelling, so that is asked only until it is answered. */
    private String nextQuestion() {
        if (questions.isEmpty()) {
            rounds++;
            askedFurther = false;
            questions.addAll(leaving(foreignModes));
            questions.addAll(boardState.isIdentified() ? List.of("$$", "$#", "$G") : List.of("$$", "$I", "$#", "$G"));
        }
        return questions.remove();
    }

    /** The lines that cancel the modes in which a number would not mean what Burin takes it for. None of them moves. */
    private static List<String> leaving(String modes) {
        return CANCELLED_BY.entrySet().stream()
                .filter(mode -> modes.matches(".*\\b" + mode.getKey() + "[ :.].*"))
                .map(Map.Entry::getValue)
                .sorted()
                .toList();
    }

    @Override
    public void hear(Reply reply, long now) {
        if (answered && reply instanceof Report report) {
            // A report that was already on its way does not say whether the board is homed.
            if (boardState.firmware().fullReportRequest().isPresent()
                    && report.homed().isEmpty()
                    && ++reportsPassed < 3) {
                return;
            }
            if (!boardState.firmware().variant().axes().startsWith("XYZ")) {
                fail(ControlMessages.say(
                        "reading.axes", boardState.firmware().variant().axes()));
                return;
            }
            boardState.settleMachine();
            finish();
        } else if (reply instanceof Reply.Remark remark && remark.text().startsWith("GC:")) {
            foreignModes = remark.text();
        } else if (reply instanceof Reply.Remark remark
                ? Firmware.tellsWhatItIs(remark.text())
                : !(reply instanceof Report)) {
            heard.add(reply);
        }
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public Kind kind() {
        return Kind.READING;
    }
}
