package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.internal.collision.Collisions;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.Source;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Message;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a file that is empty, or seems cut short, as by an export or a copy that stopped half-way. */
public final class TruncatedFileCheck {
    private static final int MOST_TYPED_LINES = 200;

    /** Tools as Fusion lists them, and what other programs sign their files with. */
    private static final Pattern EXPORTED =
            Pattern.compile("(?i)[(;].*(\\bCR=|generated|exported|post ?proc|toolpath)");

    private final Source source;
    private final Findings findings;
    private boolean stated;
    private boolean stoppedTheSpindle;

    public TruncatedFileCheck(Source source, Findings findings) {
        this.source = source;
        this.findings = findings;
    }

    public void follow(Instruction instruction) {
        stoppedTheSpindle = instruction.has(Code.M5)
                || (stoppedTheSpindle && !instruction.has(Code.M3) && !instruction.has(Code.M4));
    }

    /** The program has ended by its own words. */
    public void stated() {
        stated = true;
    }

    /**
     * @param acts whether the program does anything besides choosing modes
     * @param leftOn whether it leaves a spindle on that nobody else will stop
     */
    public void check(int sentLines, boolean acts, boolean spindleOn, boolean leftOn, Collisions collisions) {
        if (sentLines == 0 && !findings.hasErrors()) {
            findings.error(1, "empty", ControlMessages.say("empty"));
        } else if (!acts
                && !findings.hasErrors()
                && !stoppedTheSpindle
                && source.folder().isPresent()) {
            findings.warning(1, "cut-short", ControlMessages.say("cut-short", ControlMessages.say("cut-short.idle")));
        } else if (!findings.isHalted() && !stoppedTheSpindle && !Double.isNaN(collisions.floor())) {
            checkTheLastLine(collisions, spindleOn, leftOn);
        }
    }

    private void checkTheLastLine(Collisions collisions, boolean spindleOn, boolean leftOn) {
        int last = source.lineCount();
        while (last > 1
                && source.line(last).replaceAll("\\(.*\\)|;.*|\\p{Cc}", "").isBlank()) {
            last--;
        }
        boolean closed =
                source.line(last).strip().startsWith("%") && !source.line(last).contains("wait");
        String sign = stated || closed || collisions.endsOverTheZero() ? "" : signOfACut(collisions, spindleOn, last);
        List<Cure> cures = leftOn ? List.of(KnownCures.stopTheSpindle()) : List.of();
        if (!sign.isEmpty()) {
            warn(last, "cut-short", ControlMessages.say("cut-short", ControlMessages.say("cut-short." + sign)), cures);
        } else if (leftOn) {
            warn(last, "spindle-left-on", ControlMessages.say("spindle-left-on"), cures);
        }
    }

    /** For a program that has run out of lines, with no M2, M30 or closing %. Empty text when it looks whole. */
    private String signOfACut(Collisions collisions, boolean spindleOn, int last) {
        if (collisions.endsInTheWork()) {
            return spindleOn ? "cutting" : "in-the-cut";
        }
        // People who type a program often end it with a lift. A CAM program never does.
        boolean mayBeWhole = collisions.endsWithALift() && last <= MOST_TYPED_LINES && !isExported();
        if (spindleOn && !mayBeWhole) {
            return "spindle";
        }
        return IntStream.rangeClosed(1, Math.min(3, last - 1))
                        .anyMatch(line -> source.line(line).strip().equals("%"))
                ? "tape"
                : "";
    }

    private boolean isExported() {
        return IntStream.rangeClosed(1, Math.min(20, source.lineCount()))
                .mapToObj(source::line)
                .anyMatch(line -> line.length() < 200 && EXPORTED.matcher(line).find());
    }

    private void warn(int line, String code, Message message, List<Cure> cures) {
        findings.add(new Finding(line, Finding.Severity.WARNING, code, message, OptionalInt.empty(), cures));
    }
}
