package burin.app.picture;

import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import burin.workbench.check.RoundStock;
import burin.workbench.check.StockSetup;
import burin.workshop.stock.RoundMachining;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A job, with what drawing needs to know about it. Making one reads the whole path, so not on the window's thread. */
public final class DrawnJob {
    private static final int MOST_MARKS = 300;

    record Mark(Point place, Finding finding) {}

    private final Job job;
    private final StockSetup.Outcome cut;
    private final WrappedPath wrapped;
    private final Optional<Box> cuts;
    private final Box frame;
    private final List<Mark> marks = new ArrayList<>();

    /** From a move on, the index in the job's tools. */
    private final NavigableMap<Integer, Integer> tools = new TreeMap<>();

    private int fastestFeed = 1;
    private double strongest = 1;
    private double lowest = Double.MAX_VALUE;
    private double highest = -Double.MAX_VALUE;

    public DrawnJob(Job job) {
        this(StockSetup.Outcome.uncut(job));
    }

    public DrawnJob(StockSetup.Outcome cut) {
        this.cut = cut;
        job = cut.job();
        wrapped = new WrappedPath(
                job,
                cut.machining().orElse(null) instanceof RoundMachining round
                        ? round.part().bar().axisZ()
                        : RoundStock.axisZ(job));
        Toolpath path = wrapped.drawn();
        cuts = wrapped.wraps() ? boundsOfTheFeeds(path) : job.feedBounds();
        Box box = cuts.orElse(new Box(job.origin(), job.origin())).including(job.origin());
        for (int move = 0; move < path.moves(); move++) {
            if (cuts.isEmpty()) {
                box = box.including(path.point(move + 1));
            } else if (!path.isRapid(move)) {
                fastestFeed = Math.max(fastestFeed, path.peakMmPerMin(move));
                strongest = Math.max(strongest, path.rpm(move));
                lowest = Math.min(lowest, levelOf(move));
                highest = Math.max(highest, levelOf(move));
            }
        }
        if (cut.machining().isPresent()) {
            Box stock = cut.machining().get().mounting().stock().movedBy(job.origin());
            // The zero may lie far above the stock.
            box = cuts.orElse(stock).including(stock.min()).including(stock.max());
        }
        frame = box;
        List<Integer> numbers = job.tools();
        tools.put(0, 0);
        job.cues().forEach((line, cue) -> {
            if (cue instanceof Cue.ToolChange change) {
                tools.put(path.movesBefore(line), numbers.indexOf(change.tool()));
            }
        });
        job.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .sorted(Comparator.comparing(Finding::severity))
                .limit(MOST_MARKS)
                // Errors are drawn last, and so on top.
                .forEach(finding -> marks.add(0, new Mark(placeOf(finding.line()), finding)));
    }

    /** Where a line leaves the tool. A line that is not sent leaves it where it was. */
    private Point placeOf(int sourceLine) {
        return path().point(path().movesBefore(job.program().lastUpTo(sourceLine) + 1));
    }

    private static Optional<Box> boundsOfTheFeeds(Toolpath path) {
        return IntStream.range(0, path.moves())
                .filter(move -> !path.isRapid(move))
                .mapToObj(move -> new Box(path.point(move), path.point(move)).including(path.point(move + 1)))
                .reduce((one, other) -> one.including(other.min()).including(other.max()));
    }

    /** The Z at which a drawn move ends, before any wrapping. */
    private double levelOf(int move) {
        return wrapped.wraps() ? job.path().z(job.path().movesBefore(path().line(move) + 1)) : path().z(move + 1);
    }

    /** As it is drawn. */
    Toolpath path() {
        return wrapped.drawn();
    }

    WrappedPath wrapped() {
        return wrapped;
    }

    /** Around the drawn feed moves. */
    Optional<Box> cuts() {
        return cuts;
    }

    double strongest() {
        return strongest;
    }

    public StockSetup.Outcome cut() {
        return cut;
    }

    public Job job() {
        return job;
    }

    /** What a fitted view shows: the cut and its origin. */
    public Box frame() {
        return frame;
    }

    List<Mark> marks() {
        return marks;
    }

    int toolOf(int move) {
        return tools.floorEntry(move).getValue();
    }

    int fastestFeed() {
        return fastestFeed;
    }

    double lowest() {
        return lowest;
    }

    double highest() {
        return highest;
    }

    /** From 0 for the deepest feed to 1 for the highest. */
    double height(int move) {
        return highest > lowest ? (levelOf(move) - lowest) / (highest - lowest) : 1;
    }
}
