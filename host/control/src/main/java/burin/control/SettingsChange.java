package burin.control;

import burin.control.text.Words;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.grbl.Setting;
import burin.grbl.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** One setting that would change. */
public record SettingsChange(int number, double from, double to) {
    /** What differs, as far as the board's own printing can show it. Refuses what the board would not keep. */
    public static List<SettingsChange> between(Settings current, Settings wanted) throws Refusal {
        List<SettingsChange> changes = new ArrayList<>();
        for (Map.Entry<Integer, Double> entry : wanted.values().entrySet()) {
            int number = entry.getKey();
            Double from = current.values().get(number);
            if (from == null) {
                throw Words.refusal("setting.unknown", number);
            }
            if (differ(number, from, entry.getValue())) {
                checkValue(number, entry.getValue());
                changes.add(new SettingsChange(number, from, entry.getValue()));
            }
        }
        Settings after = current.with(wanted);
        if (after.isOn(Setting.SOFT_LIMITS) && !after.isOn(Setting.HOMING)) {
            throw Words.refusal("setting.soft-limits");
        }
        return changes;
    }

    /** Refuses a value that GRBL would wrap, round or stall on without a word. */
    public static void checkValue(int number, double value) throws Refusal {
        Setting setting = Setting.numbered(number).orElse(null);
        if (setting != null && !setting.allows(value)) {
            throw Words.refusal("setting.range", number, value, setting.range());
        }
    }

    /** The board prints three decimals of a float, so the last may be off by one. */
    private static boolean differ(int number, double shown, double wanted) {
        boolean whole = Setting.numbered(number)
                .filter(s -> s.kind() == Setting.Kind.RPM)
                .isPresent();
        return Math.abs(shown - wanted) > (whole ? 0.5 : 0.0005) + 2e-7 * Math.abs(wanted);
    }

    static List<String> lines(Settings current, Settings wanted) throws Refusal {
        // Soft limits are refused until homing is on.
        return between(current, wanted).stream()
                .sorted(Comparator.comparing(change -> change.number == Setting.SOFT_LIMITS.number()))
                .map(change -> "$" + change.number + "=" + Decimals.brief(change.to, 6))
                .toList();
    }

    static CompletableFuture<Void> verify(Settings readBack, Settings wanted) {
        for (Map.Entry<Integer, Double> entry : wanted.values().entrySet()) {
            double kept = readBack.values().getOrDefault(entry.getKey(), Double.NaN);
            if (Double.isNaN(kept) || differ(entry.getKey(), kept, entry.getValue())) {
                return CompletableFuture.failedFuture(
                        Words.refusal("setting.not-kept", entry.getKey(), entry.getValue(), kept));
            }
        }
        return CompletableFuture.completedFuture(null);
    }
}
