package burin.control.preflight.internal.inspection;

import burin.control.preflight.Machine;
import burin.control.preflight.internal.checks.DollarLines;
import java.util.NavigableMap;

/** A job's $H, $X and $N=V lines. */
public record BoardCommands(NavigableMap<Integer, String> bySentLine) {
    public boolean unlockFirst() {
        int line = 0;
        while (bySentLine.getOrDefault(line, "").contains("=")) {
            line++;
        }
        return bySentLine.containsKey(line);
    }

    public Machine before(int sentLine, Machine atTheStart) {
        Machine then = atTheStart;
        for (String command : bySentLine.headMap(sentLine, false).values()) {
            then = DollarLines.after(command, then);
        }
        return then;
    }
}
