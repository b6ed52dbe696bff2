package burin.gcode;

import burin.gcode.Finding.Severity;
import burin.gcode.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Collects a program's findings, in bounded memory. */
public final class Findings {
    /** Past this many errors the text is not a program, and reading stops. */
    public static final int MOST_ERRORS = 100_000;

    private static final int MOST_REMARKS_OF_A_KIND = 100;

    private final List<Finding> all = new ArrayList<>();
    private final Map<String, Integer> remarks = new HashMap<>();
    private int errors;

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
        if (finding.severity() == Severity.ERROR) {
            all.add(finding);
            if (++errors == MOST_ERRORS) {
                error(finding.line(), "too-many-errors", Words.say("too-many-errors", MOST_ERRORS));
            }
            return;
        }
        int seen = remarks.merge(finding.code(), 1, Integer::sum);
        if (seen <= MOST_REMARKS_OF_A_KIND) {
            all.add(finding);
        } else if (seen == MOST_REMARKS_OF_A_KIND + 1) {
            Message last = Words.say("more-of-a-kind", finding.message());
            all.add(new Finding(finding.line(), finding.severity(), finding.code(), last, OptionalInt.empty()));
        }
    }

    /** Whether there are so many errors that reading on would help nobody. */
    public boolean overflowed() {
        return errors >= MOST_ERRORS;
    }

    /** In the order of the lines, the gravest first within a line. */
    public List<Finding> sorted() {
        return all.stream()
                .sorted(Comparator.comparingInt(Finding::line).thenComparing(Finding::severity))
                .toList();
    }
}
