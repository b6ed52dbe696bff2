package burin.app.cli.job;

import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.text.HistoryText;
import burin.control.store.History;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "history")
public final class HistoryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--csv", paramLabel = "OUT.csv")
    @Nullable
    Path csv;

    @Option(names = "--json")
    boolean json;

    public HistoryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        List<History.Entry> jobs = new History(Home.ofUser()).entries();
        if (csv != null) {
            HistoryText.saveCsv(jobs, csv);
        } else if (json) {
            jobs.forEach(job -> Json.print(terminal, out -> {
                out.writeStringProperty("started", job.started().toString());
                out.writeStringProperty("file", job.file());
                out.writeStringProperty("machine", job.machine());
                out.writeStringProperty("port", job.port());
                Json.number(out, "estimatedSeconds", job.estimatedSeconds(), 1);
                Json.number(out, "seconds", job.seconds(), 1);
                out.writeStringProperty("outcome", job.outcome());
                out.writeArrayPropertyStart("boardSaid");
                job.boardSaid().forEach(out::writeString);
                out.writeEndArray();
                if (!job.spec().isEmpty()) {
                    out.writeName("spec").writeRawValue(job.spec());
                }
            }));
        } else if (jobs.isEmpty()) {
            terminal.remark(terminal.say("history.none"));
        } else {
            jobs.forEach(job -> terminal.result(HistoryText.line(job, terminal.language())));
            HistoryText.hours(jobs, terminal.language()).forEach(terminal::result);
        }
        return Exit.DONE;
    }
}
