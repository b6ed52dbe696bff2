package burin.simulator;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.function.Consumer;

/** The wire at 115200 baud, both ways, and the three bytes that the chip can hold while it is deaf. */
final class Uart {
    private static final long BYTE_IN = 86_806;
    /** The chip's divider makes it talk 2 % fast. */
    private static final long BYTE_OUT = 85_000;

    private static final int TRANSMIT_BUFFER = 104;
    private static final int HELD = 3;

    private record Line(String text, long lastByteAt) {}

    private final Time time;
    private final Queue<Line> outgoing = new ArrayDeque<>();
    private final byte[] held = new byte[HELD];
    private int heldCount;
    private byte[] incoming = new byte[512];
    private int next;
    private int end;
    private long arrival = Time.NEVER;
    private long wireFreeAt;
    private long deafUntil;
    private long lost;

    Uart(Time time) {
        this.time = time;
    }

    void send(byte[] bytes) {
        if (end + bytes.length > incoming.length) {
            incoming = Arrays.copyOfRange(incoming, next, next + Math.max(512, 2 * (end - next + bytes.length)));
            end -= next;
            next = 0;
        }
        if (next == end && bytes.length > 0) {
            arrival = time.now() + BYTE_IN;
        }
        System.arraycopy(bytes, 0, incoming, end, bytes.length);
        end += bytes.length;
    }

    int backlog() {
        return end - next;
    }

    /** The firmware says a line. It has to wait when its transmit buffer is full. */
    void print(String line) {
        String text = line + "\r\n";
        wireFreeAt = Math.max(wireFreeAt, time.chip()) + text.length() * BYTE_OUT;
        outgoing.add(new Line(text, wireFreeAt));
        time.stayBusyUntil(wireFreeAt - TRANSMIT_BUFFER * BYTE_OUT);
    }

    /** Interrupts are off for this long. */
    void goDeaf(double milliseconds) {
        time.spend(milliseconds);
        deafUntil = time.chip();
    }

    long nextEvent() {
        Line line = outgoing.peek();
        long event = Math.min(arrival, line == null ? Time.NEVER : line.lastByteAt());
        return heldCount > 0 ? Math.min(event, deafUntil) : event;
    }

    /** Passes on what is due now, in both directions. */
    void deliver(Consumer<Byte> toChip, Consumer<byte[]> toHost) {
        if (arrival <= time.now()) {
            held[heldCount++] = incoming[next++];
            arrival = next < end ? arrival + BYTE_IN : Time.NEVER;
        }
        if (time.now() >= deafUntil) {
            for (int i = 0; i < heldCount; i++) {
                toChip.accept(held[i]);
            }
            heldCount = 0;
        } else if (heldCount == HELD && next < end) {
            // The next byte's start bit overwrites the shift register.
            heldCount--;
            lost++;
        }
        while (!outgoing.isEmpty() && outgoing.element().lastByteAt() <= time.now()) {
            toHost.accept(outgoing.remove().text().getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    long lost() {
        return lost;
    }

    void powerCycle() {
        outgoing.clear();
        heldCount = 0;
        wireFreeAt = time.now();
        deafUntil = time.now();
    }
}
