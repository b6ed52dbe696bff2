package burin.workbench.machine;

import burin.control.store.Fixtures;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.simulator.Bench;
import burin.simulator.Board;
import java.util.function.Predicate;

/** Something for the simulator's probe to find, laid near where its tool stands. */
public final class SimulatedProbeTargets {
    private static final double GAP_MM = 4;

    private SimulatedProbeTargets() {}

    public static void lay(Board board, ProbeRoutine routine, int side, Fixtures fixtures) {
        double gap = Math.min(GAP_MM, fixtures.searchMm() / 2);
        double across = side % 2 == 0 ? 1 : -1;
        double along = side < 2 ? 1 : -1;
        double sensor = fixtures.sensor()
                .filter(any -> board.settings().isOn(Setting.HOMING))
                .map(place -> place.z() - board.position().z())
                .orElse(0.0);
        lay(
                board,
                switch (routine) {
                    case Z -> tool -> tool.z() <= -gap;
                    case EDGE -> tool -> across * (side < 2 ? tool.x() : tool.y()) >= gap;
                    case CORNER -> tool -> tool.z() <= -gap && across * tool.x() >= -gap && along * tool.y() >= -gap;
                    case BORE -> tool -> Math.hypot(tool.x() - gap / 2, tool.y() + gap / 3) >= 1.5 * gap;
                    case REFERENCE, LENGTH -> tool -> tool.z() <= Math.min(0, sensor) - gap;
                });
    }

    /** Gives the table the faults of a first build: a reversed Y, backlash in X, and a Z screw of another pitch. */
    public static void giveBuildFaults(Board board) {
        board.bench().drive(Axis.X, 320, false, 19);
        board.bench().drive(Axis.Y, 320, true, 3);
        board.bench().drive(Axis.Z, 400, false, 6);
    }

    /** A circuit board that is tilted and bowed by some tenths of a millimetre. */
    public static void layACircuitBoard(Board board) {
        lay(board, tool -> tool.z() <= -1.5 + 0.2 * Math.sin(tool.x() / 25) + 0.15 * Math.sin(tool.y() / 18));
    }

    /** @param touches takes the tool's place, in mm from where it is now */
    private static void lay(Board board, Predicate<Point> touches) {
        Bench bench = board.bench();
        Settings settings = board.settings();
        long[] from = {bench.steps(Axis.X), bench.steps(Axis.Y), bench.steps(Axis.Z)};
        bench.lay((x, y, z) -> touches.test(new Point(
                (x - from[0]) / settings.stepsPerMm(Axis.X),
                (y - from[1]) / settings.stepsPerMm(Axis.Y),
                (z - from[2]) / settings.stepsPerMm(Axis.Z))));
    }
}
