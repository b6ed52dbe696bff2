package burin.gcode.translate.internal.rewrite;

import burin.gcode.Block;
import burin.gcode.BlockReader;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.Modes;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.Source;
import burin.gcode.Straight;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Placement;
import burin.gcode.translate.internal.context.ComputedMove;
import burin.gcode.translate.internal.context.MoveWriter;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import burin.gcode.translate.internal.dialect.DiameterMode;
import burin.gcode.translate.internal.dialect.HarmlessWords;
import burin.gcode.translate.internal.dialect.NumberFormats;
import burin.gcode.translate.internal.dialect.OtherMachineDetection;
import burin.gcode.translate.internal.dialect.OutputSwitches;
import burin.gcode.translate.internal.dialect.RotaryOnY;
import burin.gcode.translate.internal.dialect.UnknownMCodes;
import burin.gcode.translate.internal.macro.JumpLabels;
import burin.gcode.translate.internal.macro.LoopsAndCalls;
import burin.gcode.translate.internal.macro.SenderMacro;
import burin.gcode.translate.internal.macro.SubprogramFiles;
import burin.gcode.translate.internal.placement.RepeatedCopies;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads the lines of a program in the order in which they run, and hands each block to the rewriter. */
public final class ProgramReader {

    private static final Pattern LETTERED_HEADING = Pattern.compile("O[0-9]+[A-Z]");

    private final Translation translation;
    private final BlockRewriter rewriter;
    private final OtherMachineDetection otherMachine;
    private final RotaryOnY rotary;
    private final DiameterMode diameters;
    private final HarmlessWords idle;
    private final OutputSwitches switches;
    private final UnknownMCodes unknown;
    private final SubprogramFiles beside;
    private final Block block = new Block();
    private BlockReader reader;
    private Source reading;
    private boolean begun;
    private boolean lastCopy;
    private boolean taped;
    private boolean heightStated;

    public ProgramReader(Translation translation) {
        this.translation = translation;
        Source source = translation.source;
        rewriter = new BlockRewriter(translation);
        otherMachine = new OtherMachineDetection(source, translation.abilities.turnsA());
        rotary = new RotaryOnY(translation);
        diameters = new DiameterMode(translation);
        idle = new HarmlessWords(translation);
        switches = new OutputSwitches(translation);
        unknown = new UnknownMCodes(translation);
        beside = new SubprogramFiles(translation);
        reading = source;
        reader = readerOf(source, translation);
    }

    private static BlockReader readerOf(Source text, Translation translation) {
        var reader = new BlockReader(text, translation.findings);
        reader.endBlocksAtSemicolons(translation.dialect == Dialect.FANUC);
        reader.reportAs(text.equals(translation.source) ? 0 : translation.line);
        return reader;
    }

    /** Returns the dialect that the program was read in. */
    public Dialect run() {
        if (translation.dialect != Dialect.GRBL) {
            translation.note("dialect." + translation.dialect.name().toLowerCase(Locale.ROOT));
        }
        Placement placement = translation.choices.placement();
        Setup start = translation.output.setup();
        int copies = placement.columns() * placement.rows();
        try {
            for (int copy = 0; copy < copies && !translation.findings.isHalted(); copy++) {
                lastCopy = copy == copies - 1;
                if (copy > 0) {
                    crossTo(start, RepeatedCopies.offsetOf(placement, copy));
                }
                rewriter.beginCopy(
                        RepeatedCopies.frameOf(placement, copy),
                        start.position().minus(start.origin()).withoutA());
                runOnce(copies > 1);
                rewriter.finish();
            }
        } catch (RefusedBlock fatal) {
            report(fatal);
            translation.findings.halt();
        }
        translation.enter(translation.source, translation.line);
        return translation.dialect;
    }

