package burin.control.internal.job;

import burin.control.internal.text.ControlMessages;
import burin.gcode.text.Message;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a board says unasked in the middle of a job, such as that its spindle does not answer. */
public final class BoardComplaints {
    /** @param line of the user's file, where the machine then was */
    public record Complaint(int line, String text) {
        public Message message() {
            return ControlMessages.say("job.board-says", line, text);
        }
    }

    /** What the firmwares say in the course of any job. */
    private static final Pattern ROUTINE = Pattern.compile(
            "(?i)(Pgm End|Program End|Restoring .*|Check Door|Caution: Unlocked|.* to unlock|Reset to continue|Enabled|Disabled|Sleeping|Homed.*|(INFO|DBG|VRB|Info):.*|)");

    private static final int MOST = 10;
    private static final int LONGEST = 160;

    private List<Complaint> said = List.of();

    /** @param line as the board has sent it */
    public void hear(String line, IntSupplier sourceLine) {
        if (!line.startsWith("[MSG:") || !line.endsWith("]")) {
            return;
        }
        String text = line.substring("[MSG:".length(), Math.min(line.length() - 1, LONGEST))
                .strip();
        if (said.size() < MOST
                && !ROUTINE.matcher(text).matches()
                && said.stream().noneMatch(old -> old.text().equals(text))) {
            said = Stream.concat(said.stream(), Stream.of(new Complaint(sourceLine.getAsInt(), text)))
                    .toList();
        }
    }

    public List<Complaint> all() {
        return said;
    }
}
