package burin.control.preflight.internal.inspection;

import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.preflight.Sheet;
import burin.control.preflight.internal.survey.SentLineIndex;
import burin.gcode.Block;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Program;
import burin.gcode.Setup;
import burin.gcode.cure.Cures;
import burin.gcode.translate.Capacity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Checks lines that are already plain, one by one, and makes a job of them. Each stands for a line of an earlier job. */
public final class Recheck {
    private final Sheet sheet;
    private final AcceptedLines lines;
    private final Inspection inspection;
    private final Block block = new Block();
    private int[] origins;
    private int size;

    public Recheck(Sheet sheet, Machine machine) {
        this.sheet = sheet;
        lines = new AcceptedLines(sheet.source(), machine, Capacity.UNKNOWN, true, path -> {});
        inspection = new Inspection(lines, Cures.NONE, false);
        origins = new int[16];
    }

    /** The earlier job's line, as it is. */
    public void copy(int line) {
        Program program = sheet.program();
        add(program.read(line, block), line);
    }

    public void add(String text, int standsFor) {
        add(block.set(text), standsFor);
    }

    void add(Block words, int standsFor) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        int sourceLine =
                sheet.program().sourceLine(Math.min(standsFor, sheet.program().size() - 1));
        Cue cue = words.has('M') ? sheet.cues().get(standsFor) : null;
        if (cue instanceof Cue.ToolChange change && words.find('M', 0) >= 0) {
            inspection.toolChange(change, sourceLine);
        } else {
            lines.remark = cue instanceof Cue.Pause pause ? pause.remark() : "";
            inspection.block(words, sourceLine);
        }
        // A circle may have been sent as two halves.
        for (; size < lines.sent; size++) {
            origins = size < origins.length ? origins : Arrays.copyOf(origins, size + size / 2);
            origins[size] = standsFor;
        }
    }

    public Setup setup() {
        return lines.meaning.setup();
    }

    public Findings findings() {
        return lines.findings;
    }

    public int size() {
        return size;
    }

    /** For each line, the earlier job's line that it stands for. */
    public int[] origins() {
        return Arrays.copyOf(origins, size);
    }

    /**
     * Refuses the moves to places on the machine that would hit the work, which may lie elsewhere than when it was first checked.
     * @param arrival how many lines are a way back, which was planned from the whole job and is not judged by the rest of it
     * @return which of these lines they are
     */
    public Set<Integer> checkMachineMoves(int arrival) {
        return lines.collisions(Optional.empty(), List.of(), tool -> Optional.empty(), false)
                .checkMachineMoves(lines.findings, List.of(), arrival)
                .keySet();
    }

    public CheckResult finish() {
        return lines.finish(sheet.dialect(), true);
    }

    /** For a job that replaces the earlier one, and so keeps its findings and the ways into it. */
    public CheckResult succeed(List<Finding> earlier, SentLineIndex entries) {
        earlier.forEach(lines.findings::add);
        lines.entries = entries.through(origins());
        return finish();
    }
}
