package burin.control.preflight.internal.optimize;

import burin.control.preflight.Air;
import burin.control.preflight.Job;
import burin.gcode.Code;
import burin.gcode.Point;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The heights at which a job shows, by going down and feeding there, that it expects material. */
final class CuttingHeights {
    static final double MARGIN_MM = 1;

    /** Fewer level moves than this in a row may only place the tool. */
    private static final int MOVES_OF_A_SHAPE = 3;

    private final Optional<Air> stock;
    private final BitSet taps = new BitSet();
    private double cutsFrom = Double.NEGATIVE_INFINITY;
    private double cutsSideways = Double.NEGATIVE_INFINITY;
    private double missesFrom = Double.NEGATIVE_INFINITY;
    private double crossesAt = Double.NEGATIVE_INFINITY;
    private double ceiling = Double.NEGATIVE_INFINITY;
    private double floor = Double.POSITIVE_INFINITY;
    private double lowestRapid = Double.POSITIVE_INFINITY;
    private double shapesAt = Double.NEGATIVE_INFINITY;
    private boolean movesY;
    private boolean cutsTheStock;
    private int firstFeed = -1;
    private int firstMiss = -1;

    /** The pass in hand, which lasts from where the tool starts down until it rises. NaN between passes. */
    private double entry = Double.NaN;

    private int lastFeed = -1;
    private boolean meetsTheStock;
    private boolean feedsSideways;
    private boolean shapesTheAir;
    private int levelMoves;
    private boolean lifted;
    /** The height of the feeds across since the last lift, or NaN. */
    private double raisedRun = Double.NaN;

    private int raisedRunEnd;
    private boolean climbs;
    private final NavigableMap<Double, Integer> steps = new TreeMap<>();
    private double lastLevelInTheAir = Double.NaN;
    private int plunge = -1;
    private boolean reversed;

    CuttingHeights(Job job, Optional<Air> stock) {
        this.stock = stock;
        for (var walker = new WorkWalker(job); walker.at.hasALine(); walker.next()) {
            reversed |= walker.at.instruction.has(Code.Group.SPINDLE);
            if (walker.movesOnTheWork()) {
                noteATap(walker);
                follow(walker);
            } else if (walker.at.moves()) {
                endThePass();
                endTheRaisedRun(false);
            }
        }
        endTheRaisedRun(false);
        // A job may end by feeding down to a height in the air, but not by cutting there.
        if (feedsSideways) {
            endThePass();
        }
    }

    /** A tap goes down, is reversed, and feeds up. */
    private void noteATap(WorkWalker walker) {
        boolean feedsUpright = walker.at.cuts() && walker.isUpright();
        if (plunge >= 0 && reversed && feedsUpright && walker.rise() > 0) {
            taps.set(plunge, walker.at.line() + 1);
        }
        plunge = feedsUpright && walker.rise() < 0 ? walker.at.line() : -1;
        reversed = false;
    }

    private void follow(WorkWalker walker) {
        double z = walker.to().z();
        double rise = walker.knowsItsHeight() ? walker.rise() : 0;
        boolean level = Math.abs(rise) <= WorkWalker.LEVEL_MM;
        ceiling = Math.max(ceiling, z);
        if (!walker.knowsItsHeight() && walker.at.block.has('Z') && lowers(walker)) {
            endThePass();
            entry = Math.max(z, walker.from().z());
            lifted = false;
        }
        if (!level) {
            endTheRaisedRun(rise < 0);
        }
        if (rise > WorkWalker.LEVEL_MM) {
            endThePass();
        } else if (!level && Double.isNaN(entry)) {
            entry = walker.from().z();
        }
        lifted = level ? lifted : rise > 0 && walker.isUpright();
        movesY |= walker.to().y() != walker.from().y();
        boolean sideways = walker.at.cuts() && level && !walker.isUpright();
        levelMoves = sideways ? levelMoves + (walker.at.meaning.nextMotion().isArc() ? MOVES_OF_A_SHAPE : 1) : 0;
        shapesAt = levelMoves >= MOVES_OF_A_SHAPE ? Math.max(shapesAt, z) : shapesAt;
        if (!walker.at.cuts()) {
            lowestRapid = rise < 0 ? Math.min(lowestRapid, z) : lowestRapid;
            return;
        }
        floor = Math.min(floor, z);
        firstFeed = firstFeed < 0 ? walker.at.line() : firstFeed;
        cutsTheStock = cutsTheStock
                || stock.filter(air -> air.meetsTheBlock(walker.tool(), walker.from(), walker.to()))
                        .isPresent();
        if (lifted && sideways) {
            raisedRun = z;
            raisedRunEnd = walker.at.line();
        } else if (!lifted) {
            cutsFrom = Math.max(cutsFrom, Double.isNaN(entry) ? z : entry);
        }
        if (!Double.isNaN(entry)) {
            feedInThePass(walker);
        }
    }

