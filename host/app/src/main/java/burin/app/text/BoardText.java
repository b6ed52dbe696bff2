package burin.app.text;

import burin.control.Status;
import burin.control.store.Heads;
import burin.gcode.Point;
import burin.gcode.text.Message;
import burin.grbl.Report;

/** What every face says of a board. */
public final class BoardText {
    private BoardText() {}

    public static Message state(Status status) {
        return status.phase() == Report.TOOL_CHANGE
                ? Language.message("state.tool")
                : status.state().title();
    }

    public static Message changedHead(Heads heads, boolean toLaser) {
        Point moved = heads.offset().times(toLaser ? -1 : 1);
        return Language.message(
                toLaser ? "head.now-laser" : "head.now-spindle",
                (toLaser ? heads.laser() : heads.spindle()).highest(),
                moved.x(),
                moved.y());
    }
}
