package burin.control.preflight.internal.slips;

import burin.gcode.cure.Cures;
import burin.gcode.translate.Translator.Slip;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** The lines of a file on which one reading has found a slip, so that the next reading can cure it. */
public final class Slips {
    private final Map<Slip, BitSet> lines = new EnumMap<>(Slip.class);

    public BitSet of(Slip slip) {
        return lines.computeIfAbsent(slip, any -> new BitSet());
    }

    public boolean has(Slip slip, int line) {
        BitSet found = lines.get(slip);
        return found != null && found.get(line);
    }

    /** Whether a second reading with these cures would send other lines. */
    public boolean areCuredBy(Cures cures) {
        return lines.entrySet().stream()
                .anyMatch(each -> !each.getValue().isEmpty() && cures.has(codeOf(each.getKey())));
    }

    /** That of its finding, and so of its cure. */
    public static String codeOf(Slip slip) {
        return slip.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
