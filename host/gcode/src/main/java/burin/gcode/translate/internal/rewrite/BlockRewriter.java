package burin.gcode.translate.internal.rewrite;

import burin.gcode.Axis;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.Straight;
import burin.gcode.cure.Amount;
import burin.gcode.cure.Consent;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Translator;
import burin.gcode.translate.internal.compensation.CutterCompensation;
import burin.gcode.translate.internal.compensation.ToolChangeWords;
import burin.gcode.translate.internal.context.ProgramModes;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import burin.gcode.translate.internal.cycle.DrillingCycles;
import burin.gcode.translate.internal.dialect.DialectWords;
import burin.gcode.translate.internal.path.CircleMilling;
import burin.gcode.translate.internal.path.CornerWords;
import burin.gcode.translate.internal.path.MoveGeometry;
import burin.gcode.translate.internal.path.ProbedAxes;
import burin.gcode.translate.internal.path.Splines;
import burin.gcode.translate.internal.placement.RotationAndScaling;
import burin.gcode.translate.internal.placement.Transform;

/** Takes one block of plain numbers through the stages, in RS274's order. A block that needs none passes untouched. */
final class BlockRewriter {

    private final Translation translation;
    private final ProgramModes programModes;
    private final DialectWords dialectWords;
    private final CutterCompensation compensation;
    private final ToolChangeWords tools;
    private final RotationAndScaling transforms;
    private final MoveGeometry geometry;
    private final DrillingCycles cycles;
    private final Splines splines;
    private final CornerWords corners;
    private final MissingUnitsAndSpindle starts;
    private final ProbedAxes probed;
    private final BlockCodes codes = new BlockCodes();
    private final ModeCodes modes;
    private final MoveRewriter moves;
    private final OffsetAndHomeCodes offsets;
    private final boolean curesRapidDrills;
    private final ChosenWorkSystem system;
    private double holeFeed;

    BlockRewriter(Translation translation) {
        this.translation = translation;
        programModes = translation.programModes;
        curesRapidDrills = translation.cures.has(Amount.RAPID_DRILL);
        var stages = new TranslatorStages(translation);
        dialectWords = stages.dialectWords;
        compensation = stages.compensation;
        tools = stages.tools;
        transforms = stages.transforms;
        geometry = stages.geometry;
        cycles = stages.cycles;
        splines = stages.splines;
        corners = stages.corners;
        starts = stages.starts;
        probed = stages.probed;
        system = new ChosenWorkSystem(translation, compensation);
        modes = new ModeCodes(translation, stages, codes);
        moves = new MoveRewriter(translation, stages, codes);
        offsets = new OffsetAndHomeCodes(translation, stages, codes, moves);
    }

    /** @param start where the tool stood before the first copy */
    void beginCopy(Transform placement, Point start) {
        transforms.place(placement);
        geometry.forgetThePlace();
        geometry.expectStart(placement.apply(start));
        geometry.setAbsoluteCentres(translation.cures.has(Consent.ABSOLUTE_CENTRES));
    }

    /** Where the program believes the tool is. */
    Point place() throws RefusedBlock {
        moves.needKnownPlace();
        return geometry.here();
    }

    /** The same on one axis, or on the machine. */
    double place(Axis axis, boolean onTheMachine) throws RefusedBlock {
        if (probed.hides(axis, onTheMachine)) {
            throw new RefusedBlock("after-probe.read");
        }
        return (onTheMachine ? translation.output.setup().position() : geometry.here()).get(axis);
    }

    /** Whether a refused block needs no stand-in: its move was made all the same, or it is a hole of a cycle that goes on. */
    boolean hasMoved() {
        return moves.hasMoved() || cycles.isOn();
    }

    /** Takes Fanuc's corner word out of a block, which is not made of words until then. */
    void readCorner(Block block) {
        corners.read(block);
    }

    /** For a line that is no G-code, and may move the tool: a $ command. */
    void command(Block block) throws RefusedBlock {
        corners.interrupt();
        compensation.mustBeOff(block.toString());
        compensation.pass(block);
        geometry.forgetThePlace();
    }

    /** The short way: returns true, having taken note of the move, when no stage would change it. */
    boolean passes(Block block, Straight move) {
        Code motion = move.motion(programModes.motion);
        if (moves.hasToRestate()
                || probed.any()
                || cycles.isOn()
                || splines.isOn()
                || corners.isAtWork()
                || starts.awaitsACut()
                || drillsByARapid()
                || system.isDue()
                || compensation.isOn()
                || !geometry.isAsWritten()
                || (motion != Code.G0 && motion != Code.G1)
                || !dialectWords.passes(block)) {
            return false;
        }
        programModes.motion = motion;
        moves.noteHeight(block);
        return true;
    }

    private boolean drillsByARapid() {
        return curesRapidDrills && translation.slips(Translator.Slip.RAPID_DRILL);
    }