    /** A feed across, behind a lift, is a crossing only if the tool comes down from it. One that goes on up is a step of a stair. */
    private void endTheRaisedRun(boolean comesDown) {
        if (!Double.isNaN(raisedRun) && comesDown && !climbs) {
            crossesAt = Math.max(crossesAt, raisedRun);
        } else if (!Double.isNaN(raisedRun)) {
            steps.putIfAbsent(raisedRun, raisedRunEnd);
            climbs = true;
        }
        climbs &= !comesDown;
        raisedRun = Double.NaN;
    }

    /** The highest such step, with its sent line. A job may end by crossing at the height where it always does. */
    private Optional<Map.Entry<Double, Integer>> highestStep() {
        boolean onlyGoesHome = steps.size() == 1
                && steps.firstKey()
                        >= (crossesAt == Double.NEGATIVE_INFINITY ? ceiling : crossesAt) - WorkWalker.LEVEL_MM;
        return onlyGoesHome
                ? Optional.empty()
                : Optional.ofNullable(steps.lastEntry())
                        .filter(step ->
                                stock.isEmpty() || step.getKey() >= stock.get().clearZ());
    }

    /** From a height that is not known, a move is taken to come down unless it ends above all the stock. */
    private boolean lowers(WorkWalker walker) {
        return stock.filter(air -> walker.to().z() < air.clearZ()).isPresent();
    }

    private void feedInThePass(WorkWalker walker) {
        Point to = walker.to();
        lastFeed = walker.at.line();
        feedsSideways |= !walker.isUpright();
        cutsSideways = walker.isUpright() ? cutsSideways : Math.max(cutsSideways, to.z());
        if (stock.isPresent()) {
            meetsTheStock = meetsTheStock || stock.get().meetsTheBlock(walker.tool(), walker.from(), to);
            if (levelMoves > 0 && to.z() >= stock.get().clearZ()) {
                // A slot that goes to and fro, one level lower each time, is a shape too.
                shapesTheAir |= levelMoves >= MOVES_OF_A_SHAPE || to.z() < lastLevelInTheAir - WorkWalker.LEVEL_MM;
                lastLevelInTheAir = to.z();
            }
        }
    }

    private void endThePass() {
        if (lastFeed >= 0 && (!meetsTheStock || shapesTheAir)) {
            missesFrom = Math.max(missesFrom, entry);
            firstMiss = firstMiss < 0 ? lastFeed : firstMiss;
        }
        entry = Double.NaN;
        lastFeed = -1;
        meetsTheStock = false;
        feedsSideways = false;
        shapesTheAir = false;
        lastLevelInTheAir = Double.NaN;
    }

    /**
     * The lowest height at which a move may become a rapid, whatever the stock says.
     *
     * @param stockIsRight whether the user has vouched for it, so that what misses it is in the air
     */
    double lowestAir(boolean stockIsRight) {

        // Z may point down on its machine, or be a lathe's, or the stock may be another job's.
        if (lowestRapid < floor - MARGIN_MM || !(stock.isPresent() ? cutsTheStock : movesY)) {
            return Double.POSITIVE_INFINITY;
        }
        if (stockIsRight) {
            return Double.NEGATIVE_INFINITY;
        }
        // With its zero under the work, a job's highest moves may all be cuts.
        double from = stock.isPresent() ? missesFrom : Math.max(cutsFrom, floor < 0 ? 0 : ceiling);
        boolean crossesThere = crossesAt >= from - WorkWalker.LEVEL_MM && from >= MARGIN_MM;
        double lowest =
                Math.max(crossesThere ? from : from + MARGIN_MM, stock.isPresent() ? from : shapesAt + MARGIN_MM);
        // Passes that work upward do not show where the material ends.
        return highestStep()
                .map(step -> Math.max(lowest, Math.max(crossesAt, step.getKey() + MARGIN_MM)))
                .orElse(lowest);
    }

    /** The highest that it feeds sideways after going down. */
    double highestSidewaysCut() {
        return cutsSideways;
    }

    /** Whether the job cuts the stock at all, so that the user can vouch for it. */
    boolean cutsTheStock() {
        return cutsTheStock;
    }

    /** The sent line that ends the first pass which looks like a cut, and is not in the stock. */
    OptionalInt firstMiss() {
        int line = firstMiss >= 0
                ? firstMiss
                : !cutsTheStock
                        ? firstFeed
                        : highestStep().map(Map.Entry::getValue).orElse(-1);
        return stock.isEmpty() || line < 0 ? OptionalInt.empty() : OptionalInt.of(line);
    }

    boolean taps(int line) {
        return taps.get(line);
    }
}
