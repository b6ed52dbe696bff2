package burin.control.link;

import java.io.IOException;

/**
 * A byte stream to a board, and the clock that the board lives by. A simulated board brings its own clock, so that
 * an hour's job can pass in a moment.
 */
public interface Link extends AutoCloseable {
    /** What the user calls it. */
    String name();

    /** Nanoseconds from any fixed moment. */
    long now();

    /** Hands bytes to the system, without waiting for the board. */
    void write(byte[] bytes) throws IOException;

    /**
     * Blocks until bytes come, {@link #wake} is called, or this much time passes. May return no bytes.
     *
     * @throws IOException when the board is gone
     */
    byte[] read(long timeoutNanos) throws IOException, InterruptedException;

    /** Makes a blocked read return. The only method that any thread may call. */
    void wake();

    @Override
    void close();
}
