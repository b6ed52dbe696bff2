package burin.workbench.machine;

import burin.control.FormerPosition;
import burin.control.Interruption;
import burin.control.LinkHealth;
import burin.control.Snapshot;
import burin.gcode.Point;
import burin.gcode.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * What a connection and its journal know, as of one moment.
 *
 * @param shift how far the work lies from where the running job was checked
 * @param interruptions goes up with each Hold and Stop
 * @param hasResumed whether the last job went on from an interruption, so that its clock began there
 * @param hasLetGo whether it has left its journal to the next connection
 */
public record LinkState(
        Snapshot snapshot,
        Optional<Message> alarm,
        LinkHealth health,
        Point shift,
        int interruptions,
        Optional<SimulatorLink> simulation,
        Optional<Interruption> interruption,
        Optional<FormerPosition> formerPosition,
        List<Message> warnings,
        Optional<Message> linesToInspect,
        boolean canStepAway,
        boolean isAway,
        boolean hasResumed,
        boolean hasLetGo) {}
