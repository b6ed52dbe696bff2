package burin.app.window.model;

/** What the user points at in the open program. */
public final class Selection {
    private int line;
    private int pass = 1;
    private double playedSeconds;

    /** From 1, or 0 for none. */
    public int line() {
        return line;
    }

    /** A line that a loop runs again has several passes. */
    public int pass() {
        return pass;
    }

    public void select(int other) {
        pick(other, other == line ? pass : 1);
    }

    public void pick(int otherLine, int otherPass) {
        line = otherLine;
        pass = otherPass;
    }

    /** How far the picture has been played, in seconds of the job. */
    public double playedSeconds() {
        return playedSeconds;
    }

    public void playTo(double seconds) {
        playedSeconds = seconds;
    }
}
