package burin.workbench.machine;

import burin.control.FormerPosition;
import burin.control.Interruption;
import burin.control.Progress;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.link.Ports;
import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.store.Profile;
import burin.gcode.Code;
import burin.gcode.text.Message;
import burin.grbl.Setting;
import burin.grbl.State;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.Optional;

/**
 * The machine as of one moment: its profile, its port and its board.
 *
 * @param ports empty until the first search has ended
 * @param port the last that was asked for
 */
public record MachineState(
        ChosenProfile.Choice choice,
        Optional<List<Ports.Port>> ports,
        String port,
        boolean isOpening,
        Optional<LinkState> link) {
    public Profile profile() {
        return choice.profile();
    }

    public Optional<Snapshot> snapshot() {
        return link.map(LinkState::snapshot);
    }

    public Optional<SimulatorLink> simulation() {
        return link.flatMap(LinkState::simulation);
    }

    public Optional<Interruption> interruption() {
        return link.flatMap(LinkState::interruption);
    }

    public Optional<FormerPosition> formerPosition() {
        return link.flatMap(LinkState::formerPosition);
    }

    public List<Message> warnings() {
        return link.map(LinkState::warnings).orElse(List.of());
    }

    public int interruptions() {
        return link.map(LinkState::interruptions).orElse(0);
    }

    private boolean isAt(Snapshot.Stage stage) {
        return link.isPresent() && link.get().snapshot().stage() == stage;
    }

    public boolean isConnecting() {
        return isOpening || isAt(Snapshot.Stage.CONNECTING);
    }

    public boolean isConnected() {
        return isAt(Snapshot.Stage.CONNECTED);
    }

    public boolean isSimulated() {
        return (isConnected() || isConnecting()) && port.equals(SimulatorLink.PORT);
    }

    public Optional<Status> status() {
        return isConnected() ? snapshot().flatMap(Snapshot::status) : Optional.empty();
    }

    /** What was last read from the connected board. */
    public Optional<Machine> board() {
        return isConnected() ? snapshot().flatMap(Snapshot::machine) : Optional.empty();
    }

    private Optional<Machine> realBoard() {
        return isSimulated() ? Optional.empty() : board();
    }

    /** Of the running job, or the last. */
    public Optional<Progress> progress() {
        return snapshot().flatMap(Snapshot::job);
    }

    public Optional<Progress> running() {
        return progress().filter(job -> !job.stage().isOver());
    }

    public boolean isRunningAJob() {
        return running().isPresent();
    }

    public boolean waitsForATool() {
        return running()
                .flatMap(Progress::waitingFor)
                .filter(Cue.ToolChange.class::isInstance)
                .isPresent();
    }

    public boolean isAway() {
        return !isRunningAJob() && link.filter(LinkState::isAway).isPresent();
    }

    public boolean isIn(State state) {
        return status().filter(status -> status.state() == state).isPresent();
    }

    public boolean isMoving() {
        return isRunningAJob() || isIn(State.RUN) || isIn(State.JOG) || isIn(State.HOME);
    }

    /** Whether it has anything in hand, be it only a question of Burin's. */
    public boolean isBusy() {
        return isConnected() && (snapshot().orElseThrow().busy() || !(isIn(State.IDLE) || isIn(State.ALARM)));
    }

    /** What programs are checked against. Empty while the machine is on its way somewhere. */
    public Optional<Machine> settled() {
        return isBusy() ? Optional.empty() : Optional.of(board().orElseGet(profile()::machine));
    }

    /** While a job has the machine, the board does not say which it is in. */
    public Optional<Code> workSystem() {
        return isConnected() && isRunningAJob() && !waitsForATool()
                ? running().map(Progress::workSystem)
                : board().map(board -> board.setup().modes().workSystem());
    }

    /** Why the machine is locked, if it is. */
    public Optional<Message> alarm() {
        return isIn(State.ALARM)
                ? link.flatMap(LinkState::alarm)
                        .or(() -> Optional.of(WorkbenchMessages.say(canHome() ? "alarm.not-homed" : "alarm.locked")))
                : Optional.empty();
    }

    /** What a user has to be told of a board whose sizes are not known. */
    public Optional<Message> caution() {
        return board().map(Machine::firmware)
                .filter(firmware -> !firmware.isKnown())
                .map(firmware -> WorkbenchMessages.say(
                        "board.unknown", firmware.title().strip(), firmware.receiveBytes(), firmware.longestLine()));
    }

    public boolean canHome() {
        return board().filter(board -> board.settings().isOn(Setting.HOMING)).isPresent();
    }

    public boolean hasRotaryAxis() {
        return board().map(Machine::firmware).orElse(profile().firmware()).hasRotaryAxis();
    }

    public boolean isALaser() {
        return board().filter(board -> board.settings().isLaser()).isPresent();
    }

    /** Burin cannot know whether a real board switches its spindle. */
    public boolean mayHaveAHandRouter() {
        return realBoard().isPresent() && !isALaser();
    }

    /** Whether a real board is connected that no profile describes. */
    public boolean isNew() {
        return realBoard().isPresent() && profile().equals(Profile.STOCK);
    }

    /** Whether a real board still has the scales of a new GRBL. */
    public boolean wasNeverSetUp() {
        return realBoard().filter(NewMachine::wasNeverSetUp).isPresent();
    }

    /** Whether a real board has other scales, directions, rates or travel than the user's own profile that is chosen. */
    public boolean differsFromItsProfile() {
        return choice.isOwn()
                && realBoard()
                        .filter(board -> !NewMachine.describes(profile(), board))
                        .isPresent();
    }
}
