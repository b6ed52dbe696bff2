package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.checks.DollarLines;
import burin.control.preflight.internal.inspection.CheckResult;
import burin.control.preflight.internal.inspection.Recheck;
import burin.control.preflight.internal.optimize.Rewrite;
import burin.control.preflight.internal.optimize.ShortMoveMerger;
import burin.control.preflight.internal.survey.LinePasses;
import burin.control.preflight.internal.survey.PathSurvey;
import burin.control.preflight.internal.wayback.SafeHeights;
import burin.control.preflight.internal.wrap.CylinderWrap;
import burin.gcode.Box;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Measure;
import burin.gcode.Modes;
import burin.gcode.Point;
import burin.gcode.Program;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Dialect;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program as it was checked. It holds its own copy of everything, so saving the file again changes nothing.
 * Places are machine coordinates.
 */
public final class Job {
    private final CheckResult result;
    private final Foresight foresight;
    private final Machine machine;
    private final Program program;
    private final List<Finding> findings;
    private final NavigableMap<Integer, Cue> cues;
    private final PathSurvey survey;
    private Cures cures = Cures.NONE;
    private final Map<Speedup, Double> savings = new EnumMap<>(Speedup.class);
    private BitSet changed = new BitSet();
    private OptionalDouble wrapDiameterMm = OptionalDouble.empty();
    private OptionalDouble givenDiameterMm = OptionalDouble.empty();
    private LinePasses passes;
    private OptionalDouble fixturesTop = OptionalDouble.empty();
    private OptionalDouble feedsFrom = OptionalDouble.empty();
    private volatile @Nullable SafeHeights heights;

    Job(CheckResult result) {
        this(result, result.findings());
    }

    private Job(CheckResult result, List<Finding> findings) {
        this.result = result;
        this.findings = findings;
        machine = result.machine();
        program = result.program();
        survey = result.survey();
        cues = Collections.unmodifiableNavigableMap(result.cues());
        foresight = new Foresight(survey.hints());
        passes = LinePasses.of(program);
    }

    private Job withOnly(List<Finding> all) {
        return new Job(result, all).inheriting(this);
    }

    private Job inheriting(Job earlier) {
        savings.putAll(earlier.savings);
        changed = earlier.changed;
        cures = earlier.cures;
        passes = earlier.passes;
        wrapDiameterMm = earlier.wrapDiameterMm;
        givenDiameterMm = earlier.givenDiameterMm;
        fixturesTop = earlier.fixturesTop;
        feedsFrom = earlier.feedsFrom;
        return this;
    }

    /** The job that takes this one's place, and so keeps its findings and the ways into it. */
    Job replacedBy(Recheck lines) {
        return new Job(lines.succeed(findings, result.entries()));
    }

    /** The same for one that is only sped up, and so also keeps what it was made with. */
    Job rewritten(Rewrite rewrite) {
        Job next = replacedBy(rewrite.lines()).inheriting(this);
        int[] origins = rewrite.lines().origins();
        next.passes = passes.through(origins);
        next.changed = rewrite.changed();
        IntStream.range(0, origins.length)
                .filter(line -> changed.get(origins[line]))
                .forEach(next.changed::set);
        return next;
    }

    /** The job with its short moves merged, unless that would make it fail or take longer. */
    Job merged(double toleranceMm) {
        Job merged = rewritten(new Rewrite(ShortMoveMerger.of(this, toleranceMm), new BitSet()));
        return merged.isRunnable() && merged.seconds() <= 1.001 * seconds() + 0.02
                ? merged.saving(Speedup.MERGE, Math.max(0, seconds() - merged.seconds()))
                : saving(Speedup.MERGE, 0);
    }

    Job saving(Speedup kind, double seconds) {
        Job job = withOnly(findings);
        job.savings.merge(kind, seconds, Double::sum);
        return job;
    }

    /** The same job, with what another check has found in it. An error among them blocks the start. */
    public Job with(List<Finding> more) {
        return more.isEmpty()
                ? this
                : withOnly(Stream.concat(findings.stream(), more.stream())
                        .sorted(Comparator.comparingInt(Finding::line).thenComparing(Finding::severity))
                        .toList());
    }

    /** The same job, whose ways back pass above a stock and clamps that reach this Z. */
    public Job clearing(double top) {
        Job job = withOnly(findings);
        job.fixturesTop = OptionalDouble.of(top);
        return job;
    }