    /** Between two copies: up as high as the program has been, across, and into the modes that it began with. */
    private void crossTo(Setup start, Point offset) throws RefusedBlock {
        Modes modes = start.modes();
        if (translation.output.setup().modes().workSystem() != modes.workSystem()) {
            rewriter.rewrite(block.set(modes.workSystem().toString()), "");
        }
        Setup now = translation.output.setup();
        Point here = now.position().minus(now.origin());
        Point above = new Point(
                here.x(), here.y(), translation.output.highestZ() - now.origin().z());
        Point first = start.position().minus(now.origin()).plus(offset);
        Optional<String> penUp = translation.cures.penUp();
        if (penUp.isPresent()) {
            rewriter.rewrite(block.set(penUp.get()), "");
            translation.output.block(block.set("G4P0.5"), translation.line);
        }
        var writer = new MoveWriter(translation.output);
        writer.write(ComputedMove.straight(true, here, above, ComputedMove.Z, translation.line));
        writer.write(ComputedMove.straight(
                true, above, new Point(first.x(), first.y(), above.z()), ComputedMove.XY, translation.line));
        rewriter.rewrite(block.set("" + modes.plane() + modes.units() + modes.distance() + modes.feedMode()), "");
    }

    private void runOnce(boolean repeated) throws RefusedBlock {
        var flow = new LoopsAndCalls(translation, beside, rewriter::place);
        var macro = new SenderMacro(translation, rewriter::place);
        heightStated = !repeated;
        begun = false;
        while (!translation.findings.isHalted() && flow.advance()) {
            if (!translation.file.equals(reading)) {
                reading = translation.file;
                reader = readerOf(reading, translation);
            }
            int line = translation.fileLine;
            translation.output.entering(translation.line);
            translation.spend(1 + (reading.end(line) - reading.start(line)) / 32);
            Straight move = heightStated && begun && !rotary.isOn() && !diameters.isOn()
                    ? reader.readStraight(line, block)
                    : null;
            if (move != null && rewriter.passes(block, move)) {
                translation.output.block(block, translation.line);
            } else if (runLine(flow, macro)) {
                translation.output.ended();
                return;
            }
        }
    }

    /** Returns whether the line ends the program. */
    private boolean runLine(LoopsAndCalls flow, SenderMacro macro) throws RefusedBlock {
        String expanded;
        BlockReader from;
        try {
            expanded = macro.expand();
            from = expanded == null ? reader : readerOf(Source.of("", expanded + "\n"), translation);
        } catch (RefusedBlock refused) {
            report(refused);
            standIn();
            return false;
        } catch (Refusal impossible) {
            throw new IllegalStateException(impossible);
        }
        if (!from.read(expanded == null ? translation.fileLine : 1, block)) {
            standIn();
            return false;
        }
        if (expanded != null) {
            // Its numbers were worked out, and have no column in the file.
            block.set(block.toString());
        }
        do {
            if (block.length() > 0 && !(from.isMarked() && skipsMarkedLine()) && runBlock(flow, from)) {
                return true;
            }
        } while (from.readOn(block));
        return false;
    }

    /** Returns whether the block ends the program. */
    private boolean runBlock(LoopsAndCalls flow, BlockReader from) throws RefusedBlock {
        if (block.length() == 1 && block.charAt(0) == '?') {
            translation.noteOnce("no-effect", "?");
            return false;
        }
        if (block.charAt(0) == '$') {
            rewriter.command(block);
            return false;
        }
        if (isHeading()) {
            if (begun && taped && block.toString().equals("%") && !flow.isInACall()) {
                warnOfMovesAfterTheEnd();
                return true;
            }
            taped |= !begun && block.charAt(0) == '%';
            // The main program may have run into its first subprogram.
            return begun && block.charAt(0) != '%' && flow.hasJumped() && !flow.isInACall();
        }
        flow.resolve(block, from::comment);
        if (flow.isLeavingTheLine() && from.hasMore()) {
            throw new RefusedBlock("flow.shared-line");
        }
        boolean movesZ = block.has('Z');
        boolean ends = translate(from);
        if (!heightStated && movesZ && block.find('G', 28) < 0) {
            heightStated = true;
            if (translation.programModes.relative) {
                throw new RefusedBlock("grid.relative");
            }
        }
        if (ends) {
            warnOfMovesAfterTheEnd();
        }
        return ends;
    }

    private boolean skipsMarkedLine() {
        translation.noteOnce(translation.choices.blockDelete() ? "block-delete.on" : "block-delete.off");
        return translation.choices.blockDelete();
    }

