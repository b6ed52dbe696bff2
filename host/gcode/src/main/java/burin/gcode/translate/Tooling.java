package burin.gcode.translate;

import burin.gcode.cure.ChosenCure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.Optional;

/**
 * What a machine has to cut with.
 *
 * @param taps whether its spindle reverses and its tap holder floats, which G84 and G74 need
 * @param laser whether its owner has said that it carries a laser and no spindle
 * @param spindleByHand whether its spindle has a switch of its own, and ignores M3 and M5
 * @param penUp on a plotter, the words that lift the pen, such as M5 or M3S90
 */
public record Tooling(
        List<Tool> tools,
        boolean taps,
        Capacity capacity,
        boolean laser,
        boolean spindleByHand,
        Optional<String> penUp) {
    public static final Tooling NONE = new Tooling(List.of(), false);

    public Tooling {
        tools = List.copyOf(tools);
    }

    public Tooling(List<Tool> tools, boolean taps, Capacity capacity, boolean laser) {
        this(tools, taps, capacity, laser, false, Optional.empty());
    }

    public Tooling(List<Tool> tools, boolean taps, Capacity capacity) {
        this(tools, taps, capacity, false);
    }

    public Tooling(List<Tool> tools, boolean taps) {
        this(tools, taps, Capacity.UNKNOWN);
    }

    public Tooling withLaser(boolean isALaser) {
        return new Tooling(tools, taps, capacity, isALaser, spindleByHand, penUp);
    }

    public Tooling withTools(List<Tool> table, boolean canTap) {
        return new Tooling(table, canTap, capacity, laser, spindleByHand, penUp);
    }

    public Tooling withCapacity(Capacity known) {
        return new Tooling(tools, taps, known, laser, spindleByHand, penUp);
    }

    /** @param liftsThePen as it was typed, or blank for a machine with no pen */
    public Tooling withSpindle(boolean byHand, String liftsThePen) throws Refusal {
        List<String> pen = liftsThePen.isBlank() ? List.of() : List.of("pen=" + liftsThePen);
        return new Tooling(
                tools, taps, capacity, laser, byHand, Cures.parse(pen).penUp());
    }

    /** What it says of the spindle and the pen, as the cures that say the same for one job. */
    public Cures asCures() {
        Cures byHand = spindleByHand ? Cures.of(new ChosenCure.SpindleByHand()) : Cures.NONE;
        return penUp.map(words -> byHand.with(Cures.of(KnownCures.pen(words)))).orElse(byHand);
    }

    public Optional<Tool> tool(int number) {
        return tools.stream().filter(tool -> tool.number() == number).findFirst();
    }
}
