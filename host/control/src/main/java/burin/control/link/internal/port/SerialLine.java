package burin.control.link.internal.port;

import burin.control.internal.text.ControlMessages;
import burin.control.link.Link;
import burin.gcode.text.Refusal;
import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.LoggerFactory;

/**
 * A serial port. An Arduino resets when DTR comes on. Linux and macOS turn DTR on at every opening, and off at the last
 * close if HUPCL is set, so there that flag is cleared. Windows turns it off at every close, so there it is never turned on.
 */
public final class SerialLine {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final long STTY_SECONDS = 3;
    private static final long DTR_OFF_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** The makers of the CH340, FTDI and CP210x chips. */
    private static final Set<Integer> BRIDGES = Set.of(0x1A86, 0x0403, 0x10C4);

    /** Those of the Uno and the Mega, under Arduino's two vendor numbers. */
    private static final Set<Integer> ARDUINO_PRODUCTS = Set.of(0x0001, 0x0010, 0x0042, 0x0043, 0x0242, 0x0243);

    private final String name;
    private final SerialPort port;

    private SerialLine(String name, int baud) throws Refusal {
        this.name = name;
        SerialLibrary.load();
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException e) {
            throw ControlMessages.refusal("port.absent", name);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        awaitBytes();
    }

    public static SerialLine open(String name, int baud) throws Refusal {
        var line = new SerialLine(name, baud);
        if (WINDOWS && line.talksWithoutDtr()) {
            line.port.clearDTR();
            line.port.clearRTS();
        }
        line.open();
        line.stty("-hupcl");
        return line;
    }

    /** Lets DTR fall, and brings it on again. */
    public static SerialLine openResetting(String name, int baud) throws Refusal {
        var line = new SerialLine(name, baud);
        line.open();
        line.stty("hupcl");
        line.port.closePort();
        LockSupport.parkNanos(DTR_OFF_NANOS);
        line.open();
        line.stty("-hupcl");
        return line;
    }

    /** Beside the process that has it. Empty where the system does not allow that. Nothing is read until {@link #link}. */
    public static Optional<SerialLine> share(String name, int baud) {
        try {
            var line = new SerialLine(name, baud);
            line.port.disableExclusiveLock();
            return Optional.of(line).filter(any -> !WINDOWS && line.port.openPort());
        } catch (Refusal absent) {
            return Optional.empty();
        }
    }

    /** A chip with USB of its own sends nothing until DTR is on, and is not reset by it either. */
    private boolean talksWithoutDtr() {
        int vendor = port.getVendorID();
        return BRIDGES.contains(vendor)
                || ((vendor == 0x2341 || vendor == 0x2A03) && ARDUINO_PRODUCTS.contains(port.getProductID()));
    }

    private void open() throws Refusal {
        if (!port.openPort()) {
            throw whyNot(name, port.getLastErrorCode());
        }
    }

    private void awaitBytes() {
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 0, 0);
    }

    /** jSerialComm clears HUPCL only by turning DTR or RTS off, which resets some boards and silences others. */
    private void stty(String flag) {
        if (WINDOWS) {
            return;
        }
        String option = System.getProperty("os.name").startsWith("Linux") ? "-F" : "-f";
        try {
            Process stty = new ProcessBuilder("stty", option, port.getSystemPortPath(), flag)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!stty.waitFor(STTY_SECONDS, TimeUnit.SECONDS) || stty.exitValue() != 0) {
                stty.destroyForcibly();
                throw new IOException("it failed");
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(SerialLine.class).warn("stty {} on {}: {}", flag, name, e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** For a process that shares the port, and must not take the bytes that come for its owner. */
    public void send(byte realtime) throws IOException {
        write(port, new byte[] {realtime});
    }

    public Link link() {
        // A process that shared the port may have changed this as it ended.
        awaitBytes();
        return new StreamLink(
                name, into -> port.readBytes(into, into.length), bytes -> write(port, bytes), port::closePort);
    }

    private static void write(SerialPort port, byte[] bytes) throws IOException {
        int done = 0;
        while (done < bytes.length) {
            int count = port.writeBytes(bytes, bytes.length - done, done);
            if (count <= 0) {
                throw new IOException("the port takes no more bytes");
            }
            done += count;
        }
    }

    /** By errno, or on Windows by its own codes, where 5 means that another program has the port. */
    private static Refusal whyNot(String name, int code) {

        return switch (code) {
            case 2, 6, 19 -> ControlMessages.refusal("port.absent", name);
            case 1, 13 -> ControlMessages.refusal("port.denied", name);
            case 11, 16, 35 -> ControlMessages.refusal("port.busy", name);
            default ->
                WINDOWS && code == 5
                        ? ControlMessages.refusal("port.busy", name)
                        : ControlMessages.refusal("port.failed", name, code);
        };
    }
}
