package burin.control.preflight;

import burin.gcode.Point;

/**
 * What a model of the stock can prove to be empty. Places are the tool's tip, from the work zero. A tool goes by its number, or
 * by {@code ~number} once the job has paused and the operator may have fitted another.
 */
public interface Air {
    /** The height above which nothing stands anywhere. It includes the margin. */
    double clearZ();

    /** Whether the tool stays a margin away from all that is left of the stock, the clamps and the bed. */
    boolean isClear(int tool, Point from, Point to);

    /** Whether it comes near the block as that was before any cut. */
    boolean meetsTheBlock(int tool, Point from, Point to);

    /** Takes away what a feed is sure to remove. */
    void cut(int tool, Point from, Point to);

    /** Makes the block whole again. */
    void renew();
}