    /** Returns whether the block ends the program. */
    private boolean translate(BlockReader from) {
        Optional<RefusedBlock> other = mapTheRotaryAxis().or(() -> otherMachine.programOf(block, translation.line));
        if (other.isPresent()) {
            translation.findings.clear();
            report(other.get());
            translation.findings.halt();
            return false;
        }
        NumberFormats.mend(block, translation);
        diameters.halve(block);
        rewriter.readCorner(block);
        idle.drop(block);
        List<String> ahead = List.of();
        if (block.has('M') && block.flaw() == Block.Flaw.NONE) {
            ahead = switches.take(block);
            unknown.take(block);
        }
        if (block.flaw() != Block.Flaw.NONE || block.has('O') || block.has('E')) {
            // The controller's own rules name these best.
            translation.output.block(block, translation.line);
            standIn();
            return false;
        }
        begun |= block.length() > 0;
        boolean ends = block.has('M') && (block.find('M', 2) >= 0 || block.find('M', 30) >= 0);
        if (ends && !lastCopy) {
            block.take('M', 2);
            block.take('M', 30);
        }
        boolean reached = false;
        try {
            OtherMachineDetection.refuseStray(block);
            for (String words : ahead) {
                rewriter.rewrite(Block.of(words), "");
            }
            reached = true;
            if (block.length() > 0) {
                rewriter.rewrite(block, block.has('M') ? from.comment() : "");
            }
        } catch (RefusedBlock refused) {
            report(refused);
            if (!reached || !rewriter.hasMoved()) {
                standIn();
            }
        }
        return ends;
    }

    private Optional<RefusedBlock> mapTheRotaryAxis() {
        try {
            rotary.map(block);
            return Optional.empty();
        } catch (RefusedBlock usesY) {
            return Optional.of(usesY);
        }
    }

    /** Follows what the refused line in hand was meant to do, and has nothing more to say of it. */
    private void standIn() {
        if (!translation.findings.hasErrors() || translation.findings.isHalted()) {
            return;
        }
        translation.findings.mute(true);
        try {
            for (String words :
                    RefusedLineStandIn.of(reading.line(translation.fileLine), translation.programModes.motion)) {
                rewriter.rewrite(Block.of(words), "");
            }
        } catch (RefusedBlock asWell) {
            // The line has its finding already.
        } finally {
            translation.findings.mute(false);
        }
    }

    private void report(RefusedBlock refused) {
        if (refused.isAboutTheToolsSize() && !translation.programModes.unitsStated) {
            // Every later corner would fail for the same reason.
            translation.findings.add(new Finding(
                    translation.line,
                    Finding.Severity.ERROR,
                    refused.code(),
                    GcodeMessages.say("gouge.no-units", refused.reason()),
                    OptionalInt.empty(),
                    List.of(new Cure(
                            refused.code(), "inch", "", KnownCures.units(true).action()))));
            translation.findings.halt();
        } else if (!refused.isAlreadyTold()) {
            translation.findings.add(refused.at(translation.line));
        }
    }

    private boolean isHeading() {
        char first = block.charAt(0);
        if (first == '%' && block.toString().matches("%+((O|[MS]PF|PM)?[0-9]+|_\\w+)?")) {
            translation.fromANum |= block.toString().matches("%[0-9]+");
            translation.note("tape-mark");
            return true;
        }
        if ((first == 'O' || first == ':')
                && (JumpLabels.HEADING.matcher(block.toString()).matches()
                        || (!begun && LETTERED_HEADING.matcher(block.toString()).matches()))) {
            translation.note("program-number", block.toString());
            return true;
        }
        return false;
    }

    /** Subprograms belong behind the end, so the search stops at the first. */
    private void warnOfMovesAfterTheEnd() {
        var rest = new BlockReader(translation.source, new Findings());
        int end = translation.line;
        for (int after = end + 1; after <= translation.source.lineCount() && lastCopy; after++) {
            if (rest.read(after, block) && (block.charAt(0) == 'O' || block.charAt(0) == ':')) {
                return;
            }
            if ((block.letters() & Instruction.AXES) != 0) {
                translation.findings.warning(after, "after-end", GcodeMessages.say("after-end", end));
                return;
            }
        }
    }
}
