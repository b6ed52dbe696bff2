package burin.app.cli.program;

import burin.app.cli.terminal.Json;
import burin.app.text.JobText;
import burin.app.text.Language;
import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.control.preflight.Timing;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.FindingGroup;
import burin.gcode.Point;
import burin.gcode.cure.Cure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.core.JsonGenerator;

/** A checked job, for people and for scripts. */
public record JobReport(String file, Job job, Language language) {
    /** One for each cause, the worst first, each with its cures. */
    public List<String> findings(boolean all) {
        List<String> lines = new ArrayList<>();
        List<FindingGroup> causes = all
                ? job.findings().stream()
                        .filter(finding -> !JobText.isAReminder(finding))
                        .map(finding -> new FindingGroup(finding, 1, List.of(finding.line())))
                        .toList()
                : FindingGroup.among(job.findings().stream()
                        .filter(finding -> !JobText.isAReminder(finding))
                        .toList());
        Set<Cure> offered = new HashSet<>();
        for (FindingGroup cause : all ? causes : causes.subList(0, Math.min(causes.size(), JobText.MOST_CAUSES))) {
            Finding finding = cause.first();
            lines.add(file + ":" + finding.line() + ": " + language.say("severity." + severity(finding)) + ": "
                    + (language.say(finding.message()) + " " + JobText.repeats(cause, language)).strip());
            finding.cures().stream().filter(offered::add).forEach(cure -> lines.add("    " + offer(cure)));
        }
        if (!all && causes.size() > JobText.MOST_CAUSES) {
            lines.add(language.say("check.more", causes.size() - JobText.MOST_CAUSES));
        }
        return lines;
    }

    private String offer(Cure cure) {
        return "--cure " + cure.spelled() + (cure.takesANumber() && cure.value().isEmpty() ? "=MM" : "") + "   "
                + action(cure);
    }

    private String action(Cure cure) {
        return language.say(cure.action())
                + (cure.takesANumber() ? " (" + (cure.value() + " " + cure.unit()).strip() + ")" : "");
    }

    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(language.say(
                job.isRunnable() ? "check.runnable" : "check.refused", file, JobText.counts(job, language)));
        lines.add("  "
                + language.say(
                        "check.figures",
                        job.source().lineCount(),
                        job.feedMm(),
                        job.rapidMm(),
                        Language.duration(job.seconds())));
        lines.add("  " + language.say("check.work-system", JobText.workSystems(job)));
        JobText.cut(job).ifPresent(box -> lines.add("  " + bounds("check.bounds", box)));
        JobText.reach(job).ifPresent(box -> lines.add("  " + bounds("check.reach", box)));
        if (job.turnsA()) {
            lines.add("  "
                    + language.say("check.turns", job.end().minus(job.origin()).a()));
        }
        if (!job.commands().isEmpty()) {
            lines.add("  " + language.say("check.commands", String.join(", ", job.commands())));
        }
        if (!job.tools().isEmpty()) {
            lines.add("  " + language.say("check.tools", JobText.tools(job)));
        }
        JobText.timing(job, language).forEach(line -> lines.add("  " + line));
        JobText.savings(job, language).forEach(line -> lines.add("  " + line));
        JobText.reminders(job).forEach(reminder -> lines.add("  " + language.say(reminder.message())));
        return lines;
    }

    private String bounds(String key, Box box) {
        return language.say(
                key,
                box.min().x(),
                box.max().x(),
                box.min().y(),
                box.max().y(),
                box.min().z(),
                box.max().z());
    }

    /** Places are measured from the work origin that was active before the program began. */
    public void writeTo(JsonGenerator json) {
        Point back = job.machine().setup().origin().times(-1);
        Optional<Box> bounds = job.feedBounds().map(box -> box.movedBy(back));
        json.writeStringProperty("file", file);
        json.writeNumberProperty("lines", job.source().lineCount());
        json.writeBooleanProperty("runnable", job.isRunnable());
        Json.number(json, "seconds", job.seconds(), 3);
        Json.number(json, "feedMm", job.feedMm(), 3);
        Json.number(json, "rapidMm", job.rapidMm(), 3);
        Json.point(json, "feedMin", bounds.map(Box::min));
        Json.point(json, "feedMax", bounds.map(Box::max));
        Json.point(json, "moveMin", job.reach().map(box -> box.min().plus(back)));
        Json.point(json, "moveMax", job.reach().map(box -> box.max().plus(back)));
        Json.point(json, "end", Optional.of(job.end().plus(back)));
        Json.number(json, "endA", job.end().plus(back).a(), 4);
        json.writeBooleanProperty("laser", job.burns());
        json.writeArrayPropertyStart("workSystems");
        job.workSystems().forEach(system -> json.writeString(system.toString()));
        json.writeEndArray();
        json.writeStringProperty("dialect", job.dialect().name().toLowerCase(Locale.ROOT));
        writeTiming(json);
        json.writeArrayPropertyStart("findings");
        for (Finding finding : job.findings()) {
            json.writeStartObject();
            json.writeNumberProperty("line", finding.line());
            json.writeStringProperty("severity", severity(finding));
            json.writeStringProperty("code", finding.code());
            json.writeStringProperty("message", language.say(finding.message()));
            finding.errorNumber().ifPresent(number -> json.writeNumberProperty("grblError", number));
            writeCures(finding.cures(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayPropertyStart("causes");
        for (FindingGroup cause : FindingGroup.among(job.findings())) {
            json.writeStartObject();
            json.writeStringProperty("severity", severity(cause.first()));
            json.writeStringProperty("code", cause.first().code());
            json.writeNumberProperty("count", cause.count());
            json.writeArrayPropertyStart("lines");
            cause.firstLines().forEach(json::writeNumber);
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeCures(List<Cure> cures, JsonGenerator json) {
        if (!cures.isEmpty()) {
            json.writeStringProperty("cure", action(cures.get(0)));
            json.writeArrayPropertyStart("cureFlags");
            cures.forEach(cure -> json.writeString(cure.spelled()));
            json.writeEndArray();
        }
    }

    private void writeTiming(JsonGenerator json) {
        job.savedSeconds().ifPresent(saved -> Json.number(json, "savedSeconds", saved, 3));
        if (!job.savings().isEmpty()) {
            writeBySpeedup(json, "savedSecondsBy", job.savings());
        }
        json.writeObjectPropertyStart("toolSeconds");
        job.timing().tools().forEach((tool, seconds) -> Json.number(json, String.valueOf(tool), seconds, 3));
        json.writeEndObject();
        Json.number(json, "lostSeconds", job.timing().lostSeconds(), 3);
        json.writeArrayPropertyStart("belowFeed");
        for (Timing.Slow slow : job.timing().slowest()) {
            json.writeStartObject();
            json.writeNumberProperty("firstLine", slow.firstLine());
            json.writeNumberProperty("lastLine", slow.lastLine());
            Json.number(json, "askedMmPerMin", slow.askedMmPerMin(), 1);
            Json.number(json, "meanMmPerMin", slow.meanMmPerMin(), 1);
            Json.number(json, "lostSeconds", slow.lostSeconds(), 3);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    static void writeBySpeedup(JsonGenerator json, String name, Map<Speedup, Double> figures) {
        json.writeObjectPropertyStart(name);
        figures.forEach((kind, figure) -> Json.number(json, JobText.keyOf(kind), figure, 3));
        json.writeEndObject();
    }

    private static String severity(Finding finding) {
        return finding.severity().name().toLowerCase(Locale.ROOT);
    }
}
