package burin.control.preflight.internal.optimize;

import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.internal.lines.SentLineWalker;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Instruction;
import burin.gcode.Modes;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.Toolpath;
import org.jspecify.annotations.Nullable;

/** Walks through a job's moves as the work sees them, and knows when the tool's place on it is only a guess. */
final class WorkWalker {
    static final double LEVEL_MM = 1e-4;

    final SentLineWalker at;
    private final Job job;
    private Setup setup;

    /** The letters of the axes whose place the program has stated. */
    private int stated;

    /** As at the first cut, which is where the stock was given from. */
    private @Nullable Setup ofTheStock;

    private boolean newTool;
    private int lastNamed;
    private boolean unnamed;

    WorkWalker(Job job) {
        this.job = job;
        setup = job.machine().setup();
        at = new SentLineWalker(job, 0, setup);
        stated = job.machine().offsetsAreKnown() ? Instruction.AXES : 0;
    }

    void next() {
        Instruction line = at.instruction;
        boolean cuts = at.cuts();
        boolean onTheWork = movesOnTheWork();
        boolean presets = line.has(Code.G92) || (line.has(Code.G10) && line.value('L') == 20);
        boolean loses = (at.moves() && !onTheWork) || line.has(Code.M0);
        int named = line.letters() & Instruction.AXES;
        newTool |= job.cues().get(at.line()) instanceof Cue.ToolChange;
        noteAChangeOfTool(job.cues().get(at.line()));
        Setup before = setup;
        at.next();
        setup = at.setup();

        if (loses || !isSameZero(before, setup)) {
            stated = 0;
        } else if (before.offsets().toolLength() != setup.offsets().toolLength()) {
            stated &= ~Block.bit('Z');
        }
        stated |= (presets || (onTheWork && !loses && setup.modes().distance() == Code.G90)) ? named : 0;
        if (cuts && (ofTheStock == null || (newTool && isSameZero(ofTheStock, setup)))) {
            ofTheStock = setup;
        }
        newTool &= !cuts;
    }

    /** A bare M6 keeps the number of the last tool, and so does an M0, in which many programs have theirs changed. */
    private void noteAChangeOfTool(@Nullable Cue cue) {
        if (cue instanceof Cue.ToolChange change) {
            unnamed = ofTheStock != null && (change.tool() == 0 || change.tool() == lastNamed);
            lastNamed = change.tool();
        } else if (cue instanceof Cue.Pause) {
            unnamed |= ofTheStock != null;
        }
    }

    private static boolean isSameZero(Setup one, Setup other) {
        int slot = one.modes().workSystem().workIndex();
        return one.modes().workSystem() == other.modes().workSystem()
                && one.offsets().at(slot).equals(other.offsets().at(slot))
                && one.offsets().shift().equals(other.offsets().shift());
    }

    boolean movesOnTheWork() {
        return at.meaning.moves() && !at.leavesTheWork() && !at.probes();
    }

    /** False under another zero, where another part may stand, and when one tool is given a second length. */
    boolean isOnTheStock() {
        return !at.instruction.has(Code.G43_1)
                && !at.instruction.has(Code.G49)
                && at.instruction.code(Code.Group.WORK_SYSTEM, setup.modes().workSystem())
                        == setup.modes().workSystem()
                && (ofTheStock == null
                        || (isSameZero(ofTheStock, setup)
                                && (newTool
                                        || ofTheStock.offsets().toolLength()
                                                == setup.offsets().toolLength())));
    }

    boolean knowsItsHeight() {
        return (stated & Block.bit('Z')) != 0;
    }

    boolean knowsItsPlace() {
        return stated == Instruction.AXES;
    }

    /** Whether the line is a straight move on the work and nothing else, apart from its feed and its own modes. */
    boolean isAPlainMove() {
        return movesOnTheWork()
                && !at.meaning.nextMotion().isArc()
                && at.meaning.nextFeedMode() == Code.G94
                && !at.block.has('M')
                && !at.block.has('T')
                && !at.instruction.has(Code.Group.ONE_SHOT)
                && (!at.block.has('S')
                        || at.instruction.value('S') == setup.modes().speed());
    }

    Modes modes() {
        return setup.modes();
    }

    Point from() {
        return onTheWork(at.meaning.position());
    }

    Point to() {
        return onTheWork(at.meaning.target());
    }

    Point onTheWork(Point place) {
        return place.minus(setup.origin());
    }

    double rise() {
        return at.meaning.target().z() - at.meaning.position().z();
    }

    boolean isUpright() {
        Point way = at.meaning.target().minus(at.meaning.position());
        return Math.abs(way.x()) + Math.abs(way.y()) < LEVEL_MM
                && !at.meaning.nextMotion().isArc();
    }

    /** The tool of the move in hand, as {@link burin.control.preflight.Air} takes it. */
    int tool() {
        Toolpath path = job.path();
        int number = path.tool(Math.max(0, Math.min(path.moves() - 1, path.movesBefore(at.line()))));
        return unnamed ? ~number : number;
    }
}
