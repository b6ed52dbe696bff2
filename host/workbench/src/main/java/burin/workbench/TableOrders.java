package burin.workbench;

import burin.control.Controller;
import burin.control.preflight.HeightMap;
import burin.control.preflight.Job;
import burin.control.store.Fixtures;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.grbl.Realtime;
import burin.workbench.machine.ProbeRoutine;

/** The orders that move the table, stop it, or set its zero. {@link Controller} says what each does. */
public final class TableOrders {
    private TableOrders() {}

    public static Order<Void> hold() {
        return Order.signal(Gate.LINK, Controller::hold);
    }

    public static Order<Void> stop() {
        return Order.toTheBoard(Gate.LINK, Controller::stop);
    }

    /** After a hold or an M0. */
    public static Order<Void> resume() {
        return Order.signal(Gate.RESUME, Controller::resume);
    }

    public static Order<Void> override(Realtime command) {
        return Order.signal(Gate.LINK, board -> board.override(command));
    }

    public static Order<Void> unlock() {
        return Order.toTheBoard(Gate.FREE, Controller::unlock);
    }

    public static Order<Void> home() {
        return Order.toTheBoard(Gate.HOMING, Controller::home);
    }

    /** A typed line, which the board judges. */
    public static Order<Void> send(String line) {
        return Order.toTheBoard(Gate.LINK, board -> board.send(line));
    }

    public static Order<Void> select(Code workSystem) {
        return Order.toTheBoard(Gate.TABLE, board -> board.send(workSystem.toString()));
    }

    public static Order<Void> jog(Point byMm, double mmPerMin) {
        return Order.toTheBoard(Gate.TABLE, board -> board.jog(byMm, mmPerMin));
    }

    public static Order<Void> startJog(Point direction, double mmPerMin) {
        return Order.toTheBoard(Gate.TABLE, board -> board.startJog(direction, mmPerMin));
    }

    public static Order<Void> keepJogging() {
        return Order.signal(Gate.LINK, Controller::keepJogging);
    }

    public static Order<Void> stopJog() {
        return Order.signal(Gate.LINK, Controller::stopJog);
    }

    /** @param axes such as XY, or A */
    public static Order<Void> zero(String axes) {
        return Order.toTheLink(Gate.TABLE, link -> link.setWork(axes, 0));
    }

    /** Moves the work origin, so that the tool's place on an axis reads as this. */
    public static Order<Void> setWork(char axis, double value) {
        return Order.toTheLink(Gate.TABLE, link -> link.setWork(String.valueOf(axis), value));
    }

    /** Clear of the open program's work. */
    public static Order<Void> goToZero() {
        return Order.of(
                Gate.TABLE,
                bench -> bench.link().controller().goToZero(bench.now().job()));
    }

    public static Order<Void> trace(Job job) {
        return Order.toTheBoard(Gate.TABLE, board -> board.trace(job));
    }

    public static Order<Void> probe(ProbeRoutine routine, int side, Fixtures fixtures) {
        return Order.toTheLink(Gate.TABLE, link -> link.probe(routine, side, fixtures));
    }

    public static Order<HeightMap> probe(HeightMap.Grid grid, Fixtures fixtures) {
        return Order.toTheLink(Gate.IDLE, link -> link.probe(grid, fixtures));
    }

    public static Order<Void> frame(Job job, double percent) {
        return Order.toTheBoard(Gate.TABLE, board -> board.laser().frame(job, percent));
    }

    public static Order<Void> startPulse(double percent) {
        return Order.toTheBoard(Gate.TABLE, board -> board.laser().startPulse(percent));
    }

    public static Order<Void> keepPulsing() {
        return Order.signal(Gate.LINK, board -> board.laser().keepPulsing());
    }

    public static Order<Void> stopPulse() {
        return Order.signal(Gate.LINK, board -> board.laser().stopPulse());
    }
}
