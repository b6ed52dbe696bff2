package burin.workbench.check;

import burin.control.preflight.Job;
import burin.control.preflight.Speedups;
import burin.control.preflight.StockEvidence;
import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.header.CamHeader;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.gcode.translate.Tool;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.stock.Mounting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/**
 * The stock and the tools that a speedup is to rely on, weighed against the job and its header. Where they disagree, or another
 * reading fits as well, only what holds under both is relied on, until the user vouches for them.
 */
final class Claims {
    private static final double SAME_TOP_MM = 0.05;
    private static final double SAME_SIDE_MM = 2;
    private static final double SAME_DIAMETER_MM = 0.06;

    /** @param isADisagreement whether two sources differ, which is worth a word even where no move hangs on it */
    private record Doubt(Finding finding, boolean isADisagreement) {}

    private final Job job;
    private final Box block;
    private final ToolLookup lookup;
    private final SetupRemarks remarks;
    private final StockEvidence evidence;
    private final List<Doubt> doubts = new ArrayList<>();
    private final Map<Integer, Tool> claimed = new TreeMap<>();
    private final Map<Integer, Tool> sure = new TreeMap<>();
    private final Set<Integer> taps = new HashSet<>();
    private double top;
    private boolean sidesAreSure = true;

    /** @param header the stock that the program or its project file gives, unless it has been moved since */
    Claims(Job job, Box block, Optional<Box> header, ToolLookup lookup) {
        this.job = job;
        this.block = block;
        this.lookup = lookup;
        top = block.max().z();
        remarks = SetupRemarks.of(job.source());
        evidence = Speedups.weigh(
                job, block, number -> lookup.tool(number).map(Tool::diameterMm).orElse(0.0));
        if (!job.cures().has(Consent.STOCK_IN_DOUBT)) {
            header.ifPresentOrElse(this::weighAgainst, this::weighTheStock);
        }
        weighTheTools();
    }

    private void weighAgainst(Box header) {
        var margin = new Point(SAME_SIDE_MM, SAME_SIDE_MM, 0);
        Box wide = new Box(block.min().minus(margin), block.max().plus(margin));
        sidesAreSure = wide.including(header.min().with(Axis.Z, top))
                .including(header.max().with(Axis.Z, top))
                .equals(wide);
        if (!sidesAreSure || header.max().z() > top + SAME_TOP_MM) {
            top = Math.max(top, header.max().z());
            doubtTheStock(
                    1,
                    true,
                    "stock-in-doubt.header",
                    header.min().x(),
                    header.max().x(),
                    header.min().y(),
                    header.max().y(),
                    header.max().z());
        }
    }

    private void weighTheStock() {
        Point typed = block.size();
        Point said = CamHeader.of(job.source()).size().or(remarks::stockSize).orElse(typed);
        sidesAreSure = said.x() <= typed.x() + SAME_SIDE_MM && said.y() <= typed.y() + SAME_SIDE_MM;
        if (!sidesAreSure || said.z() > typed.z() + SAME_TOP_MM) {
            top += top > SAME_TOP_MM ? Math.max(0, said.z() - typed.z()) : 0;
            doubtTheStock(
                    1, true, "stock-in-doubt.size", WorkbenchMessages.size(said, 1), WorkbenchMessages.size(typed, 1));
        }
        double thickness = Math.max(typed.z(), said.z());
        if (thickness > top + SAME_TOP_MM
                && (remarks.zeroOnTheBed() || evidence.standsOnZero().isPresent())) {
            top = thickness;
            doubtTheStock(
                    evidence.standsOnZero().orElse(1),
                    remarks.zeroOnTheBed(),
                    "stock-in-doubt.zero",
                    block.max().z(),
                    thickness);
        }
        if (sidesAreSure && evidence.leavesTheSides().isPresent()) {
            sidesAreSure = false;
            doubtTheStock(evidence.leavesTheSides().getAsInt(), evidence.runsFarOut(), "stock-in-doubt.sides");
        }
    }

    private void doubtTheStock(int line, boolean isADisagreement, String key, Object... figures) {
        doubt(line, isADisagreement, KnownCures.stockIsRight("stock-in-doubt"), WorkbenchMessages.say(key, figures));
    }

    private void doubtATool(int line, boolean isADisagreement, String key, Object... figures) {
        doubt(line, isADisagreement, KnownCures.toolsAreRight(), WorkbenchMessages.say(key, figures));
    }

    private void doubt(int line, boolean isADisagreement, Cure cure, Message why) {
        doubts.add(new Doubt(
                new Finding(line, Finding.Severity.WARNING, cure.code(), why, OptionalInt.empty(), List.of(cure)),
                isADisagreement));
    }

