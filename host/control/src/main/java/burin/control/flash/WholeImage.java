package burin.control.flash;

import burin.control.internal.text.ControlMessages;
import burin.gcode.text.Refusal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses an image whose every line is sound, but which cannot be all of a firmware: lines are missing, or its own code points past its end. */
final class WholeImage {
    /** The ATmega328P's table of interrupts alone. */
    private static final int LEAST_BYTES = 104;

    /** A bootloader lies apart from the program, in the flash's last part. Such an image has its own refusal, for its size. */
    private static final int FIRST_BOOTLOADER = 0x7000;

    private static final int BOOTLOADER_STEP = 0x100;

    /** A compiled program's start, which copies its variables, calls main, and jumps to its own last instruction. */
    private static final int START_BYTES = 160;

    /** It loads where the variables end in RAM, where they begin, and where they lie in the flash, and after the loop the rest of the first. */
    private static final Pattern COPY =
            Pattern.compile("^(?:....)*?1(.)e(.)a(.)e(.)b(.)e(.)e(.)e(.)f(.)e(.)(?:....){0,2}?02c00[57]900d92a(.)3(.)");

    private WholeImage() {}

    static void check(String name, byte[] bytes, BitSet written) throws Refusal {
        int gap = written.nextClearBit(0);
        int behind = written.nextSetBit(gap);
        if (behind > 0
                && !(behind >= FIRST_BOOTLOADER && behind % BOOTLOADER_STEP == 0 && behind - gap > BOOTLOADER_STEP)) {
            throw ControlMessages.refusal("image.gap", name, behind - gap, gap);
        }
        int needed = Math.max(LEAST_BYTES, neededByItsCode(bytes));
        if (needed > gap || word(bytes, 0) == 0xFFFF) {
            throw ControlMessages.refusal("image.not-whole", name, gap);
        }
    }

    /** 0 for code that does not begin as a compiler's does. */
    private static int neededByItsCode(byte[] bytes) {
        if (!isAJump(word(bytes, 0))) {
            return 0;
        }
        int needed = 0;
        for (int vector = 0; vector < LEAST_BYTES && isAJump(word(bytes, vector)); vector += 4) {
            needed = Math.max(needed, target(bytes, vector) + 2);
        }
        int start = target(bytes, 0);
        if (start >= bytes.length) {
            return needed;
        }
        byte[] code = Arrays.copyOfRange(bytes, start, start + START_BYTES);
        for (int at = 4; at < START_BYTES - 4; at += 2) {
            if (isAJump(word(code, at)) && (word(code, at - 4) & 0xFE0E) == 0x940E) {
                needed = Math.max(needed, Math.max(target(code, at - 4), target(code, at)) + 2);
                break;
            }
        }
        Matcher copy = COPY.matcher(HexFormat.of().formatHex(code));
        if (copy.find()) {
            int length = (loaded(copy, 1) << 8 | loaded(copy, 11)) - (loaded(copy, 5) << 8 | loaded(copy, 3));
            needed = Math.max(needed, (loaded(copy, 9) << 8 | loaded(copy, 7)) + length);
        }
        return needed;
    }

    /** The byte of an instruction that holds one, in two halves. */
    private static int loaded(Matcher code, int group) {
        return Integer.parseInt(code.group(group + 1) + code.group(group), 16);
    }

    private static boolean isAJump(int instruction) {
        return (instruction & 0xFE0E) == 0x940C;
    }

    private static int target(byte[] code, int at) {
        return 2 * ((word(code, at) & 1) << 16 | word(code, at + 2));
    }

    private static int word(byte[] code, int at) {
        return at + 1 >= code.length ? 0xFFFF : (code[at] & 0xFF) | (code[at + 1] & 0xFF) << 8;
    }
}
