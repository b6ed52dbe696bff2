package burin.gcode.cure;

import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.text.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads a cure as a user types it. One that is neither a {@link Consent} nor an {@link Amount} needs a case here. */
final class CureReader {
    private static final String M_CODE = "M[0-9]{1,4}(\\.[0-9])?";
    private static final List<String> OTHERS =
            List.of("gouge", "no-units", "output-switch", "pen", "unsupported", "work-system");

    private CureReader() {}

    static ChosenCure read(String typed) throws Refusal {
        String[] parts = typed.strip().toLowerCase(Locale.ROOT).split("\\s*=\\s*", 2);
        String code = parts[0];
        String value = tidied(parts.length == 1 ? "" : parts[1]);
        // A tool that fits nowhere is how a program in inches shows that it has no G20.
        if ((code.equals("gouge") && value.matches("|inch")) || (code.equals("compensation") && value.equals("inch"))) {
            return ChosenCure.Units.INCH;
        }
        if (code.equals("spindle-off") && value.equals("hand")) {
            return new ChosenCure.SpindleByHand();
        }
        for (Amount amount : Amount.values()) {
            if (amount.code().equals(code)) {
                return amount.read(value);
            }
        }
        for (Consent consent : Consent.values()) {
            if (consent.code().equals(code) && value.isEmpty()) {
                return consent;
            }
        }
        return withWords(code, value);
    }

    private static String tidied(String value) {
        return value.replaceFirst("^m0*(?=[0-9])", "M")
                .replaceFirst("p(?=[0-9])", "P")
                .replaceFirst("(?<=^M[34])\\s*s0*(?=[0-9])", "S")
                .replaceFirst("^(g20|in|inches)$", "inch")
                .replaceFirst("^g21$", "mm")
                .replaceFirst("^g(?=5)", "G");
    }

    private static ChosenCure withWords(String code, String value) throws Refusal {
        if (code.equals("no-units") && value.matches("|mm|inch")) {
            return value.isEmpty() ? ChosenCure.Units.USUAL : ChosenCure.Units.valueOf(value.toUpperCase(Locale.ROOT));
        }
        if (code.equals("output-switch")
                && value.matches("|(" + M_CODE + "(P[0-9]{1,3})?:)?(spindle|flood|mist|none)")) {
            int colon = value.indexOf(':');
            return new ChosenCure.Switch(value.substring(0, Math.max(0, colon)), value.substring(colon + 1));
        }
        if (code.equals("pen") && value.matches("M5|M[34]S[0-9]{1,6}(\\.[0-9]{1,3})?")) {
            return new ChosenCure.PenUp(value);
        }
        if (code.equals("unsupported") && value.matches("|" + M_CODE)) {
            return new ChosenCure.LeaveOut(value);
        }
        if (code.equals("work-system") && value.matches("G5[4-9]|G59\\.[1-3]")) {
            return new ChosenCure.WorkSystem(value);
        }
        Set<String> known = new TreeSet<>(OTHERS);
        Stream.of(Amount.values()).map(Amount::code).forEach(known::add);
        Stream.of(Consent.values()).map(Consent::code).forEach(known::add);
        if (!known.contains(code)) {
            throw new Refusal(GcodeMessages.say("cure.unknown", code, String.join(", ", known)));
        }
        throw new Refusal(
                code.equals("pen")
                        ? GcodeMessages.say("cure.pen-words", value)
                        : GcodeMessages.say("cure.bad-value", code, value));
    }
}
