package burin.control.preflight.internal.inspection;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.preflight.internal.arcs.ArcMending;
import burin.control.preflight.internal.arcs.CircleHalving;
import burin.control.preflight.internal.checks.DollarLines;
import burin.control.preflight.internal.checks.LaserCheck;
import burin.control.preflight.internal.checks.LongLines;
import burin.control.preflight.internal.checks.RefusedLines;
import burin.control.preflight.internal.checks.ToolWordCheck;
import burin.control.preflight.internal.checks.TruncatedFileCheck;
import burin.control.preflight.internal.checks.UnitsAndTrapsCheck;
import burin.control.preflight.internal.collision.Collisions;
import burin.control.preflight.internal.collision.StockAndTools;
import burin.control.preflight.internal.slips.Slips;
import burin.control.preflight.internal.survey.PathSurvey;
import burin.control.preflight.internal.survey.SentLineIndex;
import burin.gcode.Actions;
import burin.gcode.Block;
import burin.gcode.Box;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Finding.Severity;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.Interpreter;
import burin.gcode.Point;
import burin.gcode.Precision;
import burin.gcode.Program;
import burin.gcode.Setup;
import burin.gcode.Source;
import burin.gcode.Straight;
import burin.gcode.Toolpath;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.translate.Capacity;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Translator;
import burin.grbl.GrblError;
import burin.grbl.Rules;
import burin.grbl.Setting;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * One check of one program. Each block that would be sent is judged by GRBL's rules, in GRBL's floats; its meaning
 * is then followed in doubles, for the path.
 */
public final class Inspection implements Translator.Output {
    /** A circle, and then each of its halves. */
    private static final int MOST_REFITS = 2;

    private final Source source;
    private final Machine machine;
    private final Findings findings;
    private final boolean asIs;
    private final boolean keep;
    private final IntConsumer progress;
    private final Rules rules;
    private final Interpreter meaning;
    private final Instruction instruction = new Instruction();
    private final Program program;
    private final NavigableMap<Integer, Cue> cues = new TreeMap<>();
    private final PathSurvey survey;
    private final RefusedLines refusals;
    private final ArcMending arcs;
    private final DollarLines systemLines;
    private final UnitsAndTrapsCheck traps;
    private final Cures cures;
    private final NavigableMap<Integer, String> commands = new TreeMap<>();
    private Map<Integer, Double> lifts = Map.of();
    private Slips earlier = new Slips();
    private final Slips slips = new Slips();
    private final ToolWordCheck toolWords;
    private Supplier<Optional<Box>> bounds = Optional::empty;
    private SentLineIndex entries;
    private int sent;
    private int machineMoves;
    private String remark = "";
    private boolean toolChanged;
    private int refits;
    private final TruncatedFileCheck ending;

    /** Whether the tool stands where a stand-in has put it, which may be a little off what its author meant. */
    private boolean placeIsAGuess;

    private Capacity capacity = Capacity.UNKNOWN;

    public Inspection(
            Source source,
            Machine machine,
            Findings findings,
            Cures cures,
            boolean asIs,
            boolean keep,
            IntConsumer progress,
            Consumer<Toolpath> draft) {
        this.source = source;
        this.machine = machine;
        this.findings = findings;
        this.cures = cures;
        this.asIs = asIs;
        this.keep = keep;
        this.progress = progress;
        rules = new Rules(machine.firmware(), machine.setup());
        if (asIs) {
            rules.interpreter().rehearse();
        }
        meaning = new Interpreter(
                machine.setup(), Precision.DOUBLE, machine.firmware().hasRotaryAxis());
        program = keep ? new Program(source.lineCount(), source.byteCount()) : new Program(0, 0);
        survey = new PathSurvey(machine, meaning, findings, source.lineCount(), keep, draft);
        entries = new SentLineIndex(keep ? source.lineCount() : 0);
        refusals = new RefusedLines(source, machine.firmware(), rules, meaning);
        arcs = new ArcMending(source, cures);
        toolWords = new ToolWordCheck(findings, slips);
        ending = new TruncatedFileCheck(source, findings);
        systemLines = new DollarLines(machine, findings, cures);
        // As it is, a program is runnable when GRBL accepts it, whatever GRBL then makes of it.
        traps = new UnitsAndTrapsCheck(machine, findings, asIs ? Severity.WARNING : Severity.ERROR);
    }

