package burin.app.cli;

import burin.app.Language;
import burin.control.preflight.Machine;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "jog")
final class JogCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "WORD", descriptionKey = "jog-words")
    List<String> words = List.of();

    @Option(names = "--feed", paramLabel = "MM/MIN")
    double feed = 500;

    @Option(names = "--zero", paramLabel = "AXES")
    String zero = "";

    @Option(names = "--home")
    boolean home;

    @Option(names = "--unlock")
    boolean unlock;

    @Option(names = "--json")
    boolean json;

    @Mixin
    PortOptions port = new PortOptions();

    @Mixin
    MachineOptions machine = new MachineOptions();

    JogCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        Point by = distance();
        Map<Axis, Double> zeroes = new EnumMap<>(Axis.class);
        for (String letter : zero.chars().mapToObj(Character::toString).toList()) {
            zeroes.put(axis(letter, "--zero", zero), 0.0);
        }
        if (words.isEmpty() && zeroes.isEmpty() && !home && !unlock) {
            throw new Exit(Exit.USAGE, Language.message("jog.nothing"));
        }
        if (!(feed >= 1 && feed <= 1e6)) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--feed", feed));
        }
        try (Attached board = port.attach(machine.profile(), terminal)) {
            board.free(home, unlock);
            if (by.distanceTo(Point.ZERO) > 0) {
                Machine before = board.read();
                checkReach(by, before);
                board.move(controller -> controller.jog(by, feed));
                checkArrival(by, before, board);
            }
            if (!zeroes.isEmpty()) {
                board.await(board.controller().setWorkPosition(zeroes));
            }
            board.read();
            StatusCommand.print(board.snapshot(), port.port, json, terminal);
            return Exit.DONE;
        }
    }

    /** The window stops a jog at the end of the travel. A script must not go on from a place that it did not ask for. */
    private static void checkReach(Point by, Machine machine) throws Exit {
        Point target = machine.setup().position().plus(by);
        for (Axis axis : Axis.values()) {
            double to = target.get(axis);
            if (machine.reach()
                    .filter(box -> by.get(axis) > 0
                            ? to > box.max().get(axis)
                            : by.get(axis) < 0 && to < box.min().get(axis))
                    .isPresent()) {
                throw new Exit(Exit.REFUSED, Language.message("jog.past-travel", axis.name(), to));
            }
        }
    }

    /** A hold button or the door ends a jog early, and the board calls that no error. */
    private static void checkArrival(Point by, Machine before, Attached board) throws Exit {
        // On GRBL 0.9 the last report may date from just before the end of the move.
        Point reached = board.read().setup().position();
        Point off = reached.minus(before.setup().position().plus(by));
        for (Axis axis : Axis.values()) {
            if (Math.abs(off.get(axis)) > 0.02 + 2 / before.settings().stepsPerMm(axis)) {
                throw new Exit(Exit.FAILED, Language.message("jog.cut-short", axis.name(), Math.abs(off.get(axis))));
            }
        }
    }

    private Point distance() throws Exit {
        Map<Axis, Double> given = new EnumMap<>(Axis.class);
        for (String word : words) {
            Axis axis = axis(word.isEmpty() ? "" : word.substring(0, 1), "WORD", word);
            OptionalDouble mm = Decimals.typed(word.substring(1).replaceFirst("^=", ""));
            if (mm.isEmpty() || given.put(axis, mm.getAsDouble()) != null) {
                throw new Exit(Exit.USAGE, Language.message("usage.value", "WORD", word));
            }
        }
        return new Point(
                given.getOrDefault(Axis.X, 0.0), given.getOrDefault(Axis.Y, 0.0), given.getOrDefault(Axis.Z, 0.0));
    }

    private static Axis axis(String letter, String flag, String value) throws Exit {
        if (!letter.matches("[XYZxyz]")) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", flag, value));
        }
        return Axis.valueOf(letter.toUpperCase(Locale.ROOT));
    }
}
