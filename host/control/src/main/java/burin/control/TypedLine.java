package burin.control;

import burin.control.text.Words;
import burin.gcode.Block;
import burin.gcode.BlockReader;
import burin.gcode.Findings;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import java.util.List;

/** Makes a line that someone typed fit for the wire. */
final class TypedLine {
    private TypedLine() {}

    /** No line at all when the text is only a comment. */
    static List<String> toSend(String typed, Firmware firmware) throws Refusal {
        Source source = Source.of("", typed.strip());
        if (source.lineCount() > 1) {
            throw Words.refusal("typed.several");
        }
        var findings = new Findings();
        var block = new Block();
        if (source.lineCount() == 1 && !new BlockReader(source, findings).read(1, block)) {
            throw new Refusal(findings.sorted().get(0).message());
        }
        String line = block.toString();
        if (!Wire.isPlain(line)) {
            throw Words.refusal("typed.realtime");
        }
        // GRBL 0.9 would run the tail of an overlong line as a line of its own.
        if (line.length() > firmware.longestLine()) {
            throw Words.refusal("hint.long", firmware.longestLine());
        }
        if (line.startsWith("$J=") && line.indexOf('X') < 0 && line.indexOf('Y') < 0 && line.indexOf('Z') < 0) {
            throw Words.refusal("typed.jog-without-axis");
        }
        return line.isEmpty() ? List.of() : List.of(line);
    }
}
