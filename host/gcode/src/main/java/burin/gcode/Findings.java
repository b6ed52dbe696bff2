package burin.gcode;

import burin.gcode.Finding.Severity;
import burin.gcode.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Collects a program's findings, in bounded memory. */
public final class Findings {
    /** Past this many errors the text is not a program, and reading stops. */
    public static final int MOST_ERRORS = 100_000;

    private static final int MOST_REMARKS_OF_A_KIND = 100;

    private final List<Finding> all = new ArrayList<>();
    private final Map<String, Integer> remarks = new HashMap<>();
    private final Set<List<Object>> told = new HashSet<>();
    private int errors;
    private boolean halted;

    public void error(int line, String code, Message message) {
        add(new Finding(line, Severity.ERROR, code, message, OptionalInt.empty()));
    }

    public void warning(int line, String code, Message message) {
        add(new Finding(line, Severity.WARNING, code, message, OptionalInt.empty()));
    }

    public void note(int line, String code, Message message) {
        add(new Finding(line, Severity.NOTE, code, message, OptionalInt.empty()));
    }

    public void add(Finding finding) {
        // A line that a loop runs again has the same things to say.
        if (told.contains(List.of(finding.line(), finding.message()))
                || (halted && finding.severity() != Severity.ERROR)) {
            return;
        }
        if (finding.severity() == Severity.ERROR) {
            keep(finding);
            if (++errors == MOST_ERRORS) {
                halt();
                error(finding.line(), "too-many-errors", Words.say("too-many-errors", MOST_ERRORS));
            }
            return;
        }
        int seen = remarks.merge(finding.code(), 1, Integer::sum);
        if (seen <= MOST_REMARKS_OF_A_KIND) {
            keep(finding);
        } else if (seen == MOST_REMARKS_OF_A_KIND + 1) {
            Message last = Words.say("more-of-a-kind", finding.message());
            all.add(new Finding(finding.line(), finding.severity(), finding.code(), last, OptionalInt.empty()));
        }
    }

    private void keep(Finding finding) {
        all.add(finding);
        told.add(List.of(finding.line(), finding.message()));
    }

    /** Forgets all so far, for one finding that explains them all. */
    public void clear() {
        all.clear();
        told.clear();
    }

    /** Reading on would help nobody. Only errors are taken from now on. */
    public void halt() {
        halted = true;
    }

    public boolean isHalted() {
        return halted;
    }

    /** In the order of the lines, the gravest first within a line. */
    public List<Finding> sorted() {
        return all.stream()
                .sorted(Comparator.comparingInt(Finding::line).thenComparing(Finding::severity))
                .toList();
    }
}
