package burin.gcode.cure;

import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The cures that the user has chosen. Immutable.
 *
 * @param bySubject in the order of their choice
 */
public record Cures(Map<String, ChosenCure> bySubject) {
    public static final Cures NONE = of();

    public Cures {
        bySubject = Collections.unmodifiableMap(new LinkedHashMap<>(bySubject));
    }

    /** @param spelled each as {@code CODE} or {@code CODE=VALUE}; a later one overrules an earlier one for the same thing */
    public Cures(List<String> spelled) {
        this(index(spelled.stream().map(Cures::kept)));
    }

    private static ChosenCure kept(String spelled) {
        try {
            return CureReader.read(spelled);
        } catch (Refusal unknown) {
            String[] parts = spelled.split("=", 2);
            return new ChosenCure.Unknown(parts[0], parts.length == 1 ? "" : parts[1]);
        }
    }

    private static Map<String, ChosenCure> index(Stream<ChosenCure> cures) {
        Map<String, ChosenCure> all = new LinkedHashMap<>();
        for (ChosenCure cure : cures.toList()) {
            all.remove(cure.subject());
            all.put(cure.subject(), cure);
        }
        return all;
    }

    public static Cures of(ChosenCure... cures) {
        return new Cures(index(Stream.of(cures)));
    }

    public static Cures of(Cure cure) {
        return of(kept(cure.spelled()));
    }

    /** From what a user has typed. It refuses a code that has no cure, and a value that makes no sense for it. */
    public static Cures parse(List<String> typed) throws Refusal {
        Cures cures = NONE;
        for (String each : typed) {
            cures = cures.with(of(CureReader.read(each)));
        }
        return cures;
    }

    private Stream<ChosenCure> stream() {
        return bySubject.values().stream();
    }

    public List<String> spelled() {
        return stream().map(ChosenCure::spelled).toList();
    }

    /** These, overruled by the others. */
    public Cures with(Cures others) {
        return others.bySubject.isEmpty() ? this : new Cures(index(Stream.concat(stream(), others.stream())));
    }

    public Cures except(Predicate<ChosenCure> unwanted) {
        return new Cures(index(stream().filter(unwanted.negate())));
    }

    /** Without a cure as it is spelled, or without all those of a code. */
    public Cures without(String cure) {
        return except(
                each -> each.spelled().equalsIgnoreCase(cure) || each.code().equals(cure));
    }

    /** Without those that vouch for one stock and its tools. */
    public Cures lasting() {
        return except(each -> each instanceof Consent consent && consent.vouches());
    }

    public boolean has(ChosenCure cure) {
        return cure.equals(bySubject.get(cure.subject()));
    }

    public boolean has(Amount amount) {
        return bySubject.get(amount.code()) instanceof ChosenCure.Figure;
    }

    public boolean has(Cure cure) {
        return spelled().contains(cure.spelled());
    }

    /** Whether a finding with this code has a cure. */
    public boolean has(String code) {
        return !values(code).isEmpty();
    }

    /** Empty when the cure is not chosen, or has no value. */
    public OptionalDouble number(Amount amount) {
        return bySubject.get(amount.code()) instanceof ChosenCure.Figure figure
                ? figure.number()
                : OptionalDouble.empty();
    }

    /** The same, by its code. */
    public OptionalDouble number(String code) {
        return Decimals.typed(value(code).orElse(""));
    }

    public <T extends ChosenCure> List<T> all(Class<T> kind) {
        return bySubject.isEmpty()
                ? List.of()
                : stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** For a kind that has only one subject. */
    public <T extends ChosenCure> Optional<T> find(Class<T> kind) {
        return all(kind).stream().findFirst();
    }

    /** The words that lift a plotter's pen. */
    public Optional<String> penUp() {
        return find(ChosenCure.PenUp.class).map(ChosenCure::value);
    }

    public boolean startsTheSpindleByHand() {
        return has(new ChosenCure.SpindleByHand());
    }

    /** Those that are given for a code, in order. A cure with no value gives empty text. */
    public List<String> values(String code) {
        return stream()
                .filter(each -> each.code().equals(code))
                .map(ChosenCure::value)
                .toList();
    }

    /** The last that is given for a code. */
    private Optional<String> value(String code) {
        return values(code).stream().reduce((earlier, later) -> later);
    }

    @Override
    public String toString() {
        return "Cures[spelled=" + spelled() + "]";
    }
}
