package burin.workbench.check;

import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Tool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;

/** A seeded job of pockets, slots, ramps, holes and side cuts in a block, with feeds where rapids could be. */
final class RandomMilling {
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final Tool tool;
    private final double unitMm;
    private final List<Box> clamps;
    private Point at = new Point(0, 0, 12);

    RandomMilling(int seed) {
        random = new Random(31L * seed * seed + seed);
        tool = Cuts.tool(Tool.Shape.values()[Math.max(0, random.nextInt(5) - 2)], between(1, 7));
        unitMm = random.nextInt(4) == 0 ? 25.4 : 1;
        clamps = random.nextInt(4) == 0 ? List.of(new Box(new Point(30, 22, 0), new Point(44, 34, 5))) : List.of();
        text.append(unitMm == 1 ? "G21" : "G20").append(" G90 M3 S9000 F10 / G0 X0 Y0 Z" + number(12));
        for (int cuts = 2 + random.nextInt(4); cuts > 0; cuts--) {
            cut();
        }
    }

    private double between(double least, double most) {
        return Math.round(100 * (least + (most - least) * random.nextDouble())) / 100.0;
    }

    private String number(double mm) {
        return Decimals.brief(mm / unitMm, 5);
    }

    private void feedTo(double x, double y, double z) {
        var to = new Point(x, y, z);
        if (to.distanceTo(at) > 0.05) {
            boolean relative = random.nextInt(6) == 0;
            text.append(relative ? " / G91 G1" : " / G90 G1");
            for (Axis axis : Axis.values()) {
                double way = to.get(axis) - at.get(axis);
                text.append(way == 0 ? "" : axis.letter() + number(relative ? way : to.get(axis)));
            }
            text.append(random.nextInt(3) == 0 ? "F" + number(between(100, 1200)) : "");
            at = to;
        }
    }

    private void enter(double x, double y, double z) {
        feedTo(x, y, at.z());
        feedTo(x, y, z);
    }

    private void cut() {
        double x = between(2, 25);
        double y = between(2, 15);
        double z = between(-6, -0.3);
        switch (random.nextInt(6)) {
            case 0 -> enter(x, y, z);
            case 1 -> {
                enter(between(-20, -1), y, z);
                feedTo(between(5, 60), between(2, 28), z);
            }
            case 2 -> {
                enter(x, y, between(0, 4));
                feedTo(between(2, 38), between(2, 28), z);
            }
            case 3 -> {
                enter(x, y, z);
                text.append(" / G90 G2 X" + number(x + 8) + " Y" + number(y) + " R" + number(between(4.1, 9)));
                at = new Point(x + 8, y, z);
            }
            default -> pocket(x, y, z);
        }
        feedTo(at.x(), at.y(), between(1.5, 12));
    }

    /** Its passes may be too far apart, which leaves thin walls. Then the tool wanders in it, and cuts deeper. */
    private void pocket(double x, double y, double z) {
        double step = tool.diameterMm() * between(0.3, 1.05);
        enter(x, y, z);
        for (int row = 0; row < 6; row++) {
            feedTo(at.x(), y + row * step, z);
            feedTo(row % 2 == 0 ? x + 14 : x, at.y(), z);
        }
        for (int moves = random.nextInt(5); moves > 0; moves--) {
            feedTo(x + between(0, 14), y + between(0, 5 * step), between(z, 0));
        }
        feedTo(at.x(), at.y(), 6);
        enter(x + between(0, 14), Math.min(28, y + between(0, 5 * step)), z - 1);
    }

    String text() {
        return text.toString();
    }

    StockSetup stock() {
        return new StockSetup(
                Optional.of(new Box(new Point(0, 0, -10), new Point(40, 30, 0))),
                Optional.of(tool),
                Optional.empty(),
                OptionalDouble.empty(),
                clamps,
                OptionalDouble.empty(),
                false);
    }
}
