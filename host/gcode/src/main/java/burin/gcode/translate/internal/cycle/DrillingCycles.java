package burin.gcode.translate.internal.cycle;

import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.cure.Amount;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Translator;
import burin.gcode.translate.internal.context.ComputedMove;
import burin.gcode.translate.internal.context.ProgramModes;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import burin.gcode.translate.internal.dialect.DialectWords;
import burin.gcode.translate.internal.macro.Expression;
import java.util.Set;

/** Drilling, boring and tapping cycles, as the moves that they stand for. */
public final class DrillingCycles {
    /** Where a cycle's moves go. Places are the program's own. */
    public interface Drill {
        Point here();

        void go(boolean rapid, Point to, int named) throws RefusedBlock;

        void send(String words) throws RefusedBlock;
    }

    private static final Set<Double> CODES = Set.of(73.0, 74.0, 81.0, 82.0, 83.0, 84.0, 85.0, 86.0, 89.0);

    /** A peck starts feeding this far above the one before. */
    private static final double PECK_GAP_MM = 0.254;

    private final Translation translation;
    private final ProgramModes programModes;
    private final DialectWords dialectWords;
    private final Drill drill;
    private int cycle;
    private boolean toStartLevel;
    private boolean levelChosen;
    private double startLevel;
    private double writtenR = Double.NaN;
    private double writtenZ = Double.NaN;
    private boolean relativeR;
    private boolean relativeZ;
    private double peck = Double.NaN;
    private double dwell;

    public DrillingCycles(Translation translation, DialectWords dialectWords, Drill drill) {
        this.translation = translation;
        this.dialectWords = dialectWords;
        this.drill = drill;
        programModes = translation.programModes;
        toStartLevel = translation.dialect == Dialect.FANUC;
    }

    public static boolean isOne(double code) {
        return code >= 73 && code <= 89 && CODES.contains(code);
    }

    public boolean isOn() {
        return cycle != 0;
    }

    public void chooseLevel(boolean start) {
        toStartLevel = start;
        levelChosen = true;
    }

    public void select(int code) {
        startLevel = isOn() ? startLevel : Double.NaN;
        cycle = code;
    }

    public void cancel() {
        cycle = 0;
        writtenR = Double.NaN;
        writtenZ = Double.NaN;
        peck = Double.NaN;
        dwell = 0;
    }

    /** Takes the cycle's own words out of the block, and returns how many holes it asks for. */
    public int read(Block block) throws RefusedBlock {
        relativeR = block.has('R') ? programModes.relative : relativeR;
        relativeZ = block.has('Z') ? programModes.relative : relativeZ;
        writtenR = programModes.mm(block, 'R', writtenR);
        writtenZ = programModes.mm(block, 'Z', writtenZ);
        peck = programModes.mm(block, 'Q', peck);
        dwell = block.has('P') ? dialectWords.seconds(block) : dwell;
        "RZQP".chars().forEach(letter -> block.take((char) letter));
        int holes = block.has('L')
                ? Expression.whole(block.take('L'), 0)
                : block.has('K') ? Expression.whole(block.take('K'), 0) : 1;
        String name = "G" + cycle;
        if (programModes.plane != Code.G17 || programModes.inverseTime) {
            throw new RefusedBlock("cycle.modes", name);
        }
        if (Double.isNaN(writtenR)
                || Double.isNaN(writtenZ)
                || ((cycle == 73 || cycle == 83) && !(peck > 0))
                || dwell < 0) {
            throw new RefusedBlock(
                    "cycle.missing",
                    name,
                    Double.isNaN(writtenR) ? "R" : Double.isNaN(writtenZ) ? "Z" : dwell < 0 ? "P" : "Q");
        }
        // A Fanuc keeps the levels. LinuxCNC reads the old numbers in the new mode.
        if (translation.dialect != Dialect.FANUC
                && (relativeR != programModes.relative || relativeZ != programModes.relative)) {
            throw new RefusedBlock("cycle.distance", name);
        }
        boolean taps = cycle == 84 || cycle == 74;
        if (taps && !translation.tooling.taps()) {
            throw new RefusedBlock("cycle.tapping", name);
        }
        if (taps && programModes.spindle != (cycle == 84 ? Code.M3 : Code.M4)) {
            throw new RefusedBlock("cycle.spindle", name, cycle == 84 ? "M3" : "M4");
        }
        translation.noteOnce("cycle", name);
        return holes;
    }

    /** One hole, at this X and Y. */
    public void hole(Point at) throws RefusedBlock {
        startLevel = Double.isNaN(startLevel) ? drill.here().z() : startLevel;
        double r = relativeR ? startLevel + writtenR : writtenR;
        double bottom = relativeZ ? r + writtenZ : writtenZ;
        if (bottom > r) {
            throw new RefusedBlock("cycle.upside-down", "G" + cycle);
        }
        translation.output.drilling(translation.line);
        if (translation.cures.has(Amount.LOW_RETRACT) && translation.slips(Translator.Slip.LOW_RETRACT)) {
            double raised = translation.cures.number(Amount.LOW_RETRACT).orElse(KnownCures.USUAL_RETRACT_MM);
            translation.cured(KnownCures.retractTo(raised));
            r = Math.max(r, raised);
        }
        double clear = toStartLevel ? Math.max(startLevel, r) : r;
        if (!levelChosen && clear < startLevel) {
            translation.warnOnce("cycle.level");
        }
        if (drill.here().z() < r) {
            lift(true, r);
        }
        drill.go(true, new Point(at.x(), at.y(), drill.here().z()), ComputedMove.XY);
        if (drill.here().z() != r) {
            lift(true, r);
        }
        cut(r, bottom);
        if (dwell > 0 && cycle != 81 && cycle != 85) {
            drill.send("G4P" + Decimals.brief(dwell, 3));
        }
        withdraw(r, clear);
    }

    private void cut(double r, double bottom) throws RefusedBlock {
        for (int count = 1; (cycle == 83 || cycle == 73) && r - count * peck > bottom + 1e-9; count++) {
            double depth = r - count * peck;
            lift(false, depth);
            if (cycle == 83) {
                lift(true, r);
            }
            lift(true, depth + PECK_GAP_MM);
        }
        lift(false, bottom);
    }

    private void withdraw(double r, double clear) throws RefusedBlock {
        if (cycle == 84 || cycle == 74) {
            drill.send(cycle == 84 ? "M4" : "M3");
        } else if (cycle == 86) {
            drill.send("M5");
        } else if (cycle == 85) {
            lift(false, r);
        }
        if (drill.here().z() != clear) {
            lift(cycle != 89 && cycle != 84 && cycle != 74, clear);
        }
        if (cycle == 84 || cycle == 74 || cycle == 86) {
            drill.send(programModes.spindle.toString());
        }
    }

    private void lift(boolean rapid, double z) throws RefusedBlock {
        drill.go(rapid, new Point(drill.here().x(), drill.here().y(), z), ComputedMove.Z);
    }
}
