package burin.simulator;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Offers a board to any sender, on a pty or on loopback TCP. The board runs on when its sender goes away. */
public final class BoardServer implements Closeable {
    private final LiveBoard board;
    private final String address;
    private final Closeable port;

    /** Lines that nobody reads are dropped, as by a serial port. They must not stop the board. */
    private final BlockingQueue<byte[]> said = new ArrayBlockingQueue<>(4096);

    private final Thread runner;
    private final Thread speaker;
    private volatile @Nullable OutputStream host;

    private BoardServer(LiveBoard board, String address, Closeable port) {
        this.board = board;
        this.address = address;
        this.port = port;
        runner = start("board", this::runBoard);
        speaker = start("board output", this::speak);
    }

    /** Makes a pty, and a symbolic link to it. Linux and macOS only. */
    public static BoardServer onPty(LiveBoard board, Path link) throws IOException {
        // A link that leads nowhere is what a killed simulator leaves behind.
        if (Files.isSymbolicLink(link) && !Files.exists(link)) {
            Files.delete(link);
        }
        Pty pty = Pty.open();
        try {
            Files.createSymbolicLink(link, pty.device());
        } catch (IOException e) {
            pty.close();
            throw Files.exists(link) ? new FileAlreadyExistsException(link.toString()) : e;
        }
        var server = new BoardServer(board, link.toString(), () -> {
            Files.deleteIfExists(link);
            pty.close();
        });
        server.host = pty.output();
        start("board input", () -> server.listen(pty.input()));
        return server;
    }

    /** Listens on the loopback address, for one sender at a time. Port 0 takes any that is free. */
    public static BoardServer onTcp(LiveBoard board, int port) throws IOException {
        var socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        String address = "tcp://" + socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort();
        var server = new BoardServer(board, address, socket);
        start("board input", () -> server.accept(socket));
        return server;
    }

    /** What to give a sender as its port. */
    public String address() {
        return address;
    }

    private void accept(ServerSocket socket) throws InterruptedException {
        while (!socket.isClosed()) {
            try (Socket sender = socket.accept()) {
                sender.setTcpNoDelay(true);
                host = sender.getOutputStream();
                listen(sender.getInputStream());
            } catch (IOException gone) {
                // The next sender finds the board as this one left it.
            }
            host = null;
        }
    }

    private void listen(InputStream input) throws IOException, InterruptedException {
        byte[] buffer = new byte[1024];
        for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
            board.write(Arrays.copyOf(buffer, count));
            board.awaitRoom();
        }
    }

    private void runBoard() throws InterruptedException {
        while (!Thread.interrupted()) {
            byte[] bytes = board.read(TimeUnit.SECONDS.toNanos(1));
            if (bytes.length > 0) {
                said.offer(bytes);
            }
        }
    }

    private void speak() throws InterruptedException {
        while (!Thread.interrupted()) {
            byte[] bytes = said.take();
            OutputStream output = host;
            try {
                if (output != null) {
                    output.write(bytes);
                    output.flush();
                }
            } catch (IOException gone) {
                // Its reader notices too, and waits for the next sender.
            }
        }
    }

    private interface Work {
        void run() throws IOException, InterruptedException;
    }

    private static Thread start(String name, Work work) {
        var thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (IOException | InterruptedException closed) {
                        Thread.currentThread().interrupt();
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    @Override
    public void close() throws IOException {
        runner.interrupt();
        speaker.interrupt();
        port.close();
    }
}
