package burin.gcode.translate.internal.rewrite;

import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Offsets;
import burin.gcode.cure.ChosenCure;
import burin.gcode.cure.KnownCures;
import burin.gcode.translate.internal.compensation.CutterCompensation;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import org.jspecify.annotations.Nullable;

/** Carries out the cure that runs a program in another work system than the one that it names. */
final class ChosenWorkSystem {
    private final Translation translation;
    private final CutterCompensation after;
    private final @Nullable Code chosen;
    /** The first that the program uses. */
    private @Nullable Code named;

    private boolean selected;
    private final Code active;

    ChosenWorkSystem(Translation translation, CutterCompensation after) {
        this.translation = translation;
        this.after = after;
        active = translation.output.setup().modes().workSystem();
        chosen = translation
                .cures
                .find(ChosenCure.WorkSystem.class)
                .map(ChosenCure::value)
                .map(word -> Code.of('G', Double.parseDouble(word.substring(1))))
                .orElse(null);
    }

    boolean isDue() {
        return chosen != null && (!selected || named == null);
    }

    void rewrite(Block block) throws RefusedBlock {
        if (chosen == null) {
            return;
        }
        if (!selected) {
            selected = true;
            after.send(chosen.toString());
            translation.cured(KnownCures.runIn(chosen.toString()));
        }
        for (int word = block.words() - 1; word >= 0; word--) {
            Code code = block.letter(word) == 'G' ? Code.of('G', block.value(word)) : null;
            if (code != null && code.group() == Code.Group.WORK_SYSTEM && standsForTheChosen(code, chosen)) {
                block.replace(word, chosen.toString().substring(1));
            }
        }
        int number = block.find('G', 10) >= 0 && block.has('P') ? (int) block.value(block.find('P')) : 0;
        boolean setsAZero = number >= 1 && number <= 9 && (block.find('L', 2) >= 0 || block.find('L', 20) >= 0);
        if (setsAZero && standsForTheChosen(Code.workSystem(Offsets.slotNumbered(number)), chosen)) {
            block.replace(block.find('P'), String.valueOf(Offsets.numberOf(chosen.workIndex())));
        }
    }

    /** A program that cuts before it names a system has used the one that is active. */
    void beforeACut() {
        named = named == null ? active : named;
    }

    /** To choose the program's own first system is to run it as it is written. */
    private boolean standsForTheChosen(Code code, Code wanted) throws RefusedBlock {
        named = named == null ? code : named;
        if (named != wanted && code != named) {
            throw new RefusedBlock("work-system.several", named.toString(), code.toString(), wanted.toString());
        }
        return named != wanted;
    }
}