    /** The same job, whose ways back feed down from this Z or higher. Skipping the air hides how high the program fed. */
    public Job feedingFrom(double z) {
        Job job = withOnly(findings);
        job.feedsFrom = OptionalDouble.of(z);
        return job;
    }

    public OptionalDouble feedsFrom() {
        return feedsFrom;
    }

    /** The same job without some warnings or notes, for a check that knows better. Errors stay. */
    public Job without(Predicate<Finding> overruled) {
        return withOnly(findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR || !overruled.test(finding))
                .toList());
    }

    /** The same job, known to have been made with these cures. */
    public Job curedBy(Cures chosen) {
        Job job = withOnly(findings);
        job.cures = chosen;
        return job;
    }

    Job withToolsOf(OptionalDouble diameterMm) {
        givenDiameterMm = diameterMm;
        return this;
    }

    /** What the user has said of the tools that have no entry. */
    public OptionalDouble givenDiameterMm() {
        return givenDiameterMm;
    }

    Job wrappedAround(double diameterMm) {
        wrapDiameterMm = OptionalDouble.of(diameterMm);
        return this;
    }

    /** That of the cylinder, after {@link Preflight#wrapping}. */
    public OptionalDouble wrapDiameterMm() {
        return wrapDiameterMm;
    }

    /** How far a millimetre of Y turns a rotary axis that is plugged in Y's place. 0 for a job that moves a table. */
    public double degreesAMmOfY() {
        boolean mapped = findings.stream()
                .anyMatch(finding -> finding.message()
                        .equals(Finding.cured(KnownCures.aOntoY(CylinderWrap.mmATurn(cures)), 1)
                                .message()));
        return mapped ? 360 / CylinderWrap.mmATurn(cures) : 0;
    }

    /** Whether its program is a laser's, or its machine is one. */
    public boolean burns() {
        return survey.isForALaser() || machine.settings().isLaser();
    }

    /** Present when the spindle's output has to be in one state while Burin crosses the work by itself, as a plotter's has. */
    public Optional<Pen> pen() {
        return pen(Cures.NONE);
    }

    /** The same, with what the operator has said since the check. */
    public Optional<Pen> pen(Cures chosen) {
        return survey.cuttingSettings().isLaser() ? Optional.empty() : survey.pen.pen(cures.with(chosen));
    }

    /** Whether its cuts begin in the plane of a lathe, and it never moves Y. */
    public boolean mayBeTurned() {
        return survey.cutsInG18()
                && !turnsA()
                && reach().filter(box -> box.size().y() == 0).isPresent();
    }

    public Cures cures() {
        return cures;
    }

    /** Its $H, $X and $N=V lines, in order. Each is sent alone, with the machine at rest. */
    public List<String> commands() {
        return List.copyOf(result.commands().values());
    }

    /** Whether it homes or unlocks before its first line of G-code, and so can start on a machine that is locked. */
    public boolean unlocksFirst() {
        int line = 0;
        while (result.commands().getOrDefault(line, "").contains("=")) {
            line++;
        }
        return result.commands().containsKey(line);
    }

    /** The machine with the settings and the homing that the sent lines before this one have given it. */
    public Machine machineBefore(int sentLine) {
        Machine then = machine;
        for (String command : result.commands().headMap(sentLine, false).values()) {
            then = DollarLines.after(command, then);
        }
        return then;
    }

    /** Whether any of its sent lines has a word with this letter. */
    public boolean names(char letter) {
        return program.holds(letter);
    }

    /** Around all its moves, rapids included. Empty when it has none. */
    public Optional<Box> reach() {
        return survey.reach();
    }

    /** What a macro's xmin and its kin stand for, from the work zero. */
    Optional<Box> ownBounds() {
        return survey.ends().map(box -> box.movedBy(origin().times(-1)));
    }

    public OptionalDouble fixturesTop() {
        return fixturesTop;
    }

    /** What {@link Preflight#optimizing} has taken off the time, when it was asked for. */
    public OptionalDouble savedSeconds() {
        Double saved = savings.get(Speedup.MERGE);
        return saved == null ? OptionalDouble.empty() : OptionalDouble.of(saved);
    }

    /** The seconds that each speedup which was asked for has taken off the time. */
    public Map<Speedup, Double> savings() {
        return Collections.unmodifiableMap(savings);
    }

    /** Whether a speedup other than merging has changed this sent line. */
    public boolean isSpedUp(int sentLine) {
        return changed.get(sentLine);
    }

    public Timing timing() {
        return survey.timing();
    }

    public Source source() {
        return result.source();
    }

    /** What it was checked against. It will not start on a machine that differs. */
    public Machine machine() {
        return machine;
    }

    /** The lines to send. Empty after {@link Preflight#figuresOnly}. */
    public Program program() {
        return program;
    }

    /** Empty after {@link Preflight#figuresOnly}. */
    public Toolpath path() {
        return survey.path();
    }

    /** As detected, or as the user chose. */
    public Dialect dialect() {
        return result.dialect();
    }

    public List<Finding> findings() {
        return findings;
    }

    public long count(Finding.Severity severity) {
        return findings.stream().filter(f -> f.severity() == severity).count();
    }

    /** Whether no error blocks the start. */
    public boolean isRunnable() {
        return count(Finding.Severity.ERROR) == 0;
    }

    /** Whether it is runnable, and was prepared for streaming. */
    public boolean isSendable() {
        return result.sendable() && isRunnable();
    }

    /** By the index of the sent line. */
    public NavigableMap<Integer, Cue> cues() {
        return cues;
    }

    /** The tools that it asks for, each once, in order. */
    public List<Integer> tools() {
        return cues.values().stream()
                .filter(Cue.ToolChange.class::isInstance)
                .map(cue -> ((Cue.ToolChange) cue).tool())
                .distinct()
                .toList();
    }

    /** The estimated time, without pauses for the operator. */
    public double seconds() {
        return survey.seconds();
    }

    /** The time spent dwelling in the sent lines before this one. */
    public double dwellSecondsBefore(int sentLine) {
        return survey.dwells().secondsBefore(sentLine);
    }

    /** The motion, units, distance and feed modes in force once a line of the user's file has run. */
    public List<Code> modesAt(int sourceLine) {
        int sentLine = program.lastUpTo(sourceLine);
        Modes start = machine.setup().modes();
        return sentLine < 0
                ? List.of(start.motion(), start.units(), start.distance(), start.feedMode())
                : survey.modes().at(sentLine);
    }

    public double feedMm() {
        return measure().feedMm();
    }

    public double rapidMm() {
        return measure().rapidMm();
    }

    public Optional<Box> feedBounds() {
        return measure().feedBounds();
    }

    public Point end() {
        return measure().last();
    }

    /** Where the program's X0 Y0 Z0 lies when it makes its first feed move. */
    public Point origin() {
        return survey.origin();
    }

    /** Those that it cuts in, in order. There is at least one. */
    public List<Code> workSystems() {
        return survey.systems.used();
    }

    /** The one that it works in at a sent line. Before its first cut, that is the first cut's. */
    public Code workSystemAt(int sentLine) {
        return survey.systems.at(sentLine);
    }

    /** Whether it turns the rotary axis. */
    public boolean turnsA() {
        return survey.turnsA();
    }

    private Measure measure() {
        return survey.measure();
    }

    /**
     * The sent line with which a line of the user's file begins.
     *
     * @param pass from 1, for a line that a loop, a subprogram or a copy runs again
     */
    public int sentLineOf(int sourceLine, int pass) throws Refusal {
        int[] starts = passes.starts(sourceLine);
        if (pass >= 1 && pass <= starts.length) {
            return starts[pass - 1];
        }
        int next = result.entries().sentLine(sourceLine);
        if (pass == 1 && next >= 0 && next < program.size()) {
            return next;
        }
        throw starts.length > 0
                ? ControlMessages.refusal("from.passes", sourceLine, starts.length)
                : ControlMessages.refusal("from.never", sourceLine);
    }

    /** The sent line at which it first asks for a tool. */
    public int sentLineOfTool(int tool) throws Refusal {
        return cues.entrySet().stream()
                .filter(entry -> entry.getValue() instanceof Cue.ToolChange change && change.tool() == tool)
                .findFirst()
                .orElseThrow(() -> ControlMessages.refusal("from.no-tool", tool))
                .getKey();
    }

    /** What a sender has to know to tell a fault from the firmware's own ways. */
    public Foresight foresight() {
        return foresight;
    }

    SafeHeights heights() {
        SafeHeights known = heights;
        if (known == null) {
            known = SafeHeights.of(this);
            heights = known;
        }
        return known;
    }

    /** Which pass through its line of the file a sent line belongs to, from 1. */
    public int passOf(int sentLine) {
        return passes.of(sentLine);
    }
}
