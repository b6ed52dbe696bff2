package burin.control.preflight.internal.collision;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.collision.MoveLog.Kind;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Findings;
import burin.gcode.Point;
import burin.gcode.text.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns of a rapid through material that the job has not cut, and of one far below the deepest cut. */
final class RapidCheck {
    /** A rapid may come down to touch the top. */
    private static final double TOUCH_MM = 0.05;

    /** For a tool that nobody has described: a quarter-inch cutter, or a graver where the job is only skin deep. */
    private static final double USUAL_RADIUS_MM = 3.2;

    private static final double GRAVER_RADIUS_MM = 0.4;
    private static final double SKIN_DEEP_MM = 0.45;
    private static final int MANY_ENTRIES = 12;
    private static final int MOST_SLIPS = 2;
    private static final int MOST_SAMPLES = 400;
    private static final int MOST_WARNINGS = 200;
    private static final long MOST_VISITS = 150_000_000;

    private final MoveLog log;
    private final InferredStock work;
    private final StockAndTools known;
    private final Findings findings;
    private final ClearedSpace cleared;
    private final BitSet told;
    private @Nullable SideEntries sides;
    private boolean besideTheStock;
    private final List<Integer> approaches = new ArrayList<>();
    private final Map<Integer, Point> betweenLines = new TreeMap<>();
    private long entries = -1;
    private final Set<Integer> warned = new HashSet<>();

    /** @param told the lines of the file that have their warning already */
    RapidCheck(MoveLog log, InferredStock work, StockAndTools known, Findings findings, BitSet told) {
        this.told = told;
        this.log = log;
        this.work = work;
        this.known = known;
        this.findings = findings;
        cleared = new ClearedSpace(log, work.cuts());
    }

    void run() {
        double farBelow = work.floor() - Math.max(1, (work.top() - work.floor()) / 10);
        boolean crossesLow = crossesAtItsOneHeight();
        boolean inTrouble = false;
        for (int move = 1; move < log.size() && warned.size() < MOST_WARNINGS; move++) {
            Kind kind = log.kind(move);
            boolean upright = log.isUpright(move) || kind == Kind.PLACING;
            // Until the tool is up again, what follows a bad rapid has the same cause.
            inTrouble &= kind != Kind.CUT && log.z(move - 1) < work.top();
            besideTheStock &= log.z(move - 1) < work.top();
            boolean judged =
                    kind == Kind.RAPID || kind == Kind.PLACING || (kind == Kind.MACHINE && !log.placesAreKnown);
            if (!judged || inTrouble || (kind != Kind.PLACING && upright && log.rise(move) >= 0)) {
                continue;
            }
            Optional<Point> hit = Optional.empty();
            if (kind == Kind.MACHINE) {
                // Wherever its place is, it leaves sideways from inside the work.
                boolean inACut = !upright && log.kind(move - 1) == Kind.CUT && log.z(move - 1) < work.top() - TOUCH_MM;
                hit = inACut && !crossesLow && !besideTheStock ? Optional.of(log.end(move - 1)) : hit;
            } else if (log.z(move) < farBelow && (kind == Kind.PLACING || log.rise(move) < 0)) {
                inTrouble = true;
                warn(
                        move,
                        InferredHit.TOO_DEEP,
                        ControlMessages.say("rapid-too-deep", (double) log.z(move), work.floor() - log.z(move)));
            } else if (!crossesLow && Math.min(log.z(move), upright ? work.top() : log.z(move - 1)) < work.top()) {
                if (move > MoveLog.MOST_MOVES || cleared.visits() > MOST_VISITS) {
                    findings.note(log.line(move), "rapids-unchecked", ControlMessages.say("rapids-unchecked"));
                    crossesLow = true;
                } else {
                    hit = upright ? plunge(move) : crossing(move);
                }
            }
            if (hit.isPresent()) {
                inTrouble = true;
                warnOfAHit(move, hit.get(), upright);
            }
        }
        // Where it happens again and again, the lines are the passes of a pocket.
        if (betweenLines.size() <= MOST_SLIPS) {
            betweenLines.forEach((move, at) -> {
                if (!warned.contains(move)) {
                    warnOfAHit(move, at, log.isUpright(move));
                }
            });
        }
        // A job that follows another file makes a habit of it. One such entry among many others is a slip.
        // Fusion, which names its tools, always ends such an entry with a short feed straight down.
        if (approaches.size() == 1
                && entries() >= 2
                && !(log.isUpright(approaches.get(0) + 1)
                        && known.diameterMm()
                                .apply(log.toolAt(approaches.get(0)))
                                .isPresent())) {
            warnOfAHit(approaches.get(0), log.end(approaches.get(0)), true);
        }
    }

    /** How often the job feeds into the work from above. */
    private long entries() {
        entries = entries >= 0
                ? entries
                : IntStream.range(1, log.size())
                        .filter(move ->
                                log.kind(move) == Kind.CUT && log.z(move) < work.top() && log.z(move - 1) >= work.top())
                        .count();
        return entries;
    }

    private void warnOfAHit(int move, Point place, boolean upright) {
        Point at = place.minus(log.origin.with(Axis.Z, 0));
        warn(
                move,
                InferredHit.IN_WORK,
                ControlMessages.say(upright ? "rapid-in-work.down" : "rapid-in-work", at.x(), at.y(), at.z()));
    }

