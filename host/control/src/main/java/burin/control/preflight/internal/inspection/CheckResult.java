package burin.control.preflight.internal.inspection;

import burin.control.preflight.Cue;
import burin.control.preflight.Machine;
import burin.control.preflight.internal.survey.PathSurvey;
import burin.control.preflight.internal.survey.SentLineIndex;
import burin.gcode.Finding;
import burin.gcode.Program;
import burin.gcode.Source;
import burin.gcode.translate.Dialect;
import java.util.List;
import java.util.NavigableMap;

/**
 * All that one inspection has found, from which a {@link burin.control.preflight.Job} is made.
 *
 */
public record CheckResult(
        Source source,
        Machine machine,
        Program program,
        List<Finding> findings,
        NavigableMap<Integer, Cue> cues,
        BoardCommands commands,
        PathSurvey survey,
        SentLineIndex entries,
        Dialect dialect,
        boolean sendable) {}
