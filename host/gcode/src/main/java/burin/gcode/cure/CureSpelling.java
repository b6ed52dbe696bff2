package burin.gcode.cure;

import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The codes that have a cure, and the values that each takes. A new cure needs a line here. */
final class CureSpelling {
    private static final String M_CODE = "M[0-9]{1,4}(\\.[0-9])?";

    private static final String PEN_WORDS = "M5|M[34]S[0-9]{1,6}(\\.[0-9]{1,3})?";

    /** @param words the values that are not numbers, as a pattern; one that matches empty text may be left out */
    private record Values(String words, double least, double most) {
        static Values of(String words) {
            return new Values(words, 1, 0);
        }
    }

    private static final Map<String, Values> KNOWN = new TreeMap<>(Map.ofEntries(
            Map.entry("absolute-centres", Values.of("")),
            Map.entry("arc", new Values("", 0.001, 10)),
            Map.entry("bad-number", Values.of("")),
            Map.entry("bad-target", new Values("", 0.001, 10)),
            Map.entry("compensation", new Values("inch", 0, 1000)),
            Map.entry("cut-needs-tool", new Values("(?!)", 0.01, 1000)),
            Map.entry("foreign", new Values("", 0.1, 100_000)),
            Map.entry("gouge", Values.of("|inch")),
            Map.entry("home-in-work", Values.of("")),
            Map.entry("homing-disabled", Values.of("")),
            Map.entry("low-retract", new Values("", 0, 1000)),
            Map.entry("no-feed", new Values("", 1, 100_000)),
            Map.entry("no-speed", new Values("", 1, 1_000_000)),
            Map.entry("no-tool-change", Values.of("")),
            Map.entry("no-units", Values.of("|mm|inch")),
            Map.entry("output-switch", Values.of("|(" + M_CODE + "(P[0-9]{1,3})?:)?(spindle|flood|mist|none)")),
            Map.entry("pass-misses-stock", Values.of("")),
            Map.entry("pen", Values.of(PEN_WORDS)),
            Map.entry("radius-too-small", new Values("", 0.001, 10)),
            Map.entry("rapid-drill", new Values("", 1, 100_000)),
            Map.entry("same-length", Values.of("")),
            Map.entry("spindle-left-on", Values.of("")),
            Map.entry("spindle-off", new Values("|hand", 1, 1_000_000)),
            Map.entry("stock-in-doubt", Values.of("")),
            Map.entry("system-command", Values.of("")),
            Map.entry("tool-in-doubt", Values.of("")),
            Map.entry("unused-word", Values.of("")),
            Map.entry("work-system", Values.of("G5[4-9]|G59\\.[1-3]")),
            Map.entry("unsupported", Values.of("|" + M_CODE))));

    private CureSpelling() {}

    /** In the one spelling in which cures are kept and compared. */
    static String normal(String typed) throws Refusal {
        String[] parts = typed.strip().toLowerCase(Locale.ROOT).split("\\s*=\\s*", 2);
        String code = parts[0];
        Values values = KNOWN.get(code);
        if (values == null) {
            throw new Refusal(GcodeMessages.say("cure.unknown", code, String.join(", ", KNOWN.keySet())));
        }
        String value = (parts.length == 1 ? "" : parts[1])
                .replaceFirst("^m0*(?=[0-9])", "M")
                .replaceFirst("p(?=[0-9])", "P")
                .replaceFirst("(?<=^M[34])\\s*s0*(?=[0-9])", "S")
                .replaceFirst("^(g20|in|inches)$", "inch")
                .replaceFirst("^g21$", "mm")
                .replaceFirst("^g(?=5)", "G");
        if (value.matches(values.words())) {
            // A tool that fits nowhere is how a program in inches shows that it has no G20.
            code = code.equals("gouge") || code.equals("compensation") ? "no-units" : code;
            value = code.equals(parts[0]) ? value : "inch";
            return value.isEmpty() ? code : code + "=" + value;
        }
        double number =
                Decimals.mayPartThousands(value) ? -1 : Decimals.typed(value).orElse(-1);
        if (number >= values.least() && number <= values.most()) {
            return code + "=" + Decimals.brief(number, 4);
        }
        if (code.equals("pen")) {
            throw new Refusal(GcodeMessages.say("cure.pen-words", value));
        }
        throw new Refusal(
                values.least() <= values.most()
                        ? GcodeMessages.say("cure.needs-number", code, values.least(), values.most())
                        : GcodeMessages.say("cure.bad-value", code, value));
    }

    /** What a cure is about: its code, and its M code if it names one. */
    static String subject(String cure) {
        return cure.contains("=M") && !cure.startsWith("pen=")
                ? cure.replaceFirst(":.*", "")
                : cure.replaceFirst("=.*", "");
    }
}
