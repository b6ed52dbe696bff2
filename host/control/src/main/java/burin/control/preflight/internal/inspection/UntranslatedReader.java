package burin.control.preflight.internal.inspection;

import burin.control.internal.text.ControlMessages;
import burin.gcode.Findings;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.translate.Dialect;
import burin.grbl.LineBuffer;
import burin.grbl.Realtime;
import java.util.function.IntConsumer;

/** Reads a source as GRBL would if a simple sender passed it on untouched. */
public final class UntranslatedReader {
    private static final int PROGRESS_LINES = 1 << 14;

    private final AcceptedLines lines;
    private final Source source;
    private final Findings findings;
    private final Inspection inspection;
    private final LineBuffer buffer;

    public UntranslatedReader(AcceptedLines lines) {
        this.lines = lines;
        source = lines.source;
        findings = lines.findings;
        inspection = new Inspection(lines, Cures.NONE, true);
        buffer = new LineBuffer(lines.machine.firmware());
    }

    public CheckResult run(IntConsumer progress) {
        for (int line = 1; line <= source.lineCount() && !findings.isHalted(); line++) {
            if (line % PROGRESS_LINES == 0) {
                progress.accept(line);
            }
            read(line);
            inspection.block(buffer.block(), line);
        }
        lines.survey.checkTheHead(source, Cures.NONE, lines.slips, () -> false);
        if (lines.sent == 0 && !findings.hasErrors()) {
            findings.warning(1, "empty", ControlMessages.say("empty"));
        }
        return lines.finish(Dialect.GRBL, false);
    }

    private void read(int line) {
        buffer.clear();
        int command = -1;
        int end = source.end(line);
        for (int at = source.start(line); at < end; at++) {
            byte character = source.byteAt(at);
            if (Realtime.of(character) == null) {
                buffer.add(character, at);
            } else if (command < 0) {
                command = at;
            }
        }
        if (command >= 0) {
            findings.warning(
                    line, "realtime-byte", ControlMessages.say("realtime-byte", source.column(line, command + 1) - 1));
        }
    }
}
