package burin.workbench.check;

import burin.control.preflight.Job;
import burin.gcode.Finding;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.stock.Header;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds out which tool each number of a program stands for. */
record ToolLookup(Tooling tooling, Optional<Tool> given, Header header, Choices choices) {
    /** From the program's comments, or else from a CAMotics project beside it. */
    static Header headerOf(Source source) {
        Header own = Header.of(source);
        return own.stock().isPresent() || !own.tools().isEmpty()
                ? own
                : CamoticsProject.beside(source).orElse(own);
    }

    /** From the tool table, the user's tool, the program's header or a bare diameter, in that order. One tool cannot overrule a header's several. */
    Optional<Tool> tool(int number) {
        return described(number)
                .or(() -> choices.toolDiameterMm().stream()
                        .filter(mm -> mm > 0)
                        .mapToObj(mm -> new Tool(1, Tool.Shape.FLAT, mm, 0, 0))
                        .findFirst());
    }

    /**
     * As far as a rapid may count on it. A bare diameter has no shape, and one tool that the user gives cannot be several.
     *
     * @param vague the header's tools whose shape is not sure
     */
    Optional<Tool> surely(int number, boolean isTheOnlyOne, Set<Integer> vague) {
        Set<Integer> meant =
                number == 0 ? header.tools().stream().map(Tool::number).collect(Collectors.toSet()) : Set.of(number);
        Header trusted = Collections.disjoint(meant, vague) ? header : new Header(header.stock(), List.of());
        return new ToolLookup(tooling, given.filter(any -> isTheOnlyOne), trusted, choices).described(number);
    }

    private Optional<Tool> described(int number) {
        return descriptions(number).findFirst();
    }

    /** All that is said of a tool, the most trusted first. */
    Stream<Tool> descriptions(int number) {
        return Stream.of(
                        tooling.tool(number),
                        given.filter(any ->
                                header.tools().size() < 2 || listed(number).isEmpty()),
                        listed(number))
                .flatMap(Optional::stream)
                .filter(known -> known.diameterMm() > 0);
    }

    /** In the program's header. */
    Optional<Tool> listed(int number) {
        return header.tools().stream()
                .filter(each -> each.number() == number
                        || (number == 0 && header.tools().size() == 1))
                .findFirst();
    }

    boolean mayHoldTooLargeADrill() {
        double largest = tooling.capacity().largestDrillMm();
        return largest > 0
                && (choices.toolDiameterMm().orElse(0) > largest
                        || Stream.of(tooling.tools().stream(), given.stream(), header.tools().stream())
                                .flatMap(tools -> tools)
                                .anyMatch(tool -> tool.shape() == Tool.Shape.DRILL && tool.diameterMm() > largest));
    }

    /** A tool of which only the diameter is known counts as a drill if it never feeds sideways. */
    List<Finding> drillsTooLarge(Job job) {
        Toolpath path = job.path();
        Map<Integer, Integer> firstCuts = new LinkedHashMap<>();
        Set<Integer> mills = new HashSet<>();
        int moves = mayHoldTooLargeADrill() ? path.moves() : 0;
        for (int move = 0; move < moves; move++) {
            if (!path.isRapid(move)) {
                firstCuts.putIfAbsent(path.tool(move), move);
                if (path.x(move) != path.x(move + 1) || path.y(move) != path.y(move + 1)) {
                    mills.add(path.tool(move));
                }
            }
        }
        double largest = tooling.capacity().largestDrillMm();
        List<Finding> findings = new ArrayList<>();
        firstCuts.forEach((number, move) -> tool(number)
                .filter(tool -> tool.diameterMm() > largest
                        && (described(number).isPresent() ? tool.shape() == Tool.Shape.DRILL : !mills.contains(number)))
                .ifPresent(drill -> findings.add(new Finding(
                        job.program().sourceLine(path.line(move)),
                        Finding.Severity.ERROR,
                        "drill-too-large",
                        WorkbenchMessages.say("drill-too-large", drill.diameterMm(), largest),
                        OptionalInt.empty()))));
        return findings;
    }
}
