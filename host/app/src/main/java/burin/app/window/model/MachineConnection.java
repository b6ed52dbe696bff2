package burin.app.window.model;

import burin.app.text.BoardText;
import burin.app.text.Language;
import burin.control.Controller;
import burin.control.Progress;
import burin.control.Recovery;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.grbl.Firmware;
import burin.grbl.State;
import burin.workbench.chores.Background;
import burin.workbench.machine.MachineLink;
import burin.workbench.machine.NewMachine;
import burin.workbench.machine.SimulatorLink;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The machine that the window works with: its profile, and its connection as of this frame. */
public final class MachineConnection {

    private final Desktop desktop;
    private final Preferences preferences;
    private final Notices notices;
    private final Profiles profiles;
    private volatile Profile profile = Profile.STOCK;
    private List<String> profileNames;
    private volatile Optional<List<Ports.Port>> ports = Optional.empty();
    /** The pendant's threads read it too. */
    private volatile CompletableFuture<Optional<MachineLink>> opening =
            CompletableFuture.completedFuture(Optional.empty());

    private @Nullable Snapshot snapshot;
    private Optional<Firmware> introduced = Optional.empty();
    private final ReplugWatch replug = new ReplugWatch();
    private boolean isOwn;
    private boolean met;
    private CompletableFuture<?> flashing = CompletableFuture.completedFuture(null);
    private boolean travelIsStale;
    private String port = "";

    MachineConnection(Desktop desktop, Preferences preferences, Notices notices) {
        this.desktop = desktop;
        this.preferences = preferences;
        this.notices = notices;
        profiles = new Profiles(desktop.home());
        profileNames = profiles.names();
        choose(preferences.get(Preferences.MACHINE));
    }

    /** Takes the snapshot that every panel shows in this frame. */
    void refresh(long now) {
        snapshot = controller().map(Controller::snapshot).orElse(null);
        Optional<Firmware> found = board().map(Machine::firmware);
        if (!found.equals(introduced) && found.isPresent()) {
            introduced = found;
            found.flatMap(BoardText::caution).ifPresent(notices::warn);
        }
        if (!met && board().isPresent()) {
            met = true;
            board().filter(any -> !isSimulated()).ifPresent(this::recognise);
        }
        if (travelIsStale && board().isPresent() && !isBusy()) {
            travelIsStale = false;
            controller().ifPresent(controller -> controller.limitTo(profile.travel()));
        }
        if (snapshot != null && snapshot.fault().isPresent()) {
            replug.look(now, desktop).ifPresent(name -> {
                preferences.set(Preferences.PORT, name);
                findPorts();
                connect(name);
                notices.confirm(Language.message("port.replugged", name));
            });
        }
    }

    public List<String> profileNames() {
        return profileNames;
    }

    public Profile profile() {
        return profile;
    }

    /** The simulator becomes that machine at once. A board takes the profile's travel once it is at rest. */
    public void choose(String name) {
        try {
            profile = profiles.load(name);
            isOwn = profiles.ownNames().contains(name);
            preferences.set(Preferences.MACHINE, name);
            travelIsStale = isConnected() && !isSimulated();
            controller()
                    .ifPresent(
                            controller -> controller.liftPenBy(profile.tooling().penUp()));
            if (isSimulated() && !isBusy()) {
                connect(SimulatorLink.PORT);
            }
        } catch (Refusal refusal) {
            notices.warn(refusal.reason());
        }
    }

    /** Chooses a profile that has just been saved. */
    public void adopt(String name) {
        profileNames = profiles.names();
        choose(name);
    }

    public void findProfiles() {
        profileNames = profiles.names();
    }

    /** Whether a real board is connected that no profile describes. */
    public boolean isNew() {
        return board().isPresent() && !isSimulated() && profile.equals(Profile.STOCK);
    }

    /** Whether a real board has other scales, directions, rates or travel than the user's own profile that is chosen. */
    public boolean differsFromItsProfile() {
        return isOwn
                && !isSimulated()
                && board().filter(board -> !NewMachine.describes(profile, board))
                        .isPresent();
    }

    public void saveTheBoardsSettings() {
        try {
            Profile updated =
                    board().map(board -> profile.with(board.settings())).orElse(profile);
            profiles.save(updated);
            profile = updated;
            notices.confirm(Language.message("profile.saved", profile.name()));
        } catch (Refusal unwritable) {
            notices.warn(unwritable.reason());
        }
    }

    /** Takes the one profile that describes a board, unless the chosen one does. */
    private void recognise(Machine board) {
        List<String> names = NewMachine.recognise(board, desktop.home());
        if (names.size() == 1
                && !names.contains(profile.name())
                && (profile.equals(Profile.STOCK) || !NewMachine.describes(profile, board))) {
            choose(names.get(0));
            notices.confirm(Language.message("add.recognised", names.get(0)));
        }
    }

    /** Empty until the first search has ended. */
    public Optional<List<Ports.Port>> ports() {
        return ports;
    }

    public CompletableFuture<Void> findPorts() {
        return notices.watch(
                Background.run(() -> ports = Optional.of(desktop.ports())).thenAccept(found -> {}));
    }

    public void connect(String name) {
        connect(name, false);
    }

    /** No port is opened until this has ended: that could reset a board that is half written. */
    public void awaitFlashing(CompletableFuture<?> writing) {
        flashing = writing;
    }

