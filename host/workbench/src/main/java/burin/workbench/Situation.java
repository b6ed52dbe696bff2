package burin.workbench;

import burin.control.DamagedJournal;
import burin.control.Interruption;
import burin.control.Progress;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.StockSetup;
import burin.workbench.machine.MachineState;
import burin.workbench.program.CheckState;
import burin.workbench.program.ProgramState;
import java.util.Optional;

/**
 * All that a face shows, as of one moment.
 *
 * @param interrupted the job that was cut short, on this port or another
 */
public record Situation(
        MachineState machine,
        ProgramState program,
        CheckState check,
        Optional<Interruption> interrupted,
        Optional<DamagedJournal> damaged) {
    public Situation {
        check = check.opened() == program.opened() ? check : CheckState.NONE;
    }

    public boolean allows(Gate gate) {
        return gate.objection(this).isEmpty();
    }

    /** Why an order would be refused now. Empty when it is allowed. */
    public Optional<Message> objectionTo(Order<?> order) {
        return order.rule.objection(this);
    }

    /** The open program as it was last checked. */
    public Optional<Job> job() {
        return check.outcome().map(StockSetup.Outcome::job);
    }

    /** The same, if it was checked for the text, the spec and the machine as they are now. */
    public Optional<Job> upToDate() {
        Optional<ProgramCheck> wanted = machine.settled().map(board -> CheckState.question(program, machine, board));
        return wanted.isPresent() && wanted.equals(check.asked()) ? job().filter(program::isThatOf) : Optional.empty();
    }

    /** Those of the open program, and those that the profile remembers. */
    public Cures cures() {
        return machine.choice().remembered().with(program.spec().cures());
    }

    /** How far the open program has come, if it is the job that runs or last ran. A macro is not. */
    public Optional<Progress> progress() {
        return machine.progress().filter(progress -> program.isThatOf(progress.job()));
    }

    /** Checks a macro as a program is checked, but with none of the open program's spec. */
    public Preflight macroCheck(Machine board) {
        return new Preflight(board)
                .using(machine.profile().tooling())
                .curing(machine.choice().remembered())
                .beside(job());
    }
}
