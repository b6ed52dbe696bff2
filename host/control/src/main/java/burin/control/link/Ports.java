package burin.control.link;

import burin.control.internal.text.ControlMessages;
import burin.control.link.internal.port.Handover;
import burin.control.link.internal.port.SerialLibrary;
import burin.control.link.internal.port.SerialLine;
import burin.control.link.internal.port.StreamLink;
import burin.control.link.internal.port.WebSocketLine;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Finds and opens the ports that a board may be on. */
public final class Ports {
    public static final int USUAL_BAUD = 115_200;

    private static final int TIMEOUT_MS = 4000;
    private static final int TELNET = 23;

    /** Arduino (two), and the makers of the CH340, FTDI and CP210x chips on its clones. Then ST, Teensy, Raspberry Pi and Espressif. */
    private static final Set<Integer> BOARD_VENDORS =
            Set.of(0x2341, 0x2A03, 0x1A86, 0x0403, 0x10C4, 0x0483, 0x16C0, 0x2E8A, 0x303A);

    /** @param likelyBoard whether its USB maker is one that controller boards use */
    public record Port(String name, String description, boolean likelyBoard) {}

    private Ports() {}

    /** The serial ports, likely boards first. None is opened, since that resets a board. Ptys are not listed. */
    public static List<Port> list() {
        SerialLibrary.load();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> new Port(
                        port.getSystemPortPath().replace("\\\\.\\", ""),
                        port.getPortDescription(),
                        BOARD_VENDORS.contains(port.getVendorID())))
                .sorted(Comparator.comparing((Port port) -> !port.likelyBoard()).thenComparing(Port::name))
                .toList();
    }

    /**
     * It leaves the board running where the system allows that, from the second opening on.
     *
     * @param name a device path, a COM name, {@code tcp://host:port}, or for FluidNC {@code telnet://host} or {@code ws://host}
     */
    public static Link open(String name, int baud) throws Refusal {
        Handover.await(Home.ofUser(), name);
        return name.startsWith("ws://")
                ? openWebSocket(name)
                : isOnTheNetwork(name)
                        ? openTcp(name)
                        : SerialLine.open(name, baud).link();
    }

    /** Resets an Arduino on purpose, which loses its position. */
    public static Link openResetting(String name, int baud) throws Refusal {
        if (isOnTheNetwork(name)) {
            throw ControlMessages.refusal("port.no-reset", name);
        }
        Handover.await(Home.ofUser(), name);
        return SerialLine.openResetting(name, baud).link();
    }

    private static boolean isOnTheNetwork(String name) {
        return name.matches("(tcp|telnet|ws)://.*");
    }

    private static Link openWebSocket(String name) throws Refusal {
        try {
            return WebSocketLine.open(name, Duration.ofMillis(TIMEOUT_MS));
        } catch (IllegalArgumentException e) {
            throw ControlMessages.refusal("port.address", name);
        } catch (IOException e) {
            throw ControlMessages.refusal("port.unreachable", name, String.valueOf(e.getMessage()));
        }
    }

    private static Link openTcp(String name) throws Refusal {
        InetSocketAddress address;
        try {
            var uri = new URI(name);
            address = new InetSocketAddress(
                    uri.getHost(), uri.getPort() < 0 && name.startsWith("telnet") ? TELNET : uri.getPort());
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw ControlMessages.refusal("port.address", name);
        }
        try {
            var socket = new Socket();
            socket.setTcpNoDelay(true);
            socket.connect(address, TIMEOUT_MS);
            return new StreamLink(name, socket.getInputStream()::read, socket.getOutputStream()::write, socket);
        } catch (IOException e) {
            throw ControlMessages.refusal("port.unreachable", name, String.valueOf(e.getMessage()));
        }
    }

    /** Whether two names lead to one device, as a link under /dev/serial does, or COM3 in another letter case. */
    public static boolean areTheSame(String one, String other) {
        try {
            return one.equals(other)
                    || (one.matches("(?i)COM[0-9]+") && one.equalsIgnoreCase(other))
                    || (one.contains("/") && !one.contains("://") && Files.isSameFile(Path.of(one), Path.of(other)));
        } catch (IOException | InvalidPathException absent) {
            return false;
        }
    }
}
