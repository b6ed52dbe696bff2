package burin.control.preflight;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.collision.Collisions;
import burin.control.preflight.internal.inspection.Inspection;
import burin.control.preflight.internal.inspection.UntranslatedReader;
import burin.control.preflight.internal.level.HeightMapLevelling;
import burin.control.preflight.internal.slips.Slips;
import burin.control.preflight.internal.wrap.CylinderWrap;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.header.CamHeader;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Placement;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.gcode.translate.Translator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Checks programs against one machine. Immutable: each option gives a new one. */
public final class Preflight {
    public static final double LEAST_TOLERANCE_MM = 0.0005;
    public static final double MOST_TOLERANCE_MM = 1;

    private final Machine machine;
    private boolean asIs;
    private boolean keep = true;
    private Choices choices = Choices.NONE;
    private Tooling tooling = Tooling.NONE;
    private DoubleConsumer progress = fraction -> {};
    private Consumer<Toolpath> draft = path -> {};
    private Optional<HeightMap> map = Optional.empty();
    private double toleranceMm;
    private double wrapDiameterMm;
    private Cures cures = Cures.NONE;
    private Optional<Box> stock = Optional.empty();
    private List<Box> clamps = List.of();

    /** What a macro's xmin and its kin stand for. With none they are the bounds of its own other lines. */
    private Optional<Supplier<Optional<Box>>> bounds = Optional.empty();

    public Preflight(Machine machine) {
        this.machine = machine;
    }

    private Preflight but(Consumer<Preflight> change) {
        return on(machine, change);
    }

    private Preflight on(Machine other, Consumer<Preflight> change) {
        var next = new Preflight(other);
        next.wrapDiameterMm = wrapDiameterMm;
        next.asIs = asIs;
        next.keep = keep;
        next.choices = choices;
        next.tooling = tooling;
        next.progress = progress;
        next.draft = draft;
        next.map = map;
        next.toleranceMm = toleranceMm;
        next.cures = cures;
        next.stock = stock;
        next.clamps = clamps;
        next.bounds = bounds;
        change.accept(next);
        return next;
    }

    /** Judges the text with no translation, as the board's check mode would. Such a job cannot be sent. */
    public Preflight asIs() {
        return but(next -> next.asIs = true);
    }

    /** Does every check, but keeps neither the lines nor the path, which saves their memory. */
    public Preflight figuresOnly() {
        return but(next -> next.keep = false);
    }

    public Preflight choosing(Choices chosen) {
        return but(next -> next.choices = chosen);
    }

    public Preflight using(Tooling tools) {
        return but(next -> next.tooling = tools);
    }

    /** Carries out these cures where their findings would arise. The source stays as it is. */
    public Preflight curing(Cures chosen) {
        return but(next -> next.cures = chosen);
    }

    /** With no stock given, the program's header or its own cuts say where the work is. Places are from the work zero. */
    public Preflight around(Optional<Box> block, List<Box> fixtures) {
        return but(next -> {
            next.stock = block;
            next.clamps = List.copyOf(fixtures);
        });
    }

    /** For a macro, which may ask for the bounds of the program that is open. */
    public Preflight beside(Optional<Job> open) {
        return but(next -> next.bounds = Optional.of(() -> open.flatMap(Job::ownBounds)));
    }

    /** Has every cut follow a probed surface. The source stays as it is, so a map cannot be applied twice. */
    public Preflight levelling(Optional<HeightMap> surface) {
        return but(next -> next.map = surface);
    }

    /** Merges short feeds into lines and arcs that stay within this distance of them. 0 leaves them alone. */
    public Preflight optimizing(double mm) throws Refusal {
        if (mm != 0 && !(mm >= LEAST_TOLERANCE_MM && mm <= MOST_TOLERANCE_MM)) {
            throw ControlMessages.refusal("optimize.range", Decimals.brief(LEAST_TOLERANCE_MM, 4), MOST_TOLERANCE_MM);
        }
        return but(next -> next.toleranceMm = mm);
    }

    /** Wraps a flat program's Y around a cylinder on the rotary axis. 0 leaves it flat. */
    public Preflight wrapping(double diameterMm) throws Refusal {
        if (diameterMm != 0 && !(diameterMm >= 1 && diameterMm <= 2000)) {
            throw ControlMessages.refusal("wrap.range");
        }
        return but(next -> next.wrapDiameterMm = diameterMm);
    }

    /** The listener hears how far a check has come, from 0 to 1, on the checking thread. */
    public Preflight reporting(DoubleConsumer listener) {
        return but(next -> next.progress = listener);
    }

    /** The listener is shown the places of a long path while it grows, on any thread. */
    public Preflight drafting(Consumer<Toolpath> listener) {
        return but(next -> next.draft = listener);
    }

    /** @throws CancellationException when the thread is interrupted */
    public Job check(Source source) {
        if (asIs) {
            var findings = new Findings();
            Inspection inspection = inspect(source, findings, Cures.NONE);
            new UntranslatedReader(source, machine, findings, inspection).run();
            return new Job(inspection.finish(Dialect.GRBL));
        }
        if (wrapDiameterMm > 0) {
            var cylinder = new CylinderWrap(machine, wrapDiameterMm, cures);
            Job flat = on(cylinder.unrolled(), next -> {
                        next.wrapDiameterMm = 0;
                        next.keep = true;
                    })
                    .check(source);
            return flat.isRunnable()
                    ? flat.replacedBy(cylinder.wrap(flat))
                            .wrappedAround(wrapDiameterMm)
                            .curedBy(allCures())
                    : flat;
        }
        Optional<String> penUp = liftBetweenCopies(source);
        if (penUp.isPresent()) {
            return curing(cures.with(Cures.of(KnownCures.pen(penUp.get())))).check(source);
        }
        Job job = inItsOwnSystemFromTheStart(translated(source), source);
        job = map.isPresent() && job.isRunnable() ? job.replacedBy(HeightMapLevelling.of(job, map.get())) : job;
        return (toleranceMm > 0 && job.isRunnable() ? job.merged(toleranceMm) : job)
                .curedBy(allCures())
                .withToolsOf(choices.toolDiameterMm());
    }

