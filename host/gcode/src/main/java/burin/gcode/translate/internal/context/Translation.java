package burin.gcode.translate.internal.context;

import burin.gcode.FileDecimals;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.Source;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Tooling;
import burin.gcode.translate.Translator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What every stage of one translation shares. */
public final class Translation {
    /** Lines that loops, calls, cycles and copies may add to those of the file. */
    static final int MOST_ADDED_LINES = 2_000_000;

    private static final int PROGRESS_LINES = 1 << 14;

    public final Source source;
    public final Findings findings;
    public final Translator.Output output;
    public final Choices choices;
    public final Tooling tooling;
    public final Cures cures;
    public final FileDecimals rounding;
    public final Dialect dialect;
    public final ProgramModes programModes;
    public final Translator.Abilities abilities;

    /** The letters that move the machine. */
    public final int axes;

    /** The line of the user's file that is in hand, or that has called the other file in hand. */
    public int line = 1;

    /** The text that is being read: the user's file, or a subprogram from beside it. */
    public Source file;

    /** The line in hand of that text. */
    public int fileLine = 1;

    /** Whether the program has a NUM's heading, such as %1234. */
    public boolean fromANum;

    private final Set<String> said = new HashSet<>();
    private long budget;
    private long sinceProgress;

    public Translation(
            Source source,
            Findings findings,
            Translator.Output output,
            Choices choices,
            Dialect dialect,
            Tooling tooling,
            Cures cures) {
        this.cures = cures;
        file = source;
        rounding = new FileDecimals(source);
        this.source = source;
        this.findings = findings;
        this.output = output;
        this.choices = choices;
        this.tooling = tooling;
        this.dialect = dialect;
        abilities = output.abilities();
        axes = abilities.turnsA() ? Instruction.AXES_AND_A : Instruction.AXES;
        programModes = new ProgramModes(output.setup().modes());
        budget = MOST_ADDED_LINES + 3L * source.lineCount() + source.byteCount() / 16;
    }

    /** Takes a line in hand. */
    public void enter(Source text, int itsLine) {
        if (!text.equals(file)) {
            open(text);
        }
        fileLine = itsLine;
        line = text.equals(source) ? itsLine : line;
    }

    private void open(Source text) {
        file = text;
        findings.reword(
                text.equals(source)
                        ? UnaryOperator.identity()
                        : why -> GcodeMessages.say("in-subprogram", text.name(), fileLine, why));
    }

    /** Makes room in the limit for another file. */
    public void allow(Source subprogram) {
        budget += 3L * subprogram.lineCount() + subprogram.byteCount() / 16;
    }

    /** Whether the line in hand has this slip. */
    public boolean slips(Translator.Slip slip) {
        return output.slips(slip, line);
    }

    /** Says once that a cure is at work, so that none acts unseen. */
    public void cured(Cure cure) {
        if (said.add(cure.spelled())) {
            findings.add(Finding.cured(cure, line));
        }
    }

    /** A finding's stable name is its key up to the first dot. */
    static String codeOf(String key) {
        return key.contains(".") ? key.substring(0, key.indexOf('.')) : key;
    }

    public void note(String key, Object... arguments) {
        findings.note(line, codeOf(key), GcodeMessages.say(key, arguments));
    }

    /** For what would be true of every later line too. */
    public void noteOnce(String key, Object... arguments) {
        if (said.add(key + (arguments.length == 0 ? "" : arguments[0]))) {
            note(key, arguments);
        }
    }

    public void warnOnce(String key, Object... arguments) {
        if (said.add(key)) {
            findings.warning(line, codeOf(key), GcodeMessages.say(key, arguments));
        }
    }

    /** Counts work against the limit, which is what ends an endless loop. */
    public void spend(long lines) throws RefusedBlock {
        budget -= lines;
        sinceProgress += lines;
        if (sinceProgress >= PROGRESS_LINES) {
            sinceProgress = 0;
            output.reached(line);
        }
        if (budget < 0) {
            findings.halt();
            throw new RefusedBlock("too-long", MOST_ADDED_LINES);
        }
    }
}
