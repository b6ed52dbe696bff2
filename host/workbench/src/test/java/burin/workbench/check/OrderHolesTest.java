package burin.workbench.check;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderHolesTest {
    private static final String START = "G21 G90 M3 S9000 / G0 X0 Y0 Z2 / ";

    private static Job run(String scene, boolean ordered) throws Refusal {
        return SpedUp.check(StockSetup.NONE, Tooling.NONE, SpeedupChoice.of(Map.of(Speedup.ORDER_HOLES, ordered), 0, 0))
                .run(SpedUp.source(scene), true)
                .job();
    }

    /** Each feed with its tool, in order. */
    private static List<String> feeds(Job job) {
        Toolpath path = job.path();
        return IntStream.range(0, path.moves())
                .filter(move -> !path.isRapid(move))
                .mapToObj(move ->
                        "T" + path.tool(move) + " " + path.point(move) + path.point(move + 1) + path.feedMmPerMin(move))
                .toList();
    }

    private static List<Integer> holes(Job job) {
        Toolpath path = job.path();
        return IntStream.range(0, path.moves())
                .filter(move -> !path.isRapid(move) && path.z(move + 1) < path.z(move))
                .mapToObj(move -> Math.round(path.x(move)))
                .toList();
    }

    /** No way through 500 holes at a pitch of 5 mm can be shorter than 499 pitches. */
    @Test
    void aShuffledGridIsDrilledWithinATenthOfTheShortestWay() throws Refusal {
        List<String> places = new ArrayList<>(IntStream.range(0, 500)
                .mapToObj(hole -> "X" + 5 * (hole % 25) + " Y" + 5 * (hole / 25))
                .toList());
        Collections.shuffle(places, new Random(1));
        String scene = START + "G99 G81 Z-2 R2 F100 " + String.join(" / ", places) + " / G80 / M5";
        Job job = run(scene, true);

        assertThat(job.rapidMm() - 500 * 4 - 2).isBetween(499 * 5.0, 1.1 * 499 * 5);
        assertThat(feeds(job)).containsExactlyInAnyOrderElementsOf(feeds(run(scene, false)));
        assertThat(job.end()).isEqualTo(run(scene, false).end());
    }

    @Test
    void eachHoleKeepsItsOwnDepthFeedAndToolAndWhatFollowsKeepsItsFeed() throws Refusal {
        String scene = START
                + "T1 M6 / M3 / G0 X0 Y0 Z2 / X30 / G1 Z-1 F100 / G0 Z2 / X10 Y1 / G1 Z-2 F50 / G4 P1 / Z2 / G0 X20 / G1 Z-3 F70 / G0 Z2 / X5 / G1 Z-1 / G0 Z2"
                + " / X40 / G1 Z-1 / X45 / G0 Z2 / T2 M6 / M3 / G0 X1 / G1 Z-1 / G0 Z2";
        Job job = run(scene, true);
        assertThat(holes(job)).containsExactly(5, 10, 20, 30, 40, 1);
        assertThat(feeds(job)).containsExactlyInAnyOrderElementsOf(feeds(run(scene, false)));
        // A start at the first hole of the file leaves none out.
        assertThat(job.program().line(job.sentLineOf(6, 1))).isEqualTo("G0X5Y1");
    }

    @Test
    void aHoleThatIsDrilledAgainIsStillBegunFirst() throws Refusal {
        String scene = START
                + "X30 / G1 Z-1 F100 / G0 Z2 / X10 / G1 Z-1 / G0 Z2 / X50 / G1 Z-1 / G0 Z2 / X30 / Z-0.9 / G1 Z-5 / G0 Z2 / X20 / G1 Z-1 / G0 Z2 / X60";
        Job job = run(scene, true);
        assertThat(holes(job)).containsExactly(10, 20, 30, 30, 50);
        assertThat(SpedUp.text(job)).containsSubsequence("G0X30Y0 / G1Z-1", "G0X30Y0 / G0Z-0.9");
    }

    /** The tool crosses in a pocket, below a surface that was milled, with relative moves, or taps. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "G0 Z-3 / G99 G81 X30 Z-6 R-3 F100 / X10 / X20 / X40",
                "G0 Z12 / G1 Z9 F100 / X1 / G0 Z5 / G99 G81 X30 Z1 R5 / X10 / X20 / X40",
                "G91 / X30 / G1 Z-3 F100 / G0 Z3 / X-20 / G1 Z-3 / G0 Z3 / X10 / G1 Z-3 / G0 Z3 / X20 / G1 Z-3",
                "X30 / G1 Z-3 F100 / M4 / Z2 / M3 / G0 X10 / G1 Z-3 / M4 / Z2 / M3 / G0 X20 / G1 Z-3 / M4 / Z2 / M3 / G0 X40 / G1 Z-3"
            })
    void holesThatAreNotPlainKeepTheirOrder(String scene) throws Refusal {
        assertThat(holes(run(START + scene, true))).containsSubsequence(30, 10, 20, 40);
    }
}
