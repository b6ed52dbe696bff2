package burin.workbench;

import burin.control.Controller;
import burin.control.commission.Commissioning;
import burin.control.preflight.Machine;
import burin.control.store.Heads;
import burin.control.store.Profile;
import burin.gcode.text.Refusal;
import burin.grbl.SettingLabel;
import burin.grbl.Settings;
import burin.workbench.machine.MachineLink;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** The orders about the port, the profile and the board's settings. */
public final class MachineOrders {
    /** One step in setting up a new machine. */
    public interface Trial<T> {
        CompletableFuture<T> on(Commissioning machine) throws Refusal;
    }

    private MachineOrders() {}

    public static Order<Void> findPorts() {
        return Order.of(Gate.ALWAYS, bench -> bench.connection.findPorts());
    }

    /** Completes once the port is open. */
    public static Order<Void> connect(String port, int baud, boolean resetting) {
        return Order.of(Gate.NO_JOB, bench -> bench.connection.connect(port, baud, resetting));
    }

    public static Order<Void> disconnect() {
        return Order.of(Gate.NO_JOB, bench -> bench.connection.disconnect());
    }

    /** Closes the port, and opens none until this work has ended. */
    public static <T> Order<T> lendThePort(Callable<T> work) {
        return Order.of(Gate.NO_JOB, bench -> bench.connection.lend(work));
    }

    public static Order<Void> chooseProfile(String name) {
        return Order.of(Gate.NO_JOB, bench -> bench.connection.choose(name));
    }

    public static Order<Void> findProfiles() {
        return Order.atOnce(Gate.ALWAYS, bench -> bench.profiles.findOthers());
    }

    /** Changes the chosen profile, and saves it. */
    public static Order<Void> saveProfile(UnaryOperator<Profile> change) {
        return Order.atOnce(Gate.NO_JOB, bench -> bench.profiles.save(change));
    }

    /** Waits for what was asked before, then reads the board afresh. */
    public static Order<Machine> read() {
        return Order.toTheBoard(Gate.LINK, Controller::read);
    }

    public static Order<SortedMap<Integer, SettingLabel>> describeSettings() {
        return Order.toTheBoard(Gate.FREE, Controller::describeSettings);
    }

    public static Order<Void> writeSettings(Settings wanted) {
        return Order.toTheBoard(Gate.FREE, board -> board.writeSettings(wanted));
    }

    public static Order<Void> sendAndWait(boolean on) {
        return Order.signal(Gate.LINK, board -> board.sendAndWait(on));
    }

    public static Order<Heads> heads() {
        return Order.toTheLink(Gate.FREE, MachineLink::heads);
    }

    public static Order<Void> changeHead(Heads heads, boolean toLaser) {
        return Order.toTheLink(Gate.TABLE, link -> link.changeHead(heads, toLaser));
    }

    public static <T> Order<T> commission(Trial<T> trial) {
        return Order.toTheBoard(Gate.FREE, board -> trial.on(new Commissioning(board)));
    }
}
