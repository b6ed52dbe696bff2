package burin.workbench;

import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded program for a {@link Shop}'s blank, and the cuts that it means, worked out side by side from the blank's corner. */
final class DayProgram {
    private static final double CLEAR_MM = 5;

    private final List<String> lines = new ArrayList<>();
    private final List<Shop.Cut> cuts = new ArrayList<>();
    private final Shop shop;
    private final Random random;
    private final String travel;
    private Point here = Point.ZERO;

    DayProgram(Shop shop, Random random) {
        this.shop = shop;
        this.random = random;
        travel = shop.marks() || random.nextBoolean() ? "G0" : "G1 F600";
        lines.add("G21 G90 G17");
        if (!shop.marks() && random.nextBoolean()) {
            lines.add("T1 M6");
        }
        lines.add(random.nextBoolean() ? "G54" : "");
        lines.add(
                shop.kind == Shop.Kind.PEN
                        ? pen(false)
                        : shop.kind == Shop.Kind.LASER ? "M4 S0" : "M3 S900\nG0" + z(CLEAR_MM));
        for (int shape = 0, shapes = 2 + random.nextInt(2); shape < shapes; shape++) {
            if (shape > 0 && !shop.marks() && random.nextInt(3) == 0) {
                lines.add("T" + (shape + 1) + " M6\nM3 S900");
            }
            if (shop.kind == Shop.Kind.MILL && random.nextInt(4) == 0) {
                holes(shape);
            } else {
                groove(shape);
            }
        }
        if (shop.kind == Shop.Kind.MILL && random.nextInt(3) == 0) {
            lines.add(random.nextBoolean() ? "G28 G91 Z0\nG90" : "G28");
        }
        lines.add(shop.kind == Shop.Kind.PEN ? "G0 X0 Y0" : "M5\nM30");
    }

    private String pen(boolean down) {
        return ((shop.penDown == Code.M3) == down ? "M3 S90" : "M5") + "\nG4 P0.2";
    }

    /** The words that lift this shop's pen. */
    static String penUp(Shop shop) {
        return shop.penDown == Code.M3 ? "M5" : "M3S90";
    }

    private String z(double overTheTop) {
        return " Z" + Decimals.brief(overTheTop + shop.zeroDepth, 3);
    }

    /** Each shape has a strip of its own, so that no cut can hide a gap in another. */
    private Point spotIn(int strip, double z) {
        return new Point(3 + 6.5 * strip + random.nextInt(5) / 2.0, 2 + random.nextInt(11), z);
    }

    private static String xy(Point place) {
        return " X" + Decimals.brief(place.x(), 3) + " Y" + Decimals.brief(place.y(), 3);
    }

    private void groove(int strip) {
        here = spotIn(strip, shop.marks() ? -1 : -0.5 - random.nextInt(4) / 2.0);
        lines.add(travel + xy(here));
        if (shop.kind == Shop.Kind.PEN) {
            lines.add(pen(true));
        } else if (!shop.marks()) {
            lines.add("G1 F400" + z(here.z()));
            cuts.add(new Shop.Cut(here.with(Axis.Z, 0), here));
        }
        for (int move = 2 + random.nextInt(2); move > 0; move--) {
            Point to = spotIn(strip, here.z()).with(Axis.Y, 2 + (here.y() - 1 + random.nextInt(10)) % 11);
            lines.add(
                    "G1 F" + (300 + 100 * random.nextInt(4)) + xy(to) + (shop.kind == Shop.Kind.LASER ? " S500" : ""));
            cuts.add(new Shop.Cut(here, to));
            here = to;
            if (!shop.marks() && random.nextInt(15) == 0) {
                lines.add("M0");
            }
        }
        lines.add(shop.kind == Shop.Kind.PEN ? pen(false) : shop.marks() ? "S0" : travel + z(CLEAR_MM));
    }

    private void holes(int strip) {
        for (int row : List.of(2, 12, 6)) {
            Point bottom = spotIn(strip, -2).with(Axis.Y, row);
            lines.add("G98 G81 F300" + xy(bottom) + z(bottom.z()) + z(1).replace('Z', 'R'));
            cuts.add(new Shop.Cut(bottom.with(Axis.Z, 0), bottom));
        }
        lines.add("G80");
    }

    Source source() throws Refusal {
        return Source.of("part.nc", String.join("\n", lines) + "\n");
    }

    List<Shop.Cut> cuts(Placement placed) {
        return cuts.stream()
                .map(cut -> new Shop.Cut(place(cut.from(), placed), place(cut.to(), placed)))
                .toList();
    }

    private static Point place(Point point, Placement placed) {
        return point.with(Axis.X, placed.mirrorX() ? -point.x() : point.x()).plus(placed.move());
    }
}
