package burin.workbench.check;

import burin.control.preflight.Job;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.translate.Tool;
import burin.workshop.stock.Mounting;
import burin.workshop.stock.RoundBar;
import java.util.Optional;

/** The bar that a lathe's or a rotary job is cut from, and how far it can be trusted. */
public record RoundStock(RoundBar bar, Mounting.Origin origin) {
    /** An insert that both turns and faces, for a lathe's tool that nobody has described. */
    static final Tool USUAL_INSERT = new Tool(1, Tool.Shape.VEE, 8, 0, 1, 0, 85, true);

    private static final double GUESSED_RADIUS_MM = 25;

    public static boolean rotates(Job job) {
        return job.turnsA() || job.degreesAMmOfY() != 0;
    }

    /**
     * Empty for a job that is cut from a block.
     *
     * @param block as it was typed, or read from the header
     */
    static Optional<RoundStock> of(Job job, Optional<RoundBar> typed, Optional<Box> block) {
        boolean turned = job.mayBeTurned() && !rotates(job);
        if (typed.isPresent()) {
            RoundBar bar = typed.get();
            return Optional.of(new RoundStock(
                    new RoundBar(turned ? Axis.Z : Axis.X, bar.diameterMm(), bar.from(), bar.to(), bar.axisZ()),
                    Mounting.Origin.TYPED));
        }
        // A block only stands for the bar, whose findings then warn and do not block.
        Optional<RoundStock> inTheBlock = block.flatMap(box -> turned ? inALathe(box) : onTheRotaryAxis(box))
                .map(bar -> new RoundStock(bar, Mounting.Origin.HEADER));
        if (turned ? block.isPresent() : !rotates(job)) {
            return inTheBlock.filter(any -> turned);
        }
        return inTheBlock.or(() -> job.feedBounds()
                .map(cuts -> new RoundStock(
                        guess(job, cuts.movedBy(job.origin().times(-1)), turned), Mounting.Origin.GUESSED)));
    }

    private static Optional<RoundBar> inALathe(Box box) {
        boolean round = Math.abs(box.size().x() - box.size().y()) < 0.01
                && Math.hypot(box.centre().x(), box.centre().y()) < 0.01;
        return Optional.of(new RoundBar(
                        Axis.Z, box.size().x(), box.min().z(), box.max().z(), 0))
                .filter(any -> round);
    }

    private static Optional<RoundBar> onTheRotaryAxis(Box box) {
        boolean round = Math.abs(box.size().y() - box.size().z()) < 0.01
                && Math.abs(box.centre().y()) < 0.01;
        return Optional.of(new RoundBar(
                        Axis.X,
                        box.size().y(),
                        box.min().x(),
                        box.max().x(),
                        box.centre().z()))
                .filter(any -> round);
    }

    private static RoundBar guess(Job job, Box cuts, boolean turned) {
        if (turned) {
            return new RoundBar(
                    Axis.Z,
                    2 * Math.max(1, Math.max(cuts.max().x(), -cuts.min().x())),
                    cuts.min().z() - 5,
                    Math.max(0, cuts.min().z() + 1),
                    0);
        }
        double axisZ = axisZ(job);
        double top = axisZ < 0 ? 0 : (cuts.min().z() + cuts.max().z()) / 2;
        return new RoundBar(
                Axis.X,
                2 * Math.max(1, top - axisZ),
                cuts.min().x() - 5,
                cuts.max().x() + 5,
                axisZ);
    }

    /** The height of the rotary axis over the work zero. A job that cuts below Z0 has its zero on top, and only wrapping tells how far. */
    public static double axisZ(Job job) {
        double deepest =
                job.feedBounds().map(cuts -> cuts.min().z() - job.origin().z()).orElse(0.0);
        return job.wrapDiameterMm().isPresent()
                ? -job.wrapDiameterMm().getAsDouble() / 2
                : deepest > 0 ? 0 : Math.min(-GUESSED_RADIUS_MM, deepest);
    }
}