    /** A hole with no feed of its own takes the last hole's. The one that is in force was meant for something else. */
    private void feedInstead(Block block) {
        double mmPerMin = translation.cures.number(Amount.RAPID_DRILL).orElse(KnownCures.CAUTIOUS_MM_PER_MIN);
        block.take('G', 0);
        block.add("G1");
        if (block.has('F')) {
            holeFeed = programModes.mm(block, 'F', 0);
        } else {
            block.add("F" + Decimals.brief((holeFeed > 0 ? holeFeed : mmPerMin) / programModes.unitMm, 4));
        }
        translation.cured(KnownCures.drillAt(mmPerMin));
    }

    void rewrite(Block block, String comment) throws RefusedBlock {
        if (block.has('M') && starts.takesThePauseOutOf(block)) {
            rewrite(block, "");
            rewrite(Block.of("M0"), comment);
            return;
        }
        moves.beginBlock();
        system.rewrite(block);
        starts.addUnits(block);
        if (corners.isAtWork() && !isAPlainCut(block)) {
            corners.interrupt();
        }
        if (block.has('T')
                && block.find('M', 6) < 0
                && translation.cures.has(Consent.NO_TOOL_CHANGE)
                && translation.slips(Translator.Slip.NO_TOOL_CHANGE)) {
            block.add("M6");
            translation.cured(KnownCures.pauseForTheTool());
        }
        if (block.has('M')) {
            starts.beforeSwitches(block);
        }
        boolean feeds = block.has('Z') && drillsByARapid();
        double feedToPutBack =
                feeds && !block.has('F') ? translation.output.setup().modes().feed() : 0;
        if (feeds) {
            feedInstead(block);
        }
        Code motionBefore = programModes.motion;
        boolean skips = block.take('G', 31);
        if (skips) {
            block.take('G', 1);
            block.add("G38.2");
            translation.noteOnce("replaced", "G31", "G38.2");
        }
        if (block.has('T')) {
            tools.select(block);
        }
        if (block.has('M')) {
            dialectWords.mendSwitches(block);
            tools.changeOrPause(block, comment);
        }
        codes.scan(block, programModes);
        if (programModes.motion != Code.G0 && !codes.shifts && (block.letters() & translation.axes) != 0) {
            system.beforeACut();
        }
        boolean cycleNamed = false;
        boolean curveNamed = codes.unusual && splines.select(block);
        if (codes.unusual) {
            dialectWords.mendCodes(block);
            codes.scan(block, programModes);
            cycleNamed = modes.takeModes(block);
        }
        if ((codes.statesMotion || curveNamed) && !cycleNamed) {
            cycles.cancel();
        }
        if ((codes.statesMotion || cycleNamed) && !curveNamed) {
            splines.cancel();
        }
        if (block.has('H') || (codes.unusual && block.find('G', 43) >= 0)) {
            tools.applyLength(block);
            geometry.forgetThePlace();
        }
        if (block.has('D') && block.find('G', 41) < 0 && block.find('G', 42) < 0) {
            tools.keepOffset(block);
        }
        dialectWords.mendValues(block, codes.oneShot == Code.G4);
        if (codes.shifts) {
            offsets.shift(block);
        } else if (cycles.isOn() && (cycleNamed || (block.letters() & (translation.axes | Block.bit('R'))) != 0)) {
            moves.drill(block);
        } else if (codes.unusual && CircleMilling.isIn(block)) {
            moves.circle(block);
        } else if (splines.isOn()
                && (curveNamed || (block.letters() & (translation.axes | MoveRewriter.CENTRE)) != 0)) {
            moves.curve(block);
        } else {
            moves.move(block);
        }
        if (skips || feeds) {
            // G31, and the feed that stands for a rapid, act in their own block only.
            programModes.motion = feeds ? Code.G0 : motionBefore;
            moves.restateMotion();
        }
        if (feedToPutBack > 0) {
            rewrite(Block.of("F" + Decimals.brief(feedToPutBack / programModes.unitMm, 4)), "");
        }
    }

    /** Whether the block is a line or an arc, with nothing that would have to act before a held move. */
    private boolean isAPlainCut(Block block) {
        boolean cuts =
                programModes.motion != Code.G0 && !programModes.motion.isProbe() && !cycles.isOn() && !splines.isOn();
        for (int word = 0; word < block.words(); word++) {
            double code = block.letter(word) == 'G' ? block.value(word) : 90;
            if (code != 1 && code != 2 && code != 3 && code != 90 && code != 91 && !corners.mayBeginWith(code)) {
                return false;
            }
            cuts |= code <= 3;
        }
        return cuts && block.find('M', 6) < 0 && (block.letters() & (translation.axes | MoveRewriter.CENTRE)) != 0;
    }

    /** Sends what was held back, and forgets what the end of a program forgets. */
    void finish() throws RefusedBlock {
        corners.interrupt();
        compensation.switchOff();
        starts.finish();
        splines.cancel();
        cycles.cancel();
        geometry.setPolar(false);
        geometry.setAbsoluteCentres(false);
        moves.restateMotion();
    }
}
