package burin.gcode.cure;

import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The cures that the user has chosen. Immutable.
 *
 * @param spelled each as {@code CODE} or {@code CODE=VALUE}; a later one overrules an earlier one for the same thing
 */
public record Cures(List<String> spelled) {
    public static final Cures NONE = new Cures(List.of());

    public Cures {
        spelled = List.copyOf(spelled);
    }

    public static Cures of(Cure cure) {
        return new Cures(List.of(cure.spelled()));
    }

    /** From what a user has typed. It refuses a code that has no cure, and a value that makes no sense for it. */
    public static Cures parse(List<String> typed) throws Refusal {
        Cures cures = NONE;
        for (String each : typed) {
            cures = cures.with(new Cures(List.of(CureSpelling.normal(each))));
        }
        return cures;
    }

    /** These, overruled by the others. */
    public Cures with(Cures others) {
        List<String> all = new ArrayList<>(spelled);
        for (String cure : others.spelled) {
            all.removeIf(old -> CureSpelling.subject(old).equals(CureSpelling.subject(cure)));
            all.add(cure);
        }
        return new Cures(all);
    }

    /** Without a cure as it is spelled, or without all those of a code. */
    public Cures without(String cure) {
        return new Cures(spelled.stream()
                .filter(each -> !each.equalsIgnoreCase(cure) && !each.startsWith(cure + "="))
                .toList());
    }

    public boolean has(String code) {
        return !values(code).isEmpty();
    }

    /** Those that are given for a code, in order. A cure with no value gives empty text. */
    public List<String> values(String code) {
        List<String> values = new ArrayList<>();
        for (String cure : spelled) {
            if (cure.equals(code) || cure.startsWith(code + "=")) {
                values.add(cure.substring(Math.min(cure.length(), code.length() + 1)));
            }
        }
        return values;
    }

    /** The last that is given for a code. */
    public Optional<String> value(String code) {
        return values(code).stream().reduce((earlier, later) -> later);
    }

    public boolean has(Cure cure) {
        return spelled.contains(cure.spelled());
    }

    /** Empty when the cure is not chosen, or has no value. */
    public OptionalDouble number(String code) {
        List<String> values = values(code);
        return values.isEmpty() ? OptionalDouble.empty() : Decimals.typed(values.get(values.size() - 1));
    }
}
