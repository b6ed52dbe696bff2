package burin.gcode.translate.internal.rewrite;

import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.cure.Amount;
import burin.gcode.cure.ChosenCure;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Translator.Slip;
import burin.gcode.translate.internal.compensation.CutterCompensation;
import burin.gcode.translate.internal.compensation.ToolChangeWords;
import burin.gcode.translate.internal.context.ProgramModes;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import java.util.Optional;
import java.util.stream.IntStream;

/** Carries out the cures that add what a program has left out: its units, and the start of its spindle. */
final class MissingUnitsAndSpindle {
    private static final int LENGTHS =
            "XYZIJKRF".chars().map(letter -> Block.bit((char) letter)).sum();

    private final Translation translation;
    private final ProgramModes programModes;
    private final CutterCompensation after;
    private final Optional<ChosenCure.Units> units;
    private boolean spindleIsDue;
    private boolean startedTheSpindle;

    MissingUnitsAndSpindle(Translation translation, CutterCompensation after) {
        this.translation = translation;
        this.after = after;
        programModes = translation.programModes;
        units = translation.cures.find(ChosenCure.Units.class);
        toolChanged();
    }

    /** Before a block's own modes are noted. */
    void addUnits(Block block) throws RefusedBlock {
        if (programModes.unitsStated
                || (block.letters() & LENGTHS) == 0
                || units.isEmpty()
                || IntStream.of(20, 21, 70, 71).anyMatch(code -> block.find('G', code) >= 0)) {
            return;
        }
        boolean inches = units.get() == ChosenCure.Units.INCH;
        programModes.take(inches ? Code.G20 : Code.G21);
        after.send(inches ? "G20" : "G21");
        translation.cured(KnownCures.units(inches));
    }

    /** Only a tool's first cut is given a spindle. A later M5 is the program's own will. */
    private void toolChanged() {
        spindleIsDue = translation.cures.has(Amount.SPINDLE_OFF);
    }

    /** Before a block's own modes are noted. A hand may come to the tool in a pause, and the program expects no spindle then. */
    void beforeSwitches(Block block) throws RefusedBlock {
        if (block.find('M', 6) >= 0 || (block.find('M', 0) >= 0 && startedTheSpindle)) {
            finish();
        }
        boolean starts = block.find('M', 3) >= 0 || block.find('M', 4) >= 0;
        startedTheSpindle &= !starts;
        if (starts && translation.cures.has(Amount.NO_SPEED) && translation.slips(Slip.NO_SPEED)) {
            double rpm = translation.cures.number(Amount.NO_SPEED).orElse(translation.output.fullSpeed());
            block.take('S');
            block.add("S" + Decimals.brief(rpm, 1));
            translation.cured(KnownCures.speed(rpm));
        }
    }

    /** An M0 that shares its block with a move acts after it, and the spindle may have to stop between the two. */
    boolean takesThePauseOutOf(Block block) {
        return (spindleIsDue || startedTheSpindle) && (block.letters() & translation.axes) != 0 && block.take('M', 0);
    }

    /** Whether a feed may have to start the spindle, or to stop it for a hand. */
    boolean awaitsACut() {
        return spindleIsDue || (startedTheSpindle && translation.slips(Slip.TOUCH_OFF));
    }

    void beforeACut() throws RefusedBlock {
        if (translation.slips(Slip.TOUCH_OFF)) {
            finish();
        } else if (spindleIsDue && programModes.spindle != Code.M5) {
            spindleIsDue = false;
        } else if (spindleIsDue && translation.slips(Slip.SPINDLE_OFF)) {
            programModes.speed = translation
                    .cures
                    .number(Amount.SPINDLE_OFF)
                    .orElse(programModes.speed > 0 ? programModes.speed : translation.output.fullSpeed());
            programModes.spindle = Code.M3;
            startedTheSpindle = true;
            spindleIsDue = false;
            after.send("M3S" + Decimals.brief(programModes.speed, 1));
            after.send(ToolChangeWords.SPIN_UP);
            translation.cured(KnownCures.spindle(programModes.speed));
        }
    }

    /** A program that never started the spindle will not stop it either. */
    void finish() throws RefusedBlock {
        if (startedTheSpindle && translation.output.setup().modes().spindle() != Code.M5) {
            after.send("M5");
            programModes.spindle = Code.M5;
        }
        startedTheSpindle = false;
        toolChanged();
    }
}
