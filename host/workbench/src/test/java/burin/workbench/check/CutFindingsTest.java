package burin.workbench.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import burin.control.preflight.Job;
import burin.control.preflight.WayBack;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Capacity;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.workshop.laws.Load;
import burin.workshop.laws.Materials;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutFindingsTest {
    private static List<String> found(StockSetup.Outcome cut) {
        return cut.job().findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(finding -> finding.code() + ":" + finding.line() + ":" + finding.severity())
                .toList();
    }

    private static StockSetup.Outcome loaded(Box stock, Tool tool, String material, Capacity capacity, String scene)
            throws Refusal {
        var stockSetup = new StockSetup(
                Optional.of(stock),
                Optional.of(tool),
                Optional.of(Materials.handbook().named(material)),
                OptionalDouble.empty(),
                List.of(),
                OptionalDouble.empty(),
                false);
        return Cuts.run(stockSetup, new Tooling(List.of(), false, capacity), scene);
    }

    /** The tool has 8 mm of flutes, the bed is at Z-6, and a clamp stands at the back right, 4 mm high. Each # is the hit or the miss. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rapid-in-stock:4      | FLAT  | G0 X-9 Y9 Z# / X30                                       | -0.05 | 0
            rapid-in-stock:6      | BALL  | G0 X9 Y9 / G1 Z-2 / X30 / G0 X9 Y#                       | 9.05  | 9
            rapid-in-stock:6      | DRILL | G0 X9 Y9 / G1 Z-4 / G0 Z1 / Z#                           | -4.05 | -4
            rapid-in-stock:5      | FLAT  | G0 X-9 Y9 / Z-2 / X#                                     | -2.9  | -3
            rapid-in-stock:6      | FLAT  | G0 X9 Y9 / G1 Z-2 / G43.1 Z0.1 / G0 X#                   | 30    | 9
            rapid-in-stock:5      | FLAT  | G0 X9 Y9 / G1 Z-2 / G28 X# Z1                            | 30    | 9
            rapid-in-stock:7      | FLAT  | G0 X9 Y9 / G1 Z-2 / X20 / T2 M6 / G0 X#                  | 30    | 9
            rapid-in-stock:6      | FLAT  | G0 X9 Y9 / G1 Z-2 / X20 / G53 G0 X#                      | 30    | 9
            rapid-in-stock:5      | FLAT  | G0 X9 Y9 / G1 Z# / G28                                   | -2    | 2
            cut-without-spindle:6 | FLAT  | G0 X9 Y9 / G1 Z-2 / S# / X20                             | 0     | 1
            cut-without-spindle:6 | FLAT  | G0 X9 Y9 / G1 Z-2 / M5 / G1 Z#                           | -2.1  | 1
            deeper-than-flutes:4  | FLAT  | G0 X9 Y9 / G1 Z#                                         | -8.1  | -7.99
            deeper-than-flutes:4  | DRILL | G0 X9 Y9 / G83 Z# R1 Q2                                  | -8.1  | -7.99
            drill-sideways:6       | DRILL | G0 X9 Y9 / G1 Z-3 / Z# / X12                             | -0.1  | 0
            cuts-bed:4            | BALL  | G0 X9 Y9 / G1 Z#                                         | -6.05 | -6
            hits-clamp:4          | FLAT  | G0 X40 Y35 Z# / X70                                      | 3.95  | 4
            hits-clamp:4          | FLAT  | G0 X40 Y# Z1 / X70                                       | 27.05 | 27
            hits-clamp:4          | VEE   | G0 X40 Y28 Z# / X70                                      | 1.9   | 2
            """)
    void eachFindingHasASceneAndANearMiss(String finding, Tool.Shape shape, String scene, String hit, String miss) {
        var stockSetup = new StockSetup(
                Optional.of(Cuts.BLOCK),
                Optional.of(new Tool(1, shape, 6, 0, 0, 8, 0, false)),
                Optional.empty(),
                OptionalDouble.of(finding.startsWith("deeper") ? -20 : -6),
                List.of(new Box(new Point(50, 30, 0), new Point(60, 45, 4))),
                OptionalDouble.of(0.02),
                false);

        assertThat(found(Cuts.run(stockSetup, Tooling.NONE, Cuts.START + scene.replace("#", hit))))
                .contains(finding + ":ERROR");
        assertThat(found(Cuts.run(stockSetup, Tooling.NONE, Cuts.START + scene.replace("#", miss))))
                .noneMatch(each -> each.endsWith("ERROR"));
    }

    @Test
    void aRapidIsCheckedBeforeAnyToolIsNamed() {
        var stockSetup = new StockSetup(
                Optional.of(Cuts.BLOCK),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(),
                OptionalDouble.empty(),
                false);
        assertThat(found(Cuts.run(stockSetup, Tooling.NONE, Cuts.START + "X-9 Y9 / Z-2 / X30")))
                .containsExactly("rapid-in-stock:5:ERROR");
    }

    @Test
    void aStartOrAG28ThatIsOnlyAGuessRaisesNothing() {
        var onTheBed = new Box(new Point(-30, -30, 0), new Point(30, 30, 20));
        assertThat(found(Cuts.run(
                        Cuts.of(onTheBed, Cuts.tool(Tool.Shape.FLAT, 6)),
                        Tooling.NONE,
                        "G21 M3 S900 / G0 X5 Y5 / Z25 / G1 Z19 F99 / G0 Z25 / G28 / G0 X9 Y9 / Z25")))
                .noneMatch(each -> each.startsWith("rapid"));
    }

    @Test
    void aHeadersStockAndToolWarnAndDoNotBlock() {
        String header =
                "(STOCK/BLOCK, 2, 1, 0.5, 1, 0, 0.5) / (T3 D=0.25 CR=0.125 - ZMIN=-0.1 - BALL END MILL) / G20 T3 M6 / M3 S900 / G0 Z0.2 / X0 Y0.5 / Z-0.1";
        StockSetup.Outcome cut = Cuts.run(StockSetup.NONE, Tooling.NONE, header);

        assertThat(cut.machining().orElseThrow().mounting().stock())
                .isEqualTo(new Box(new Point(-25.4, -0.0, -12.7), new Point(25.4, 25.4, 0)));
        assertThat(found(cut)).containsExactly("rapid-in-stock:7:WARNING");
    }

    @Test
    void theTablesWorkedFaceMilling() throws Refusal {
        // 16 m/min on 100 mm, and 0.1 mm for each of six teeth.
        Load peak = loaded(
                        new Box(new Point(0, -40, -30), new Point(200, 40, 0)),
                        Cuts.tool(Tool.Shape.FLAT, 100),
                        "alloy steel 900",
                        Capacity.UNKNOWN,
                        "G21 M3 S50.93 / G0 Z5 / X-60 / Z-5 / G1 X260 F30.558")
                .loads()
                .orElseThrow()
                .peak();

        System.out.println("face milling: " + peak);
        assertThat(peak.powerW()).isCloseTo(941, withinPercentage(5));
    }

    @Test
    void theColumnDrillsWorkedHole() throws Refusal {
        Load peak = loaded(
                        Cuts.BLOCK,
                        Cuts.tool(Tool.Shape.DRILL, 23),
                        "A 50-2",
                        Capacity.UNKNOWN,
                        "G21 M3 S150 / G0 Z2 / X30 Y20 / G1 Z-28 F84")
                .loads()
                .orElseThrow()
                .peak();

        System.out.println("drilling: " + peak);
        assertThat(peak.powerW()).isCloseTo(1256, withinPercentage(5));
        assertThat(peak.torqueNm()).isCloseTo(79.98, withinPercentage(5));
        assertThat(peak.forceN()).isCloseTo(6955, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource({"300, 0", "0, 900"})
    void anOverloadNamesAFeedThatDoes(double watts, double newtons) throws Refusal {
        var capacity = new Capacity(List.of(), false, watts, 0.8, newtons, 0);
        String scene = "G21 M3 S600 / G0 Z5 / X-9 Y20 / Z-5 / G1 X70 F";
        Finding overload =
                loaded(Cuts.BLOCK, Cuts.tool(Tool.Shape.FLAT, 16), "xc35", capacity, scene + 200)
                        .job()
                        .findings()
                        .stream()
                        .filter(finding -> !finding.code().equals("cut-short"))
                        .findFirst()
                        .orElseThrow();
        assertThat(overload.code() + overload.line()).isEqualTo("overload5");

        StockSetup.Outcome eased = loaded(
                Cuts.BLOCK,
                Cuts.tool(Tool.Shape.FLAT, 16),
                "xc35",
                capacity,
                scene + overload.message().toString().replaceAll(".* F([0-9.]+) would.*", "$1"));
        assertThat(found(eased)).noneMatch(finding -> finding.startsWith("overload"));
        assertThat(eased.loads().orElseThrow().peak().shareOf(capacity)).isBetween(0.5, 1.0);
    }

    @Test
    void aWayBackPassesAboveAClampThatTheProgramGoesRound() throws Refusal {
        var stockSetup = new StockSetup(
                Optional.of(Cuts.BLOCK),
                Optional.of(Cuts.tool(Tool.Shape.FLAT, 6)),
                Optional.empty(),
                OptionalDouble.empty(),
                List.of(new Box(new Point(15, -10, 0), new Point(25, 10, 30))),
                OptionalDouble.of(0.1),
                false);
        Job job = Cuts.run(stockSetup, Tooling.NONE, "G21 M3 S900 / G0 Z5 / Y30 / X40 / Y0 / G1 Z-1 F99 / X45")
                .job();

        assertThat(WayBack.toLine(job, job.sentLineOf(7, 1)).steps().toString()).contains("Lift straight up to Z35");
    }
}
