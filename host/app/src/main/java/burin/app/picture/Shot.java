package burin.app.picture;

import burin.gcode.Box;
import burin.gcode.Point;
import java.util.Optional;

/**
 * Everything that decides a picture. Places are machine coordinates.
 *
 * @param travel the box that the machine can reach
 * @param movesDone the moves before this one are drawn as cut; -1 when no job is under way
 * @param selectedLine the source line whose moves are lit, or 0
 */
public record Shot(
        Optional<Subject> subject,
        View view,
        Look look,
        Point origin,
        Optional<Box> travel,
        Optional<Point> tool,
        int movesDone,
        int selectedLine) {

    /**
     * @param unitMm millimetres in the unit of the labels
     * @param smooth anti-aliased, which takes about four times as long
     * @param scale the size of lines and labels; 1 suits a picture 800 pixels high
     */
    public record Look(Palette palette, Colouring colouring, double unitMm, boolean smooth, double scale) {}
}
