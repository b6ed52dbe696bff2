package burin.control;

import burin.control.Transcript.Topic;
import burin.control.preflight.Machine;
import burin.control.text.Words;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.grbl.Realtime;
import burin.grbl.Reply;
import burin.grbl.Report;
import burin.grbl.State;
import java.util.concurrent.TimeUnit;

/**
 * A jog along one line, to its end or for as long as a key is held. It lasts until the machine stands again.
 *
 * <p>A held jog is fed in short pieces, never much more than the braking distance ahead, so that the machine stops by
 * itself if the computer does.
 */
final class Jogging extends Activity {
    /** Without a sign of life from whoever holds the key, the jog ends after this. */
    private static final long DEAD_MAN = TimeUnit.MILLISECONDS.toNanos(600);

    /** A cancel that overtakes a line in the parser lets that line run afterwards, in full. */
    private static final long PARSING = TimeUnit.MILLISECONDS.toNanos(20);

    private static final double LEAD_SECONDS = 0.4;
    private static final int PIECES_AHEAD = 4;

    private final Wire wire;
    private final Knowledge knowledge;
    private final Point start;
    private final Point way;
    private final double length;
    private final double mmPerMin;
    private final boolean held;
    private final double lead;
    private double asked;
    private long sentAt;
    private long aliveAt;
    private boolean released;
    private boolean cancelDue;
    private int idleReports;

    /** @param way from the start to the end, or for a held jog to the furthest that it may go */
    Jogging(Wire wire, Knowledge knowledge, Machine machine, Point way, double mmPerMin, boolean held, long now) {
        this.wire = wire;
        this.knowledge = knowledge;
        this.way = way;
        this.mmPerMin = mmPerMin;
        this.held = held;
        start = machine.setup().position();
        length = way.distanceTo(Point.ZERO);
        double speed = mmPerMin / 60;
        double acceleration = Double.MAX_VALUE;
        for (Axis axis : Axis.values()) {
            double share = Math.abs(way.get(axis)) / length;
            speed = Math.min(speed, machine.settings().maxMmPerMin(axis) / 60 / share);
            acceleration = Math.min(acceleration, machine.settings().acceleration(axis) / share);
        }
        lead = held ? Math.max(0.05, speed * speed / (2 * acceleration) + speed * LEAD_SECONDS) : length;
        aliveAt = now;
    }

    void keepAlive(long now) {
        aliveAt = now;
    }

    boolean isHeld() {
        return held;
    }

    void release() {
        released = true;
        cancelDue = true;
    }

    @Override
    void advance(long now) {
        if (held && !released && now - aliveAt > DEAD_MAN) {
            release();
        }
        if (cancelDue && (wire.isQuiet() || now - sentAt >= PARSING)) {
            cancelDue = false;
            wire.send(Realtime.JOG_CANCEL);
        }
        double gone = knowledge.status().flatMap(Status::position).orElse(start).distanceTo(start);
        if (!released && asked < length && asked - gone < lead && wire.isQuiet()) {
            sendPiece(Math.min(length, asked + (asked == 0 ? lead : lead / PIECES_AHEAD)));
            sentAt = now;
        }
    }

    private void sendPiece(double upTo) {
        Point piece = Moves.rounded(way.times(upTo / length)).minus(Moves.rounded(way.times(asked / length)));
        asked = upTo;
        if (piece.equals(Point.ZERO)) {
            return;
        }
        idleReports = 0;
        String line = Moves.jog(piece, mmPerMin);
        wire.send(new Wire.Line(line, held ? Topic.ROUTINE : Topic.COMMAND, 0, error -> {
            cancelDue |= released;
            if (error != null) {
                wire.send(Realtime.JOG_CANCEL);
                fail(Words.say("command.refused", line, error.number(), error.meaning()));
            }
        }));
    }

    @Override
    void hear(Reply reply, long now) {
        if (reply instanceof Report report) {
            cancelDue |= released && report.state() == State.JOG;
            idleReports = report.state() != State.JOG && wire.isQuiet() ? idleReports + 1 : 0;
            if (idleReports >= 2) {
                finish();
            }
        }
    }

    @Override
    boolean isUrgent() {
        return true;
    }
}
