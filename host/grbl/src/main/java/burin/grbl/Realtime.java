package burin.grbl;

import org.jspecify.annotations.Nullable;

/** The bytes that GRBL acts on at once, wherever they stand. */
public enum Realtime {
    RESET(0x18),
    STATUS('?'),
    CYCLE_START('~'),
    HOLD('!'),
    DOOR(0x84),
    JOG_CANCEL(0x85),
    FEED_100(0x90),
    FEED_PLUS_10(0x91),
    FEED_MINUS_10(0x92),
    FEED_PLUS_1(0x93),
    FEED_MINUS_1(0x94),
    RAPID_100(0x95),
    RAPID_50(0x96),
    RAPID_25(0x97),
    SPINDLE_100(0x99),
    SPINDLE_PLUS_10(0x9A),
    SPINDLE_MINUS_10(0x9B),
    SPINDLE_PLUS_1(0x9C),
    SPINDLE_MINUS_1(0x9D),
    SPINDLE_STOP(0x9E),
    FLOOD(0xA0),
    MIST(0xA1);

    private static final @Nullable Realtime[] BY_CODE = new Realtime[256];

    static {
        for (Realtime command : values()) {
            BY_CODE[command.code] = command;
        }
    }

    private final int code;

    Realtime(int code) {
        this.code = code;
    }

    public static @Nullable Realtime of(byte code) {
        return BY_CODE[code & 0xFF];
    }

    public byte code() {
        return (byte) code;
    }

    /** Whether it changes a speed or switches an accessory, and leaves the machine's state alone. */
    public boolean isOverride() {
        return code >= FEED_100.code;
    }
}
