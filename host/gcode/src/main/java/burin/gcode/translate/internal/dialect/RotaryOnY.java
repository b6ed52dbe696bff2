package burin.gcode.translate.internal.dialect;

import burin.gcode.Block;
import burin.gcode.BlockReader;
import burin.gcode.Code;
import burin.gcode.Findings;
import burin.gcode.Modes;
import burin.gcode.Source;
import burin.gcode.cure.Amount;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import burin.gcode.translate.internal.context.ProgramModes;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sends a program's A moves to the Y motor, for a rotary axis that is plugged in its place. */
public final class RotaryOnY {
    private static final Pattern TURNS = Pattern.compile("(?<![A-Z])A[-+0.]*[1-9#\\[]");

    private final Translation translation;
    private final double mmATurn;
    private final boolean on;

    public RotaryOnY(Translation translation) {
        this.translation = translation;
        mmATurn = translation.cures.number(Amount.FOREIGN).orElse(KnownCures.A_DEGREE_A_MM);
        // A cure that the machine remembers must leave a flat program alone.
        on = translation.cures.has(Amount.FOREIGN) && !translation.abilities.turnsA() && turnsA(translation.source);
    }

    private static boolean turnsA(Source source) {
        var reader = new BlockReader(source, new Findings());
        var block = new Block();
        return IntStream.rangeClosed(1, source.lineCount())
                .anyMatch(line -> reader.read(line, block)
                        && TURNS.matcher(block.toString()).find());
    }

    public boolean isOn() {
        return on;
    }

    public void map(Block block) throws RefusedBlock {
        if (!on) {
            return;
        }
        block.take('Y', 0);
        ProgramModes modes = translation.programModes;
        boolean curvesInY = (block.has('I') || block.has('J') || block.has('R'))
                && modes.plane != Code.G18
                && block.find('G', 18) < 0
                && isAnArc(block, modes);
        if (block.has('Y') || curvesInY) {
            throw new RefusedBlock("foreign.uses-y");
        }
        if (block.has('A')) {
            double unitMm = block.find('G', 20) >= 0 ? Modes.MM_PER_INCH : block.find('G', 21) >= 0 ? 1 : modes.unitMm;
            block.add("Y" + Decimals.brief(block.take('A') * mmATurn / 360 / unitMm, unitMm == 1 ? 4 : 6));
            translation.cured(KnownCures.aOntoY(mmATurn));
            translation.output.turnsAByY(mmATurn);
        }
    }

    private static boolean isAnArc(Block block, ProgramModes modes) {
        return block.find('G', 2) >= 0 || block.find('G', 3) >= 0 || (modes.motion.isArc() && !block.has('G'));
    }
}
