package burin.workbench.check;

import burin.control.preflight.Air;
import burin.control.preflight.Job;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.gcode.translate.Tool;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.stock.Clearance;
import burin.workshop.stock.Mounting;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The air around a stock, for the tools of one job. */
final class StockAir implements Air {
    private final Clearance clearance;
    private final Box block;
    private final boolean knowsTheSides;
    private final Map<Integer, Tool> tools;
    private final Set<Integer> taps;

    /**
     * @param knowsTheSides without that, the stock may go on beyond them
     * @param tools those whose size and shape are sure. Any other cuts nothing, and is clear only above everything
     */
    StockAir(Mounting mounting, boolean knowsTheSides, Map<Integer, Tool> tools, Set<Integer> taps) {
        clearance = new Clearance(mounting);
        block = mounting.stock();
        this.knowsTheSides = knowsTheSides;
        this.tools = tools;
        this.taps = taps;
    }

    @Override
    public double clearZ() {
        return clearance.clearZ();
    }

    @Override
    public boolean isClear(int tool, Point from, Point to) {
        Tool known = tools.get(tool);
        if (taps.contains(tool)) {
            // A floating holder lets a tap lag behind the spindle.
            return false;
        }
        if (Math.min(from.z(), to.z()) >= clearZ() - 1e-6) {
            return true;
        }
        if (known == null) {
            return false;
        }
        double margin = -known.diameterMm() / 2;
        return (knowsTheSides || (isOverTheBlock(from, margin) && isOverTheBlock(to, margin)))
                && clearance.isClear(known, from, to);
    }

    private boolean isOverTheBlock(Point place, double margin) {
        return Math.abs(place.x() - block.centre().x()) <= block.size().x() / 2 + margin
                && Math.abs(place.y() - block.centre().y()) <= block.size().y() / 2 + margin;
    }

    @Override
    public boolean meetsTheBlock(int tool, Point from, Point to) {
        return clearance.meetsTheBlock(tools.getOrDefault(tool, StockSetup.USUAL_TOOL), from, to);
    }

    @Override
    public void cut(int tool, Point from, Point to) {
        Tool known = tools.get(tool);
        if (known != null) {
            clearance.cut(known, from, to);
        }
    }

    @Override
    public void renew() {
        clearance.renew();
    }

    /** One sentence for what the new rapids of a job rely on. Empty when it has none. */
    static Optional<Finding> reliance(Job job, Optional<StockAir> air) {
        Toolpath path = job.path();
        double lowest = Double.POSITIVE_INFINITY;
        boolean beside = false;
        boolean belowTheTop = false;
        int firstCut = IntStream.range(0, path.moves())
                .filter(move -> !path.isRapid(move))
                .findFirst()
                .orElse(0);
        for (int move = 0; move < path.moves(); move++) {
            if (path.isRapid(move) && job.isSpedUp(path.line(move))) {
                Point zero = job.origin().plus(new Point(0, 0, path.toolLength(move) - path.toolLength(firstCut)));
                Point from = path.point(move).minus(zero);
                Point to = path.point(move + 1).minus(zero);
                double low = Math.min(from.z(), to.z());
                lowest = Math.min(lowest, low);
                if (air.isPresent() && low < air.get().block.max().z()) {
                    beside |= !air.get().isOverTheBlock(from, 0) || !air.get().isOverTheBlock(to, 0);
                    belowTheTop = true;
                }
            }
        }
        if (lowest == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        Message sentence = belowTheTop ? air.orElseThrow().below(beside) : WorkbenchMessages.say("air-relies", lowest);
        return Optional.of(new Finding(1, Finding.Severity.NOTE, "air-relies", sentence, OptionalInt.empty()));
    }

    private Message below(boolean beside) {
        String sizes = tools.values().stream()
                .map(tool -> Decimals.brief(tool.diameterMm(), 3))
                .distinct()
                .collect(Collectors.joining(", "));
        return beside
                ? WorkbenchMessages.say(
                        "air-relies.sides",
                        clearZ(),
                        sizes,
                        block.min().x(),
                        block.max().x(),
                        block.min().y(),
                        block.max().y())
                : WorkbenchMessages.say("air-relies.tools", clearZ(), sizes);
    }
}
