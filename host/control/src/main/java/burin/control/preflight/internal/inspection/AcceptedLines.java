package burin.control.preflight.internal.inspection;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.preflight.internal.checks.DollarLines;
import burin.control.preflight.internal.checks.ToolWordCheck;
import burin.control.preflight.internal.checks.TruncatedFileCheck;
import burin.control.preflight.internal.collision.Collisions;
import burin.control.preflight.internal.collision.StockAndTools;
import burin.control.preflight.internal.slips.Slips;
import burin.control.preflight.internal.survey.PathSurvey;
import burin.control.preflight.internal.survey.SentLineIndex;
import burin.gcode.Block;
import burin.gcode.Box;
import burin.gcode.Code;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.Interpreter;
import burin.gcode.Point;
import burin.gcode.Precision;
import burin.gcode.Program;
import burin.gcode.Source;
import burin.gcode.Straight;
import burin.gcode.Toolpath;
import burin.gcode.translate.Capacity;
import burin.gcode.translate.Dialect;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The lines of one check that GRBL would accept, and what they do, followed in doubles. */
public final class AcceptedLines {
    final Source source;
    final Machine machine;
    final Findings findings;
    final Interpreter meaning;
    final PathSurvey survey;
    final Slips slips = new Slips();
    final ToolWordCheck toolWords;
    final TruncatedFileCheck ending;
    private final boolean keep;
    private final Program program;
    private final NavigableMap<Integer, Cue> cues = new TreeMap<>();
    private final NavigableMap<Integer, String> commands = new TreeMap<>();
    SentLineIndex entries;
    int sent;
    /** How many G28, G30 and G53 a translator has announced. */
    int machineMoves;

    String remark = "";
    private boolean toolChanged;
    private final Capacity capacity;

    /** @param keep false when the figures will do, with neither the lines nor the path */
    public AcceptedLines(Source source, Machine machine, Capacity capacity, boolean keep, Consumer<Toolpath> draft) {
        this.source = source;
        this.machine = machine;
        this.capacity = capacity;
        this.keep = keep;
        findings = new Findings();
        meaning = new Interpreter(
                machine.setup(), Precision.DOUBLE, machine.firmware().hasRotaryAxis());
        program = keep ? new Program(source.lineCount(), source.byteCount()) : new Program(0, 0);
        survey = new PathSurvey(machine, meaning, findings, source.lineCount(), keep, draft);
        entries = new SentLineIndex(keep ? source.lineCount() : 0);
        toolWords = new ToolWordCheck(findings, slips);
        ending = new TruncatedFileCheck(source, findings);
    }

    public Findings findings() {
        return findings;
    }

    /** What this reading has found. */
    public Slips slips() {
        return slips;
    }

    void addStraight(Block block, Straight move, int line, Interpreter grbl) {
        survey.next(sent, line, block);
        meaning.run(move, survey);
        emit(block, line, grbl);
    }

    /** @param grbl where the block has left GRBL's own floats */
    void add(Block block, Instruction instruction, int line, Interpreter grbl) {
        if (instruction.has(Code.M0)) {
            cues.put(sent, new Cue.Pause(remark));
            toolWords.pause(survey.measure().feedMm());
        } else if (instruction.has(Code.G10) || instruction.has(Code.G28_1) || instruction.has(Code.G30_1)) {
            cues.put(sent, new Cue.Store());
        }
        checkTheSpeed(instruction.value('S'), line);
        survey.systems.follow(instruction, sent, line, survey.measure().feedMm());
        survey.next(sent, line, block);
        noteAMachineMove(instruction);
        ending.follow(instruction);
        if (instruction.has('T')) {
            select((int) instruction.value('T'), line);
        }
        meaning.commit(survey);
        if (instruction.has(Code.Group.SPINDLE) || instruction.has('S')) {
            survey.pen.set(meaning::modes);
        }
        if (instruction.has(Code.G43_1) || instruction.has(Code.G49)) {
            survey.noteToolLength();
        }
        emit(block, line, grbl);
    }

    private void checkTheSpeed(double rpm, int line) {
        if (rpm > 0 && !capacity.has(rpm) && !machine.settings().isLaser()) {
            findings.warning(line, "spindle-speed", ControlMessages.say("spindle-speed", rpm, capacity.speedFor(rpm)));
        } else if (machine.offsetsAreKnown()) {
            survey.spindle.askFor(rpm, line);
        }
    }

    private void noteAMachineMove(Instruction instruction) {
        Code oneShot = instruction.code(Code.Group.ONE_SHOT);
        if (oneShot == Code.G28 || oneShot == Code.G30 || (oneShot == Code.G53 && instruction.hasAxisOrA())) {
            int legs = oneShot != Code.G53 && instruction.hasAxisOrA() ? 2 : 1;
            // Only a translator counts them. Plain lines go by their own number.
            int ordinal = machineMoves > 0 ? machineMoves : sent;
            survey.log()
                    .leavesForTheMachine(
                            ordinal, oneShot.toString(), legs, instruction.has('Z') || !instruction.hasAxisOrA());
        }
    }

    private void select(int tool, int line) {
        toolWords.select(tool, line, survey.measure().feedMm(), survey.spindle.hasCut());
        // A program with no M6 means the tool that it names.
        if (!toolChanged) {
            survey.fit(tool);
        }
    }

    /** @param then the machine as the command leaves it */
    void addCommand(Block block, int line, Machine then, Interpreter grbl) {
        cues.put(sent, new Cue.Store());
        commands.put(sent, block.toString());
        survey.next(sent, line, block);
        survey.adopt(then.settings());
        if (block.toString().equals("$H")) {
            Point home = DollarLines.homeOf(then);
            survey.home(home);
            meaning.moveTo(home);
            grbl.moveTo(home);
        }
        emit(block, line, grbl);
    }

    boolean isBeforeAnyTool() {
        return !toolChanged && survey.measure().feedMm() == 0;
    }

    void addToolChange(Cue.ToolChange change, int line, Interpreter grbl) {
        cues.put(sent, change);
        toolWords.change(change.tool(), survey.measure().feedMm());
        Block stop = Block.of("M0");
        survey.next(sent, line, stop);
        survey.fit(change.tool());
        toolChanged = true;
        survey.pause();
        emit(stop, line, grbl);
    }

    private void emit(Block block, int line, Interpreter grbl) {
        if (keep) {
            program.add(block, line);
            survey.modes().add(meaning.modes());
            survey.compare(grbl.position());
        }
        sent++;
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

    /** @param translated false for text that was judged as it is, and so cannot be sent */
    public CheckResult finish(Dialect dialect, boolean translated) {
        survey.finish(source);
        survey.dropTheLog();
        return new CheckResult(
                source,
                machine,
                program,
                findings.sorted(),
                cues,
                new BoardCommands(commands),
                survey,
                entries,
                dialect,
                keep && translated);
    }
}
