package burin.app.pendant;

import burin.app.text.BoardText;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.Progress;
import burin.control.Status;
import burin.control.TimeLeft;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.control.store.JsonFile;
import burin.gcode.Finding;
import burin.gcode.FindingGroup;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Tooling;
import burin.grbl.Report;
import burin.workbench.JobOrders;
import burin.workbench.Situation;
import burin.workbench.machine.MachineState;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The machine and its job as JSON. For one thread at a time. */
final class StatusJson {
    private static final int MOST_FINDINGS = 8;

    private final Language language;
    private @Nullable Job timed;
    private @Nullable TimeLeft timeLeft;
    private List<Object> prompted = List.of();
    private String prompt = "";

    StatusJson(Language language) {
        this.language = language;
    }

    void write(MachineState machine, ObjectNode state) {
        Optional<Status> status = machine.status();
        state.put("state", status.map(known -> known.state().word()).orElse("Offline"));
        state.put(
                "title",
                status.map(known -> language.say(BoardText.state(known))).orElse(language.say("phone.offline")));
        machine.workSystem().ifPresent(system -> state.put("workSystem", system.toString()));
        status.ifPresent(known -> {
            known.workPosition().ifPresent(place -> put(state, "work", place));
            known.position().ifPresent(place -> put(state, "machine", place));
            if (machine.hasRotaryAxis()) {
                known.workPosition().ifPresent(place -> state.put("workA", Math.round(1000 * place.a()) / 1000.0));
            }
            state.put("feedPercent", known.overrides().feed())
                    .put("spindlePercent", known.overrides().spindle());
        });
        machine.progress()
                .ifPresent(progress -> write(
                        progress,
                        machine.profile().tooling(),
                        status.map(Status::overrides).orElse(Report.Overrides.NONE),
                        state.putObject("job")));
    }

    private static void put(ObjectNode state, String key, Point place) {
        JsonFile.put(
                state,
                key,
                Point.of(DoubleStream.of(place.toArray())
                        .map(mm -> Math.round(1000 * mm) / 1000.0)
                        .toArray()));
    }

    private void write(Progress progress, Tooling tooling, Report.Overrides overrides, ObjectNode job) {
        if (timeLeft == null || !progress.job().equals(timed)) {
            timed = progress.job();
            timeLeft = new TimeLeft(progress.job());
        }
        double done = timeLeft.fractionDone(progress);
        double left = timeLeft.seconds(progress, overrides);
        String headline = progress.stage() == Progress.Stage.DONE
                ? language.say("run.done")
                : progress.stage().isOver()
                        ? language.say("run.stopped", (int) (100 * done))
                        : language.say("run.left", (int) (100 * done), Language.duration(Math.ceil(left)));
        job.put("file", progress.job().source().name())
                .put("stage", progress.stage().name().toLowerCase(Locale.ROOT))
                .put("line", progress.sourceLine())
                .put("fraction", done)
                .put("secondsLeft", Math.ceil(left))
                .put("headline", headline)
                .put(
                        "wantsATool",
                        progress.waitingFor()
                                .filter(Cue.ToolChange.class::isInstance)
                                .isPresent())
                .put(
                        "message",
                        Stream.concat(
                                        progress.waitingFor().map(cue -> promptFor(cue, progress, tooling)).stream(),
                                        progress.message().map(language::say).stream())
                                .collect(Collectors.joining(" ")));
    }

    /** Kept, since it reads the program's comments. */
    private String promptFor(Cue cue, Progress progress, Tooling tooling) {
        List<Object> now = List.of(cue, progress.job(), progress.sourceLine(), tooling);
        if (!now.equals(prompted)) {
            prompted = now;
            prompt = JobText.prompt(cue, progress, tooling, language);
        }
        return prompt;
    }

    /** What is shown before a start: what needs a decision first. */
    void write(Job job, Situation now, ObjectNode checked) {
        ArrayNode lines = checked.put("runnable", job.isRunnable())
                .put(
                        "startable",
                        now.objectionTo(JobOrders.start(Stretch.of(job))).isEmpty())
                .putArray("lines")
                .add(job.source().name());
        now.machine().alarm().map(language::say).ifPresent(lines::add);
        FindingGroup.among(job.findings()).stream()
                .map(FindingGroup::first)
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .limit(MOST_FINDINGS)
                .forEach(finding -> lines.add(language.say("findings.line", finding.line(), finding.message())));
        JobText.reminders(job).forEach(reminder -> lines.add(language.say(reminder.message())));
        now.machine().interruption().ifPresent(old -> lines.add(language.say("resume.replaced", old.name())));
        lines.add(language.say("check.work-system", JobText.workSystems(job)));
        JobText.cut(job)
                .ifPresent(box -> lines.add(WorkbenchMessages.size(box.size(), 1) + ", Z "
                        + Decimals.brief(box.min().z(), 3)));
        lines.add(language.say("run.about", Language.duration(job.seconds()))).add(JobText.counts(job, language));
    }
}
