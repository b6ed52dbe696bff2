package burin.workbench.program;

import burin.control.preflight.Machine;
import burin.gcode.Toolpath;
import burin.workbench.check.JobSpec;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.StockSetup;
import burin.workbench.machine.MachineState;
import java.util.Optional;

/**
 * The check of the open program as of one moment. Its outcome may lag a moment behind the text or the machine.
 *
 * @param opened the {@link ProgramState#opened} that it is of
 * @param asked what the outcome answers. Empty for a job that was taken from a journal
 * @param progress of the check under way, from 0 to 1
 * @param draft its path so far
 */
public record CheckState(
        int opened,
        Optional<ProgramCheck> asked,
        Optional<StockSetup.Outcome> outcome,
        boolean isChecking,
        double progress,
        Optional<Toolpath> draft) {
    public static final CheckState NONE =
            new CheckState(-1, Optional.empty(), Optional.empty(), false, 0, Optional.empty());

    /** What the open program would be checked with on this board. */
    public static ProgramCheck question(ProgramState program, MachineState machine, Machine board) {
        JobSpec spec = program.spec();
        return new ProgramCheck(
                board,
                machine.profile().tooling(),
                spec.with(machine.choice().remembered().with(spec.cures())));
    }
}
