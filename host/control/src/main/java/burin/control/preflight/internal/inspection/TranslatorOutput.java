package burin.control.preflight.internal.inspection;

import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.preflight.internal.slips.Slips;
import burin.gcode.Block;
import burin.gcode.Box;
import burin.gcode.Code;
import burin.gcode.Setup;
import burin.gcode.translate.Translator;
import burin.grbl.Setting;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Hands what a translator writes to an inspection, and answers its questions about the machine and about earlier readings. */
public final class TranslatorOutput implements Translator.Output {
    /**
     * What earlier readings have found.
     *
     * @param lifts the heights for the machine moves that are to be lifts, by their ordinals
     * @param bounds what a macro's xmin and its kin stand for
     */
    public record Hindsight(Slips slips, Map<Integer, Double> lifts, Supplier<Optional<Box>> bounds) {}

    private final Inspection inspection;
    private final AcceptedLines lines;
    private final Machine machine;
    private final Hindsight earlier;
    private final IntConsumer progress;
    private double degreesAMmOfY;

    public TranslatorOutput(Inspection inspection, Hindsight earlier, IntConsumer progress) {
        this.inspection = inspection;
        this.earlier = earlier;
        this.progress = progress;
        lines = inspection.lines;
        machine = lines.machine;
    }

    @Override
    public void block(Block block, int line) {
        inspection.block(block, line);
    }

    @Override
    public void toolChange(int tool, int line) {
        inspection.toolChange(new Cue.ToolChange(tool, lines.remark, lines.isBeforeAnyTool()), line);
    }

    @Override
    public Setup setup() {
        return lines.meaning.setup();
    }

    @Override
    public double highestZ() {
        return lines.survey.highestZ();
    }

    @Override
    public boolean knowsOffsets() {
        return machine.offsetsAreKnown();
    }

    @Override
    public boolean hasMist() {
        return machine.firmware().knows(Code.M7);
    }

    @Override
    public Translator.Abilities abilities() {
        return new BoardAbilities(machine.firmware());
    }

    @Override
    public void remark(String comment) {
        lines.remark = comment;
    }

    @Override
    public void reached(int line) {
        progress.accept(line);
    }

    @Override
    public void entering(int line) {
        lines.entries.enter(line, lines.sent);
    }

    @Override
    public boolean drivesALaser() {
        return inspection.settings().isLaser();
    }

    @Override
    public double fullSpeed() {
        return inspection.settings().get(Setting.MAX_RPM);
    }

    @Override
    public OptionalDouble liftInstead() {
        Double height = earlier.lifts().get(++lines.machineMoves);
        // Half a millimetre from the switch.
        double highest = machine.reach().map(box -> box.max().z() - 0.5).orElse(Double.MAX_VALUE);
        return height == null ? OptionalDouble.empty() : OptionalDouble.of(Math.min(height, highest));
    }

    @Override
    public Optional<Box> programBounds() {
        return earlier.bounds().get();
    }

    @Override
    public void ended() {
        lines.ending.stated();
    }

    @Override
    public void drilling(int line) {
        lines.survey.log().noteACycle(line);
    }

    @Override
    public boolean slips(Translator.Slip slip, int line) {
        return earlier.slips().has(slip, line);
    }

    @Override
    public void turnsAByY(double mmATurn) {
        degreesAMmOfY = 360 / mmATurn;
    }

    /** 0 unless the program's A has gone to the Y motor. */
    public double degreesAMmOfY() {
        return degreesAMmOfY;
    }
}
