package burin.control.preflight.internal.collision;

import burin.gcode.Box;
import burin.gcode.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A job's moves as the collision checks need them, in 16 bytes each. X and Y are on the machine. Z is the tip's height
 * over the work zero that was in force. Move 0 only says where the tool starts.
 */
public final class MoveLog {
    /** What a move is, and how far its height can be trusted. */
    enum Kind {
        CUT,
        RAPID,
        /** A rapid that gives the tool a known height again. Only its end is sure. */
        PLACING,
        /** Made at a height that is unknown before the start, or a probe. */
        ADRIFT,
        PROBE,
        /** G28, G30 or G53. */
        MACHINE,
        /** Made at the height where such a move has left the tool. */
        AFTER_MACHINE
    }

    /** A G28, G30 or G53 block. */
    record MachineMove(int ordinal, int line, String code, boolean movesZ) {}

    private enum Height {
        STATED,
        UNSTATED,
        PROBED,
        MACHINE
    }

    /** Beyond this, a run of cuts is kept only as its last move, so that memory stays bounded. */
    static final int MOST_MOVES = 3_000_000;

    private static final int CHUNK_BITS = 12;
    private static final int IN_CHUNK = (1 << CHUNK_BITS) - 1;
    private static final Kind[] KINDS = Kind.values();

    final boolean placesAreKnown;
    final NavigableMap<Integer, MachineMove> machineMoves = new TreeMap<>();
    final NavigableMap<Integer, Double> originZ = new TreeMap<>();
    final NavigableMap<Integer, Integer> tools = new TreeMap<>(Map.of(0, 0));

    /** The lines of the file that drill by a cycle. */
    final BitSet cycles = new BitSet();
    /** The rapids whose line gives a feed and no G0, as if its author took it for a G1. */
    final BitSet fedRapids = new BitSet();
    /** Of the places where cuts end. */
    double lowestCut = Double.MAX_VALUE;

    double highestCut = -Double.MAX_VALUE;

    /** The lowest that any rapid comes, other than one straight up. */
    double lowestRapid = Double.MAX_VALUE;

    int firstCut;
    Point origin = Point.ZERO;
    private float[][] places = new float[16][];
    private int[][] tags = new int[16][];
    private float[] openPlaces = new float[0];
    private int[] openTags = new int[0];
    private int size;
    private double zeroZ;
    private Height height;
    private int line;
    private boolean namesZ;
    private boolean namesAFeed;
    private int legsToThePlace;

    /** @param placesAreKnown whether the start and the machine's own places are known on the work */
    public MoveLog(Point start, Point workZero, boolean placesAreKnown) {
        this.placesAreKnown = placesAreKnown;
        height = placesAreKnown ? Height.STATED : Height.UNSTATED;
        moveTheZero(workZero);
        add(start.toArray(), Kind.ADRIFT);
    }

    /**
     * The moves that follow are this line's.
     *
     * @param onlyAFeedWord whether it has an F and no G
     */
    public void next(int sourceLine, boolean hasZ, boolean onlyAFeedWord) {
        namesAFeed = onlyAFeedWord;
        line = sourceLine;
        namesZ = hasZ;
        legsToThePlace = 0;
    }

    /**
     * The line in hand goes to a place on the machine.
     *
     * @param ordinal how many such lines have come before it
     * @param legs 2 when it goes by way of a point on the work
     */
    public void leavesForTheMachine(int ordinal, String code, int legs, boolean movesZ) {
        machineMoves.put(size, new MachineMove(ordinal, line, code, movesZ));
        legsToThePlace = legs;
        namesZ = movesZ;
    }

    public void moveTheZero(Point workZero) {
        zeroZ = workZero.z();
        originZ.put(size, zeroZ);
        origin = firstCut == 0 ? workZero : origin;
    }

    public void noteACycle(int sourceLine) {
        cycles.set(sourceLine);
    }

    public void fit(int tool) {
        tools.put(size, tool);
    }

    public void feed(double[] to) {
        if ((height != Height.STATED || legsToThePlace > 0 || firstCut == 0 || size > MOST_MOVES) && !beginsACut(to)) {
            return;
        }
        double z = to[2] - zeroZ;
        lowestCut = z < lowestCut ? z : lowestCut;
        highestCut = z > highestCut ? z : highestCut;
        add(to, Kind.CUT);
    }

    /** The rare cases, kept off the path that a million lines take. Returns false, having logged it, for a feed that is no cut. */
    private boolean beginsACut(double[] to) {
        height = namesZ && legsToThePlace == 0 ? Height.STATED : height;
        if (legsToThePlace > 0 || height == Height.MACHINE || height == Height.PROBED) {
            rapid(to);
            return false;
        }
        firstCut = firstCut == 0 ? size : firstCut;
        size -= size > MOST_MOVES && (size & IN_CHUNK) != 0 && kind(size - 1) == Kind.CUT ? 1 : 0;
        return true;
    }

