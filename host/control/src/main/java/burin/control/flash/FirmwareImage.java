package burin.control.flash;

import burin.control.internal.text.ControlMessages;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The bytes of a firmware, from an Intel HEX file. */
public final class FirmwareImage {
    /** The Mega's whole flash. */
    private static final int MOST_BYTES = 256 * 1024;

    private static final int MOST_FILE_BYTES = 2_000_000;
    private static final int DATA = 0;
    private static final int END = 1;
    private static final int SEGMENT = 2;
    private static final int UPPER_HALF = 4;

    /** As a compiled program sets its stack: it loads the last address of the chip's RAM, and writes it to SPH and SPL. */
    private static final Pattern STACK = Pattern.compile("cfefd(.)e(.)debfcdbf");

    private final String name;
    private final byte[] bytes;

    private FirmwareImage(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static FirmwareImage read(Path file) throws Refusal {
        if (file.toFile().length() > MOST_FILE_BYTES) {
            throw ControlMessages.refusal("image.too-large", file.toString());
        }
        return of(Source.read(file));
    }

    static FirmwareImage of(Source text) throws Refusal {
        byte[] flash = new byte[MOST_BYTES];
        Arrays.fill(flash, (byte) 0xFF);
        var written = new BitSet();
        long base = 0;
        for (int line = 1; line <= text.lineCount(); line++) {
            if (text.line(line).isBlank()) {
                continue;
            }
            byte[] record = recordOf(text, line);
            int count = record[0] & 0xFF;
            long at = base + word(record, 1);
            if (record[3] == END) {
                if (!written.get(0)) {
                    throw ControlMessages.refusal("image.no-start", text.name());
                }
                byte[] bytes = Arrays.copyOf(flash, written.length());
                WholeImage.check(text.name(), bytes, written);
                return new FirmwareImage(text.name(), bytes);
            } else if (record[3] == DATA && at + count > MOST_BYTES) {
                throw ControlMessages.refusal("image.too-large", text.name());
            } else if (record[3] == DATA) {
                System.arraycopy(record, 4, flash, (int) at, count);
                written.set((int) at, (int) at + count);
            } else if ((record[3] == SEGMENT || record[3] == UPPER_HALF) && count == 2) {
                base = (long) word(record, 4) << (record[3] == SEGMENT ? 4 : 16);
            }
        }
        throw ControlMessages.refusal("image.cut-short", text.name());
    }

    private static byte[] recordOf(Source text, int line) throws Refusal {
        String digits = text.line(line).strip();
        if (digits.length() <= 521 && digits.matches(":(\\p{XDigit}{2}){5,}")) {
            byte[] record = HexFormat.of().parseHex(digits.substring(1));
            int sum = IntStream.range(0, record.length).map(at -> record[at]).sum();
            if (record.length == (record[0] & 0xFF) + 5 && (sum & 0xFF) == 0) {
                return record;
            }
        }
        throw ControlMessages.refusal(digits.startsWith(":") ? "image.damaged" : "image.not-hex", text.name(), line);
    }

    private static int word(byte[] record, int at) {
        return (record[at] & 0xFF) << 8 | (record[at + 1] & 0xFF);
    }

    public String name() {
        return name;
    }

    public int size() {
        return bytes.length;
    }

    /** The chip that it was compiled for, where its code shows that and Burin can write to that chip. */
    public Optional<Chip> chip() {
        return lastRamAddress().flatMap(Chip::withRamUpTo);
    }

    private Optional<Integer> lastRamAddress() {
        return STACK.matcher(HexFormat.of().formatHex(bytes))
                .results()
                .findFirst()
                .map(stack -> Integer.parseInt(stack.group(2) + stack.group(1) + "ff", 16));
    }

    /** Refuses a chip that it was not compiled for, where its code shows that. */
    void checkFor(Chip chip) throws Refusal {
        Optional<Chip> meant = chip();
        if (meant.isPresent() && meant.get() != chip) {
            throw ControlMessages.refusal("flash.wrong-chip", name, meant.get().title(), chip.title());
        } else if (meant.isEmpty() && lastRamAddress().isPresent()) {
            throw ControlMessages.refusal("flash.other-image", name, chip.title());
        }
    }

    /** Filled up as erased flash is. */
    byte[] page(int address, int size) {
        byte[] page = new byte[size];
        Arrays.fill(page, (byte) 0xFF);
        System.arraycopy(bytes, address, page, 0, Math.min(size, bytes.length - address));
        return page;
    }
}