    private void weighTheTools() {
        Toolpath path = job.path();
        Map<Integer, Integer> firstLines = new LinkedHashMap<>();
        for (int move = 0; move < path.moves(); move++) {
            if (!path.isRapid(move)) {
                firstLines.putIfAbsent(path.tool(move), job.program().sourceLine(path.line(move)));
            }
        }
        Set<Integer> vague = CamHeader.vagueTools(job.source());
        boolean areRight = job.cures().has(Consent.TOOL_IN_DOUBT);
        firstLines.forEach((number, line) -> {
            if (lookup.tool(number)
                    .filter(tool -> tool.shape() == Tool.Shape.TAP)
                    .isPresent()) {
                taps.addAll(List.of(number, ~number));
            }
            lookup.surely(number, firstLines.size() == 1, vague).ifPresent(tool -> {
                claimed.put(number, tool);
                claimed.put(~number, tool);
                if (!areRight && isSure(number, tool, line, vague)) {
                    sure.put(number, tool);
                }
            });
        });
        if (areRight) {
            sure.putAll(claimed);
        } else if (evidence.unnamedTool().isPresent() && !claimed.isEmpty()) {
            doubtATool(evidence.unnamedTool().getAsInt(), false, "tool-in-doubt.unnamed");
        }
    }

    private boolean isSure(int number, Tool tool, int line, Set<Integer> vague) {
        Optional<Tool> listed = lookup.listed(number);
        Optional<Tool> ofVagueShape = listed.filter(each -> vague.contains(each.number()));
        Optional<Tool> other = lookup.descriptions(number)
                .filter(each -> !isAlike(each, tool, ofVagueShape.equals(Optional.of(each))))
                .findFirst();
        if (other.isPresent()) {
            doubtATool(
                    line,
                    true,
                    other.equals(listed) ? "tool-in-doubt.header" : "tool-in-doubt.table",
                    describe(tool),
                    describe(other.get()));
            return false;
        }
        if (listed.isPresent() && ofVagueShape.isEmpty()) {
            return true;
        }
        if (evidence.unnamedTool().isPresent() && lookup.tooling().tool(number).isEmpty()) {
            // One tool that the user has given may be either of two that have no number.
            return false;
        }
        if (listed.isEmpty()
                && !remarks.diametersMm().isEmpty()
                && remarks.diametersMm().stream()
                        .noneMatch(mm -> Math.abs(mm - tool.diameterMm()) <= SAME_DIAMETER_MM)) {
            doubtATool(
                    line,
                    false,
                    "tool-in-doubt.header",
                    describe(tool),
                    Decimals.brief(remarks.diametersMm().get(0), 3) + " mm");
            return false;
        }
        if (listed.isPresent()
                || remarks.undercuts()
                || evidence.enterFromTheSide().contains(number)) {
            doubtATool(line, false, "tool-in-doubt.undercut");
            return false;
        }
        return true;
    }

    private static boolean isAlike(Tool one, Tool other, boolean anyShape) {
        return Math.abs(one.diameterMm() - other.diameterMm()) <= SAME_DIAMETER_MM
                && (anyShape
                        || (one.shape() == other.shape()
                                && (one.shape() != Tool.Shape.VEE || one.pointDegrees() == other.pointDegrees())));
    }

    private static Message describe(Tool tool) {
        return WorkbenchMessages.say("tools.described", WorkbenchMessages.shape(tool.shape()), tool.diameterMm());
    }

    boolean areInDoubt() {
        return !doubts.isEmpty();
    }

    /** @param matter whether a move keeps its feed because of them */
    List<Finding> doubts(boolean matter) {
        return doubts.stream()
                .filter(doubt -> matter || doubt.isADisagreement())
                .map(Doubt::finding)
                .toList();
    }

    /** The highest that the stock may stand. */
    double top() {
        return top;
    }

    /** As it is if all that was said is true. */
    StockAir asClaimed(OptionalDouble bedZ, List<Box> clamps) {
        return new StockAir(new Mounting(block, Mounting.Origin.TYPED, bedZ, clamps), true, claimed, taps);
    }

    /** As it is under every reading that fits. */
    StockAir asProved(OptionalDouble bedZ, List<Box> clamps) {
        // A stock that stands higher has its bed higher too.
        double bed = Math.max(block.min().z(), bedZ.orElse(block.min().z()))
                + top
                - block.max().z();
        return new StockAir(
                new Mounting(
                        new Box(block.min(), block.max().with(Axis.Z, top)),
                        Mounting.Origin.TYPED,
                        OptionalDouble.of(bed),
                        clamps),
                sidesAreSure,
                sure,
                taps);
    }
}
