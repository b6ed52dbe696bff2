package burin.control.preflight.internal.collision;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.collision.MoveLog.Kind;
import burin.control.preflight.internal.slips.Slips;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Point;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Message;
import burin.gcode.translate.Translator.Slip;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The slips of a job that drills. Holes alone do not show where the work's top is, so here it is the given stock's, or else Z0,
 * as custom has it.
 */
final class HoleCheck {
    private static final double TOUCH_MM = 0.05;

    /** How near an earlier cut by a tool of unknown size has to pass. A recess is usually milled with a wide one. */
    private static final double USUAL_RADIUS_MM = 3.2;

    private static final long MOST_VISITS = 50_000_000;

    private final MoveLog log;
    private final StockAndTools known;
    private final Findings findings;
    private final Slips slips;
    private final double top;
    private final BitSet warned = new BitSet();
    private @Nullable ClearedSpace cleared;
    private boolean drillsByRapids;

    HoleCheck(MoveLog log, StockAndTools known, Findings findings, Slips slips) {
        this.log = log;
        this.known = known;
        this.findings = findings;
        this.slips = slips;
        top = known.stock().map(stock -> stock.max().z()).orElse(0.0);
    }

    /** Returns the lines of the file that it has warned of. */
    BitSet run() {
        boolean hasBeenAbove = false;
        for (int move = 1; move < Math.min(log.size(), MoveLog.MOST_MOVES); move++) {
            hasBeenAbove |= log.z(move) > top && (log.kind(move) == Kind.RAPID || log.kind(move) == Kind.PLACING);
            if (log.kind(move) != Kind.RAPID || (cleared != null && cleared.visits() > MOST_VISITS)) {
                continue;
            }
            boolean low = hasBeenAbove && log.z(move) < top - TOUCH_MM;
            if (isAPeck(move) && (log.fedRapids.get(move) || (low && (log.firstCut == 0 || drillsByRapids)))) {
                checkARapidHole(move);
            } else if (low && log.firstCut > 0) {
                checkALowRapid(move);
            }
        }
        return warned;
    }

    /** Straight down, and straight up again. */
    private boolean isAPeck(int move) {
        return goes(move, -1) && goes(move + 1, 1) && !log.cycles.get(log.line(move));
    }

    private boolean goes(int move, int way) {
        return move > 0 && move < log.size() && log.isUpright(move) && way * log.rise(move) > 0;
    }

    private void checkARapidHole(int move) {
        if (isSolid(move, log.end(move))) {
            drillsByRapids = true;
            slips.of(Slip.RAPID_DRILL).set(log.line(move));
            warn(
                    move,
                    "rapid-drill",
                    ControlMessages.say("rapid-drill", (double) log.z(move)),
                    List.of(KnownCures.drillAt(KnownCures.CAUTIOUS_MM_PER_MIN)));
        }
    }

    private void checkALowRapid(int move) {
        boolean inACycle = log.cycles.get(log.line(move));
        boolean crosses = !log.isUpright(move)
                && goes(move - 1, 1)
                && goes(move - 2, -1)
                && log.kind(move - 2) == Kind.CUT
                && goes(move + 1, -1);
        // A CAM program, which names its tools, knows of recesses that an earlier file has cut.
        boolean comesDown = inACycle && goes(move, -1) && (known.stock().isPresent() || !known.fromCam());
        Point at = log.end(move).plus(log.end(crosses ? move - 1 : move)).times(0.5);
        if (!(crosses || comesDown) || !isSolid(move, at)) {
            return;
        }
        if (inACycle) {
            slips.of(Slip.LOW_RETRACT).set(log.line(move));
        }
        warn(
                move,
                inACycle ? "low-retract" : InferredHit.IN_WORK.code(),
                ControlMessages.say(inACycle ? "low-retract" : "rapid-in-work.holes", (double) log.z(move), top),
                inACycle && top >= -KnownCures.USUAL_RETRACT_MM
                        ? List.of(KnownCures.retractTo(top + KnownCures.USUAL_RETRACT_MM))
                        : List.of());
    }

    private boolean isSolid(int move, Point at) {
        if (log.firstCut == 0) {
            return true;
        }
        cleared = cleared == null ? new ClearedSpace(log, log.cuts()) : cleared;
        cleared.cutUpTo(move);
        double widest = log.tools.headMap(move, true).values().stream()
                .mapToDouble(tool -> known.diameterMm()
                        .apply(tool)
                        .map(mm -> mm / 2)
                        .orElse(tool == 0 && log.tools.size() > 1 ? 0 : USUAL_RADIUS_MM))
                .max()
                .orElse(USUAL_RADIUS_MM);
        return !cleared.holds(at, 0, widest);
    }

    private void warn(int move, String code, Message message, List<Cure> cures) {
        warned.set(log.line(move));
        findings.add(new Finding(log.line(move), Finding.Severity.WARNING, code, message, OptionalInt.empty(), cures));
    }
}
