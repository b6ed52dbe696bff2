package burin.app.cli.connection;

import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.FormerPosition;
import burin.control.GoBack;
import burin.control.Snapshot;
import burin.control.Status;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.control.store.Home;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.State;
import burin.workbench.JobOrders;
import burin.workbench.MachineOrders;
import burin.workbench.Order;
import burin.workbench.TableOrders;
import burin.workbench.Workbench;
import burin.workbench.machine.LinkState;
import burin.workbench.machine.MachineState;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A connection for the length of one command, whose calls block. Ctrl-C stops whatever it has set moving. */
public final class BlockingConnection implements AutoCloseable {
    private final Workbench workbench;
    private final Terminal terminal;
    private volatile boolean interrupted;
    private volatile boolean moving;

    BlockingConnection(Workbench workbench, Order<Void> connect, Terminal terminal) throws Exit {
        this.workbench = workbench;
        this.terminal = terminal;
        terminal.onInterrupt(() -> {
            interrupted = true;
            if (moving) {
                give(TableOrders.stop());
            }
        });
        try {
            Optional<Throwable> unopened = give(connect)
                    .handle((nothing, failure) -> Optional.ofNullable(failure))
                    .join();
            if (unopened.isPresent()) {
                throw new Exit(Exit.FAILED, FailureText.reason(unopened.get()));
            }
            while (now().isConnecting() && !interrupted) {
                pause();
            }
            checkLink();
        } catch (Exit failure) {
            close();
            throw failure;
        }
        now().caution().ifPresent(terminal::complain);
    }

    /**
     * Says so if the board has restarted at a known place, and takes that place again if the user agrees.
     *
     * @param trusted whether the user has agreed already
     * @param asks whether to ask if not
     */
    public void offerTheFormerPosition(boolean trusted, boolean asks) throws Exit {
        Optional<FormerPosition> former = await(JobOrders.lookForAFormerPosition());
        if (former.isEmpty()) {
            if (trusted) {
                terminal.remark(terminal.say("trust.nothing"));
            }
            return;
        }
        terminal.remark(terminal.language().say(former.get().offer()));
        if (trusted || (asks && Terminal.isYes(await(terminal.ask(terminal.say("trust.question")))))) {
            await(JobOrders.trustTheFormerPosition());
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

    /** Until Ctrl-C, or the loss of a link that cannot be looked for. */
    public void waitForCtrlC() throws Exit {
        moving = true;
        Set<Message> warned = new HashSet<>();
        now().caution().ifPresent(warned::add);
        give(MachineOrders.findPorts());
        while (!interrupted) {
            Optional<Message> fault = now().snapshot().flatMap(Snapshot::fault);
            if (fault.isPresent() && !workbench.awaitsAReplug()) {
                throw new Exit(Exit.FAILED, fault.get());
            }
            Stream.of(
                            fault.stream(),
                            workbench.notices().current().map(Notices.Notice::message).stream(),
                            now().warnings().stream())
                    .flatMap(messages -> messages)
                    .filter(warned::add)
                    .forEach(terminal::complain);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
        }
    }

    /** Lets a board run what an earlier sender has left in it. One that is held is stopped, which keeps its position. */
    public void bringToRest() throws Exit {
        boolean told = false;
        while (snapshot().busy() || snapshot().machine().isEmpty()) {
            if (status().isHeld()) {
                terminal.remark(terminal.say("resume.stopping"));
                await(TableOrders.stop());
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

    public Workbench workbench() {
        return workbench;
    }

    public MachineState now() {
        return workbench.now().machine();
    }

    public LinkState link() {
        return now().link().orElseThrow();
    }

    public Fixtures fixtures() throws Refusal {
        return new FixtureFile(Home.ofUser()).load(now().profile().name());
    }

    public static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }

    /** It does not wait for the answer. */
    public <T> CompletableFuture<T> give(Order<T> order) {
        return workbench.give(order);
    }

    public Snapshot snapshot() {
        return link().snapshot();
    }

    public Status status() {
        return snapshot().status().orElseThrow();
    }

    public Machine read() throws Exit {
        return await(MachineOrders.read());
    }

    /** From here on a failure is no longer a refusal with nothing moved, unless the request itself is turned down. */
    public <T> T move(Order<T> order) throws Exit {
        moving = true;
        checkInterrupt();
        CompletableFuture<T> outcome = give(order);
        if (interrupted) {
            give(TableOrders.stop());
        }
        return await(outcome);
    }

    /** Homes or unlocks as the flags ask, and refuses a machine that is still locked. */
    public void homeOrUnlock(boolean home, boolean unlock) throws Refusal {
        if (home) {
            move(TableOrders.home());
            moving = false;
        } else if (unlock) {
            await(TableOrders.unlock());
        }
        read();
        refuseIfLocked();
    }

    public void refuseIfLocked() throws Exit {
        if (status().state() == State.ALARM) {
            throw new Exit(Exit.REFUSED, Language.message("cli.locked"));
        }
    }

    public <T> T await(Order<T> order) throws Exit {
        return await(give(order));
    }

    /** A refusal that has cures comes as it is, so that they can be offered. */
    public Stretch planTheWayBack(GoBack back, Cures cures) throws Refusal {
        CompletableFuture<Stretch> way = give(JobOrders.planTheWayBack(read(), back, cures));
        Optional<Throwable> failure = await(way.handle((planned, thrown) -> Optional.ofNullable(thrown)));
        List<Cure> offered = failure.map(CurableRefusal::curesOf).orElse(List.of());
        if (!offered.isEmpty()) {
            throw new CurableRefusal(FailureText.reason(failure.get()), offered);
        }
        return await(way);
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
        workbench.close().join();
    }
}
