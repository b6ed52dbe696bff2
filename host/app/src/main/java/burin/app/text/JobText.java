package burin.app.text;

import burin.control.Interruption;
import burin.control.LinkHealth;
import burin.control.Progress;
import burin.control.preflight.Cue;
import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.control.preflight.Stretch;
import burin.control.preflight.Timing;
import burin.gcode.Box;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Finding.Severity;
import burin.gcode.FindingGroup;
import burin.gcode.header.CamHeader;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.workbench.check.Gains;
import burin.workbench.text.WorkbenchMessages;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What both faces say about a job. */
public final class JobText {
    /** More causes than this are shown only on request. */
    public static final int MOST_CAUSES = 20;

    private static final Set<String> REMINDERS = Set.of("air-relies", "pen", "spindle-by-hand", "zero-under-stock");

    private JobText() {}

    /** Around the feed moves, as the program's own coordinates. */
    public static Optional<Box> cut(Job job) {
        return job.feedBounds().map(box -> box.movedBy(job.origin().times(-1)));
    }

    public static String workSystems(Job job) {
        return job.workSystems().stream().map(Code::toString).collect(Collectors.joining(", "));
    }

    /** What an operator has to know or do before a start, though nothing is wrong. */
    public static List<Finding> reminders(Job job) {
        return job.findings().stream().filter(JobText::isAReminder).toList();
    }

    public static boolean isAReminder(Finding finding) {
        return finding.severity() == Severity.NOTE && finding.cures().isEmpty() && REMINDERS.contains(finding.code());
    }

    public static String tools(Job job) {
        return job.tools().stream().map(tool -> tool == 0 ? "T?" : "T" + tool).collect(Collectors.joining(", "));
    }

    /** The time by tool, and where the feed is not reached: each only when there is something to say. */
    public static List<String> timing(Job job, Language language) {
        List<String> lines = new ArrayList<>();
        Timing timing = job.timing();
        if (timing.tools().size() > 1) {
            lines.add(timing.tools().entrySet().stream()
                    .map(each ->
                            "T" + (each.getKey() == 0 ? "?" : each.getKey()) + " " + Language.duration(each.getValue()))
                    .collect(Collectors.joining(", ")));
        }
        if (!timing.slowest().isEmpty()) {
            Timing.Slow worst = timing.slowest().get(0);
            lines.add(language.say(
                            "time.slow",
                            Language.duration(timing.lostSeconds()),
                            worst.firstLine(),
                            worst.lastLine(),
                            Math.round(worst.meanMmPerMin()),
                            Math.round(worst.askedMmPerMin()))
                    + " " + language.say("time.slow.cause"));
        }

        return lines;
    }

    /** A sentence for each speedup that was asked for. Its share is of the time with none. */
    public static List<String> savings(Job job, Language language) {
        double before = job.seconds()
                + job.savings().values().stream().mapToDouble(saved -> saved).sum();
        return job.savings().entrySet().stream()
                .map(each -> {
                    double saved = each.getValue();
                    return language.say(
                            Math.abs(saved) < 0.05 ? "time.unsaved" : saved > 0 ? "time.saved" : "time.added",
                            Language.message("speedup." + keyOf(each.getKey())),
                            Language.duration(Math.abs(saved)),
                            Math.round(100 * Math.abs(saved) / Math.max(1e-9, before)));
                })
                .toList();
    }

    /** Such as {@code skip-air}. */
    public static String keyOf(Speedup kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String counts(Job job, Language language) {
        List<FindingGroup> causes = FindingGroup.among(job.findings());
        return language.say(
                "job.counts",
                Stream.of(Severity.values())
                        .map(severity -> causes.stream()
                                .filter(cause -> cause.first().severity() == severity)
                                .count())
                        .toArray());
    }

    /** How often a cause shows, and where first. Empty text for one that shows once. */
    public static String repeats(FindingGroup cause, Language language) {
        String lines = cause.firstLines().stream().map(String::valueOf).collect(Collectors.joining(", "));
        return cause.count() == 1
                ? ""
                : language.say(
                        "findings.repeats",
                        cause.count(),
                        lines + (cause.count() > cause.firstLines().size() ? "…" : ""));
    }

    /** Around all the moves, rapids included, as the program's own coordinates. */
    public static Optional<Box> reach(Job job) {
        return job.reach().map(box -> box.movedBy(job.origin().times(-1)));
    }

    /** What the operator is asked at a pause or a tool change, with the tool's size and shape where they are known. */
    public static String prompt(Cue cue, Progress progress, Tooling tooling, Language language) {
        String tool =
                cue instanceof Cue.ToolChange change ? describe(change.tool(), tooling, progress.job(), language) : "";
        return prompt(cue, progress.sourceLine(), tool, language);
    }

    private static String prompt(Cue cue, int sourceLine, String tool, Language language) {
        String remark = cue instanceof Cue.ToolChange change
                ? change.remark()
                : cue instanceof Cue.Pause pause ? pause.remark() : "";
        String request = cue instanceof Cue.ToolChange change
                ? language.say(change.tool() == 0 ? "cue.any-tool" : "cue.tool", sourceLine, change.tool() + tool)
                : language.say("cue.pause", sourceLine);
        return remark.isEmpty() ? request : language.say("cue.remark", request, remark);
    }

    /** The table's tool, and the program's beside it if they differ. A shape that the comments leave in doubt is not named. */
    private static String describe(int number, Tooling tooling, Job job, Language language) {
        Optional<Tool> own = tooling.tool(number).filter(tool -> tool.diameterMm() > 0);
        Optional<Tool> listed = CamHeader.of(job.source()).tool(number);
        List<String> parts = new ArrayList<>();
        own.or(() -> listed.filter(tool -> !CamHeader.vagueTools(job.source()).contains(tool.number())))
                .ifPresent(tool -> parts.add(language.say(WorkbenchMessages.shape(tool.shape()))));
        own.or(() -> listed)
                .map(Tool::diameterMm)
                .or(() -> job.making().toolMm().stream()
                        .boxed()
                        .filter(mm -> mm > 0)
                        .findFirst())
                .ifPresent(mm -> parts.add(Decimals.brief(mm, 3) + " mm"));
        listed.filter(tool -> own.isPresent() && Math.abs(own.get().diameterMm() - tool.diameterMm()) > 0.05)
                .ifPresent(tool -> parts.add(language.say("cue.other-diameter", tool.diameterMm())));
        return parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")";
    }

    /** A way back, as numbered sentences. */
    public static List<String> steps(Stretch way, Language language) {
        return IntStream.range(0, way.steps().size())
                .mapToObj(step -> (step + 1) + ". " + language.say(way.steps().get(step)))
                .toList();
    }

    public static String health(LinkHealth health, Language language) {
        return language.say("link.faults", health.damagedLines(), health.discardedReports(), health.doubts());
    }

    public static String interrupted(Interruption job, Language language) {

        return language.say("resume.job", job.name(), when(job.started()), job.sourceLine(), job.lines());
    }

    public static String when(Instant instant) {
        return DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
                .format(instant.atZone(ZoneId.systemDefault()));
    }

    /** @param prefix of the keys: the terminal names its flags, and the window its switches */
    public static Optional<String> gains(Gains gains, String prefix, Language language) {
        String each = gains.shares().entrySet().stream()
                .map(gain -> language.say(prefix + keyOf(gain.getKey()), Math.round(100 * gain.getValue())))
                .collect(Collectors.joining(", "));
        return each.isEmpty() ? Optional.empty() : Optional.of(language.say("gain", each));
    }
}
