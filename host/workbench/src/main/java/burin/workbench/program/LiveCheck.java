package burin.workbench.program;

import burin.control.Progress;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.workbench.check.ProgramCheck;
import burin.workbench.check.StockSetup;
import burin.workbench.chores.Pace;
import burin.workbench.machine.MachineState;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Keeps the open program checked against the machine as it now is. */
public final class LiveCheck {
    /** The old outcome stays during a check, unless the heap may not hold two of its size. */
    private static final int MANY_MOVES = 200_000;

    private record Answer(int opened, Optional<ProgramCheck> asked, Optional<StockSetup.Outcome> outcome) {}

    private static final class Running {
        final Source source;
        final ProgramCheck check;
        CompletableFuture<StockSetup.Outcome> outcome = new CompletableFuture<>();
        volatile double progress;
        volatile Optional<Toolpath> draft = Optional.empty();

        Running(Source source, ProgramCheck check) {
            this.source = source;
            this.check = check;
        }
    }

    private final OpenProgram program;
    private final Notices notices;
    private final Pace pace;
    private volatile Answer answer = new Answer(0, Optional.empty(), Optional.empty());
    private volatile Optional<Running> running = Optional.empty();
    private List<Object> asked = List.of();

    public LiveCheck(OpenProgram program, Notices notices, Pace pace) {
        this.program = program;
        this.notices = notices;
        this.pace = pace;
    }

    /** It never waits. */
    public CheckState state() {
        Optional<Running> check = running;
        Answer last = answer;
        return new CheckState(
                last.opened(),
                last.asked(),
                last.outcome(),
                check.isPresent(),
                check.map(each -> each.progress).orElse(0.0),
                check.flatMap(each -> each.draft));
    }

    public synchronized void follow(MachineState machine) {
        ProgramState open = program.state();
        if (answer.opened() != open.opened()) {
            cancel();
            answer = new Answer(open.opened(), Optional.empty(), Optional.empty());
        }
        Optional<Job> live = machine.running().map(Progress::job);
        if (live.filter(open::isThatOf).isPresent()) {
            pin(live.get());
            return;
        }
        Optional<Machine> board = live.isEmpty() ? machine.settled() : Optional.empty();
        if (board.isEmpty() && answer.outcome().isEmpty() && running.isEmpty()) {
            board = machine.board();
        }
        // The simulator answers in a moment, and a check that began before then would be made twice.
        if (open.source().isPresent() && board.isPresent() && !(machine.isSimulated() && machine.isConnecting())) {
            begin(open.source().get(), CheckState.question(open, machine, board.get()));
        }
    }

    /** What runs is what is shown, whatever the operator does at a tool change. */
    private void pin(Job job) {
        if (running.isPresent()) {
            cancel();
        }
        if (!answer.outcome().map(StockSetup.Outcome::job).equals(Optional.of(job))) {
            cancel();
            answer = new Answer(answer.opened(), Optional.empty(), Optional.of(StockSetup.Outcome.uncut(job)));
        }
    }

    private void begin(Source source, ProgramCheck check) {
        if (asked.equals(List.of(source, check))) {
            return;
        }
        cancel();
        asked = List.of(source, check);
        if (answer.outcome()
                .filter(old -> old.job().path().moves() > MANY_MOVES)
                .isPresent()) {
            answer = new Answer(answer.opened(), Optional.empty(), Optional.empty());
        }
        var next = new Running(source, check);
        running = Optional.of(next);
        next.outcome =
                pace.run(() -> check.run(source, done -> next.progress = done, path -> next.draft = Optional.of(path)));
        next.outcome.whenComplete((outcome, failure) -> end(next, outcome, failure));
    }

    private synchronized void end(Running done, StockSetup.@Nullable Outcome outcome, @Nullable Throwable failure) {
        if (!running.equals(Optional.of(done))) {
            return;
        }
        answer = new Answer(answer.opened(), Optional.of(done.check), Optional.ofNullable(outcome));
        running = Optional.empty();
        if (failure != null) {
            notices.warn(FailureText.reason(failure));
            if (!program.state().isEdited() && program.state().source().equals(Optional.of(done.source))) {
                program.close();
            }
        }
    }

    public synchronized void cancel() {
        Optional<Running> old = running;
        running = Optional.empty();
        asked = List.of();
        old.ifPresent(check -> check.outcome.cancel(true));
    }
}
