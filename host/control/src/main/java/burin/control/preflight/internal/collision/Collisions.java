package burin.control.preflight.internal.collision;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.slips.Slips;
import burin.gcode.Box;
import burin.gcode.Findings;
import burin.gcode.cure.Cure;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks that need no stock to be typed in. The work is placed only when one of them has something to ask. */
public final class Collisions {
    private static final double LEAST_STOCK_MM = 1;

    private final MoveLog log;
    private final StockAndTools known;
    private @Nullable InferredStock work;

    public Collisions(MoveLog log, StockAndTools known) {
        this.log = log;
        this.known = known;
        log.measureTheStartFromTheWork();
    }

    private InferredStock work() {
        work = work == null ? InferredStock.of(log) : work;
        return work;
    }

    /** On a lathe Z is no height. */
    private boolean isMilled() {
        return log.firstCut > 0
                && !(known.cutsInG18()
                        && work().cuts().size().y() == 0
                        && log.y(0) == work().cuts().min().y());
    }

    /** Warns of the rapids that would hit the work. */
    public void checkRapids(Findings findings, Slips slips) {
        boolean mayDrill = !known.laser()
                && (log.firstCut == 0 || isMilled())
                && (log.lowestRapid
                                < known.stock().map(stock -> stock.max().z()).orElse(0.0)
                        || !log.fedRapids.isEmpty());
        BitSet holes = mayDrill ? new HoleCheck(log, known, findings, slips).run() : new BitSet();
        if (isMilled() && log.lowestRapid < Math.max(0, log.highestCut + InferredStock.SKIN_MM)) {
            new RapidCheck(log, work(), known, findings, holes).run();
        }
    }

    /**
     * Refuses the G28, G30 and G53 moves that would, if it is known where they go.
     * @param first the ordinal of the first that is judged
     *
     * @return for each of them, by its ordinal, the machine Z that would be safe in its place
     */
    public Map<Integer, Double> checkMachineMoves(Findings findings, List<Cure> cures, int first) {
        return isMilled() && log.placesAreKnown && !log.machineMoves.isEmpty()
                ? new MachineMoveCheck(log, work(), known).run(findings, cures, first)
                : Map.of();
    }

    /** Most programs have Z0 on top of the work, so an operator has to be told of one that has not. */
    public void checkTheZero(Findings findings) {
        if (known.laser() || !isMilled()) {
            return;
        }
        if (known.stock().isPresent()) {
            Box stock = known.stock().get();
            if (stock.max().z() >= LEAST_STOCK_MM && stock.min().z() > -LEAST_STOCK_MM / 2) {
                findings.note(
                        1,
                        "zero-under-stock",
                        ControlMessages.say(
                                "zero-under-stock.given", stock.max().z()));
            }
        } else if (log.lowestCut >= -LEAST_STOCK_MM
                && log.highestCut >= LEAST_STOCK_MM
                && work().lifts()
                && work().top() >= LEAST_STOCK_MM) {
            findings.note(1, "zero-under-stock", ControlMessages.say("zero-under-stock.path"));
        }
    }

    /** Whether it cuts below Z0, and nowhere above. */
    public boolean hasItsZeroOnTop() {
        return isMilled() && log.lowestCut < 0 && work().top() < LEAST_STOCK_MM / 2;
    }

    /** Whether the job's last move leaves the tool below the top of the work. */
    public boolean endsInTheWork() {
        int last = log.size() - 1;
        return isMilled()
                && log.kind(last) == MoveLog.Kind.CUT
                && log.z(last) < work().top()
                && work().ceiling() > work().top();
    }

    /** Whether the tool has last gone up, and has not come down again. */
    public boolean endsWithALift() {
        int move = log.size() - 1;
        while (move > 0 && log.rise(move) == 0 && log.kind(move) != MoveLog.Kind.CUT) {
            move--;
        }
        return move > 0 && log.rise(move) > 0;
    }

    /** Whether its last move is a rapid back to X0 Y0, as many programs end. */
    public boolean endsOverTheZero() {
        int last = log.size() - 1;
        return last > 0
                && log.kind(last) == MoveLog.Kind.RAPID
                && Math.hypot(log.x(last) - log.origin.x(), log.y(last) - log.origin.y()) < 1e-3
                && !log.isUpright(last);
    }

    /** The deepest cut, from the work zero. NaN when there is none. */
    public double floor() {
        return log.firstCut > 0 ? log.lowestCut : Double.NaN;
    }
}
