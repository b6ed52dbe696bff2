package burin.workbench;

import burin.control.Transcript;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.workbench.chores.Pace;
import burin.workbench.machine.ChosenProfile;
import burin.workbench.machine.Computer;
import burin.workbench.machine.InterruptedJobs;
import burin.workbench.machine.MachineConnection;
import burin.workbench.machine.MachineLink;
import burin.workbench.machine.MachineState;
import burin.workbench.program.LiveCheck;
import burin.workbench.program.OpenProgram;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Owns the open program with its spec, the profile and the connection. A face gives it orders and shows its situation, from any
 * thread. Neither a Hold, a Stop nor {@link #now} ever waits for another order.
 */
public final class Workbench {
    private static final long EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    final Home home;
    final Pace pace;
    /** Whether it lasts through many jobs, and so chooses a board's profile and looks for what was cut short by itself. */
    final boolean isForTheDay;

    final ChosenProfile profiles;
    final MachineConnection connection;
    final OpenProgram program;
    final InterruptedJobs interrupted;
    private final Notices notices = new Notices();
    private final LiveCheck check;
    private final Thread keeper = new Thread(this::keep, "workbench");
    private volatile boolean closed;

    Workbench(Computer computer, Profile profile, boolean isForTheDay, Pace pace) {
        home = computer.home();
        this.pace = pace;
        this.isForTheDay = isForTheDay;
        profiles = new ChosenProfile(home, profile, notices);
        connection = new MachineConnection(computer, profiles, notices, pace);
        program = new OpenProgram(pace);
        interrupted = new InterruptedJobs(home, notices, pace);
        check = new LiveCheck(program, notices, pace);
    }

    public static Workbench forTheDay(Computer computer) {
        return new Workbench(computer, Profile.STOCK, true, Pace.LIVE).started();
    }

    /** It keeps the profile that it is given. */
    public static Workbench forOneCommand(Computer computer, Profile profile) {
        return new Workbench(computer, profile, false, Pace.LIVE).started();
    }

    private Workbench started() {
        keeper.setDaemon(true);
        keeper.start();
        return this;
    }

    public Situation now() {
        MachineState machine = connection.state();
        return new Situation(
                machine, program.state(), check.state(), interrupted.newest(machine), interrupted.damaged());
    }

    /** It never throws: an order that is refused, or goes wrong, fails with a {@link Refusal} that says why. */
    public <T> CompletableFuture<T> give(Order<T> order) {
        try {
            Optional<Message> objection = now().objectionTo(order);
            if (objection.isPresent()) {
                throw new Refusal(objection.get());
            }
            return order.work.on(this).whenComplete((answer, failure) -> LockSupport.unpark(keeper));
        } catch (Refusal refusal) {
            return CompletableFuture.failedFuture(refusal);
        }
    }

    /** What has happened with no order, such as a board that has come back. */
    public Notices notices() {
        return notices;
    }

    /** The lines that have crossed the wire since the last call. */
    public List<Transcript.Line> takeTheTranscript() {
        return connection
                .link()
                .map(link -> link.controller().transcript().take())
                .orElse(List.of());
    }

    /** Whether a lost board is looked for, and connected when it is back. */
    public boolean awaitsAReplug() {
        return connection.awaitsAReplug();
    }

    MachineLink link() throws Refusal {
        return connection.link().orElseThrow(() -> WorkbenchMessages.refusal("gate.no-link"));
    }

    private void keep() {
        while (!closed) {
            try {
                follow(System.nanoTime());
            } catch (RuntimeException | OutOfMemoryError e) {
                notices.warn(FailureText.reason(e));
            }
            LockSupport.parkNanos(EVERY_NANOS);
        }
        check.cancel();
    }

    /** Does what has become due with no order. */
    void follow(long nanos) {
        connection.follow(nanos, isForTheDay);
        MachineState machine = connection.state();
        program.follow(nanos, machine);
        check.follow(machine);
        if (isForTheDay) {
            interrupted.follow(machine);
        }
    }

    /** Stops the machine first, if Burin has it moving. */
    public CompletableFuture<Void> close() {
        closed = true;
        return connection.disconnect();
    }
}
