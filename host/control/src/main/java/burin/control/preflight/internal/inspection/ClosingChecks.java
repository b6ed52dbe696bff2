package burin.control.preflight.internal.inspection;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.checks.LaserCheck;
import burin.control.preflight.internal.collision.Collisions;
import burin.control.preflight.internal.survey.PathSurvey;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Modes;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** What can be judged only once the last block has been read. Some of it is mended by one more line. */
public final class ClosingChecks {
    private final Inspection inspection;
    private final AcceptedLines lines;
    private final PathSurvey survey;
    private final Cures cures;

    public ClosingChecks(Inspection inspection, Cures cures) {
        this.inspection = inspection;
        this.cures = cures;
        lines = inspection.lines;
        survey = lines.survey;
    }

    /** Returns, by its ordinal, the height that would cure each machine move into the work. */
    public Map<Integer, Double> run(Collisions collisions, boolean isSaidToBeALaser, boolean offersLifts) {
        boolean pathIsAsMeant = !lines.findings.hasErrors();
        checkTheEnding(collisions);
        survey.systems.noteCuts(survey.measure().feedMm());
        survey.systems.report(cures, lines.findings);
        switchTheBeamOff();
        lines.toolWords.finish(survey.measure().feedMm());
        survey.checkTheHead(lines.source, cures, lines.slips, collisions::hasItsZeroOnTop);
        LaserCheck.checkTheMachine(
                lines.machine.firmware(), survey.cuttingSettings(), isSaidToBeALaser, lines.findings);
        if (!pathIsAsMeant) {
            return Map.of();
        }
        // The cuts of a job that turns do not show where a flat stock lies.
        if (!survey.turnsA()) {
            collisions.checkRapids(lines.findings, lines.slips);
            collisions.checkTheZero(lines.findings);
        }
        return collisions.checkMachineMoves(lines.findings, offersLifts ? List.of(KnownCures.lift()) : List.of(), 0);
    }

    /** Whether the file is empty, does nothing, or seems cut short. */
    private void checkTheEnding(Collisions collisions) {
        Modes last = lines.meaning.modes();
        boolean spindleOn = !survey.isAPlot(lines.source, cures)
                && survey.spindle.starts() > 0
                && last.spindle() != Code.M5
                && (last.speed() > 0 || survey.spindle.starts() == 1);
        boolean unwanted = spindleOn && !survey.spindle.isALaser() && !cures.startsTheSpindleByHand();
        if (unwanted && cures.has(Consent.SPINDLE_LEFT_ON)) {
            stopWith(Finding.cured(KnownCures.stopTheSpindle(), lines.source.lineCount()));
            unwanted = false;
        }
        lines.ending.check(lines.sent, survey.acts(), spindleOn, unwanted, collisions);
    }

    /** A beam that is left on burns where the job has ended. */
    private void switchTheBeamOff() {
        if (survey.spindle.isALaser()
                && lines.meaning.modes().spindle() != Code.M5
                && survey.measure().feedMm() > 0) {
            stopWith(new Finding(
                    lines.source.lineCount(),
                    Finding.Severity.NOTE,
                    "beam-left-on",
                    ControlMessages.say("beam-left-on"),
                    OptionalInt.empty()));
        }
    }

    private void stopWith(Finding note) {
        lines.findings.add(note);
        inspection.block(Block.of("M5"), note.line());
    }
}
