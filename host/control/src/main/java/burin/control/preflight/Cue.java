package burin.control.preflight;

/** What the sender has to know about a line beyond its text. */
public sealed interface Cue {
    /** M0. The remark is the comment beside it, or empty. */
    record Pause(String remark) implements Cue {}

    /**
     * The sender waits here for the operator. Its line is M0, for other senders' sake, and is never sent.
     *
     * @param tool 0 when the program names none
     * @param first whether nothing has been cut yet, and no tool was asked for before
     */
    record ToolChange(int tool, String remark, boolean first) implements Cue {}

    /** The line writes the board's EEPROM. */
    record Store() implements Cue {}
}
