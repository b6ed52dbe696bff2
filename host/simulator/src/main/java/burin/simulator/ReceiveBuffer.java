package burin.simulator;

/** The firmware's ring of unread bytes. What does not fit is dropped, with no word to the host. */
final class ReceiveBuffer {
    private final byte[] ring;
    private int first;
    private int size;
    private long overflowed;

    ReceiveBuffer(int capacity) {
        ring = new byte[capacity];
    }

    void add(byte character) {
        if (size == ring.length) {
            overflowed++;
        } else {
            ring[(first + size++) % ring.length] = character;
        }
    }

    byte take() {
        byte character = ring[first];
        first = (first + 1) % ring.length;
        size--;
        return character;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int room() {
        return ring.length - size;
    }

    void clear() {
        size = 0;
    }

    long overflowed() {
        return overflowed;
    }
}
