package burin.workbench.check;

import burin.control.preflight.Job;
import burin.control.preflight.Preflight;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.cure.Amount;
import burin.gcode.cure.Cure;
import burin.gcode.header.CamHeader;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Placement;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.laws.Material;
import burin.workshop.stock.Cut;
import burin.workshop.stock.Header;
import burin.workshop.stock.Loads;
import burin.workshop.stock.Machining;
import burin.workshop.stock.Mounting;
import burin.workshop.stock.RoundBar;
import burin.workshop.stock.RoundMachining;
import burin.workshop.stock.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the user says about the stock and the tool, for both faces.
 *
 * @param stock from the work zero; when empty, a CAM header's is used
 * @param tool for those that the tool table lacks
 * @param material without one, no load is worked out
 * @param bar a round stock, in place of a block
 * @param guesses whether a stock that nobody gives is guessed from the path
 */
public record StockSetup(
        Optional<Box> stock,
        Optional<Tool> tool,
        Optional<Material> material,
        OptionalDouble bedZ,
        List<Box> clamps,
        OptionalDouble gridMm,
        boolean guesses,
        Optional<RoundBar> bar) {
    public static final StockSetup NONE = new StockSetup(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            OptionalDouble.empty(),
            List.of(),
            OptionalDouble.empty(),
            false,
            Optional.empty());

    /** For the rapids that come before a program names its first tool. */
    private static final Tool STAND_IN = new Tool(1, Tool.Shape.FLAT, 1, 0, 0);

    /** An eighth of an inch, the commonest on small routers. */
    static final Tool USUAL_TOOL = new Tool(1, Tool.Shape.FLAT, 3.175, 0, 0);

    /** A job with what its cut has found, and the cut, if there was one. */
    public record Outcome(Job job, Optional<Cut> machining, Optional<Loads> loads) {
        public static Outcome uncut(Job job) {
            return new Outcome(job, Optional.empty(), Optional.empty());
        }
    }

    /** With a block, or with no stock. */
    public StockSetup(
            Optional<Box> stock,
            Optional<Tool> tool,
            Optional<Material> material,
            OptionalDouble bedZ,
            List<Box> clamps,
            OptionalDouble gridMm,
            boolean guesses) {
        this(stock, tool, material, bedZ, clamps, gridMm, guesses, Optional.empty());
    }

    public StockSetup {
        clamps = List.copyOf(clamps);
    }

    /** The tool that is cut with is also the one that G41 keeps clear by. */
    public Choices informing(Choices choices) {
        return choices.toolDiameterMm().isPresent() || tool.isEmpty()
                ? choices
                : new Choices(
                        choices.dialect(),
                        choices.blockDelete(),
                        OptionalDouble.of(tool.get().diameterMm()),
                        choices.placement());
    }

    /** Tells pre-flight where the work is, as far as the user or a project file has said. */
    public Preflight informing(Preflight preflight, Source source, Choices choices) {
        return preflight.around(
                stock.or(() -> CamoticsProject.beside(source).flatMap(header -> headerStock(header, choices))), clamps);
    }

    /**
     * What the stock sheet opens with.
     *
     * @param toolIsKnown false when neither the user, the tool table nor the header has described it
     */
    public record Suggestion(Optional<Box> stock, Mounting.Origin origin, Tool tool, boolean toolIsKnown) {}

    /** The user's own, or else the header's, or else a guess. */
    public Suggestion suggest(Job job, Tooling tooling, Choices choices) {
        var lookup = new ToolLookup(tooling, tool, ToolLookup.headerOf(job.source()), choices);
        Toolpath path = job.path();
        int number = IntStream.range(0, path.moves())
                .filter(move -> !path.isRapid(move))
                .map(path::tool)
                .findFirst()
                .orElse(0);
        Optional<Tool> known = tool.or(() -> lookup.tool(number));
        Tool likely = known.orElse(job.mayBeTurned() ? RoundStock.USUAL_INSERT : USUAL_TOOL);
        Optional<Box> given = headerStock(lookup.header(), choices);
        return new Suggestion(
                stock.or(() -> given).or(() -> guess(routeOf(job, Map.of(number, likely)), job.source())),
                originOf(given),
                likely,
                known.isPresent());
    }

    private Mounting.Origin originOf(Optional<Box> header) {
        return stock.isPresent()
                ? Mounting.Origin.TYPED
                : header.isPresent() ? Mounting.Origin.HEADER : Mounting.Origin.GUESSED;
    }

    /** A header that gives only the size is placed as is customary: the zero at a corner or in the middle, on top or on the bed. */
    private static Optional<Box> guess(Route route, Source source) {
        Optional<Point> size = CamHeader.of(source).size();
        return route.guessStock()
                .map(cuts -> size.map(known -> new Box(Point.ZERO, known)
                                .movedBy(new Point(
                                        cuts.centre().x() < known.x() / 8 ? -known.x() / 2 : 0,
                                        cuts.centre().y() < known.y() / 8 ? -known.y() / 2 : 0,
                                        cuts.centre().z() < 0 ? -known.z() : 0)))
                        .filter(placed -> placed.including(cuts.centre()
                                        .with(Axis.Z, placed.centre().z()))
                                .equals(placed))
                        .orElse(cuts));
    }

    /** Whether {@link #of} will need the job's path. */
    public boolean concerns(Source source, Tooling tooling, Choices choices) {
        var lookup = new ToolLookup(tooling, tool, ToolLookup.headerOf(source), choices);
        return cuts(lookup) || lookup.mayHoldTooLargeADrill();
    }

    private boolean cuts(ToolLookup lookup) {
        return isAskedFor() || headerStock(lookup.header(), lookup.choices()).isPresent();
    }

    /** The user's or the header's, and never a guess. */
    Optional<Box> givenBlock(ToolLookup lookup) {
        return stock.or(() -> headerStock(lookup.header(), lookup.choices()));
    }

    private boolean isAskedFor() {
        return stock.isPresent() || bar.isPresent() || guesses || bedZ.isPresent() || !clamps.isEmpty();
    }

    /** A program that is moved or repeated is no longer on the stock that its header describes. */
    static Optional<Box> headerStock(Header header, Choices choices) {
        return header.stock().filter(any -> choices.placement().equals(Placement.NONE));
    }

    /** A job that has errors is not cut, since its path is not the one that was meant. */
    public Outcome of(Job checked, Tooling tooling, Choices choices) throws Refusal {
        var lookup = new ToolLookup(tooling, tool, ToolLookup.headerOf(checked.source()), choices);
        Job job = checked.with(lookup.drillsTooLarge(checked));
        if (!checked.isRunnable() || !cuts(lookup)) {
            return Outcome.uncut(job);
        }
        Optional<Box> given = headerStock(lookup.header(), choices);
        Optional<RoundStock> round = RoundStock.of(job, bar, stock.or(() -> given));
        Optional<Tool> insert = round.filter(known -> known.bar().isInALathe()).map(any -> RoundStock.USUAL_INSERT);
        Map<Integer, Tool> tools = new HashMap<>();
        Toolpath path = job.path();
        Optional<Tool> fitted = Optional.empty();
        double thinnest = Double.MAX_VALUE;
        OptionalDouble cured = job.cures().number(Amount.CUT_NEEDS_TOOL);
        for (int move = 0; move < path.moves(); move++) {
            int number = path.tool(move);
            if (move == 0 || number != path.tool(move - 1)) {
                fitted = lookup.tool(number).or(() -> insert);
                if (fitted.isEmpty() && cured.isPresent()) {
                    fitted = Optional.of(new Tool(1, Tool.Shape.FLAT, cured.getAsDouble(), 0, 0));
                    job = job.with(List.of(Finding.cured(toolCure(Decimals.brief(cured.getAsDouble(), 4)), 1)));
                }
                tools.put(number, fitted.orElse(STAND_IN));
            }
            thinnest = fitted.isPresent() ? Math.min(thinnest, fitted.get().diameterMm()) : thinnest;
            if (fitted.isEmpty() && !path.isRapid(move)) {
                Message why = WorkbenchMessages.say(number == 0 ? "cut.no-tool" : "cut.unknown-tool", number);
                return Outcome.uncut(job.with(List.of(new Finding(
                        job.program().sourceLine(path.line(move)),
                        isAskedFor() ? Finding.Severity.ERROR : Finding.Severity.NOTE,
                        "cut-needs-tool",
                        why,
                        OptionalInt.empty(),
                        List.of(toolCure(""))))));
            }
        }
        Route route = routeOf(job, tools);
        if (round.isPresent()) {
            Cut cut = RoundMachining.of(route, round.get().bar(), round.get().origin(), job.degreesAMmOfY(), gridMm);
            return outcomeOf(job, cut, tooling, thinnest);
        }
        Optional<Box> block = stock.or(() -> given)
                .or(() -> guess(route, checked.source()))
                // With no cut there is no stock to guess, but a rapid can still hit a clamp.
                .or(() -> Optional.of(new Box(new Point(0, 0, -1), new Point(1, 1, 0)))
                        .filter(any -> bedZ.isPresent() || !clamps.isEmpty()));
        if (block.isEmpty()) {
            return Outcome.uncut(job);
        }
        return outcomeOf(
                job,
                Machining.of(route, new Mounting(block.get(), originOf(given), bedZ, clamps), gridMm),
                tooling,
                thinnest);
    }

    private Outcome outcomeOf(Job checked, Cut machining, Tooling tooling, double thinnest) {
        Mounting.Origin origin = machining.mounting().origin();
        Optional<Loads> loads = material.map(known -> machining.loads(known, tooling.capacity()));
        List<Finding> findings = new ArrayList<>(machining.findings(loads));
        if (origin != Mounting.Origin.GUESSED && machining.cellMm() > thinnest / 2) {
            findings.add(new Finding(
                    1,
                    Finding.Severity.WARNING,
                    "coarse-grid",
                    WorkbenchMessages.say("cut.coarse", machining.cellMm(), thinnest),
                    OptionalInt.empty()));
        }
        Job job = origin == Mounting.Origin.GUESSED ? checked.with(findings) : checked.settledBy(findings);
        return new Outcome(clearingTheFixtures(job, machining.route()), Optional.of(machining), loads);
    }

    private static Cure toolCure(String mm) {
        return new Cure("cut-needs-tool", mm, "mm", WorkbenchMessages.say("cure.tool"));
    }

    private Job clearingTheFixtures(Job job, Route route) {
        OptionalDouble top = Stream.concat(
                        stock.or(() -> bar.filter(any -> !job.mayBeTurned()).map(RoundBar::box)).stream(),
                        clamps.stream())
                .mapToDouble(box -> box.max().z())
                .max();
        if (top.isEmpty()) {
            return job;
        }
        double longestTool = IntStream.range(0, job.path().moves())
                .mapToDouble(job.path()::toolLength)
                .max()
                .orElse(0);
        return job.clearing(route.origin().z() + longestTool + top.getAsDouble());
    }

    private static Route routeOf(Job job, Map<Integer, Tool> tools) {
        Toolpath path = job.path();
        int firstCut = IntStream.range(0, path.moves())
                .filter(move -> !path.isRapid(move))
                .findFirst()
                .orElse(0);
        Setup start = job.machine().setup();
        // With everything at zero, the machine's own places are only where the work's zero happens to be.
        boolean placed = job.machine().offsetsAreKnown()
                && (start.position().distanceTo(Point.ZERO) > 0
                        || start.origin().distanceTo(Point.ZERO) > 0);
        Pattern machinePlace = Pattern.compile("G0*(53|28|30)(?![0-9])");
        return new Route(
                path,
                job.origin().minus(new Point(0, 0, path.toolLength(firstCut))),
                tools,
                placed,
                // G28 and G30 may go by way of a point on the work.
                move -> !placed
                        && (move + 1 == path.moves() || path.line(move + 1) != path.line(move))
                        && machinePlace
                                .matcher(job.program().line(path.line(move)))
                                .find(),
                move -> job.program().sourceLine(path.line(move)));
    }
}
