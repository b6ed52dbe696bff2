package burin.workbench.machine;

import burin.control.Snapshot;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.workbench.chores.Pace;
import burin.workbench.text.Notices;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** The one owner of the port. It keeps the link in step with the profile, and finds a board again that was unplugged. */
public final class MachineConnection {
    private final Computer computer;
    private final ChosenProfile profiles;
    private final Notices notices;
    private final Pace pace;
    private final ReplugWatch replug;
    private volatile Optional<List<Ports.Port>> ports = Optional.empty();
    private volatile CompletableFuture<Optional<MachineLink>> opening =
            CompletableFuture.completedFuture(Optional.empty());
    private volatile Optional<MachineLink> newest = Optional.empty();
    private volatile String port = "";
    private int baud;
    private boolean met;
    private Optional<Message> cautioned = Optional.empty();
    private CompletableFuture<?> lent = CompletableFuture.completedFuture(null);

    public MachineConnection(Computer computer, ChosenProfile profiles, Notices notices, Pace pace) {
        this.computer = computer;
        this.profiles = profiles;
        this.notices = notices;
        this.pace = pace;
        replug = new ReplugWatch(() -> pace.run(computer::ports));
    }

    /** It never waits. */
    public MachineState state() {
        CompletableFuture<Optional<MachineLink>> now = opening;
        boolean isOpening = !now.isDone();
        return new MachineState(
                profiles.choice(),
                ports,
                port,
                isOpening,
                isOpening ? Optional.empty() : now.join().map(MachineLink::state));
    }

    public Optional<MachineLink> link() {
        return opening.getNow(Optional.empty());
    }

    /** @param recognises whether a board that a profile describes gets that profile */
    public synchronized void follow(long nanos, boolean recognises) {
        MachineState now = state();
        if (now.board().isPresent() && !now.caution().equals(cautioned)) {
            cautioned = now.caution();
            cautioned.ifPresent(notices::warn);
        }
        if (!met && now.board().isPresent()) {
            met = true;
            if (recognises && !now.isSimulated()) {
                notices.watch(
                        Pace.STEPPED.chore(() -> profiles.recognise(now.board().orElseThrow())));
            }
        }
        link().ifPresent(MachineLink::followTheProfile);
        if (now.snapshot().flatMap(Snapshot::fault).isPresent()) {
            replug.look(nanos).ifPresent(name -> {
                findPorts();
                notices.watch(connect(name, baud, false));
                notices.confirm(WorkbenchMessages.say("port.replugged", name));
            });
        }
    }

    /** Whether the board is looked for once its cable has been pulled. */
    public synchronized boolean awaitsAReplug() {
        return replug.isWatching();
    }

    /** The simulator becomes that machine at once. */
    public synchronized CompletableFuture<Void> choose(String name) throws Refusal {
        profiles.choose(name);
        if (state().isSimulated() && !state().isBusy()) {
            return connect(SimulatorLink.PORT, baud, false);
        }
        link().ifPresent(MachineLink::followTheProfile);
        return CompletableFuture.completedFuture(null);
    }

    public CompletableFuture<Void> findPorts() {
        return pace.run(computer::ports).thenAccept(this::take);
    }

    private synchronized void take(List<Ports.Port> listed) {
        ports = Optional.of(listed);
        if (!replug.isWatching()) {
            replug.watch(port, listed);
        }
    }

    /** Completes once the port is open. */
    public synchronized CompletableFuture<Void> connect(String name, int rate, boolean resetting) {
        if (!lent.isDone()) {
            return CompletableFuture.failedFuture(WorkbenchMessages.refusal("flash.wait"));
        }
        replug.watch(name, ports.orElse(List.of()));
        MachineState before = state();
        // A simulator that has been unplugged is the same machine when it is plugged in again.
        Optional<SimulatorLink> unplugged =
                name.equals(port) && before.snapshot().flatMap(Snapshot::fault).isPresent()
                        ? before.simulation()
                        : Optional.empty();
        CompletableFuture<Optional<MachineLink>> opened = disconnect()
                .thenCompose(closed -> pace.run(() -> {
                    Link link = unplugged.isPresent() ? unplugged.get().replugged() : open(name, rate, resetting);
                    newest = Optional.of(new MachineLink(link, name, rate, profiles::profile, computer.home(), pace));
                    return newest;
                }));
        opening = opened.exceptionally(failure -> Optional.empty());
        port = name;
        baud = rate;
        met = false;
        return opening.thenCompose(any -> opened).thenAccept(link -> {});
    }

    private Link open(String name, int rate, boolean resetting) throws Refusal {
        return resetting
                ? computer.openResetting(name, rate, profiles.profile())
                : computer.open(name, rate, profiles.profile());
    }

    /** Stops the machine first, if Burin has it moving. */
    public synchronized CompletableFuture<Void> disconnect() {
        CompletableFuture<Void> closed = opening.thenCompose(
                open -> open.map(MachineLink::close).orElse(CompletableFuture.completedFuture(null)));
        opening = closed.handle((nothing, failure) -> Optional.empty());
        return closed;
    }

    /** No port is opened until this work has ended: that could reset a board that is half written. */
    public synchronized <T> CompletableFuture<T> lend(Callable<T> work) {
        CompletableFuture<T> done = disconnect().thenCompose(closed -> pace.run(work));
        lent = done;
        return done;
    }

    /** At a stepped pace: one event of the newest link, even while that closes. */
    public void step() {
        newest.ifPresent(MachineLink::step);
    }
}