    @Override
    public void block(Block block, int line) {
        Straight move = block.straight();
        if (move != null && traps.isSettled() && rules.pass(block, move)) {
            survey.next(sent, line, block);
            meaning.run(move, survey);
            placeIsAGuess = findings.isMuted();
            emit(block, line);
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
                sendAlone(block, line);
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
        accept(block, line);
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
            survey.assume(meaning.modes());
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

    private void accept(Block block, int line) {
        if (instruction.has(Code.M0)) {
            cues.put(sent, new Cue.Pause(remark));
            toolWords.pause(survey.measure().feedMm());
        } else if (instruction.has(Code.G10) || instruction.has(Code.G28_1) || instruction.has(Code.G30_1)) {
            cues.put(sent, new Cue.Store());
        }
        double rpm = instruction.value('S');
        if (rpm > 0 && !capacity.has(rpm) && !machine.settings().isLaser()) {
            findings.warning(line, "spindle-speed", ControlMessages.say("spindle-speed", rpm, capacity.speedFor(rpm)));
        } else if (machine.offsetsAreKnown()) {
            survey.spindle.askFor(rpm, line);
        }
        rules.commit(Actions.NONE);
        survey.systems.follow(instruction, sent, line, survey.measure().feedMm());
        survey.next(sent, line, block);
        Code oneShot = instruction.code(Code.Group.ONE_SHOT);
        if (oneShot == Code.G28 || oneShot == Code.G30 || (oneShot == Code.G53 && instruction.hasAxisOrA())) {
            int legs = oneShot != Code.G53 && instruction.hasAxisOrA() ? 2 : 1;
            survey.log()
                    .leavesForTheMachine(
                            // Only a translator counts them. Plain lines go by their own number.
                            machineMoves > 0 ? machineMoves : sent,
                            oneShot.toString(),
                            legs,
                            instruction.has('Z') || !instruction.hasAxisOrA());
        }
        placeIsAGuess = instruction.hasAxisOrA() ? findings.isMuted() : placeIsAGuess;
        ending.follow(instruction);
        if (instruction.has('T')) {
            toolWords.select(
                    (int) instruction.value('T'), line, survey.measure().feedMm(), survey.spindle.hasCut());
        }
        // A program with no M6 means the tool that it names.
        if (!toolChanged && instruction.has('T')) {
            survey.fit((int) instruction.value('T'));
        }
        meaning.commit(survey);
        if (instruction.has(Code.Group.SPINDLE) || instruction.has('S')) {
            survey.pen.set(meaning::modes);
        }
        if (instruction.has(Code.G43_1) || instruction.has(Code.G49)) {
            survey.noteToolLength();
        }
        emit(block, line);
    }

    private void emit(Block block, int line) {
        if (keep) {
            program.add(block, line);
            survey.modes().add(meaning.modes());
            survey.compare(rules.interpreter().position());
        }
        sent++;
    }

    private void sendAlone(Block block, int line) {
        cues.put(sent, new Cue.Store());
        commands.put(sent, block.toString());
        survey.next(sent, line, block);
        survey.adopt(systemLines.machine().settings());
        if (block.toString().equals("$H")) {
            Point home = DollarLines.homeOf(systemLines.machine());
            survey.home(home);
            meaning.moveTo(home);
            rules.interpreter().moveTo(home);
        }
        emit(block, line);
    }

    @Override
    public void toolChange(int tool, int line) {
        toolChange(
                new Cue.ToolChange(
                        tool, remark, !toolChanged && survey.measure().feedMm() == 0),
                line);
    }

    void toolChange(Cue.ToolChange change, int line) {
        cues.put(sent, change);
        toolWords.change(change.tool(), survey.measure().feedMm());
        Block stop = Block.of("M0");
        survey.next(sent, line, stop);
        survey.fit(change.tool());
        toolChanged = true;
        survey.pause();
        emit(stop, line);
    }

    @Override
    public Setup setup() {
        return meaning.setup();
    }

    @Override
    public double highestZ() {
        return survey.highestZ();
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
        remark = comment;
    }

    @Override
    public void reached(int line) {
        progress.accept(line);
    }

    @Override
    public void entering(int line) {
        entries.enter(line, sent);
    }

    @Override
    public boolean drivesALaser() {
        return systemLines.machine().settings().isLaser();
    }

    @Override
    public double fullSpeed() {
        return systemLines.machine().settings().get(Setting.MAX_RPM);
    }

    @Override
    public OptionalDouble liftInstead() {
        Double height = lifts.get(++machineMoves);
        // Half a millimetre from the switch.
        return height == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.min(
                        height, machine.reach().map(box -> box.max().z() - 0.5).orElse(height)));
    }

    @Override
    public Optional<Box> programBounds() {
        return bounds.get();
    }

    @Override
    public void ended() {
        ending.stated();
    }

    /** @param heights for the machine moves that are to be lifts, by their ordinals */
    public void liftAt(Map<Integer, Double> heights) {
        lifts = heights;
    }

    /** What this reading has found. */
    public Slips slips() {
        return slips;
    }

    @Override
    public void drilling(int line) {
        survey.log().noteACycle(line);
    }

    public void cure(Slips found) {
        earlier = found;
    }

    @Override
    public boolean slips(Translator.Slip slip, int line) {
        return earlier.has(slip, line);
    }

    public void boundedBy(Supplier<Optional<Box>> box) {
        bounds = box;
    }

    /** Ask once, after the last block. */
    public Collisions collisions(
            Optional<Box> stock, List<Box> clamps, IntFunction<Optional<Double>> diameterMm, boolean fromCam) {
        return new Collisions(
                survey.log(),
                new StockAndTools(
                        stock,
                        clamps,
                        diameterMm,
                        survey.spindle.isALaser(),
                        survey.spindle.starts() >= 3,
                        survey.cutsInG18(),
                        fromCam));
    }

    /** Whether the file is empty, does nothing, or seems cut short. */
    public void checkTheEnding(Collisions collisions) {
        boolean spindleOn = !survey.isAPlot(source, cures)
                && survey.spindle.starts() > 0
                && meaning.modes().spindle() != Code.M5
                && (meaning.modes().speed() > 0 || survey.spindle.starts() == 1);
        boolean unwanted = spindleOn && !survey.spindle.isALaser() && !cures.startsTheSpindleByHand();
        if (unwanted && cures.has(Consent.SPINDLE_LEFT_ON)) {
            findings.add(Finding.cured(KnownCures.stopTheSpindle(), source.lineCount()));
            block(Block.of("M5"), source.lineCount());
            unwanted = false;
        }
        ending.check(sent, survey.acts(), spindleOn, unwanted, collisions);
    }

    /** Whether the tools, and the machine's spindle or beam, suit the program. */
    public void checkTheHead(boolean isSaidToBeALaser, Collisions collisions) {
        toolWords.finish(survey.measure().feedMm());
        survey.checkTheHead(source, cures, slips, collisions::hasItsZeroOnTop);
        LaserCheck.checkTheMachine(machine.firmware(), survey.cuttingSettings(), isSaidToBeALaser, findings);
    }

    public void checkTheWorkSystem() {
        survey.systems.noteCuts(survey.measure().feedMm());
        survey.systems.report(cures, findings);
    }

    /** Then the cuts do not show where a flat stock lies. */
    public boolean turnsA() {
        return survey.turnsA();
    }

    /** A beam that is left on burns where the job has ended. */
    public void switchTheBeamOff() {
        if (survey.spindle.isALaser()
                && meaning.modes().spindle() != Code.M5
                && survey.measure().feedMm() > 0) {
            findings.note(source.lineCount(), "beam-left-on", ControlMessages.say("beam-left-on"));
            block(Block.of("M5"), source.lineCount());
        }
    }

    public void limitTo(Capacity known) {
        capacity = known;
    }

    void inherit(SentLineIndex earlier) {
        entries = earlier;
    }

    int sent() {
        return sent;
    }

    public CheckResult finish(Dialect dialect) {
        if (asIs) {
            survey.checkTheHead(source, cures, slips, () -> false);
        }
        survey.finish(source);
        survey.dropTheLog();
        if (asIs && sent == 0 && !findings.hasErrors()) {
            findings.warning(1, "empty", ControlMessages.say("empty"));
        }
        return new CheckResult(
                source, machine, program, findings.sorted(), cues, commands, survey, entries, dialect, keep && !asIs);
    }
}
