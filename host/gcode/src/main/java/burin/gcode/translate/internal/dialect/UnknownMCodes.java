package burin.gcode.translate.internal.dialect;

import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Instruction;
import burin.gcode.cure.ChosenCure;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Translator;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import java.util.List;

/** M codes that Burin cannot tell the meaning of. They are refused, unless the user has them left out. */
public final class UnknownMCodes {
    /** From here on the codes are a printer's, whose S and axis words are their own. */
    private static final int FIRST_PRINTER_CODE = 80;

    private final Translation translation;

    public UnknownMCodes(Translation translation) {
        this.translation = translation;
    }

    /** Takes them out of the block either way, so that the rest of the line is still judged. */
    public void take(Block block) {
        for (int word = 0; word < block.words(); word++) {
            double number = block.value(word);
            if (block.letter(word) == 'M'
                    && Code.of('M', number) == null
                    && number != 6
                    && !(number % 1 == 0 && translation.abilities.takes((int) number))
                    && !switchesAnOutputOf(translation.abilities, block, word)) {
                take(block, word--, "M" + Decimals.brief(number, 1), number);
            }
        }
    }

    private void take(Block block, int word, String name, double number) {
        boolean ownsTheLine = number >= FIRST_PRINTER_CODE && !block.has('G');
        boolean unclear = ownsTheLine && (block.letters() & Instruction.AXES) != 0;
        removeWithValues(block, word, unclear ? "PQELSXYZFTIJKR" : ownsTheLine ? "PQELSIJKR" : "PQEL");
        Cure cure = KnownCures.leaveOut("unsupported", name, name);
        if (!unclear
                && (translation.cures.has(new ChosenCure.LeaveOut(""))
                        || translation.cures.has(new ChosenCure.LeaveOut(name)))) {
            translation.cured(cure);
            return;
        }
        // GRBL keeps eight bits of the number, and takes the rest for decimals.
        translation.findings.add(new RefusedBlock(unclear ? "unsupported.m-with-axes" : "unsupported.m", name)
                .numbered(number > 255 || number % 1 != 0 ? 23 : 20)
                .offering(unclear || number < 0 || number > 9999 ? List.of() : List.of(cure))
                .at(translation.line));
    }

    static boolean switchesAnOutputOf(Translator.Abilities board, Block block, int word) {
        return block.value(word) >= 62
                && block.value(word) <= 65
                && block.has('P')
                && board.hasOutput((int) block.value(block.find('P')));
    }

    /** With the words of these letters that follow it directly. */
    static void removeWithValues(Block block, int word, String letters) {
        do {
            block.remove(word);
        } while (word < block.words() && letters.indexOf(block.letter(word)) >= 0);
    }
}