    /** Around the places where cuts end. */
    Box cuts() {
        double[] min = {Double.MAX_VALUE, Double.MAX_VALUE, lowestCut};
        double[] max = {-Double.MAX_VALUE, -Double.MAX_VALUE, highestCut};
        for (int move = firstCut; move < size; move++) {
            if (kind(move) == Kind.CUT) {
                min[0] = Math.min(min[0], x(move));
                max[0] = Math.max(max[0], x(move));
                min[1] = Math.min(min[1], y(move));
                max[1] = Math.max(max[1], y(move));
            }
        }
        return new Box(Point.of(min), Point.of(max));
    }

    public void rapid(double[] to) {
        if (legsToThePlace > 0) {
            boolean last = --legsToThePlace == 0;
            boolean sure = placesAreKnown || last || height != Height.STATED;
            height = last && namesZ ? Height.MACHINE : height;
            addRapid(to, sure ? Kind.MACHINE : Kind.RAPID);
        } else if (height == Height.STATED) {
            addRapid(to, Kind.RAPID);
        } else if (namesZ && (height != Height.PROBED || to[2] - zeroZ >= 0)) {
            // From a machine height that is known, the way down is as sure as any other rapid.
            boolean sure = height == Height.MACHINE && placesAreKnown;
            height = Height.STATED;
            addRapid(to, sure ? Kind.RAPID : Kind.PLACING);
        } else {
            add(to, height == Height.MACHINE && placesAreKnown ? Kind.AFTER_MACHINE : Kind.ADRIFT);
        }
    }

    public void probe(double[] to) {
        height = Height.PROBED;
        add(to, Kind.PROBE);
    }

    /** Homing, which no check can judge: it goes where the switches are. */
    public void home(double[] to) {
        height = Height.UNSTATED;
        add(to, Kind.ADRIFT);
    }

    private void addRapid(double[] to, Kind kind) {
        add(to, kind);
        int move = size - 1;
        if (namesAFeed) {
            fedRapids.set(move);
        }
        if (!isUpright(move) || z(move) < z(move - 1) || kind == Kind.PLACING) {
            lowestRapid = Math.min(lowestRapid, kind == Kind.PLACING ? z(move) : Math.min(z(move), z(move - 1)));
        }
    }

    private void add(double[] to, Kind kind) {
        int at = size & IN_CHUNK;
        if (at == 0) {
            openAChunk();
        }
        size++;
        openPlaces[3 * at] = (float) to[0];
        openPlaces[3 * at + 1] = (float) to[1];
        openPlaces[3 * at + 2] = (float) (to[2] - zeroZ);
        openTags[at] = line << 3 | kind.ordinal();
    }

    private void openAChunk() {
        int chunk = size >> CHUNK_BITS;
        if (chunk == places.length) {
            places = Arrays.copyOf(places, 2 * chunk);
            tags = Arrays.copyOf(tags, 2 * chunk);
        }
        openPlaces = new float[3 << CHUNK_BITS];
        openTags = new int[1 << CHUNK_BITS];
        places[chunk] = openPlaces;
        tags[chunk] = openTags;
    }

    /** A program may choose or set its zero after its first moves. Those are measured again, from the zero of its first cut. */
    void measureTheStartFromTheWork() {
        for (int move = firstCut - 1; move >= 0 && kind(move) != Kind.PROBE; move--) {
            places[move >> CHUNK_BITS][3 * (move & IN_CHUNK) + 2] += (float) (zeroAt(move) - origin.z());
        }
        originZ.headMap(firstCut, true).replaceAll((move, was) -> origin.z());
    }

    double zeroAt(int move) {
        return Objects.requireNonNull(originZ.floorEntry(move)).getValue();
    }

    int toolAt(int move) {
        return Objects.requireNonNull(tools.floorEntry(move)).getValue();
    }

    int size() {
        return size;
    }

    /** Where the move ends. */
    float x(int move) {
        return places[move >> CHUNK_BITS][3 * (move & IN_CHUNK)];
    }

    float y(int move) {
        return places[move >> CHUNK_BITS][3 * (move & IN_CHUNK) + 1];
    }

    float z(int move) {
        return places[move >> CHUNK_BITS][3 * (move & IN_CHUNK) + 2];
    }

    Point end(int move) {
        return new Point(x(move), y(move), z(move));
    }

    Kind kind(int move) {
        return KINDS[tags[move >> CHUNK_BITS][move & IN_CHUNK] & 7];
    }

    int line(int move) {
        return tags[move >> CHUNK_BITS][move & IN_CHUNK] >>> 3;
    }

    double across(int move) {
        double x = x(move) - x(move - 1);
        double y = y(move) - y(move - 1);
        return Math.sqrt(x * x + y * y);
    }

    boolean isUpright(int move) {
        return across(move) < 1e-3;
    }

    /** Negative for a move down. */
    double rise(int move) {
        return z(move) - z(move - 1);
    }
}
