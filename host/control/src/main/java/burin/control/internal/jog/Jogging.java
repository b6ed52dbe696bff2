package burin.control.internal.jog;

import burin.control.Transcript.Topic;
import burin.control.internal.board.BoardState;
import burin.control.internal.command.Activity;
import burin.control.internal.command.CommandSequence;
import burin.control.internal.command.HeldOrder;
import burin.control.internal.command.MoveLines;
import burin.control.internal.wire.Wire;
import burin.control.preflight.Machine;
import burin.gcode.text.Message;
import burin.grbl.Realtime;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.State;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Jog lines, sent one at a time, which can be cancelled so that none runs afterwards. It lasts until the machine stands. */
public final class Jogging extends Activity implements HeldOrder {
    /** Where the lines come from. */
    interface Feed {
        /** The next line, if one is due. */
        Optional<String> next();

        /** Whether it goes on for as long as a key is held. */
        default boolean isHeld() {
            return false;
        }

        static Feed of(List<String> lines) {
            Iterator<String> rest = lines.iterator();
            return () -> rest.hasNext() ? Optional.of(rest.next()) : Optional.empty();
        }
    }

    /** Without a sign of life from whoever holds the key, the jog ends after this. */
    private static final long DEAD_MAN = TimeUnit.MILLISECONDS.toNanos(600);

    /** A cancel that overtakes a line in the parser lets that line run afterwards, in full. */
    private static final long PARSING = TimeUnit.MILLISECONDS.toNanos(20);

    /**
     * A cancel that arrives while GRBL finishes an earlier one leaves it saying Idle and reading no line. So a second
     * goes only when reports this long after the first show that the machine does not brake.
     */
    private static final long SECOND_CANCEL = TimeUnit.MILLISECONDS.toNanos(300);

    private final Wire wire;
    private final BoardState boardState;
    private final Feed feed;
    private long sentAt;
    private long aliveAt;
    private long cancelledAt;
    private double lastFeed;
    private @Nullable Message refusal;
    private boolean released;
    private boolean cancelDue;
    private int idleReports;

    Jogging(Wire wire, BoardState boardState, Feed feed, long now) {
        this.boardState = boardState;
        this.wire = wire;
        this.feed = feed;
        aliveAt = now;
    }

    /** Makes these moves, as the firmware allows. On GRBL 0.9 the modes have to be read again afterwards. */
    public static Activity along(Wire wire, BoardState boardState, List<String> moves, Machine machine, long now) {
        return along(wire, boardState, List.of(), moves, machine, now);
    }

    /** The same behind some lines that move nothing. */
    static Activity along(
            Wire wire, BoardState boardState, List<String> first, List<String> moves, Machine machine, long now) {
        if (!machine.firmware().hasJogCommand() || moves.isEmpty()) {
            return new CommandSequence(
                    wire,
                    boardState,
                    Stream.concat(
                                    first.stream(),
                                    MoveLines.oldJog(moves, machine.setup().modes()).stream())
                            .toList());
        }
        return new Jogging(
                wire,
                boardState,
                Feed.of(Stream.concat(first.stream(), moves.stream().map(MoveLines::jog))
                        .toList()),
                now);
    }

    @Override
    public void keepAlive(long now) {
        aliveAt = now;
    }

    public boolean isHeld() {
        return feed.isHeld();
    }

    @Override
    public void release() {
        cancelDue |= !released;
        released = true;
    }

    @Override
    public void advance(long now) {
        if (isHeld() && !released && now - aliveAt > DEAD_MAN) {
            release();
        }
        if (cancelDue && (wire.isQuiet() || now - sentAt >= PARSING)) {
            cancelDue = false;
            cancelledAt = now;
            wire.send(Realtime.JOG_CANCEL);
        }
        if (!released && wire.isQuiet()) {
            feed.next().ifPresent(line -> send(line, now));
        }
    }

    private void send(String line, long now) {
        idleReports = 0;
        sentAt = now;
        wire.send(new Wire.Line(
                line,
                isHeld() ? Topic.ROUTINE : Topic.COMMAND,
                line.startsWith("G4P") ? Double.parseDouble(line.substring(3)) : 0,
                error -> {
                    if (error != null) {
                        refusal = boardState.refusalOf(line, error);
                        release();
                    }
                }));
    }

    @Override
    public void hear(Reply reply, long now) {
        if (reply instanceof Report report) {
            boolean notBraking = report.state() == State.JOG && report.feed() > 0 && report.feed() >= lastFeed;
            cancelDue |= released && notBraking && now - cancelledAt >= SECOND_CANCEL;
            lastFeed = report.feed();
            idleReports = report.state() != State.JOG && wire.isQuiet() ? idleReports + 1 : 0;
            if (idleReports >= 2 && refusal != null) {
                fail(refusal);
            } else if (idleReports >= 2) {
                finish();
            }
        }
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public Optional<HeldOrder> held() {
        return Optional.of(this);
    }
}
