package burin.app.pendant;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A relay on loopback between a browser and the pendant, which can fail as a wireless network does. */
final class Wifi implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final Set<Socket> webSockets = ConcurrentHashMap.newKeySet();
    private final Set<Socket> silent = ConcurrentHashMap.newKeySet();

    /** While it is out of range, nothing passes. */
    volatile boolean inRange = true;

    Wifi(int pendantPort) throws IOException {
        inTheBackground(() -> {
            while (!door.isClosed()) {
                Socket phone = door.accept();
                var pendant = new Socket(InetAddress.getLoopbackAddress(), pendantPort);
                open.addAll(List.of(phone, pendant));
                inTheBackground(() -> relay(phone, pendant, phone));
                inTheBackground(() -> relay(pendant, phone, phone));
            }
        });
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inTheBackground(Work work) {
        var thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // That is how each of them ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void relay(Socket from, Socket to, Socket phone) throws IOException {
        byte[] bytes = new byte[8192];
        try {
            for (int count = from.getInputStream().read(bytes);
                    count > 0;
                    count = from.getInputStream().read(bytes)) {
                if (new String(bytes, 0, count, ISO_8859_1).startsWith("GET /socket")) {
                    webSockets.add(phone);
                }
                if (!inRange) {
                    silent.add(phone);
                }
                if (!silent.contains(phone)) {
                    to.getOutputStream().write(bytes, 0, count);
                }
            }
        } finally {
            if (!silent.contains(phone)) {
                to.close();
            }
        }
    }

    int port() {
        return door.getLocalPort();
    }

    void closeTheSocket() throws IOException {
        for (Socket socket : webSockets) {
            socket.close();
        }
    }

    /** Neither end is told. */
    void silenceTheSocket() {
        silent.addAll(webSockets);
    }

    @Override
    public void close() throws IOException {
        door.close();
        for (Socket socket : open) {
            socket.close();
        }
    }
}
