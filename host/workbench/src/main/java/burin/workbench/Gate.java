package burin.workbench;

import burin.control.Snapshot;
import burin.control.Status;
import burin.control.preflight.Job;
import burin.control.preflight.KeptSpec;
import burin.control.preflight.Stretch;
import burin.gcode.text.Message;
import burin.grbl.State;
import burin.workbench.machine.LinkState;
import burin.workbench.machine.MachineState;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.Optional;

/** What has to hold for an order to be given, and the reason when it does not. The board still has the last word. */
public enum Gate {
    ALWAYS,
    /** The program, its spec, the profile and the port may change. */
    NO_JOB,
    /** A port is open, whatever its board is doing. */
    LINK,
    /** No move is under way that an order would have to wait behind. */
    STILL,
    /** No job has the machine, and it is not held. It may be locked. */
    FREE,
    HOMING,
    /** The operator may jog, probe and set zero, as between jobs and at a tool change. */
    TABLE,
    /** A job may begin. */
    IDLE,
    RESUME,
    TOOL_FITTED,
    STEP_AWAY;

    public Optional<Message> objection(Situation now) {
        MachineState machine = now.machine();
        return switch (this) {
            case ALWAYS -> Optional.empty();
            case NO_JOB -> when(machine.isRunningAJob(), "gate.job-runs");
            case LINK -> when(machine.link().isEmpty(), "gate.no-link");
            case STILL -> when(machine.status().filter(Gate::moves).isPresent(), "gate.moving");
            case FREE -> unlessIn(machine, State.IDLE, State.JOG, State.ALARM);
            case HOMING ->
                FREE.objection(now).or(() -> when(machine.board().isPresent() && !machine.canHome(), "gate.no-homing"));
            case TABLE -> unlessIn(machine, State.IDLE, State.JOG);
            case IDLE -> NO_JOB.objection(now).or(() -> unlessIn(machine, State.IDLE));
            case RESUME -> when(machine.status().filter(Status::canResume).isEmpty(), "gate.not-held");
            case TOOL_FITTED ->
                when(!machine.waitsForATool(), "gate.no-tool-change").or(() -> unlessIn(machine, State.IDLE));
            case STEP_AWAY -> when(machine.link().filter(LinkState::canStepAway).isEmpty(), "gate.no-journal");
        };
    }

    /** The same for the start of a job. */
    static Optional<Message> objectionToStarting(Stretch stretch, Situation now) {
        Job job = stretch.whole();
        // A script may run a file in its own work system, but whoever has the program open has to choose.
        boolean isOpen =
                now.program().source().isPresent() && job.making().spec().isPresent();
        Optional<KeptSpec> wanted = Optional.of(now.program().spec().with(now.cures()));
        return when(!job.isRunnable(), "gate.errors")
                .or(() -> stretch.job().unlocksFirst()
                        ? NO_JOB.objection(now).or(() -> FREE.objection(now))
                        : IDLE.objection(now))
                .or(() -> when(
                        isOpen
                                && !(now.program().isThatOf(job)
                                        && job.making().spec().equals(wanted)),
                        "gate.outdated"))
                .or(() -> when(isOpen && job.choiceOfSystem().isPresent(), "gate.choose"));
    }

    private static boolean moves(Status status) {
        return status.state() == State.RUN || status.state() == State.HOME || status.feedMmPerMin() > 0;
    }

    private static Optional<Message> unlessIn(MachineState machine, State... states) {
        Optional<Snapshot> snapshot = machine.snapshot();
        State state = snapshot.filter(known -> known.stage() != Snapshot.Stage.CLOSED)
                .flatMap(Snapshot::status)
                .map(Status::state)
                .orElse(null);
        if (state == null) {
            return snapshot.flatMap(Snapshot::fault).or(() -> when(true, "gate.no-link"));
        }
        if (machine.isRunningAJob() && !machine.waitsForATool()) {
            return when(true, "gate.job-runs");
        }
        if (List.of(states).contains(state)) {
            return Optional.empty();
        }
        return Optional.of(
                state == State.ALARM
                        ? WorkbenchMessages.say("gate.locked")
                        : WorkbenchMessages.say("gate.not-ready", state.title()));
    }

    private static Optional<Message> when(boolean refused, String key) {
        return refused ? Optional.of(WorkbenchMessages.say(key)) : Optional.empty();
    }
}
