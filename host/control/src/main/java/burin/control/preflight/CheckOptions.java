package burin.control.preflight;

import burin.gcode.Box;
import burin.gcode.Toolpath;
import burin.gcode.cure.Cures;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Tooling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What a {@link Preflight} has been told. It is changed only in a fresh copy. */
final class CheckOptions implements Cloneable {
    boolean asIs;
    boolean keep = true;
    Choices choices = Choices.NONE;
    Tooling tooling = Tooling.NONE;
    Cures cures = Cures.NONE;
    Optional<Box> stock = Optional.empty();
    List<Box> clamps = List.of();
    double wrapDiameterMm;
    Map<Stage, UnaryOperator<Job>> stages = Map.of();
    DoubleConsumer progress = fraction -> {};
    Consumer<Toolpath> draft = path -> {};
    /** What a macro's xmin and its kin stand for. With none they are the bounds of its own other lines. */
    Optional<Supplier<Optional<Box>>> bounds = Optional.empty();

    CheckOptions but(Consumer<CheckOptions> change) {
        try {
            var copy = (CheckOptions) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
