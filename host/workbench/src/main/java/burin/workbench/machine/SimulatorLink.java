package burin.workbench.machine;

import static java.nio.charset.StandardCharsets.US_ASCII;

import burin.control.Journals;
import burin.control.link.Link;
import burin.control.store.Profile;
import burin.gcode.Axis;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.simulator.Board;
import burin.simulator.LiveBoard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A link to a simulated board in this process. */
public final class SimulatorLink implements Link {
    public static final String PORT = Journals.SIMULATOR;

    private final LiveBoard board;

    /** @param speed as in {@link LiveBoard} */
    public SimulatorLink(Board board, double speed) {
        this.board = new LiveBoard(board, speed);
    }

    /** A profile's machine as it is at power-on. One that homes has switches, and stands in the middle of its travel. */
    public static Board boardFor(Profile profile) {
        Settings settings = profile.settings();
        var board = new Board(profile.firmware().hasJogCommand() ? profile.firmware() : Firmware.UNO, settings);
        if (settings.isOn(Setting.HOMING)) {
            long[] high = new long[3];
            long[] low = new long[3];
            for (Axis axis : Axis.values()) {
                // The far switch lies a little beyond the travel, as on a real machine.
                double half = settings.travel().get(axis) / 2;
                boolean homesLow = settings.homesToMinimum(axis);
                high[axis.ordinal()] = Math.round((half + (homesLow ? 2 : 0.1)) * settings.stepsPerMm(axis));
                low[axis.ordinal()] = -Math.round((half + (homesLow ? 0.1 : 2)) * settings.stepsPerMm(axis));
            }
            board.bench().limitMax(high[0], high[1], high[2]);
            board.bench().limitMin(low[0], low[1], low[2]);
        }
        return board;
    }

    /** The same, ready for work: homed, with the profile's offsets, or else with G54 in the middle of the travel. */
    public static Board readyBoardFor(Profile profile) {
        Board board = boardFor(profile);
        boolean homes = profile.settings().isOn(Setting.HOMING);
        type(board, homes ? "$H" : "");
        Offsets middle = Offsets.ZERO.with(0, profile.settings().travel().times(homes ? -0.5 : 0));
        Offsets offsets = profile.offsets().orElse(middle);
        for (int slot : offsets.systems()) {
            Point origin = offsets.stored().get(slot);
            type(
                    board,
                    "G10L2P" + Offsets.numberOf(slot) + "X" + Decimals.brief(origin.x(), 4) + "Y"
                            + Decimals.brief(origin.y(), 4) + "Z" + Decimals.brief(origin.z(), 4));
        }
        return board;
    }

    private static void type(Board board, String line) {
        board.advanceTo(board.now() + TimeUnit.MILLISECONDS.toNanos(100));
        board.write((line + "\n").getBytes(US_ASCII));
        String said = "";
        long deadline = board.now() + TimeUnit.HOURS.toNanos(1);
        while (!said.contains("ok") && !said.contains("error") && board.advanceUntilOutput(deadline)) {
            said = new String(board.read(), US_ASCII);
        }
    }

    /** Does something to the board, from any thread. */
    public void handle(Consumer<Board> work) {
        board.look(running -> {
            work.accept(running);
            return true;
        });
    }

    /** Plugs the cable in again, with no fault to come. What the board has said meanwhile is lost. */
    public SimulatorLink replugged() {
        handle(running -> {
            running.faults().clear();

            running.read();
        });
        return this;
    }

    /** For looking at what the machine really did. */
    public LiveBoard board() {
        return board;
    }

    @Override
    public String name() {
        return PORT;
    }

    @Override
    public long now() {
        return board.now();
    }

    @Override
    public void write(byte[] bytes) {
        board.write(bytes);
    }

    @Override
    public byte[] read(long timeoutNanos) throws InterruptedException {
        if (board.look(running -> running.faults().isUnplugged())) {
            throw new UncheckedIOException(new IOException("unplugged"));
        }
        return board.read(timeoutNanos);
    }

    @Override
    public void wake() {
        board.wake();
    }

    @Override
    public void close() {
        // The board runs only while it is read, so there is nothing to stop.
    }
}
