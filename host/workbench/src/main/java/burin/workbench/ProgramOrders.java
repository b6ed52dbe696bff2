package burin.workbench;

import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.workbench.check.JobSpec;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** The orders about the open program and its spec. */
public final class ProgramOrders {
    private ProgramOrders() {}

    public static Order<Void> open(Path file) {
        return Order.of(Gate.NO_JOB, bench -> bench.program.open(file));
    }

    /** One that is in no file, such as a sample. */
    public static Order<Void> open(Callable<Source> reading) {
        return Order.of(Gate.NO_JOB, bench -> bench.program.open(reading));
    }

    /** One that has yet to be saved. */
    public static Order<Void> create(String name, String text) {
        return Order.atOnce(Gate.NO_JOB, bench -> bench.program.create(name, text));
    }

    /** Answers whether the file had another text. */
    public static Order<Boolean> reload() {
        return Order.of(Gate.NO_JOB, bench -> bench.program.reload());
    }

    public static Order<Void> close() {
        return Order.atOnce(Gate.ALWAYS, bench -> bench.program.close());
    }

    /** A job that runs keeps its own copy. */
    public static Order<Void> edit(String text) {
        return Order.atOnce(Gate.ALWAYS, bench -> bench.program.edit(text));
    }

    public static Order<Void> save(Path file) {
        return Order.atOnce(Gate.ALWAYS, bench -> bench.program.save(file));
    }

    /** Answers whether another program has written the file since. */
    public static Order<Boolean> lookAtTheFile() {
        return Order.of(Gate.ALWAYS, bench -> CompletableFuture.completedFuture(bench.program.wouldOverwrite()));
    }

    public static Order<Void> ignoreChangeOnDisk() {
        return Order.atOnce(Gate.ALWAYS, bench -> bench.program.ignoreChangeOnDisk());
    }

    public static Order<Void> change(UnaryOperator<JobSpec> change) {
        return Order.atOnce(Gate.NO_JOB, bench -> bench.program.change(change));
    }

    /** @param cure as it is spelled after {@code --cure} */
    public static Order<Void> cure(String cure) {
        return Order.atOnce(Gate.NO_JOB, bench -> {
            Cures chosen = Cures.parse(List.of(cure));
            bench.program.change(spec -> spec.curing(chosen));
        });
    }

    /** One that is no longer remembered still holds for the open program. */
    public static Order<Void> remember(String cure, boolean always) {
        return Order.atOnce(Gate.NO_JOB, bench -> {
            Cures one = Cures.parse(List.of(cure));
            bench.profiles.remember(kept -> always ? kept.with(one) : kept.without(cure));
            bench.program.change(spec -> spec.curing(one));
        });
    }

    /** From the open program, and from the profile. */
    public static Order<Void> removeCure(String cure) {
        return Order.atOnce(Gate.NO_JOB, bench -> {
            if (bench.profiles.choice().remembered().spelled().contains(cure)) {
                bench.profiles.remember(kept -> kept.without(cure));
            }
            bench.program.change(spec -> spec.with(spec.cures().without(cure)));
        });
    }
}
