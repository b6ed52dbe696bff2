package burin.control.internal.journal;

import burin.control.Status;
import burin.control.internal.board.PositionTrust;
import burin.control.internal.job.LinesSentAndDone;
import burin.control.internal.session.SessionState;
import burin.control.internal.stream.ExecutedPlace;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Place;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.Program;
import burin.gcode.Setup;
import burin.gcode.Toolpath;
import burin.grbl.Firmware;
import burin.grbl.State;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a journal knows at one moment: how far its job has come, and whether the machine still knows where it is.
 * Places count the lines of the last stretch.
 *
 * @param reach no line from this one on can have reached the board
 * @param running whether the board may have gone on with the lines that it held
 * @param halt where such a board was next found
 * @param zeroed the zeros that the operator has set since, as places on the machine
 * @param rest where the machine stands. A board that is found elsewhere has been reset or moved
 */
public record JournalPlace(
        int sent,
        int acknowledged,
        int reach,
        Place executed,
        int sourceLine,
        boolean running,
        Optional<Halt> halt,
        Frame frame,
        Map<Character, Double> zeroed,
        Optional<Point> rest) {
    /** What machine coordinates are worth. */
    enum Frame {
        KEPT,
        LOST,
        /** Measured from the switches again. */
        HOMED
    }

    /** @param cutShort whether Burin had to stop it, so that it has not run all that it held */
    record Halt(Point position, boolean cutShort) {}

    /** More than GRBL's buffer holds, in the shortest lines. */
    private static final int LINES_IN_FLIGHT = 128;

    private static final double SAME_MM = 0.003;

    static int linesInFlight(Firmware firmware) {
        return Math.max(LINES_IN_FLIGHT, firmware.receiveBytes() / 3 + firmware.plannerMoves());
    }

    static JournalPlace atTheStartOf(Stretch stretch) {
        return atTheStart(
                stretch.sourceLine(),
                true,
                linesInFlight(stretch.job().machine().firmware()));
    }

    public static JournalPlace atTheStart(int sourceLine, boolean running) {
        return atTheStart(sourceLine, running, LINES_IN_FLIGHT);
    }

    private static JournalPlace atTheStart(int sourceLine, boolean running, int reach) {
        return new JournalPlace(
                0,
                0,
                reach,
                Place.START,
                sourceLine,
                running,
                Optional.empty(),
                Frame.KEPT,
                Map.of(),
                Optional.empty());
    }

    public static JournalPlace of(LinesSentAndDone runPlace, int reach) {
        Program program = runPlace.stretch().job().program();
        int line = Math.min(program.size() - 1, runPlace.executed().line());
        return new JournalPlace(
                runPlace.sent(),
                runPlace.acknowledged(),
                reach,
                runPlace.executed(),
                line < 0 ? 1 : program.sourceLine(line),
                runPlace.running(),
                Optional.empty(),
                Frame.KEPT,
                Map.of(),
                Optional.empty());
    }

    /** Whether machine coordinates still mean what they did in the job. */
    public boolean keepsItsCount() {
        return frame != Frame.LOST;
    }

    /** As a new connection has first found the machine. */
    public JournalPlace found(PositionTrust trust, Machine machine) {
        Setup setup = machine.setup();
        if (trust.foundLost()) {
            return with(halt, Frame.LOST, Map.of(), Optional.empty());
        }
        if (running) {
            // A reset that nobody saw has left no feed and no spindle.
            boolean untouched = setup.modes().feed() > 0 || setup.modes().spindle() != Code.M5;
            return untouched || trust.foundBusy()
                    ? with(Optional.of(new Halt(setup.position(), trust.flushed())), frame, zeroed, Optional.empty())
                    : with(halt, Frame.LOST, Map.of(), Optional.empty());
        }
        return rest.filter(place -> place.distanceTo(setup.position()) <= SAME_MM)
                        .isPresent()
                ? this
                : with(halt, Frame.LOST, Map.of(), Optional.empty());
    }

    /** The axes on which the machine still shows a zero that the operator has set. Another work system does not. */
    public Set<Axis> zeroedOn(Machine machine) {
        return Stream.of(Axis.values())
                .filter(axis -> isZeroed(axis.letter(), machine))
                .collect(Collectors.toSet());
    }

    public boolean isZeroed(char axis, Machine machine) {
        return Math.abs(machine.setup().origin().along(axis) - zeroed.getOrDefault(axis, Double.NaN)) <= SAME_MM;
    }

    /** With what a connection has seen after one of its events. */
    public JournalPlace after(SessionState now, long event) {
        PositionTrust trust = now.trust();
        boolean lost = trust.lostAt() > event;
        Map<Character, Double> axes = new TreeMap<>(lost ? Map.of() : zeroed);
        axes.putAll(trust.zeroedAfter(event));
        Optional<Point> stands = now.snapshot()
                .status()
                .filter(status -> !running && (status.state() == State.IDLE || status.state() == State.ALARM))
                .flatMap(Status::position);
        Frame worth = !lost ? frame : trust.homing() == Machine.Homing.DONE ? Frame.HOMED : Frame.LOST;
        return new JournalPlace(sent, acknowledged, reach, executed, sourceLine, running, halt, worth, axes, stands);
    }

    private JournalPlace with(Optional<Halt> found, Frame worth, Map<Character, Double> axes, Optional<Point> stands) {
        return new JournalPlace(sent, acknowledged, reach, executed, sourceLine, false, found, worth, axes, stands);
    }

    /**
     * The true place. Where the path comes to the halt's position twice it is the earlier, so that no move is skipped.
     * Empty when nothing that the board can have held leads there.
     */
    Optional<Place> locate(Job job) {
        return locate(job, reach);
    }

    /** Whether the board stands on the path, further on than a journal that has stopped being written can tell. */
    boolean hasOutrunTheJournal(Job job) {
        return halt.isPresent() && locate(job, Integer.MAX_VALUE).isPresent();
    }

    private Optional<Place> locate(Job job, int limit) {
        if (halt.isEmpty()) {
            return Optional.of(executed);
        }
        int end = job.cues().tailMap(acknowledged, true).entrySet().stream()
                .filter(cue -> cue.getValue() instanceof Cue.ToolChange)
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(job.program().size());
        return halt.get().cutShort()
                ? alongTheMoves(job, Math.min(limit, end))
                : atALinesEnd(job, Math.min(limit, end));
    }

    private Optional<Place> atALinesEnd(Job job, int lines) {
        Toolpath path = job.path();
        return IntStream.rangeClosed(acknowledged, lines)
                .filter(line -> isTheHalt(path.point(path.movesBefore(line)), job))
                .mapToObj(line -> new Place(line, 0))
                .findFirst();
    }

    private Optional<Place> alongTheMoves(Job job, int lines) {
        Toolpath path = job.path();
        if (isTheHalt(executed.point(path), job)) {
            return Optional.of(executed);
        }
        for (int move = executed.moves(path); move < path.movesBefore(lines); move++) {
            double along = path.nearest(move, halt.orElseThrow().position());
            if (isTheHalt(path.along(move, along), job)) {
                return Optional.of(Place.on(path, path.line(move), move, along));
            }
        }
        return Optional.empty();
    }

    private boolean isTheHalt(Point planned, Job job) {
        return planned.distanceTo(halt.orElseThrow().position()) <= ExecutedPlace.toleranceOf(job);
    }
}
