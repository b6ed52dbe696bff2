package burin.control.preflight;

import java.util.Locale;
import java.util.Random;

/** Writes a program in LinuxCNC's dialect, with cycles, compensation, loops and offsets. The same seed gives the same one. */
final class RandomProgram {
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final double unit;
    private int label = 100;

    RandomProgram(long seed) {
        random = new Random(seed * 7919);
        unit = random.nextInt(4) == 0 ? 25.4 : 1;
        say((unit == 1 ? "G21" : "G20") + " G90 G17 F%s S500 M3", 300);
        for (int piece = 2 + random.nextInt(4); piece > 0; piece--) {
            piece(0);
        }
        say("M2");
    }

    String text() {
        return text.toString();
    }

    private double between(double low, double high) {
        return low + random.nextDouble() * (high - low);
    }

    /** Each number is a length in mm, and is written in the program's unit. */
    private void say(String pattern, double... mm) {
        Object[] numbers = new Object[mm.length];
        for (int i = 0; i < mm.length; i++) {
            numbers[i] = String.format(Locale.ROOT, "%.6f", mm[i] / unit);
        }
        text.append(pattern.formatted(numbers)).append('\n');
    }

    private void piece(int depth) {
        say("G0 Z%s", between(4, 12));
        switch (random.nextInt(depth < 2 ? 6 : 4)) {
            case 0 -> cycle();
            case 1 -> outline();
            case 2 -> offset();
            case 3 -> helix();
            default -> control(depth);
        }
    }

    private void cycle() {
        int code = new int[] {73, 81, 82, 83, 85, 86, 89}[random.nextInt(7)];
        String head =
                "G" + (98 + random.nextInt(2)) + " G" + code + (code == 82 || code == 86 || code == 89 ? " P0.1" : "");
        String peck = code == 73 || code == 83 ? " Q%s" : "";
        if (random.nextBoolean()) {
            say(
                    head + " X%s Y%s Z%s R%s" + peck,
                    between(-40, 40),
                    between(-40, 40),
                    between(-9, -1),
                    between(0.5, 6),
                    between(1, 4));
            for (int hole = random.nextInt(4); hole > 0; hole--) {
                say(random.nextBoolean() ? "X%s" : "Y%s Z%s", between(-40, 40), between(-9, -1));
            }
        } else {
            say(
                    "G91 " + head + " L" + (1 + random.nextInt(4)) + " X%s Y%s Z%s R%s" + peck,
                    between(-9, 9),
                    between(-9, 9),
                    between(-9, -2),
                    between(-3, -0.5),
                    between(1, 4));
        }
        say("G80 G90");
    }

    /** A star of lines and arcs, with both inside and outside corners. */
    private void outline() {
        int corners = 4 + random.nextInt(4);
        double sense = random.nextBoolean() ? 1 : -1;
        say("G0 X%s Y0", between(70, 90));
        say("G1 Z-0.05");
        say(
                random.nextBoolean()
                        ? "G" + (41 + random.nextInt(2)) + " D1"
                        : "G" + (41 + random.nextInt(2)) + ".1 D%s",
                between(1, 8));
        for (int corner = 0; corner < corners; corner++) {
            double angle = sense * 2 * Math.PI * corner / corners + between(0.1, 0.2);
            double radius = between(22, 55);
            String move =
                    corner == 0 || random.nextBoolean() ? "G1 X%s Y%s" : "G" + (2 + random.nextInt(2)) + " X%s Y%s R%s";
            say(move, radius * Math.cos(angle), radius * Math.sin(angle), between(60, 120));
            if (random.nextInt(5) == 0) {
                say("G1 Z%s", between(-4, -2));
            }
        }
        say("G40");
        say("G1 X%s Y%s", between(80, 90), between(-60, 60));
    }

    private void offset() {
        int system = 1 + random.nextInt(6);
        switch (random.nextInt(3)) {
            case 0 ->
                say(
                        "G10 L2 P" + system + " X%s Y%s Z%s\nG" + (53 + system),
                        between(-30, 30),
                        between(-30, 30),
                        between(-3, 3));
            case 1 -> say("G92 X%s Y%s", between(-30, 30), between(-30, 30));
            default -> say("G92.1");
        }
        say("G0 X%s Y%s", between(-40, 40), between(-40, 40));
    }

    private void helix() {
        say(
                "G" + (2 + random.nextInt(2)) + " P" + (1 + random.nextInt(3)) + " Z%s I%s J%s",
                between(-3, 0),
                between(2, 9),
                between(-9, 9));
    }

    private void control(int depth) {
        int own = label++;
        int times = 1 + random.nextInt(3);
        String name = "#<_n" + own + ">";
        String[][] forms = {
            {"o%d repeat [%d]", "o%d endrepeat"},
            {"o%d while [N LT %d]", "N = [N + 1]\no%d endwhile"},
            {"o%d do", "N = [N + 1]\no%d while [N LT %d]"},
            {"o%d if [%d MOD 2 EQ 0]\nG1 X1\no%1$d elseif [%2$d GT 1 AND SQRT[4] EQ 2]", "o%d else\nG1 Y-1\no%1$d endif"
            }
        };
        String[] form = forms[random.nextInt(forms.length)];
        say(name + " = 0");
        say(form[0].formatted(own, times).replaceAll("\\bN\\b", name));
        say(
                "G1 X[%s * COS[" + name + " * 40]] Y[%s - 2 ** " + name + " / ATAN[1]/[1] + FIX[-0.5]]",
                between(5, 30),
                between(5, 30));
        piece(depth + 1);
        say(form[1].formatted(own, times).replaceAll("\\bN\\b", name));
    }
}
