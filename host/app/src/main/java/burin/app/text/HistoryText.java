package burin.app.text;

import burin.control.store.AtomicFile;
import burin.control.store.History;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.workbench.machine.SimulatorLink;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** The history in words and as a spreadsheet, for both faces. */
public final class HistoryText {
    private HistoryText() {}

    public static String line(History.Entry job, Language language) {
        return language.say(
                        "history.job",
                        JobText.when(job.started()),
                        job.file().replaceAll("\\p{Cc}", " "),
                        job.machine(),
                        job.port(),
                        language.sayIfKnown("history.outcome." + job.outcome()).orElse(job.outcome()),
                        Language.duration(job.seconds()),
                        Language.duration(job.estimatedSeconds()))
                + (job.boardSaid().isEmpty()
                        ? ""
                        : " "
                                + language.say(
                                        "history.board-said",
                                        String.join("; ", job.boardSaid()).replaceAll("\\p{Cc}", " ")));
    }

    /** A line for each machine. The simulator wears none out. */
    public static List<String> hours(List<History.Entry> jobs, Language language) {
        return jobs.stream()
                .filter(job -> !job.port().equals(SimulatorLink.PORT))
                .collect(Collectors.groupingBy(
                        History.Entry::machine, TreeMap::new, Collectors.summarizingDouble(History.Entry::seconds)))
                .entrySet()
                .stream()
                .map(each -> language.say(
                        "history.hours",
                        each.getKey(),
                        Decimals.fixed(each.getValue().getSum() / 3600, 2),
                        each.getValue().getCount()))
                .toList();
    }

    public static void saveCsv(List<History.Entry> jobs, Path file) throws Refusal {
        AtomicFile.save(file, out -> {
            var writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without the mark, Excel misreads accents.
            writer.write('\uFEFF');
            CSVFormat.RFC4180.printRecord(
                    writer, "started", "file", "machine", "port", "estimated_seconds", "seconds", "outcome");
            // A French spreadsheet parts cells at semicolons, so all text is quoted.
            CSVFormat quoted = CSVFormat.RFC4180
                    .builder()
                    .setQuoteMode(QuoteMode.NON_NUMERIC)
                    .get();
            for (History.Entry job : jobs) {
                quoted.printRecord(
                        writer,
                        job.started(),
                        text(job.file()),
                        text(job.machine()),
                        text(job.port()),
                        BigDecimal.valueOf(job.estimatedSeconds()),
                        BigDecimal.valueOf(job.seconds()),
                        text(job.outcome()));
            }
            writer.flush();
        });
    }

    /** A spreadsheet would take some beginnings for a formula. */
    private static String text(String cell) {
        return cell.replaceAll("(^|[;\\r\\n])(?=[\\s\"]*[-=+@])", "$1'");
    }
}
