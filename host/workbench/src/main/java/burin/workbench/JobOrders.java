package burin.workbench;

import burin.control.FormerPosition;
import burin.control.GoBack;
import burin.control.Interruption;
import burin.control.LostPosition;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Stretch;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.translate.Choices;
import burin.workbench.check.MaterialFile;
import burin.workbench.check.SpecJson;
import burin.workbench.machine.MachineLink;
import burin.workbench.text.WorkbenchMessages;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The orders that start a job, and lead back into one that was cut short. */
public final class JobOrders {
    private JobOrders() {}

    public static Order<Void> start(Stretch stretch) {
        return new Order<>(
                now -> Gate.objectionToStarting(stretch, now),
                bench -> bench.link().start(stretch));
    }

    /** The same for a face that cannot show that the open program's file has been saved again since. */
    public static Order<Void> startUnlessSavedAgain(Job job) {
        Order<Void> start = start(Stretch.of(job));
        return new Order<>(start.rule, bench -> {
            int before = bench.now().machine().interruptions();
            return bench.program
                    .reload()
                    .thenCompose(changed ->
                            changed || before != bench.now().machine().interruptions()
                                    ? CompletableFuture.failedFuture(WorkbenchMessages.refusal(
                                            changed ? "gate.saved-again" : "gate.held-first",
                                            job.source().name()))
                                    : bench.give(start));
        });
    }

    /** Against the machine as it is read now. */
    public static Order<Job> checkAMacro(String name, String text) {
        return Order.of(
                Gate.FREE,
                bench -> bench.link()
                        .controller()
                        .read()
                        .thenCompose(board -> bench.pace.run(
                                () -> bench.now().macroCheck(board).check(Source.of(name, text)))));
    }

    public static Order<Void> runAMacro(Job macro) {
        return new Order<>(
                now -> Gate.objectionToStarting(Stretch.of(macro), now),
                bench -> bench.link().runAMacro(macro));
    }

    /** @param cures those of {@link burin.control.Progress#cures} that the operator has agreed to */
    public static Order<Void> confirmTool(Cures cures) {
        return Order.toTheBoard(Gate.TOOL_FITTED, board -> board.confirmTool(cures));
    }

    /** Holds, stops the spindle and lifts the tool clear. */
    public static Order<Void> stepAway() {
        return Order.toTheLink(Gate.STEP_AWAY, MachineLink::stepAway);
    }

    /** Takes the job that was cut short on this port, or on the one that the operator has named. */
    public static Order<Interruption> claim(String fromPort) {
        return Order.of(
                Gate.NO_JOB,
                bench -> bench.pace.run(() -> bench.link().recovery().claim(fromPort)));
    }

    /** Answers why the way back would ask for homing or a zero, if it would. */
    public static Order<Optional<LostPosition>> findTheLoss(Machine board) {
        return Order.of(
                Gate.NO_JOB,
                bench -> bench.pace.run(() -> bench.link().recovery().loss(board)));
    }

    /** Nothing moves. It may fail with a {@link LostPosition} or a {@link burin.control.preflight.CurableRefusal}. */
    public static Order<Stretch> planTheWayBack(Machine board, GoBack back, Cures cures) {
        return Order.toTheLink(Gate.NO_JOB, link -> link.wayBack(board, back, cures));
    }

    /** Takes that way, and shows the job's program again with its spec. */
    public static Order<Void> goOn(Stretch way) {
        return Order.of(Gate.IDLE, bench -> {
            if (bench.isForTheDay) {
                restore(bench, way.whole());
            }
            return bench.link().goOn(way);
        });
    }

    public static Order<Void> giveUp(Interruption job) {
        return Order.of(Gate.NO_JOB, bench -> bench.interrupted.giveUp(job, bench.connection.link()));
    }

    public static Order<Void> discardTheDamagedJournal() {
        return Order.atOnce(Gate.ALWAYS, bench -> bench.interrupted.discardTheDamaged());
    }

    /** Answers once the board's last reading has been taken in. */
    public static Order<Optional<FormerPosition>> lookForAFormerPosition() {
        return Order.of(Gate.LINK, bench -> bench.pace.run(bench.link().recovery()::lookForAFormerPosition));
    }

    public static Order<Void> trustTheFormerPosition() {
        return Order.toTheLink(Gate.LINK, MachineLink::trustPosition);
    }

    public static Order<Void> forgetTheFormerPosition() {
        return Order.of(Gate.LINK, bench -> bench.pace.chore(bench.link().recovery()::forgetFormerPosition));
    }

    private static void restore(Workbench bench, Job job) {
        Choices older =
                bench.now().machine().interruption().map(Interruption::options).orElse(Choices.NONE);
        bench.program.showKept(job.source(), SpecJson.of(job, older, new MaterialFile(bench.home).loadWhatItCan()));
    }
}
