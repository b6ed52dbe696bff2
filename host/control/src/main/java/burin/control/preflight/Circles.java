package burin.control.preflight;

import burin.gcode.Arc;
import burin.gcode.Axis;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Code.Group;
import burin.gcode.Instruction;
import burin.gcode.Interpreter;
import burin.gcode.Modes;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.text.Decimals;
import java.util.List;

/**
 * GRBL accepts every whole circle, but skips about half of those whose centre is not level with the start along an
 * axis: in floats, the end comes out a hair ahead of the start. Which ones depends on digits of the work offset that
 * the board does not report, so all that could go wrong are sent as two halves.
 */
final class Circles {
    private static final double NEARLY_CLOSED_MM = 0.0005;

    private Circles() {}

    static boolean isAtRisk(Instruction instruction, Interpreter meaning, Arc inFloats) {
        Arc arc = meaning.arc();
        double gap = (2 * Math.PI - Math.abs(arc.sweep())) * arc.radius();
        if (!(gap < NEARLY_CLOSED_MM)
                || Math.abs(arc.sweep()) < 1.5 * Math.PI
                || arc.radius() < 10 * NEARLY_CLOSED_MM) {
            return false;
        }
        int first = Arc.firstAxis(meaning.nextPlane());
        boolean level =
                instruction.value((char) ('I' + first)) == 0 || instruction.value((char) ('I' + (first + 1) % 3)) == 0;
        return !level || inFloats.chordLength() != 0;
    }

    /** Two blocks that make the prepared arc. The block's other words go with the first, and a stop with the second. */
    static List<Block> halve(Block block, Instruction instruction, Interpreter meaning) {
        var firstHalf = new StringBuilder();
        var secondHalf = new StringBuilder();
        boolean inverseTime = meaning.nextFeedMode() == Code.G93;
        for (int word = 0; word < block.words(); word++) {
            char letter = block.letter(word);
            Code code = letter == 'M' ? Code.of(letter, block.value(word)) : null;
            if (code != null && code.group() == Group.FLOW) {
                secondHalf.append(block.word(word));
            } else if ("XYZIJKR".indexOf(letter) < 0 && !(inverseTime && letter == 'F')) {
                firstHalf.append(block.word(word));
            }
        }
        String feed = inverseTime ? "F" + Decimals.brief(2 * instruction.value('F'), 4) : "";
        Arc arc = meaning.arc();
        Point middle = arc.at(0.5);
        firstHalf
                .append(words(meaning.position(), middle, instruction, meaning))
                .append(feed);
        secondHalf.append(words(middle, arc.end(), instruction, meaning)).append(feed);
        return List.of(Block.of(firstHalf.toString()), Block.of(secondHalf.toString()));
    }

    private static String words(Point from, Point to, Instruction instruction, Interpreter meaning) {
        Setup setup = meaning.setup();
        Modes modes = setup.modes();
        boolean relative = instruction.code(Group.DISTANCE, modes.distance()) == Code.G91;
        Point origin =
                relative ? from : setup.offsets().origin(instruction.code(Group.WORK_SYSTEM, modes.workSystem()));
        Point toCentre = meaning.arc().centre().minus(from);
        int along = (Arc.firstAxis(meaning.nextPlane()) + 2) % 3;
        var words = new StringBuilder();
        for (Axis axis : Axis.values()) {
            if (axis.ordinal() != along || instruction.has(axis.letter())) {
                words.append(axis.letter()).append(number(to.minus(origin).get(axis), meaning));
            }
            if (axis.ordinal() != along) {
                words.append((char) ('I' + axis.ordinal())).append(number(toCentre.get(axis), meaning));
            }
        }
        return words.toString();
    }

    private static String number(double mm, Interpreter meaning) {
        return Decimals.brief(mm / meaning.nextUnitMm(), meaning.nextUnitMm() == 1 ? 5 : 6);
    }
}
