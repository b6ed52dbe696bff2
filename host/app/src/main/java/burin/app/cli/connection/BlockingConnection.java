package burin.app.cli.connection;

import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.BoardText;
import burin.app.text.Language;
import burin.control.Controller;
import burin.control.FormerPosition;
import burin.control.Recovery;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.link.Link;
import burin.control.preflight.Machine;
import burin.control.store.Fixtures;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.grbl.State;
import burin.workbench.machine.MachineLink;
import burin.workbench.machine.SimulatorLink;
import burin.workbench.text.FailureText;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A connection for the length of one command, whose calls block. Ctrl-C stops whatever it has set moving. */
public final class BlockingConnection implements AutoCloseable {
    private final Controller controller;
    private final MachineLink link;
    private final Profile profile;
    private final Terminal terminal;
    private volatile boolean interrupted;
    private volatile boolean moving;

    BlockingConnection(Link port, int baud, Profile profile, Terminal terminal) throws Exit {
        link = new MachineLink(port, port.name(), baud, profile, Home.ofUser());
        this.profile = profile;
        this.terminal = terminal;
        controller = link.controller();
        terminal.onInterrupt(() -> {
            interrupted = true;
            if (moving) {
                controller.stop();
            }
        });
        while (snapshot().stage() == Snapshot.Stage.CONNECTING && !interrupted) {
            pause();
        }
        try {
            checkLink();
        } catch (Exit failure) {
            close();
            throw failure;
        }
        snapshot().machine().map(Machine::firmware).flatMap(BoardText::caution).ifPresent(terminal::complain);
    }

    /**
     * Says so if the board has restarted at a known place, and takes that place again if the user agrees.
     *
     * @param trusted whether the user has agreed already
     * @param asks whether to ask if not
     */
    public void offerTheFormerPosition(boolean trusted, boolean asks) throws Exit {
        Optional<FormerPosition> former = recovery().lookForAFormerPosition();
        if (former.isEmpty()) {
            if (trusted) {
                terminal.remark(terminal.say("trust.nothing"));
            }
            return;
        }
        terminal.remark(terminal.language().say(former.get().offer()));
        if (trusted || (asks && Terminal.isYes(await(terminal.ask(terminal.say("trust.question")))))) {
            await(link.trustPosition());
            read();
            terminal.remark(terminal.say("trust.done"));
        } else if (!asks) {
            terminal.remark(terminal.say("trust.add-flag"));
        }
    }

    private void checkLink() throws Exit {
        if (snapshot().fault().isPresent()) {
            throw new Exit(Exit.FAILED, snapshot().fault().get());
        }
        checkInterrupt();
    }

    /** Waits a moment, unless the link is lost or the user has had enough. */
    public void waitAMoment() throws Exit {
        pause();
        checkLink();
    }

    /** Until Ctrl-C, or the loss of the link. */
    public void waitForCtrlC() throws Exit {
        moving = true;
        Set<Message> warned = new HashSet<>();
        while (!interrupted) {
            checkLink();
            recovery().warnings().stream().filter(warned::add).forEach(terminal::complain);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
    }

    /** Lets a board run what an earlier sender has left in it. One that is held is stopped, which keeps its position. */
    public void bringToRest() throws Exit {
        boolean told = false;
        while (snapshot().busy() || snapshot().machine().isEmpty()) {
            if (status().isHeld()) {
                terminal.remark(terminal.say("resume.stopping"));
                await(controller.stop());
            } else if (!snapshot().busy() || status().state() == State.CHECK || status().state() == State.SLEEP) {
                read();
            } else if (status().state() == State.RUN && !told) {
                told = true;
                terminal.remark(terminal.say("resume.waiting"));
            }
            waitAMoment();
        }
    }

    public void confirm(String question) throws Exit {
        if (!Terminal.isYes(answerTo(terminal.say(question)))) {
            throw new Exit(Exit.REFUSED, Language.message("send.declined"));
        }
    }

    /** Empty at the end of input. */
    public Optional<String> answerTo(String question) throws Exit {
        CompletableFuture<Optional<String>> answer = terminal.ask(question);
        while (!answer.isDone()) {
            waitAMoment();
        }
        return answer.join();
    }

    public Profile profile() {
        return profile;
    }

    public MachineLink link() {
        return link;
    }

    public Tooling tooling() {
        return profile.tooling();
    }

    public Recovery recovery() {
        return link.recovery();
    }

    public Optional<SimulatorLink> simulation() {
        return link.simulation();
    }

    public Fixtures fixtures() throws Refusal {
        return link.fixtures(profile);
    }

    public static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }

    public Controller controller() {
        return controller;
    }

    public Snapshot snapshot() {
        return controller.snapshot();
    }

    public Status status() {
        return snapshot().status().orElseThrow();
    }

    public Machine read() throws Exit {
        return await(controller.read());
    }

    /** From here on a failure is no longer a refusal with nothing moved, unless the request itself is turned down. */
    public <T> T move(Motion<T> motion) throws Refusal {
        moving = true;
        checkInterrupt();
        CompletableFuture<T> outcome = motion.begin(controller);
        if (interrupted) {
            controller.stop();
        }
        return await(outcome);
    }

    public interface Motion<T> {
        CompletableFuture<T> begin(Controller controller) throws Refusal;
    }

    /** Homes or unlocks as the flags ask, and refuses a machine that is still locked. */
    public void homeOrUnlock(boolean home, boolean unlock) throws Refusal {
        if (home) {
            move(Controller::home);
            moving = false;
        } else if (unlock) {
            await(controller.unlock());
        }
        read();
        refuseIfLocked();
    }

    public void refuseIfLocked() throws Exit {
        if (status().state() == State.ALARM) {
            throw new Exit(Exit.REFUSED, Language.message("cli.locked"));
        }
    }

    public <T> T await(CompletableFuture<T> outcome) throws Exit {
        while (!outcome.isDone() && (moving || !interrupted)) {
            pause();
        }
        if (!outcome.isDone()) {
            checkInterrupt();
        }
        try {
            return outcome.join();
        } catch (CompletionException e) {
            boolean failed = snapshot().fault().isPresent()
                    || (moving && (interrupted || snapshot().alarm().isPresent()));
            throw new Exit(failed ? Exit.FAILED : Exit.REFUSED, FailureText.reason(e));
        }
    }

    private void checkInterrupt() throws Exit {
        if (interrupted) {
            throw new Exit(Exit.REFUSED, Language.message("cli.interrupted"));
        }
    }

    @Override
    public void close() {
        link.close().join();
    }
}
