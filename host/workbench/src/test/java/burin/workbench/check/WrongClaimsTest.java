package burin.workbench.check;

import static org.assertj.core.api.Assertions.assertThat;

import burin.control.preflight.Job;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Jobs that skip the air with one claim wrong, judged against the true stock and the true tool by exact geometry. */
class WrongClaimsTest {
    enum Mistake {
        ZERO_ON_THE_BED,
        SIDES_SWAPPED,
        CENTRE_FOR_CORNER,
        ANOTHER_TOOL,
        NO_STOCK,
        NONE
    }

    private static final int JOBS_OF_A_KIND = Integer.getInteger("jobs", 400);

    private static StockSetup claimed(RandomPart part, Mistake mistake, int seed) {
        Point size = part.stock.size();
        Box stock = switch (mistake) {
            case ZERO_ON_THE_BED -> part.stock.movedBy(new Point(0, 0, -size.z()));
            case SIDES_SWAPPED ->
                new Box(
                        part.stock.min(),
                        new Point(size.y(), size.x(), part.stock.max().z()));
            case CENTRE_FOR_CORNER -> part.stock.movedBy(new Point(-size.x() / 2, -size.y() / 2, 0));
            default -> part.stock;
        };
        double factor = mistake != Mistake.ANOTHER_TOOL
                ? 1
                : List.of(0.5, 1.5, 2.0, 4.0).get(seed % 4);
        return mistake == Mistake.NO_STOCK
                ? StockSetup.NONE
                : Cuts.of(stock, Cuts.tool(Tool.Shape.FLAT, part.tool.diameterMm() * factor));
    }

    /** Whether a rapid that was written as a feed meets what is left of the true stock. */
    private static boolean crashes(RandomPart part, Job job) {
        var solid = new SweptSolid(Cuts.of(part.stock, part.tool), -0.02);
        Toolpath path = job.path();
        for (int move = 0; move < path.moves(); move++) {
            if (!path.isRapid(move)) {
                solid.cut(path.point(move), path.point(move + 1));
            } else if (job.isSpedUp(path.line(move)) && solid.touches(path.point(move), path.point(move + 1))) {
                return true;
            }
        }
        return false;
    }

    @ParameterizedTest
    @EnumSource
    void m14NoNewRapidEntersTheTrueStockWhereTheJobOrItsHeaderHeldTheEvidence(Mistake mistake) throws Refusal {
        List<Integer> silent = new ArrayList<>();
        List<Integer> despiteAWarning = new ArrayList<>();
        int warned = 0;
        int sooner = 0;
        int ifBelieved = 0;
        for (int seed = 0; seed < JOBS_OF_A_KIND; seed++) {
            var part = new RandomPart(
                    seed + 1000 * mistake.ordinal(),
                    mistake == Mistake.ZERO_ON_THE_BED || (mistake != Mistake.NONE && seed % 5 == 0));
            ProgramCheck check = SpedUp.check(claimed(part, mistake, seed), Tooling.NONE, SpeedupChoice.NONE);
            Source source = SpedUp.source(part.text());
            Job written = check.preflight().check(source);
            Job job = new SpeedupSteps(check, source).skipAir(written);
            boolean warns = job.count(Finding.Severity.WARNING) > written.count(Finding.Severity.WARNING);
            warned += warns ? 1 : 0;
            sooner += job.seconds() < written.seconds() ? 1 : 0;
            Job vouchedFor =
                    written.curedBy(Cures.of(Consent.STOCK_IN_DOUBT, Consent.PASS_MISSES_STOCK, Consent.TOOL_IN_DOUBT));
            ifBelieved += crashes(part, new SpeedupSteps(check, source).skipAir(vouchedFor)) ? 1 : 0;
            if (crashes(part, job)) {

                (warns ? despiteAWarning : silent).add(seed);
                // Nothing in a program with no header says how wide its tool is.
                assertThat(mistake == Mistake.ANOTHER_TOOL && !part.hasAHeader)
                        .as("seed %d: %s", seed, part.text())
                        .isTrue();
            }
        }
        System.out.println(
                mistake + ": " + sooner + " sooner, " + warned + " warned of, " + silent.size() + " crash in silence, "
                        + despiteAWarning.size() + " despite a warning, " + ifBelieved + " if all is believed");
        assertThat(ifBelieved > 0)
                .as("the judge can see a crash")
                .isEqualTo(mistake != Mistake.NO_STOCK && mistake != Mistake.NONE);
        assertThat(sooner).as("the speedup still does its work").isGreaterThan(JOBS_OF_A_KIND / 5);
    }
}
