package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.slips.Slips;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.cure.KnownCures;
import burin.gcode.translate.Translator.Slip;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Tells of a T word that no M6 follows, after which one tool would cut the path of another. */
public final class ToolWordCheck {
    /** @param fedMm how far the job had fed by then */
    private record Selection(int tool, int line, double fedMm) {}

    private final Findings findings;
    private final Slips slips;
    private @Nullable Selection pending;
    private int fitted;
    private boolean hasChanged;
    private double fedAtThePause;

    public ToolWordCheck(Findings findings, Slips slips) {
        this.findings = findings;
        this.slips = slips;
    }

    /** @param hasCut whether the spindle has turned during a feed */
    public void select(int tool, int line, double fedMm, boolean hasCut) {
        if (pending != null && pending.tool() == tool) {
            return;
        }
        finish(fedMm);
        if (fedMm > fedAtThePause && tool != fitted && tool != 0 && (fitted != 0 || hasCut)) {
            pending = new Selection(tool, line, fedMm);
        } else if (!hasChanged) {
            // Straight after an M6, a T word only has the next tool made ready.
            fitted = tool;
        }
    }

    /** M6. */
    public void change(int tool, double fedMm) {
        pending = pending != null && pending.tool() == tool ? null : pending;
        finish(fedMm);
        fitted = tool;
        hasChanged = true;
        fedAtThePause = fedMm;
    }

    /** M0, in which the operator can fit the tool that has just been named. */
    public void pause(double fedMm) {
        if (pending != null && pending.fedMm() == fedMm) {
            fitted = pending.tool();
            pending = null;
        }
        fedAtThePause = fedMm;
    }

    public void finish(double fedMm) {
        Selection last = pending;
        pending = null;

        if (last != null && fedMm > last.fedMm()) {
            slips.of(Slip.NO_TOOL_CHANGE).set(last.line());
            findings.add(new Finding(
                    last.line(),
                    Finding.Severity.WARNING,
                    "no-tool-change",
                    ControlMessages.say(fitted == 0 ? "no-tool-change.first" : "no-tool-change", fitted, last.tool()),
                    OptionalInt.empty(),
                    List.of(KnownCures.pauseForTheTool())));
            fitted = last.tool();
        }
    }
}
