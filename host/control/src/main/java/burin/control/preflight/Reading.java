package burin.control.preflight;

import burin.control.preflight.internal.collision.Collisions;
import burin.control.preflight.internal.inspection.AcceptedLines;
import burin.control.preflight.internal.inspection.ClosingChecks;
import burin.control.preflight.internal.inspection.Inspection;
import burin.control.preflight.internal.inspection.TranslatorOutput;
import burin.control.preflight.internal.inspection.UntranslatedReader;
import burin.control.preflight.internal.slips.Slips;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Source;
import burin.gcode.cure.Amount;
import burin.gcode.cure.ChosenCure;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.header.CamHeader;
import burin.gcode.text.Message;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.Placement;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Translator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Translates a source into a job, and reads it again where a cure needs what the first reading has found. */
record Reading(Source source, Machine machine, CheckOptions options) {
    /** @param lifts what would cure its machine moves */
    private record Attempt(Job job, Slips slips, Map<Integer, Double> lifts, double floor) {}

    private Reading but(Consumer<CheckOptions> change) {
        return new Reading(source, machine, options.but(change));
    }

    private Reading curing(Cure cure) {
        return but(next -> next.cures = next.cures.with(Cures.of(cure)));
    }

    Job asIs() {
        return new Job(new UntranslatedReader(lines()).run(this::reached));
    }

    Job job() {
        Reading lifted =
                liftBetweenCopies().map(KnownCures::pen).map(this::curing).orElse(this);
        return lifted.inItsOwnSystemFromTheStart().curedBy(lifted.allCures());
    }

    /** With what the profile says of the spindle and the pen. A beam must not be left to stand while either would take its time. */
    private Cures allCures() {
        Cures all = options.tooling.asCures().with(options.cures);
        return machine.settings().isLaser()
                ? all.except(cure -> cure instanceof ChosenCure.PenUp).without(Amount.SPINDLE_OFF.code())
                : all;
    }

    /** The way from one copy to the next is Burin's own, so it needs what one copy alone shows of a pen. */
    private Optional<String> liftBetweenCopies() {
        Choices choices = options.choices;
        if (choices.placement().columns() * choices.placement().rows() == 1
                || options.tooling.penUp().isPresent()
                || options.cures.penUp().isPresent()) {
            return Optional.empty();
        }
        Reading once = but(next -> {
            next.keep = false;
            next.choices =
                    new Choices(choices.dialect(), choices.blockDelete(), choices.toolDiameterMm(), Placement.NONE);
            next.draft = path -> {};
        });
        return once.translated().pen().flatMap(Pen::lift);
    }

    /** Many files ask for their first tool before they name their work system, and that tool's zero must not be set in another. */
    private Job inItsOwnSystemFromTheStart() {
        Job job = translated();
        Optional<Finding> warning = job.choiceOfSystem();
        if (warning.isEmpty() || job.tools().isEmpty()) {
            return job;
        }
        Cure asWritten = warning.get().cures().get(warning.get().cures().size() - 1);
        Message cured = Finding.cured(KnownCures.runIn(asWritten.value()), 1).message();
        return curing(asWritten)
                .translated()
                .without(note -> note.message().equals(cured))
                .with(List.of(warning.get()));
    }

    private Job translated() {
        var slips = new Slips();
        Attempt attempt = translate(slips, Map.of(), true);
        if (attempt.slips().areCuredBy(allCures())) {
            slips = attempt.slips();
            attempt = translate(slips, Map.of(), true);
        }
        if (attempt.lifts().isEmpty() || !options.cures.has(Consent.HOME_IN_WORK)) {
            return attempt.job();
        }
        Attempt lifted = translate(slips, attempt.lifts(), false);
        // A program that measures from the machine's height would cut at another depth after a lift.
        return Math.abs(lifted.floor() - attempt.floor()) < 1e-3
                ? lifted.job()
                : translate(slips, Map.of(), false).job();
    }

    private Attempt translate(Slips earlier, Map<Integer, Double> lifts, boolean offersLifts) {
        Cures cures = allCures();
        AcceptedLines lines = lines();
        var inspection = new Inspection(lines, cures, false);
        var output = new TranslatorOutput(
                inspection,
                new TranslatorOutput.Hindsight(earlier, lifts, options.bounds.orElseGet(this::ownBounds)),
                this::reached);
        Dialect dialect =
                new Translator(source, lines.findings(), output, options.choices, options.tooling, cures).run();
        CamHeader header = CamHeader.of(source);
        Optional<Box> headers = options.choices.placement().equals(Placement.NONE) ? header.stock() : Optional.empty();
        Collisions collisions = lines.collisions(
                options.stock.or(() -> headers),
                options.clamps,
                number -> diameterOf(number, header),
                !header.tools().isEmpty());
        Map<Integer, Double> needed =
                new ClosingChecks(inspection, cures).run(collisions, options.tooling.laser(), offersLifts);
        Making making = Making.of(
                Cures.NONE,
                new Making.Turning(OptionalDouble.empty(), output.degreesAMmOfY()),
                options.choices.toolDiameterMm());
        return new Attempt(
                new Job(lines.finish(dialect, true)).with(making), lines.slips(), needed, collisions.floor());
    }

    private Optional<Double> diameterOf(int number, CamHeader header) {
        return options.tooling
                .tool(number)
                .or(() -> header.tool(number))
                .map(Tool::diameterMm)
                .or(() -> options.choices.toolDiameterMm().stream().boxed().findFirst())
                .filter(mm -> mm > 0);
    }

    /** Worked out when a line first asks, by a check in which those lines are refused. */
    private Supplier<Optional<Box>> ownBounds() {
        Map<Source, Optional<Box>> known = new HashMap<>();
        Reading bare = but(next -> {
            next.keep = false;
            next.bounds = Optional.of(Optional::empty);
        });
        return () -> known.computeIfAbsent(
                source,
                any -> bare.translate(new Slips(), Map.of(), false).job().ownBounds());
    }

    private AcceptedLines lines() {
        return new AcceptedLines(source, machine, options.tooling.capacity(), options.keep, options.draft);
    }

    private void reached(int line) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        options.progress.accept((double) line / source.lineCount());
    }
}