    public void connect(String name, boolean resetting) {
        if (!flashing.isDone()) {
            notices.confirm(Language.message("flash.wait"));
            return;
        }
        replug.watch(name, ports.orElse(List.of()));
        Profile chosen = profile;
        int baud = preferences.get(Preferences.BAUD);
        // A simulator that has been unplugged is the same machine when it is plugged in again.
        Optional<SimulatorLink> unplugged = simulation()
                .filter(any ->
                        name.equals(port) && snapshot().flatMap(Snapshot::fault).isPresent());
        port = name;
        met = false;
        opening = disconnect()
                .thenCompose(closed -> Background.run(() -> {
                    Link link = unplugged.isPresent()
                            ? unplugged.get().replugged()
                            : resetting ? desktop.openResetting(name, baud, chosen) : desktop.open(name, baud, chosen);
                    return Optional.of(new MachineLink(link, name, baud, chosen, desktop.home()));
                }))
                .exceptionally(failure -> {
                    notices.warn(FailureText.reason(failure));
                    return Optional.empty();
                });
    }

    /** Stops the machine first, if Burin has it moving. */
    public CompletableFuture<Void> disconnect() {
        CompletableFuture<Void> closed = opening.thenCompose(
                open -> open.map(MachineLink::close).orElse(CompletableFuture.completedFuture(null)));
        opening = closed.thenApply(nothing -> Optional.empty());
        snapshot = null;
        return closed;
    }

    public Optional<MachineLink> link() {
        return opening.getNow(Optional.empty());
    }

    public Optional<Controller> controller() {
        return link().map(MachineLink::controller);
    }

    public Optional<Recovery> recovery() {
        return link().map(MachineLink::recovery);
    }

    public Optional<SimulatorLink> simulation() {
        return link().flatMap(MachineLink::simulation);
    }

    /** Asks the machine for something, and tells the user if it is refused. */
    public <T> CompletableFuture<T> ask(Function<Controller, CompletableFuture<T>> request) {
        return use(link -> request.apply(link.controller()));
    }

    /** The same for what needs the journal or the fixtures too. */
    public <T> CompletableFuture<T> use(Function<MachineLink, CompletableFuture<T>> request) {
        notices.dismiss();
        return notices.watch(link().map(request)
                .orElseGet(() -> CompletableFuture.failedFuture(new Refusal(Language.message("link.none")))));
    }

    public Optional<Snapshot> snapshot() {
        return Optional.ofNullable(snapshot);
    }

    public boolean isConnecting() {
        return !opening.isDone() || (snapshot != null && snapshot.stage() == Snapshot.Stage.CONNECTING);
    }

    public boolean isConnected() {
        return snapshot != null && snapshot.stage() == Snapshot.Stage.CONNECTED;
    }

    public boolean hasRotaryAxis() {
        return board().map(Machine::firmware).orElse(profile().firmware()).hasRotaryAxis();
    }

    public boolean isALaser() {
        return board().filter(known -> known.settings().isLaser()).isPresent();
    }

    public boolean isSimulated() {
        return (isConnected() || isConnecting()) && port.equals(SimulatorLink.PORT);
    }

    public String port() {
        return port;
    }

    public Optional<Status> status() {
        return snapshot().filter(any -> isConnected()).flatMap(Snapshot::status);
    }

    /** What was last read from the connected board. */
    public Optional<Machine> board() {
        return snapshot().filter(any -> isConnected()).flatMap(Snapshot::machine);
    }

    public Optional<Progress> progress() {
        return snapshot().flatMap(Snapshot::job);
    }

    public boolean isIn(State state) {
        return status().filter(status -> status.state() == state).isPresent();
    }

    public boolean isRunningAJob() {
        return snapshot != null && snapshot.isRunningAJob();
    }

    /** Whether a real board still has the scales of a new GRBL. */
    public boolean wasNeverSetUp() {
        return !isSimulated() && board().filter(NewMachine::wasNeverSetUp).isPresent();
    }

    /** Burin cannot know whether a real board switches its spindle. */
    public boolean mayHaveAHandRouter() {
        return !isSimulated()
                && board().filter(board -> !board.settings().isLaser()).isPresent();
    }

    public boolean isAway() {
        return !isRunningAJob() && recovery().filter(Recovery::isAway).isPresent();
    }

    public boolean isMoving() {
        return isRunningAJob() || isIn(State.RUN) || isIn(State.JOG) || isIn(State.HOME);
    }

    /** Whether it has anything in hand, be it only a question of Burin's. */
    public boolean isBusy() {
        return isConnected() && (snapshot().orElseThrow().busy() || !(isIn(State.IDLE) || isIn(State.ALARM)));
    }

    /** Whether it takes orders for the table: it is idle or jogging, and has no job or waits for a tool. */
    public boolean takesOrders() {
        return (isIn(State.IDLE) || isIn(State.JOG))
                && (!isRunningAJob()
                        || progress()
                                .flatMap(Progress::waitingFor)
                                .filter(Cue.ToolChange.class::isInstance)
                                .isPresent());
    }

    /** What programs are checked against. Empty while the machine is on its way somewhere. */
    public Optional<Machine> settled() {
        return isBusy() ? Optional.empty() : Optional.of(board().orElseGet(profile::machine));
    }

    public void hold() {
        ask(controller -> {
            controller.hold();
            return CompletableFuture.completedFuture(true);
        });
    }

    public void stop() {
        ask(Controller::stop);
    }

    /** Goes up with each Hold and Stop, so that what was being prepared can tell that it is no longer wanted. */
    public int interruptions() {
        return controller().map(Controller::interruptions).orElse(0);
    }

    public void saveTools(Tooling tooling) throws Refusal {
        profiles.save(profile.with(tooling));
        profile = profile.with(tooling);
        controller().ifPresent(controller -> controller.liftPenBy(tooling.penUp()));
    }
}
