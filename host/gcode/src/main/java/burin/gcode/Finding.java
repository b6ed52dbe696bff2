package burin.gcode;

import burin.gcode.text.Message;
import java.util.OptionalInt;

/**
 * Something to know about a line of a program.
 *
 * @param line the line in the user's file, from 1
 * @param code a stable name for scripts
 * @param errorNumber the number with which the controller would refuse the line
 */
public record Finding(int line, Severity severity, String code, Message message, OptionalInt errorNumber) {
    /** An error blocks the start. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }
}
