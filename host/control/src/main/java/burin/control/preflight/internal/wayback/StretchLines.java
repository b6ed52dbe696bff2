package burin.control.preflight.internal.wayback;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Sheet;
import burin.control.preflight.Stretch;
import burin.control.preflight.Stretch.Lift;
import burin.control.preflight.internal.inspection.Recheck;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Code.Group;
import burin.gcode.Instruction;
import burin.gcode.Modes;
import burin.gcode.Setup;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the lines of a stretch from its outline, with a lift in place of each machine move that has to be one. */
public final class StretchLines {
    private static final int Z = Block.bit('Z');
    private static final int XY = Block.bit('X') | Block.bit('Y');

    private final Job whole;
    private final Recheck lines;
    private final Map<Integer, Lift> lifts;
    private final Block block = new Block();
    private final Instruction instruction = new Instruction();
    /** The program's motion mode, while a lift has left the board in G0. */
    private @Nullable Code motion;
    /** The axes on which the tool is not where the program has sent it, and the line that did. */
    private int astray;

    private int astraySince;

    private StretchLines(Job whole, Stretch.Outline outline, Machine machine) {
        this.whole = whole;
        lines = new Recheck(Sheet.of(whole), machine);
        lifts = outline.lifts().stream().collect(Collectors.toMap(Lift::line, lift -> lift, (first, second) -> first));
    }

    /** @throws Refusal when the program measures from a place that it no longer goes to */
    public static Recheck of(Job whole, Stretch.Outline outline, Machine machine) throws Refusal {
        var writer = new StretchLines(whole, outline, machine);
        for (int index = 0; index < outline.head().size(); index++) {
            Stretch.Line line = outline.head().get(index);
            if (index < outline.arrival()) {
                writer.lines.add(line.text(), line.standsFor());
            } else {
                writer.write(line.text(), line.standsFor());
            }
        }
        for (int line = outline.rest(); line < whole.program().size(); line++) {
            if (writer.astray == 0 && writer.motion == null && !writer.lifts.containsKey(line)) {
                writer.lines.copy(line);
            } else {
                writer.write(whole.program().line(line), line);
            }
        }
        return writer.lines;
    }

    private void write(String text, int line) throws Refusal {
        instruction.read(block.set(text));
        Code oneShot = instruction.code(Group.ONE_SHOT);
        boolean leaves = oneShot == Code.G28 || oneShot == Code.G30 || oneShot == Code.G53;
        Lift lift = lifts.get(line);
        if (lift != null && leaves) {
            liftInstead(Objects.requireNonNull(oneShot), lift);
        } else if (!leaves && instruction.hasAxis()) {
            follow(oneShot);
        }
        if (block.length() > 0) {
            lines.add(restatedMotion() + block, line);
        }
    }

    private void liftInstead(Code code, Lift lift) {
        Setup now = lines.setup();
        Modes modes = now.modes();
        motion = motion != null || modes.motion() == Code.G0 || modes.motion() == Code.G80 ? motion : modes.motion();
        // In work coordinates, so that it follows a zero that is set at a later tool change.
        double z = (Math.max(lift.z(), now.position().z()) - now.origin().z()) / modes.unitMm();
        lines.add("G90G0Z" + Decimals.brief(z, 4), lift.line());
        boolean allAxes = !instruction.hasAxisOrA();
        if (allAxes && !lift.only()) {
            lines.add("G91" + code + "X0Y0", lift.line());
        }
        lines.add(modes.distance().toString(), lift.line());
        astray |= Z | (!lift.only() ? 0 : allAxes ? XY : instruction.letters() & XY);
        astraySince = lift.line();
        (lift.only() ? "XYZA" : "Z").chars().forEach(axis -> block.take((char) axis));
        if ((block.letters() & Instruction.AXES_AND_A) == 0) {
            block.take('G', Double.parseDouble(code.toString().substring(1)));
        }
        instruction.read(block);
    }

    private void follow(@Nullable Code oneShot) throws Refusal {
        Modes modes = lines.setup().modes();
        int named = instruction.letters() & Instruction.AXES;
        boolean presets = oneShot == Code.G92 || (oneShot == Code.G10 && instruction.value('L') == 20);
        if (!presets && (oneShot != null || instruction.has(Code.G43_1))) {
            return;
        }
        boolean reckonsFromHere = presets || instruction.code(Group.DISTANCE, modes.distance()) == Code.G91;
        boolean feeds = !presets && instruction.code(Group.MOTION, motion == null ? modes.motion() : motion) != Code.G0;
        if ((reckonsFromHere && (named & astray) != 0) || (feeds && (astray & XY & ~named) != 0)) {
            throw ControlMessages.refusal("back.measured", whole.program().sourceLine(astraySince));
        }
        astray &= ~named;
    }

    /** An arc's mode cannot be selected without moving, so it is stated with the next move. */
    private String restatedMotion() {
        Code oneShot = instruction.code(Group.ONE_SHOT);
        boolean moves =
                instruction.hasAxisOrA() && (oneShot == null || oneShot == Code.G53) && !instruction.has(Code.G43_1);
        String word = motion != null && moves && !instruction.has(Group.MOTION) ? motion.toString() : "";
        motion = moves || instruction.has(Group.MOTION) ? null : motion;
        return word;
    }
}
