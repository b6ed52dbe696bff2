package burin.gcode.translate.internal.compensation;

import burin.gcode.Block;
import burin.gcode.BlockReader;
import burin.gcode.Code;
import burin.gcode.Findings;
import burin.gcode.cure.Amount;
import burin.gcode.cure.Cure;
import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Tool;
import burin.gcode.translate.internal.context.ProgramModes;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import burin.gcode.translate.internal.macro.Expression;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** T, M6, D and H: which tool is in the spindle, and its length and diameter. */
public final class ToolChangeWords {
    public static final String SPIN_UP = "G4P3";
    private static final int MOST_CONTROLLER_TOOLS = 255;

    private final Translation translation;
    private final ProgramModes programModes;
    private final CutterCompensation after;
    private int selected;
    private int selectedOffset;
    private boolean changed;
    private boolean lengthApplied;

    public ToolChangeWords(Translation translation, CutterCompensation after) {
        this.translation = translation;
        this.after = after;
        programModes = translation.programModes;
    }

    public void select(Block block) {
        int word = block.find('T');
        double number = block.value(word);
        if (number < 0 || number != Math.rint(number) || number > 99_999_999) {
            return;
        }
        String written = block.word(word);
        selected = (int) number;
        selectedOffset = 0;
        if (written.length() == 5 && block.digitCount(word) == 4 && selected >= 100) {
            selectedOffset = selected % 100;
            selected /= 100;
            block.remove(word);
            block.add("T" + selected);
            translation.note("tool-number", written, selected, selectedOffset);
        } else if (selected > MOST_CONTROLLER_TOOLS) {
            block.remove(word);
            translation.note("high-tool-number", written);
        }
        // A program with no M6 means the tool that it names.
        if (!changed) {
            fit();
        }
    }

    private void fit() {
        programModes.tool = selected;
        programModes.offset = selectedOffset;
    }

    /** @param comment the one on this line, or empty */
    public void changeOrPause(Block block, String comment) throws RefusedBlock {
        boolean changes = block.take('M', 6);
        if (changes || block.find('M', 0) >= 0) {
            String remark = comment.isEmpty() ? commentAbove() : comment;
            after.then(() -> translation.output.remark(remark));
        }
        if (!changes) {
            return;
        }
        after.mustBeOff("M6");
        changed = true;
        fit();
        Code turning = programModes.spindle;
        if (turning != Code.M5) {
            after.send("M5");
        }
        translation.output.toolChange(selected, translation.line);
        boolean restart =
                turning != Code.M5 && block.find('M', 3) < 0 && block.find('M', 4) < 0 && block.find('M', 5) < 0;
        if (restart) {
            after.send(turning.toString());
        }
        if (restart && !translation.output.drivesALaser()) {
            after.send(SPIN_UP);
        }
        translation.note(restart ? "tool-change.restart" : "tool-change");
    }

    private String commentAbove() {
        var above = new BlockReader(translation.file, new Findings());
        var block = new Block();
        return translation.fileLine > 1 && above.read(translation.fileLine - 1, block) && block.length() == 0
                ? above.comment()
                : "";
    }

    /** Takes G43, and any H that no compensation has claimed, out of the block. */
    public void applyLength(Block block) throws RefusedBlock {
        if (block.find('G', 44) >= 0) {
            return;
        }
        boolean asked = block.take('G', 43);
        String written = ((asked ? "G43 " : "") + (block.has('H') ? block.word(block.find('H')) : "")).strip();
        int number = block.has('H') ? Expression.whole(block.take('H'), 0) : programModes.tool;
        double length =
                asked ? translation.tooling.tool(number).map(Tool::lengthMm).orElse(0.0) : 0;
        if (length != 0 || (asked && lengthApplied)) {
            after.mustBeOff("G43");
            after.send((programModes.unitMm == 1 ? "G21" : "G20") + "G43.1Z"
                    + Decimals.brief(length / programModes.unitMm, 5));
            lengthApplied = length != 0;
        }
        translation.note(length == 0 ? "length-offset" : "length-offset.applied", written, length);
    }

    /** Takes the words that give G41 or G42 its radius out of the block. */
    public double radius(Block block, boolean given) throws RefusedBlock {
        if (given) {
            if (!block.has('D')) {
                return givenRadius(0);
            }
            return block.take('D') * programModes.unitMm / 2;
        }
        if (block.has('P') && block.find('G', 4) < 0) {
            // Mach3's P is the radius itself, and overrules D.
            block.take('D');
            return block.take('P') * programModes.unitMm;
        }
        if (block.has('D') && block.value(block.find('D')) % 1 != 0) {
            // That is no entry of a table, and controllers differ on whether it is a radius or a diameter.
            block.take('D');
            return givenRadius(programModes.tool);
        }
        // The oldest Fanucs keep radii and lengths in one table, under H.
        char letter = !block.has('D') && block.has('H') && block.find('G', 43) < 0 ? 'H' : 'D';
        int number = programModes.offset > 0 ? programModes.offset : programModes.tool;
        if (block.has(letter)) {
            number = Expression.whole(block.take(letter), 0);
            programModes.offset = number;
            if (number == 0) {
                return 0;
            }
        }
        Optional<Tool> tool = translation.tooling.tool(number);
        return tool.isPresent() ? tool.get().diameterMm() / 2 : givenRadius(number);
    }

    /** From the diameter that the user has given for tools with no entry. */
    private double givenRadius(int tool) throws RefusedBlock {
        OptionalDouble cured = translation.cures.number(Amount.COMPENSATION);
        if (cured.isPresent()) {
            translation.cured(diameterCure(Decimals.brief(cured.getAsDouble(), 4)));
            return cured.getAsDouble() / 2;
        }
        return translation
                        .choices
                        .toolDiameterMm()
                        .orElseThrow(() ->
                                new RefusedBlock("compensation.no-diameter", tool).offering(List.of(diameterCure(""))))
                / 2;
    }

    /** It has no value to suggest: a path that CAM has already offset needs 0, whatever the header says of the tool. */
    private static Cure diameterCure(String mm) {
        return new Cure("compensation", mm, "mm", GcodeMessages.say("cure.compensation"));
    }

    /** A D word with no G41 or G42 beside it is kept for the next one. */
    public void keepOffset(Block block) throws RefusedBlock {
        after.mustBeOff("D");
        translation.note("radius-offset", block.word(block.find('D')));
        programModes.offset = Expression.whole(block.take('D'), 0);
    }
}