    /** A laser or a knife is switched, not lifted. One rapid at depth in a job that has fed down to it is no such habit. */
    private boolean crossesAtItsOneHeight() {
        if (known.laser()) {
            return true;
        }
        int low = 0;
        int high = 0;
        for (int move = log.firstCut; move < log.size(); move++) {
            if (log.kind(move) == Kind.RAPID && !log.isUpright(move)) {
                low += log.z(move) < work.top() ? 1 : 0;
                high += log.z(move) < work.top() ? 0 : 1;
            }
        }
        boolean feedsDown = work.clear() > work.top() || work.cuts().size().z() > 0;
        boolean atZero = work.floor() >= 0 || work.ceiling() <= work.top();
        return (!work.lifts() && atZero && !feedsDown)
                || ((known.switchesBetweenCuts() || (atZero && !feedsDown)) && low >= 3 && low > 2 * high);
    }

    private Optional<Point> plunge(int move) {
        Point end = log.end(move);
        // A job that goes no lower than Z0 may begin by going there.
        if (end.z() >= work.top() - TOUCH_MM
                || (Math.abs(end.z()) < 1e-3 && work.floor() > -TOUCH_MM && move < log.firstCut)
                || isClear(move, end)) {
            return Optional.empty();
        }
        besideTheStock =
                (besideTheStock && sides().isAtTheEdge(end)) || (known.stock().isEmpty() && sides().allows(move));
        if (!besideTheStock && isAnApproach(move)) {
            approaches.add(move);
            return Optional.empty();
        }
        return besideTheStock ? Optional.empty() : Optional.of(end);
    }

    /** CAM comes down fast into what an earlier file has cleared, stops short, and feeds on down. */
    private boolean isAnApproach(int move) {
        int last = move;
        while (last + 1 < log.size() && log.kind(last + 1) == Kind.CUT && log.rise(last + 1) < 0) {
            last++;
        }
        return log.z(last) < log.z(move) - TOUCH_MM && !(log.kind(move - 1) == Kind.CUT && log.rise(move - 1) < 0);
    }

    private Optional<Point> crossing(int move) {
        Point from = log.end(move - 1);
        Point way = log.end(move).minus(from);
        int samples = (int) Math.min(MOST_SAMPLES, Math.ceil(log.across(move) / Math.max(0.1, radius(move) / 2)) + 3);
        for (int sample = 1; sample <= samples; sample++) {
            Point at = from.plus(way.times((double) sample / samples));
            boolean level = Math.abs(way.z()) < TOUCH_MM;
            if (at.z() < work.top() - (level ? 0.01 : TOUCH_MM) && !isClear(move, at) && !isBeside(move, at)) {
                return Optional.of(at);
            }
        }
        return Optional.empty();
    }

    private boolean isBeside(int move, Point at) {
        if (move < log.firstCut) {
            // The operator has put the tool there, perhaps beside the stock to find its edge.
            return sides().isAtTheEdge(at);
        }
        return besideTheStock && sides().isAtTheEdge(at);
    }

    private SideEntries sides() {
        sides = sides == null ? new SideEntries(log, work) : sides;
        return sides;
    }

    private boolean isClear(int move, Point at) {
        double radius = radius(move);
        if (known.stock()
                .filter(stock -> misses(stock.movedBy(log.origin.with(Axis.Z, 0)), at, radius))
                .isPresent()) {
            return true;
        }
        cleared.cutUpTo(move);
        double widest = log.tools.headMap(move, true).keySet().stream()
                .filter(first -> log.tools.higherKey(first) == null || log.tools.higherKey(first) > log.firstCut)
                .mapToDouble(this::radius)
                .max()
                .orElse(radius);
        boolean clear = cleared.holds(at, radius, widest);
        // Lettering and circuit boards are lines side by side, with the material left between them.
        if (clear
                && betweenLines.size() <= MOST_SLIPS
                && known.diameterMm().apply(log.toolAt(move)).isEmpty()
                && entries() > MANY_ENTRIES
                && !cleared.holds(at, GRAVER_RADIUS_MM, GRAVER_RADIUS_MM)
                && !cleared.holds(at.minus(new Point(0, 0, TOUCH_MM)), radius, widest)) {
            betweenLines.putIfAbsent(move, at);
        }
        return clear;
    }

    private static boolean misses(Box stock, Point at, double radius) {
        return at.z() >= stock.max().z()
                || Math.abs(at.x() - stock.centre().x()) >= stock.size().x() / 2 + radius
                || Math.abs(at.y() - stock.centre().y()) >= stock.size().y() / 2 + radius;
    }

    private double radius(int move) {
        return known.diameterMm()
                .apply(log.toolAt(move))
                .map(mm -> mm / 2)
                .orElse(
                        work.top() - work.floor() < SKIN_DEEP_MM && work.floor() < 0
                                ? GRAVER_RADIUS_MM
                                : USUAL_RADIUS_MM);
    }

    private void warn(int move, InferredHit hit, Message message) {
        warned.add(move);
        if (!told.get(log.line(move))) {
            hit.warn(findings, log.line(move), message);
        }
    }
}
