package burin.app.window;

import burin.app.gamepad.Gamepad;
import burin.app.window.model.Desktop;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.simulator.Board;
import burin.simulator.LiveBoard;
import burin.workbench.machine.SimulatorLink;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A computer for tests. Every port leads to a simulated board, and the file dialog gives what the test has chosen. */
final class TestDesktop implements Desktop {
    volatile List<Ports.Port> ports = List.of();
    volatile Function<Profile, Board> boards = SimulatorLink::readyBoardFor;
    volatile double speed = 1;
    volatile Optional<Path> chosen = Optional.empty();
    volatile LiveBoard board;
    volatile Optional<Gamepad.Grip> grip = Optional.empty();
    volatile String openedPort = "";
    final AtomicInteger padReads = new AtomicInteger();
    final AtomicInteger listings = new AtomicInteger();

    private final Path folder;

    TestDesktop(Path folder) {
        this.folder = folder;
    }

    @Override
    public Home home() {
        return Home.at(folder.resolve("home"));
    }

    @Override
    public List<Ports.Port> ports() {
        listings.incrementAndGet();
        return ports;
    }

    @Override
    public Link open(String port, int baud, Profile profile) {
        var simulation = new SimulatorLink(boards.apply(profile), speed);
        board = simulation.board();
        openedPort = port;
        return simulation;
    }

    @Override
    public Optional<Path> chooseToOpen(String title, Optional<Path> near) {
        return chosen;
    }

    @Override
    public Optional<Path> chooseToSave(String title, Optional<Path> near, String name) {
        return chosen;
    }

    @Override
    public int pendantPort() {
        return 0;
    }

    @Override
    public Gamepad gamepad() {
        return new Gamepad() {
            @Override
            public Optional<Grip> read() {
                padReads.incrementAndGet();
                return grip;
            }

            @Override
            public void close() {}
        };
    }
}
