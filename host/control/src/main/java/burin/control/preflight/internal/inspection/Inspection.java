package burin.control.preflight.internal.inspection;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.preflight.internal.arcs.ArcMending;
import burin.control.preflight.internal.arcs.CircleHalving;
import burin.control.preflight.internal.checks.DollarLines;
import burin.control.preflight.internal.checks.LongLines;
import burin.control.preflight.internal.checks.RefusedLines;
import burin.control.preflight.internal.checks.UnitsAndTrapsCheck;
import burin.gcode.Actions;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Finding.Severity;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.Interpreter;
import burin.gcode.Straight;
import burin.gcode.cure.Cures;
import burin.grbl.GrblError;
import burin.grbl.Rules;
import burin.grbl.Settings;
import java.util.Optional;

/** Judges each block that would be sent by GRBL's rules, in GRBL's floats, and mends it, refuses it or accepts it. */
public final class Inspection {
    /** A circle, and then each of its halves. */
    private static final int MOST_REFITS = 2;

    final AcceptedLines lines;
    private final Machine machine;
    private final Findings findings;
    private final boolean asIs;
    private final Rules rules;
    private final Interpreter meaning;
    private final Instruction instruction = new Instruction();
    private final RefusedLines refusals;
    private final ArcMending arcs;
    private final DollarLines systemLines;
    private final UnitsAndTrapsCheck traps;
    private final Cures cures;
    private int refits;
    /** Whether the tool stands where a stand-in has put it, which may be a little off what its author meant. */
    private boolean placeIsAGuess;

    public Inspection(AcceptedLines lines, Cures cures, boolean asIs) {
        this.lines = lines;
        this.cures = cures;
        this.asIs = asIs;
        machine = lines.machine;
        findings = lines.findings;
        meaning = lines.meaning;
        rules = new Rules(machine.firmware(), machine.setup());
        if (asIs) {
            rules.interpreter().rehearse();
        }
        refusals = new RefusedLines(lines.source, machine.firmware(), rules, meaning);
        arcs = new ArcMending(lines.source, cures);
        systemLines = new DollarLines(machine, findings, cures);
        // As it is, a program is runnable when GRBL accepts it, whatever GRBL then makes of it.
        traps = new UnitsAndTrapsCheck(machine, findings, asIs ? Severity.WARNING : Severity.ERROR);
    }

    void block(Block block, int line) {
        Straight move = block.straight();
        if (move != null && traps.isSettled() && rules.pass(block, move)) {
            lines.addStraight(block, move, line, rules.interpreter());
            placeIsAGuess = findings.isMuted();
        } else {
            judge(block, line);
        }
    }

    private void judge(Block block, int line) {
        if (block.length() == 0) {
            return;
        }
        if (block.charAt(0) == '$' && block.length() <= machine.firmware().longestLine()) {
            if (asIs) {
                refusals.ofACommand(block, machine.settings(), line)
                        .ifPresentOrElse(
                                findings::add,
                                () -> traps.trap(line, "system-command", ControlMessages.say("system-command")));
            } else if (systemLines.admit(block.toString(), line)) {
                lines.addCommand(block, line, systemLines.machine(), rules.interpreter());
            }
            return;
        }
        GrblError error = rules.check(block);
        if (error != null) {
            Finding refusal = refusals.describe(error, block, line);
            if (asIs) {
                findings.add(refusal);
            } else {
                mendOrRefuse(error, refusal, block);
            }
            return;
        }
        if (!asIs && rules.unfollowed().isPresent()) {
            findings.error(
                    line,
                    "unsupported",
                    ControlMessages.say("unfollowed", rules.unfollowed().get()));
            return;
        }
        instruction.read(block);
        if (instruction.has(Code.G10)) {
            followGrbl('P', block, line);
            followGrbl('L', block, line);
        }
        meaning.prepare(instruction);
        boolean turns = meaning.moves() && meaning.nextMotion().isArc();
        if (turns
                && !asIs
                && CircleHalving.isAtRisk(
                        instruction, meaning, rules.interpreter().arc())) {
            findings.note(line, "circle-halved", ControlMessages.say("circle-halved"));
            CircleHalving.halve(block, instruction, meaning).forEach(half -> block(half, line));
            return;
        }
        traps.inspect(block, instruction, meaning, line);
        if (turns) {
            traps.compare(meaning.arc(), rules.interpreter().arc(), line);
        }
        rules.commit(Actions.NONE);
        placeIsAGuess = instruction.hasAxisOrA() ? findings.isMuted() : placeIsAGuess;
        lines.add(block, instruction, line, rules.interpreter());
    }

    private void mendOrRefuse(GrblError error, Finding refusal, Block block) {
        int line = refusal.line();
        Optional<Block> shorter = error == GrblError.LINE_TOO_LONG ? LongLines.shorten(block) : Optional.empty();
        if (shorter.isPresent()) {
            findings.note(line, "digits-dropped", ControlMessages.say("digits-dropped"));
            block(shorter.get(), line);
            return;
        }
        boolean offCircle = error == GrblError.RADIUS_TOO_SMALL
                || (error == GrblError.BAD_TARGET
                        && !block.has('R')
                        && rules.interpreter().nextMotion().isArc());
        Finding finding = refusal.offering(refusals.curesFor(error, block, line));
        if (offCircle && refits < MOST_REFITS) {
            meaning.prepare(instruction.read(block));
            ArcMending.Verdict verdict = arcs.judge(block, instruction, meaning, refusal);
            finding = verdict.finding();
            if (!verdict.parts().isEmpty()) {
                findings.add(finding);
                refits++;
                verdict.parts().forEach(part -> block(part, line));
                refits--;
                return;
            }
        } else if (error != GrblError.NO_FEED && !finding.cures().isEmpty() && cures.has(error.code())) {
            findings.add(Finding.cured(finding.cures().get(0), line));
            if (error == GrblError.UNUSED_WORD) {
                block.remove(rules.faultyWord());
                block(block, line);
            }
            return;
        }
        if (!(offCircle && placeIsAGuess)) {
            findings.add(finding);
        }
        // The translator stands in for a line that is not made of words.
        if (block.flaw() == Block.Flaw.NONE && !block.has('O') && !block.has('E')) {
            Instruction meant = refusals.follow(block);
            traps.settle(meant);
            lines.survey.assume(meaning.modes());
            placeIsAGuess &= !meant.hasAxisOrA();
        }
    }

    /** GRBL keeps eight bits of these numbers, so that P257 is P1. */
    private void followGrbl(char letter, Block block, int line) {
        double understood = rules.instruction().value(letter);
        if (understood != instruction.value(letter) && block.has(letter)) {
            traps.trap(line, "misread-code", ControlMessages.say("misread-code", block.word(block.find(letter))));
        }
        instruction.set(letter, understood);
    }

    void toolChange(Cue.ToolChange change, int line) {
        lines.addToolChange(change, line, rules.interpreter());
    }

    /** As the program's own $ lines have left them so far. */
    Settings settings() {
        return systemLines.machine().settings();
    }
}
