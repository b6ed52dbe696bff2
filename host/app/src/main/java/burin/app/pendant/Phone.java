package burin.app.pendant;

import burin.control.preflight.Job;
import burin.control.preflight.Stretch;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** What one phone has been told and shown. */
final class Phone {
    private static final int ORDERS_KEPT = 8;

    /** The numbers of its last orders, by which its page knows that they have arrived. */
    final Deque<Long> heard = new ArrayDeque<>();

    volatile Optional<Message> notice = Optional.empty();
    /** Why its last way back was refused, which may show a way on. */
    volatile Optional<Throwable> refusal = Optional.empty();

    /** Whether it has asked for the program's summary, which then follows the machine. */
    volatile boolean wantsASummary;

    /** The job of the summary that it was last shown. */
    volatile Optional<Job> checked = Optional.empty();

    volatile Optional<Stretch> way = Optional.empty();

    /** Those that it has chosen for the summary or the way back in hand. */
    Cures cures = Cures.NONE;

    double secondsEarlier;

    /** Returns false for an order that has already come another way. */
    boolean hear(long order) {
        if (heard.contains(order)) {
            return false;
        }
        heard.addLast(order);
        if (heard.size() > ORDERS_KEPT) {
            heard.removeFirst();
        }
        return true;
    }

    void closeItsSheet() {
        wantsASummary = false;
        checked = Optional.empty();
        way = Optional.empty();
    }
}
