package burin.app.cli.machine;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.WiringTest;
import burin.control.preflight.HeightMap;
import burin.control.store.Fixtures;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.workbench.Order;
import burin.workbench.TableOrders;
import burin.workbench.machine.ProbeRoutine;

/** Probes from a terminal, after the test of the wiring. */
public final class ProbePrompt {
    private static final int MOST_PAUSES_FOR_A_TOUCH = 6000;

    private final BlockingConnection board;
    private final Terminal terminal;
    private final Fixtures fixtures;
    private final boolean unasked;

    /** @param unasked whether the user has vouched for the wiring and confirmed the start */
    public ProbePrompt(BlockingConnection board, Terminal terminal, Fixtures fixtures, boolean unasked) {
        this.board = board;
        this.terminal = terminal;
        this.fixtures = fixtures;
        this.unasked = unasked;
    }

    public void run(ProbeRoutine routine, int side) throws Refusal {
        terminal.remark(terminal.say("probe.about." + routine.word()));
        run(TableOrders.probe(routine, side, fixtures));
    }

    HeightMap map(HeightMap.Grid grid) throws Refusal {
        terminal.remark(terminal.say("probe.about.grid"));
        return run(TableOrders.probe(grid, fixtures));
    }

    private <T> T run(Order<T> probing) throws Refusal {
        terminal.remark(terminal.say(
                "probe.sizes", fixtures.plateMm(), fixtures.tipMm(), fixtures.wallMm(), fixtures.searchMm()));
        if (!unasked) {
            if (board.now().simulation().isEmpty()) {
                testTheWiring();
            }
            board.confirm("probe.confirm");
        }

        Point before = board.read().setup().position();
        try {
            return board.move(probing);
        } catch (Exit failure) {
            boolean moved = board.status().position().filter(before::equals).isEmpty();
            throw moved ? new Exit(Exit.FAILED, failure.reason()) : failure;
        }
    }

    private void testTheWiring() throws Exit {
        WiringTest told = null;
        WiringTest test = WiringTest.begin(board.status());
        for (int pauses = 0; told != WiringTest.PASSED; pauses++, test = test.after(board.status())) {
            if (test != told) {
                told = test;
                terminal.remark(terminal.language().say(test.advice()));
            }
            if (pauses == MOST_PAUSES_FOR_A_TOUCH) {
                throw new Exit(Exit.REFUSED, Language.message("probe.untested"));
            }
            board.waitAMoment();
        }
    }
}
