package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.collision.InferredHit;
import burin.control.preflight.internal.inspection.CheckResult;
import burin.control.preflight.internal.optimize.Rewrite;
import burin.control.preflight.internal.survey.LinePasses;
import burin.control.preflight.internal.survey.PathSurvey;
import burin.control.preflight.internal.wayback.SafeHeights;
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
import burin.gcode.text.Refusal;
import burin.gcode.translate.Dialect;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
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
    private final Making making;
    private final LinePasses passes;
    private final BitSet changed;
    private volatile @Nullable SafeHeights heights;

    Job(CheckResult result) {
        this(result, result.findings(), Making.PLAIN, LinePasses.of(result.program()), new BitSet());
    }

    private Job(CheckResult result, List<Finding> findings, Making making, LinePasses passes, BitSet changed) {
        this.result = result;
        this.findings = findings;
        this.making = making;
        this.passes = passes;
        this.changed = changed;
        machine = result.machine();
        program = result.program();
        survey = result.survey();
        cues = Collections.unmodifiableNavigableMap(result.cues());
        foresight = new Foresight(survey.hints());
    }

    private Job withOnly(List<Finding> all) {
        return new Job(result, all, making, passes, changed);
    }

    /** The job that takes this one's place, and so keeps its findings, its making and the ways into it. */
    Job rewritten(Rewrite rewrite) {
        int[] origins = rewrite.lines().origins();
        BitSet marked = rewrite.changed();
        IntStream.range(0, origins.length)
                .filter(line -> changed.get(origins[line]))
                .forEach(marked::set);
        CheckResult next = rewrite.lines().succeed(findings, result.entries());
        return new Job(next, next.findings(), making, passes.through(origins), marked);
    }

    Job saving(Speedup kind, double seconds) {
        return with(making.saving(kind, seconds));
    }

    public Making making() {
        return making;
    }

    /** The same lines, known to have been made in this way. */
    public Job with(Making other) {
        return new Job(result, findings, other, passes, changed);
    }

    /** The same job, with what a cut through a known stock has found. That has the last word on the rapids. */
    public Job settledBy(List<Finding> cut) {
        return without(inferred -> InferredHit.yields(inferred, cut)).with(cut);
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
        return with(making.clearing(top));
    }

    /** The same job, whose ways back feed down from this Z or higher. Skipping the air hides how high the program fed. */
    public Job feedingFrom(double z) {
        return with(making.feedingFrom(z));
    }

    public OptionalDouble feedsFrom() {
        return making.feedsFrom();
    }

    /** The same job without some warnings or notes, for a check that knows better. Errors stay. */
    public Job without(Predicate<Finding> overruled) {
        return withOnly(findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR || !overruled.test(finding))
                .toList());
    }

    /** The same job, known to have been made with these cures. */
    public Job curedBy(Cures chosen) {
        return with(making.with(chosen));
    }

    /** That of the cylinder, after {@link Preflight#wrapping}. */
    public OptionalDouble wrapDiameterMm() {
        return making.turning().wrapDiameterMm();
    }

    /** How far a millimetre of Y turns a rotary axis that is plugged in Y's place. 0 for a job that moves a table. */
    public double degreesAMmOfY() {
        return making.turning().degreesAMmOfY();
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
        return survey.cuttingSettings().isLaser() ? Optional.empty() : survey.pen.pen(cures().with(chosen));
    }

    /** Whether its cuts begin in the plane of a lathe, and it never moves Y. */
    public boolean mayBeTurned() {
        return survey.cutsInG18()
                && !turnsA()
                && reach().filter(box -> box.size().y() == 0).isPresent();
    }

    public Cures cures() {
        return making.cures();
    }

    /** Its $H, $X and $N=V lines, in order. Each is sent alone, with the machine at rest. */
    public List<String> commands() {
        return List.copyOf(result.commands().bySentLine().values());
    }

    /** Whether it homes or unlocks before its first line of G-code, and so can start on a machine that is locked. */
    public boolean unlocksFirst() {
        return result.commands().unlockFirst();
    }

    /** The machine with the settings and the homing that the sent lines before this one have given it. */
    public Machine machineBefore(int sentLine) {
        return result.commands().before(sentLine, machine);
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
        return making.top();
    }

    /** What {@link Preflight#optimizing} has taken off the time, when it was asked for. */
    public OptionalDouble savedSeconds() {
        Double saved = savings().get(Speedup.MERGE);
        return saved == null ? OptionalDouble.empty() : OptionalDouble.of(saved);
    }

    /** The seconds that each speedup which was asked for has taken off the time. */
    public Map<Speedup, Double> savings() {
        return making.savings();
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

    /** The warning that it would cut in another work system than the chosen one, whose cures name the two. */
    public Optional<Finding> choiceOfSystem() {
        return findings.stream()
                .filter(finding ->
                        finding.code().equals("work-system") && !finding.cures().isEmpty())
                .findFirst();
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
        int next = result.entries().sentLine(sourceLine);
        return passes.start(sourceLine, pass, next < program.size() ? next : -1);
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
