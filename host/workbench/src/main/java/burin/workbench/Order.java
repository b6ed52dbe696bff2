package burin.workbench;

import burin.control.Controller;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.workbench.machine.MachineLink;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Something that a face asks for, with the gate that it has to pass. {@link MachineOrders}, {@link TableOrders}, {@link ProgramOrders}
 * and {@link JobOrders} make all that there are.
 *
 * @param <T> what it answers with
 */
public final class Order<T> {
    interface Rule {
        Optional<Message> objection(Situation now);
    }

    interface Work<A, T> {
        CompletableFuture<T> on(A part) throws Refusal;
    }

    interface Step<A> {
        void on(A part) throws Refusal;
    }

    final Rule rule;
    final Work<Workbench, T> work;

    Order(Rule rule, Work<Workbench, T> work) {
        this.rule = rule;
        this.work = work;
    }

    static <T> Order<T> of(Gate gate, Work<Workbench, T> work) {
        return new Order<>(gate::objection, work);
    }

    /** One that is done when it has been given. */
    static Order<Void> atOnce(Gate gate, Step<Workbench> step) {
        return of(gate, bench -> {
            step.on(bench);
            return CompletableFuture.completedFuture(null);
        });
    }

    static <T> Order<T> toTheLink(Gate gate, Work<MachineLink, T> work) {
        return of(gate, bench -> work.on(bench.link()));
    }

    static <T> Order<T> toTheBoard(Gate gate, Work<Controller, T> work) {
        return of(gate, bench -> work.on(bench.link().controller()));
    }

    /** One that the board does not answer. */
    static Order<Void> signal(Gate gate, Step<Controller> step) {
        return atOnce(gate, bench -> step.on(bench.link().controller()));
    }
}
