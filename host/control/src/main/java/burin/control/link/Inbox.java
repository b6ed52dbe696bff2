package burin.control.link;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Turns a blocking read into one that can time out finely and be woken, by doing it on a thread of its own. */
final class Inbox {
    /** Blocks for bytes. Returns their count, which may be 0, or -1 at the end. */
    interface Port {
        int read(byte[] into) throws IOException;
    }

    private static final byte[] NOTHING = new byte[0];

    private final BlockingQueue<byte[]> arrived = new LinkedBlockingQueue<>(1024);
    private final Thread reader;
    private volatile boolean ended;

    Inbox(String name, Port port) {
        reader = new Thread(() -> fill(port), "reader of " + name);
        reader.setDaemon(true);
        reader.start();
    }

    private void fill(Port port) {
        byte[] buffer = new byte[1024];
        try {
            for (int count = port.read(buffer); count >= 0; count = port.read(buffer)) {
                arrived.put(Arrays.copyOf(buffer, count));
            }
        } catch (IOException | InterruptedException closed) {
            Thread.currentThread().interrupt();
        } finally {
            ended = true;
            wake();
        }
    }

    byte[] take(long timeoutNanos) throws IOException, InterruptedException {
        if (ended && arrived.isEmpty()) {
            throw new IOException("the port has gone");
        }
        byte[] bytes = arrived.poll(timeoutNanos, TimeUnit.NANOSECONDS);
        return bytes == null ? NOTHING : bytes;
    }

    void wake() {
        arrived.offer(NOTHING);
    }

    void close() {
        reader.interrupt();
    }
}
