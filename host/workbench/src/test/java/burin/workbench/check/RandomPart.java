package burin.workbench.check;

import burin.gcode.Box;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded program for a true stock and a true tool, as a person or a free CAM licence writes it, with or without a header. */
final class RandomPart {
    final Box stock;
    final Tool tool;
    final boolean hasAHeader;

    private final Random random;
    private final List<String> lines = new ArrayList<>();
    private final boolean hasRapids;
    private final double top;
    private final double clear;
    private final double approach;

    RandomPart(int seed, boolean zeroOnTheBed) {
        random = new Random(7919L * seed * seed + seed);
        double width = between(40, 120);
        var size = new Point(
                width,
                Math.round(random.nextBoolean() ? width * between(1.3, 1.9) : width / between(1.3, 1.9)),
                between(4, 25));
        stock = new Box(Point.ZERO, size).movedBy(new Point(0, 0, zeroOnTheBed ? 0 : -size.z()));
        tool = Cuts.tool(Tool.Shape.FLAT, 2 + random.nextInt(7));
        hasAHeader = random.nextInt(3) == 0;
        hasRapids = random.nextBoolean();
        top = stock.max().z();
        approach = top + between(1, 6);
        clear = approach + between(0, 12);
        if (hasAHeader) {
            lines.add("(T1 D=" + number(tool.diameterMm()) + " CR=0. - flat end mill)");
            lines.add("(STOCK/BLOCK," + number(size.x()) + "," + number(size.y()) + "," + number(size.z()) + ",0,0,"
                    + number(-stock.min().z()) + ")");
        }
        lines.add("G21 G90 T1 M6 / M3 S9000 / G4 P3 / G0 Z" + number(clear));
        for (int features = 1 + random.nextInt(4); features > 0; features--) {
            feature();
            lines.add((hasRapids ? "G0 Z" : "G1 F1500 Z") + number(clear));
        }
        lines.add("M5 / M30");
    }

    private double between(double least, double most) {
        return Math.round(10 * (least + (most - least) * random.nextDouble())) / 10.0;
    }

    private static String number(double mm) {
        return Decimals.brief(mm, 3);
    }

    private void enter(double x, double y, double z) {
        lines.add((hasRapids ? "G0" : "G1 F1500") + " X" + number(x) + " Y" + number(y) + " / Z" + number(approach)
                + " / G1 F200 Z" + number(z));
    }

    private void feed(double x, double y) {
        lines.add("G1 F600 X" + number(x) + " Y" + number(y));
    }

    private void feature() {
        Point size = stock.size();
        double edge = tool.diameterMm() / 2 + 1;
        double x = between(edge, size.x() - 16);
        double y = between(edge, size.y() - 16);
        double z = top - between(0.3, Math.min(6, size.z() - 1));
        switch (random.nextInt(6)) {
            case 0 -> enter(x, y, stock.min().z() - between(0, 3));
            case 1 -> {
                enter(x, y, z);
                feed(between(edge, size.x() - edge), between(edge, size.y() - edge));
            }
            case 2 -> {
                enter(-edge - between(0, 10), y, z);
                feed(size.x() + edge + between(0, 6), y);
            }
            case 3 -> outline(edge + between(0, 6), stock.min().z() - between(0, 1));
            default -> pocket(x, y, z);
        }
    }

    private void outline(double inset, double bottom) {
        int levels = 1 + random.nextInt(3);
        enter(inset, inset, top - (top - bottom) / levels);
        for (int level = 1; level <= levels; level++) {
            lines.add("G1 F200 Z" + number(top - (top - bottom) * level / levels));
            feed(stock.max().x() - inset, inset);
            feed(stock.max().x() - inset, stock.max().y() - inset);
            feed(inset, stock.max().y() - inset);
            feed(inset, inset);
        }
    }

    /** Either its passes overlap and a deeper slot follows, or they are grooves, and a shallower one is cut in a rib between them. */
    private void pocket(double x, double y, double z) {
        boolean ribs = random.nextBoolean();
        double step = tool.diameterMm() * (ribs ? 2.2 : between(0.4, 0.9));
        int rows = (int) Math.max(2, Math.min(6, (stock.max().y() - y) / step));
        double far = between(x + 12, stock.max().x() - 2);
        enter(x, y, z);
        for (int row = 0; row < rows; row++) {
            feed(row % 2 == 0 ? x : far, y + row * step);
            feed(row % 2 == 0 ? far : x, y + row * step);
        }
        lines.add((hasRapids ? "G0 Z" : "G1 F1500 Z") + number(clear));
        enter(x + 3, y + step / 2, ribs ? (z + top) / 2 : Math.max(stock.min().z(), z - 1));
        feed(far - 3, y + step / 2);
    }

    String text() {
        return String.join(" / ", lines);
    }
}
