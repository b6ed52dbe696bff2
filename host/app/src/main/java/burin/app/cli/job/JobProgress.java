package burin.app.cli.job;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.Progress;
import burin.control.Progress.Stage;
import burin.control.TimeLeft;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.gcode.Code;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.workbench.JobOrders;
import burin.workbench.MachineOrders;
import burin.workbench.TableOrders;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Shows a running job's progress, and puts its questions to the operator. */
final class JobProgress {
    private static final String AWAY = "away";
    private static final int BAR = 24;
    private static final int PATIENCE = 100;
    private static final long LOOK_EVERY_NANOS = 150_000_000;

    private final BlockingConnection board;
    private final Terminal terminal;
    private final TimeLeft timeLeft;
    private final boolean firstToolConfirmed;
    private @Nullable CompletableFuture<Optional<String>> answer;
    private String asked = "";
    private String shown = "";
    private int tenthsShown = -1;
    private int pausesUnheeded;
    private boolean isOfferStale;
    private final Set<Message> warned = new HashSet<>();

    JobProgress(BlockingConnection board, Terminal terminal, Job job, boolean firstToolConfirmed) {
        this.board = board;
        this.terminal = terminal;
        this.firstToolConfirmed = firstToolConfirmed;
        timeLeft = new TimeLeft(job);
    }

    /** Asked afresh: GRBL names the spindle in only one report out of ten. */
    private void tellOfTheSpindle() {
        board.give(MachineOrders.read())
                .handle((machine, failure) -> failure != null
                        ? Optional.of("job.spindle-unknown")
                        : Optional.of("job.spindle-on")
                                .filter(any -> machine.setup().modes().spindle() != Code.M5))
                .join()
                .ifPresent(key -> terminal.remark(terminal.say(key)));
    }

    private void stepAway() {
        try {
            board.move(JobOrders.stepAway());
        } catch (Refusal refusal) {
            terminal.complain(refusal.reason());
        }
        asked = "";
    }

    Progress untilItEnds() {
        while (true) {
            Progress progress = board.snapshot().job().orElseThrow();
            board.now().warnings().stream().filter(warned::add).forEach(terminal::complain);
            if (progress.stage() == Stage.WAITING || progress.stage() == Stage.HELD) {
                consult(progress);
            } else {
                asked = "";
                show(progress);
            }
            if (progress.stage().isOver()) {
                if (progress.stage() == Stage.DONE) {
                    tellOfTheSpindle();
                }
                return progress;
            }
            if (answer == null && progress.stage() == Stage.RUNNING && terminal.hears(AWAY)) {
                stepAway();
            }
            if (progress.stage() == Stage.RUNNING) {
                LockSupport.parkNanos(LOOK_EVERY_NANOS);
            } else {
                BlockingConnection.pause();
            }
        }
    }

    private void consult(Progress progress) {

        Optional<Cue> cue = progress.waitingFor();
        boolean held = board.status().isHeld();
        List<Cure> offered = isOfferStale ? List.of() : progress.cures();
        String situation = progress.sent() + " " + held + offered;
        var cures = new CurePrompt(terminal, offered);
        if (held && !board.status().canResume()) {
            return;
        }
        // An answer that has changed nothing, as when the way back is refused, is asked for again.
        boolean unheeded = answer == null && cue.isPresent() && ++pausesUnheeded > PATIENCE;
        if (!situation.equals(asked) || unheeded) {
            asked = situation;
            pausesUnheeded = 0;
            if (firstToolConfirmed
                    && !held
                    && progress.message().isEmpty()
                    && cue.orElse(null) instanceof Cue.ToolChange change
                    && change.first()) {
                board.give(JobOrders.confirmTool(Cures.of(Consent.SAME_LENGTH)));
                return;
            }
            String question = cue.map(each ->
                            JobText.prompt(each, progress, board.now().profile().tooling(), terminal.language()))
                    .or(() -> progress.message().map(terminal.language()::say))
                    .orElse(terminal.say("send.held"));
            if (cue.orElse(null) instanceof Cue.ToolChange) {
                progress.message().filter(any -> !isOfferStale).ifPresent(terminal::complain);
                question += " " + terminal.say("send.orders");
            }
            question = offered.isEmpty()
                    ? terminal.say("send.go-on", question)
                    : terminal.say("send.orders") + " " + cures.question();
            // One reader at a time: a hold that was resumed at the machine has left its question open.
            if (answer == null) {
                answer = terminal.ask(question);
            } else {
                terminal.remark(question);
            }
        }
        if (answer != null && answer.isDone()) {
            Optional<String> typed = answer.join();
            answer = null;
            if (typed.filter(line -> line.strip().equalsIgnoreCase(AWAY)).isPresent()) {
                stepAway();
            } else if (!held
                    && typed.filter(new ToolChangePrompt(board, terminal)::obey).isPresent()) {
                asked = "";
                // A new zero may have changed what stands in the way.
                isOfferStale = true;
            } else if (!offered.isEmpty() && typed.isPresent()) {
                cures.chosenBy(typed).ifPresentOrElse(this::confirmTool, () -> {
                    asked = "";
                    isOfferStale = true;
                });
            } else {
                obey(typed, held, cue.isPresent());
            }
        }
    }

    private void confirmTool(Cures cures) {
        try {
            board.await(JobOrders.confirmTool(cures));
        } catch (Exit refused) {
            terminal.complain(refused.reason());
            asked = "";
        }
    }

    private void obey(Optional<String> typed, boolean held, boolean programmed) {
        if (typed.isPresent() && (typed.get().isBlank() || Terminal.isYes(typed))) {
            if (held) {
                board.give(TableOrders.resume());
            } else {
                confirmTool(Cures.NONE);
                // Until the answer is seen, the last offer would be put again.
                board.give(MachineOrders.read())
                        .handle((machine, failure) -> machine)
                        .join();
                isOfferStale = false;
            }
        } else if (typed.isPresent()
                || programmed
                || board.snapshot().job().flatMap(Progress::message).isPresent()) {
            // With nobody at the keyboard, a hold from the machine's own button is left for that button to end.
            terminal.remark(terminal.say(typed.isPresent() ? "send.stopping" : "send.nobody"));
            board.give(TableOrders.stop());
        }
    }

    private void show(Progress progress) {
        // Enter that was typed while the machine ran must not answer the next question.
        if (answer != null && answer.isDone()) {
            answer = null;
        }
        double done = timeLeft.fractionDone(progress);
        if (!terminal.isLive() && (int) (10 * done) <= tenthsShown) {
            return;
        }
        int filled = (int) (done * BAR);
        String line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] "
                + terminal.say(
                        "send.progress",
                        (int) (100 * done),
                        progress.sourceLine(),
                        progress.job().source().lineCount(),
                        Language.duration(Math.ceil(
                                timeLeft.seconds(progress, board.status().overrides()))));
        line += "  " + progress.workSystem();
        if (!line.equals(shown)) {
            shown = line;
            tenthsShown = (int) (10 * done);
            terminal.progress(line);
        }
    }
}