    /** With what the profile says of the spindle and the pen. A beam must not be left to stand while either would take its time. */
    private Cures allCures() {
        Cures all = tooling.asCures().with(cures);
        return machine.settings().isLaser() ? all.without("spindle-off").without("pen") : all;
    }

    /** The way from one copy to the next is Burin's own, so it needs what one copy alone shows of a pen. */
    private Optional<String> liftBetweenCopies(Source source) {
        Placement placement = choices.placement();
        if (placement.columns() * placement.rows() == 1
                || tooling.penUp().isPresent()
                || cures.penUp().isPresent()) {
            return Optional.empty();
        }
        var once = new Choices(choices.dialect(), choices.blockDelete(), choices.toolDiameterMm(), Placement.NONE);
        return figuresOnly()
                .choosing(once)
                .drafting(path -> {})
                .translated(source)
                .pen()
                .flatMap(Pen::lift);
    }

    /** Many files ask for their first tool before they name their work system, and that tool's zero must not be set in another. */
    private Job inItsOwnSystemFromTheStart(Job job, Source source) {
        Optional<Finding> warning = job.findings().stream()
                .filter(finding ->
                        finding.code().equals("work-system") && !finding.cures().isEmpty())
                .findFirst();
        if (warning.isEmpty() || job.tools().isEmpty()) {
            return job;
        }
        Cure asWritten = warning.get().cures().get(warning.get().cures().size() - 1);
        Message cured = Finding.cured(KnownCures.runIn(asWritten.value()), 1).message();
        return curing(cures.with(Cures.of(asWritten)))
                .translated(source)
                .without(note -> note.message().equals(cured))
                .with(List.of(warning.get()));
    }

    /** Some cures need to know what a first reading has found. */
    private Job translated(Source source) {
        var slips = new Slips();
        Attempt attempt = translate(source, slips, Map.of(), true);
        if (attempt.slips().areCuredBy(allCures())) {
            slips = attempt.slips();
            attempt = translate(source, slips, Map.of(), true);
        }
        if (attempt.lifts().isEmpty() || !cures.has(Consent.HOME_IN_WORK)) {
            return attempt.job();
        }
        Attempt lifted = translate(source, slips, attempt.lifts(), false);
        // A program that measures from the machine's height would cut at another depth after a lift.
        return Math.abs(lifted.floor() - attempt.floor()) < 1e-3
                ? lifted.job()
                : translate(source, slips, Map.of(), false).job();
    }

    /** @param lifts what would cure its machine moves */
    private record Attempt(Job job, Slips slips, Map<Integer, Double> lifts, double floor) {}

    private Attempt translate(Source source, Slips earlier, Map<Integer, Double> lifts, boolean offersLifts) {
        var findings = new Findings();
        Cures fitting = allCures();
        Inspection inspection = inspect(source, findings, fitting);
        inspection.liftAt(lifts);
        inspection.cure(earlier);
        inspection.boundedBy(bounds.orElseGet(() -> ownBounds(source)));
        Dialect dialect = new Translator(source, findings, inspection, choices, tooling, fitting).run();
        CamHeader header = CamHeader.of(source);
        Collisions collisions = inspection.collisions(
                stock.or(() -> header.stock().filter(any -> choices.placement().equals(Placement.NONE))),
                clamps,
                number -> diameterOf(number, header),
                !header.tools().isEmpty());
        boolean pathIsAsMeant = !findings.hasErrors();
        inspection.checkTheEnding(collisions);
        inspection.checkTheWorkSystem();
        inspection.switchTheBeamOff();
        inspection.checkTheHead(tooling.laser(), collisions);
        Map<Integer, Double> needed = Map.of();
        if (pathIsAsMeant) {
            if (!inspection.turnsA()) {
                collisions.checkRapids(findings, inspection.slips());
                collisions.checkTheZero(findings);
            }
            needed = collisions.checkMachineMoves(findings, offersLifts ? List.of(KnownCures.lift()) : List.of());
        }
        return new Attempt(new Job(inspection.finish(dialect)), inspection.slips(), needed, collisions.floor());
    }

    private Optional<Double> diameterOf(int number, CamHeader header) {
        return tooling.tool(number)
                .or(() -> header.tool(number))
                .map(Tool::diameterMm)
                .or(() -> choices.toolDiameterMm().stream().boxed().findFirst())
                .filter(mm -> mm > 0);
    }

    /** Worked out when a line first asks, by a check in which those lines are refused. */
    private Supplier<Optional<Box>> ownBounds(Source source) {
        Map<Source, Optional<Box>> known = new HashMap<>();
        return () -> known.computeIfAbsent(
                source,
                any -> figuresOnly()
                        .beside(Optional.empty())
                        .translate(source, new Slips(), Map.of(), false)
                        .job()
                        .ownBounds());
    }

    private Inspection inspect(Source source, Findings findings, Cures chosen) {
        var inspection = new Inspection(
                source,
                machine,
                findings,
                chosen,
                asIs,
                keep || map.isPresent() || toleranceMm > 0,
                line -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException();
                    }
                    progress.accept((double) line / source.lineCount());
                },
                draft);
        inspection.limitTo(tooling.capacity());
        return inspection;
    }
}
