package burin.app.pendant;

import burin.control.link.Link;
import burin.control.preflight.Preflight;
import burin.control.preflight.Stretch;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.simulator.Board;
import burin.workbench.JobOrders;
import burin.workbench.MachineOrders;
import burin.workbench.Order;
import burin.workbench.ProgramOrders;
import burin.workbench.Workbench;
import burin.workbench.machine.Computer;
import burin.workbench.machine.MachineState;
import burin.workbench.machine.SimulatorLink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code serve} puts behind a pendant: a workbench on a simulated board. */
record Served(Workbench workbench, SimulatorLink simulation, Path file) implements AutoCloseable {
    static Served in(Path folder, double speed) {
        var simulation = new SimulatorLink(new Board(), speed);
        Workbench workbench = Workbench.forOneCommand(
                new Computer() {
                    @Override
                    public Home home() {
                        return Home.at(folder);
                    }

                    @Override
                    public Link open(String port, int baud, Profile profile) {
                        return simulation;
                    }
                },
                Profile.STOCK);
        workbench.give(MachineOrders.connect(SimulatorLink.PORT, 0, false)).join();
        workbench.give(MachineOrders.read()).join();
        return new Served(workbench, simulation, folder.resolve("part.nc"));
    }

    <T> T await(Order<T> order) {
        return workbench.give(order).join();
    }

    void offer(String program) throws IOException {
        await(ProgramOrders.open(Files.writeString(file, program)));
    }

    void start(String program) throws Refusal {
        await(JobOrders.start(
                Stretch.of(new Preflight(await(MachineOrders.read())).check(Source.of("old.nc", program)))));
    }

    MachineState machine() {
        return workbench.now().machine();
    }

    Point position() {
        return simulation.board().look(Board::position);
    }

    @Override
    public void close() {
        workbench.close().join();
    }
}
