package burin.control.internal.command;

import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.Reply;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The one thing that a connection is busy with. Everything here runs on the connection's thread. */
public abstract class Activity {
    /** What a session has to know of it to take an order, an alarm or a reset rightly. */
    public enum Kind {
        /** The board is being found, and may say anything. */
        HANDSHAKE,
        /** It only asks, and can be begun again. */
        READING,
        /** It ends with a reset of its own, and nothing may cut it short. */
        STOP,
        /** It does what the operator has asked, and an alarm fails it. */
        ORDER,
        /** It is part of a job, which answers for it. */
        JOB
    }

    private final CompletableFuture<Void> outcome = new CompletableFuture<>();

    public Kind kind() {
        return Kind.ORDER;
    }

    /** Sends whatever can go now. Called after every event. */
    public abstract void advance(long now);

    /** Called for each line from the board, after the session has taken note of it. */
    public void hear(Reply reply, long now) {}

    /** Called for bytes that make no line, as from a board at another baud rate. */
    public void hearNoise() {}

    /** Whether the greeting that comes next is its own doing. */
    public boolean hasReset() {
        return false;
    }

    /** Present when it goes on only while someone holds a key or a button. */
    public Optional<HeldOrder> held() {
        return Optional.empty();
    }

    /** Whether it wants reports more often than usual. */
    public boolean isUrgent() {
        return false;
    }

    public final void finish() {
        outcome.complete(null);
    }

    /** Ends it short of its goal. */
    public void fail(Message reason) {
        outcome.completeExceptionally(new Refusal(reason));
    }

    public final boolean isOver() {
        return outcome.isDone();
    }

    public final CompletableFuture<Void> outcome() {
        return outcome;
    }
}
