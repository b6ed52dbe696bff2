package burin.gcode.translate.internal.path;

import burin.gcode.Arc;
import burin.gcode.Axis;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.cure.Consent;
import burin.gcode.cure.Cure;
import burin.gcode.cure.KnownCures;
import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.translate.internal.compensation.CutterCompensation;
import burin.gcode.translate.internal.context.ComputedMove;
import burin.gcode.translate.internal.context.ProgramModes;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import burin.gcode.translate.internal.cycle.DrillingCycles;
import burin.gcode.translate.internal.dialect.DialectWords;
import burin.gcode.translate.internal.macro.Expression;
import burin.gcode.translate.internal.placement.RotationAndScaling;
import burin.gcode.translate.internal.placement.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out the moves that cannot be passed on as written, and takes them through the frame to the compensation. */
public final class MoveGeometry implements DrillingCycles.Drill {
    /** For an arc that a rotation or an uneven scale has bent out of its plane or its roundness. */
    private static final double CHORD_TOLERANCE_MM = 0.002;

    private final Translation translation;
    private final ProgramModes programModes;
    private final RotationAndScaling transforms;
    private final DialectWords dialectWords;
    private final CutterCompensation compensation;

    /** Where the program believes the tool is. Null when that is simply where the controller has it. */
    private @Nullable Point programmed;

    /** The axes that stand where the placed program would not have them, until it states them. A bit each from X. */
    private int astray;

    private boolean holding;
    private boolean polar;
    private boolean absoluteCentres;
    private double polarRadius;
    private double polarDegrees;

    public MoveGeometry(
            Translation translation,
            RotationAndScaling transforms,
            DialectWords dialectWords,
            CutterCompensation compensation) {
        this.translation = translation;
        this.transforms = transforms;
        this.dialectWords = dialectWords;
        this.compensation = compensation;
        programModes = translation.programModes;
    }

    @Override
    public Point here() {
        return programmed != null ? programmed : transforms.whole().undo(actual());
    }

    Point actual() {
        Setup setup = translation.output.setup();
        return setup.position().minus(setup.origin()).withoutA();
    }

    /** Whether the tool still stands beside the outline, after G40. */
    boolean isOffTheOutline() {
        return programmed != null
                && !holding
                && transforms.whole().apply(programmed).distanceTo(actual()) > 1e-3;
    }

    /** Something else has moved the tool, or the coordinates under it. */
    public void forgetThePlace() {
        holding = false;
        programmed = null;
    }

    /** For a leg that is held back: the next one starts where this would have ended. */
    void expect(Point end) {
        holding = true;
        programmed = end;
    }

    public void expectStart(Point placed) {
        astray = 0;
        for (Axis axis : Axis.values()) {
            astray |= Math.abs(placed.get(axis) - actual().get(axis)) > 1e-3 ? 1 << axis.ordinal() : 0;
        }
        astray |= transforms.whole().mixesXAndY() && (astray & ComputedMove.XY) != 0 ? ComputedMove.XY : 0;
    }

    /** Refuses a cut whose place comes from where the tool happened to stand, which no placement can move. */
    public void checkStart(Block block, boolean cuts) {
        if (astray == 0 || programModes.motion.isProbe()) {
            return;
        }
        int named = block.letters() >> ('X' - 'A');
        boolean lifts =
                named == ComputedMove.Z && programModes.mm(block, 'Z', 0) > (programModes.relative ? 0 : here().z());
        astray &= programModes.relative ? ~0 : ~named;
        if (cuts && !lifts && astray != 0) {
            String axis = Axis.values()[Integer.numberOfTrailingZeros(astray)].name();
            astray = 0;
            translation.findings.error(translation.line, "placement-start", GcodeMessages.say("placement-start", axis));
        }
    }

    public void setPolar(boolean on) {
        polar = on;
        polarRadius = on ? Math.hypot(here().x(), here().y()) : 0;
        polarDegrees = on ? Math.toDegrees(Math.atan2(here().y(), here().x())) : 0;
    }

    public void setAbsoluteCentres(boolean on) {
        absoluteCentres = on;
    }

    /** Whether a straight move means just what it says. */
    public boolean isAsWritten() {
        return astray == 0 && programmed == null && !polar && !transforms.isActive();
    }

    /** Whether this block's move has to be worked out here. */
    public boolean isNeededFor(Block block) {
        if (programModes.motion.isProbe() && !polar && !compensation.isOn() && keepsTheAxesOf(block)) {
            return false;
        }
        boolean oddArc = programModes.motion.isArc()
                && (absoluteCentres || (block.has('P') && block.find('G', 4) < 0) || !namesAnAxisOfThePlane(block));
        return oddArc || polar || transforms.isActive() || compensation.isOn() || isOffTheOutline();
    }

    private boolean keepsTheAxesOf(Block block) {
        return Arrays.stream(Axis.values())
                .allMatch(
                        axis -> !block.has(axis.letter()) || transforms.whole().keepsAxis(axis.ordinal()));
    }

    private boolean namesAnAxisOfThePlane(Block block) {
        int first = Arc.firstAxis(programModes.plane);
        return block.has((char) ('X' + first)) || block.has((char) ('X' + (first + 1) % 3));
    }

    /** Where the block's axis words lead from a place. */
    public Point target(Block block, Point from) throws RefusedBlock {
        Point to = from;
        for (Axis axis : Axis.values()) {
            if (block.has(axis.letter())) {
                to = to.with(
                        axis, programModes.mm(block, axis.letter(), 0) + (programModes.relative ? from.get(axis) : 0));
            }
        }
        if (!polar || (!block.has('X') && !block.has('Y'))) {
            return to;
        }
        if (programModes.plane != Code.G17 || (programModes.relative && block.has('X'))) {
            throw new RefusedBlock("polar.modes");
        }
        polarRadius = programModes.mm(block, 'X', polarRadius);
        polarDegrees = !block.has('Y')
                ? polarDegrees
                : block.value(block.find('Y')) + (programModes.relative ? polarDegrees : 0);
        return new Point(
                polarRadius * Math.cos(Math.toRadians(polarDegrees)),
                polarRadius * Math.sin(Math.toRadians(polarDegrees)),
                to.z());
    }

    /** Takes the words of the block's move out of it. */
    public ComputedMove take(Block block) throws RefusedBlock {
        Point from = here();
        int named =
                (block.letters() >> ('X' - 'A')) | (polar && (block.has('X') || block.has('Y')) ? ComputedMove.XY : 0);
        double inverseFeed = programModes.inverseTime && block.has('F') ? block.take('F') : 0;
        var leg = new ComputedMove(
                programModes.motion == Code.G0,
                from,
                target(block, from),
                from,
                0,
                programModes.plane,
                named,
                inverseFeed,
                translation.line);
        "XYZ".chars().forEach(letter -> block.take((char) letter));
        if (programModes.motion.isProbe()
                || (programModes.motion.isArc() && !compensation.isOn() && isOffTheOutline())) {
            throw new RefusedBlock(
                    programModes.motion.isProbe() ? "frame.forbids" : "compensation.exit",
                    programModes.motion.toString());
        }
        return programModes.motion.isArc() ? arc(block, leg) : leg;
    }

    private ComputedMove arc(Block block, ComputedMove ends) throws RefusedBlock {
        double sense = programModes.motion == Code.G2 ? -1 : 1;
        Point centre = block.has('R')
                ? centreByRadius(ends, block.take('R') * programModes.unitMm, sense)
                : centreByWords(block, ends);
        if (absoluteCentres && translation.cures.has(Consent.ABSOLUTE_CENTRES)) {
            translation.cured(KnownCures.absoluteCentres());
        }
        ComputedMove leg = ends.with(ends.from(), ends.to(), centre, 1);
        double radius = leg.radiusAt(leg.from());
        double off = Math.abs(radius - leg.radiusAt(leg.to()));
        // GRBL itself allows a share of the radius.
        if (radius < 1e-4 || (off > Math.min(0.5, radius / 1000) && !mayRefit(off))) {
            throw new RefusedBlock("arc.off-circle", off)
                    .offering(radius < 1e-4 ? List.of() : KnownCures.refitBy("arc", off));
        }
        double sweep = (sense * (leg.angleAt(leg.to()) - leg.angleAt(leg.from())) + 4 * Math.PI) % (2 * Math.PI);
        // The start may come from an earlier line's rounding, so a whole circle closes only within that.
        sweep = sweep * radius < 5e-5 ? sweep + 2 * Math.PI : sweep;
        int turns = block.has('P') && block.find('G', 4) < 0 ? Expression.whole(block.take('P'), 1) : 1;
        return leg.with(leg.from(), leg.to(), centre, sense * (sweep + (turns - 1) * 2 * Math.PI));
    }

    private Point centreByWords(Block block, ComputedMove leg) throws RefusedBlock {
        Point centre = leg.from();
        int given = 0;
        for (int inPlane = 0; inPlane < 2; inPlane++) {
            Axis axis = leg.axis(inPlane);
            char letter = (char) ('I' + axis.ordinal());
            given += block.has(letter) ? 1 : 0;
            centre = centre.with(
                    axis,
                    programModes.mm(block, letter, 0)
                            + (absoluteCentres ? 0 : leg.from().get(axis)));
        }
        if (given < (absoluteCentres ? 2 : 1)) {
            throw new RefusedBlock("arc.no-centre");
        }
        "IJK".chars().forEach(letter -> block.take((char) letter));
        return centre;
    }

    private boolean mayRefit(double offMm) {
        if (offMm <= 0 || offMm <= translation.rounding.offCircleMm(programModes.unitMm)) {
            return true;
        }
        Optional<Cure> cure =
                KnownCures.chosenRefit(translation.cures).filter(chosen -> offMm <= Double.parseDouble(chosen.value()));
        cure.ifPresent(translation::cured);
        return cure.isPresent();
    }

    private Point centreByRadius(ComputedMove leg, double radius, double sense) throws RefusedBlock {
        double a = leg.to().get(leg.axis(0)) - leg.from().get(leg.axis(0));
        double b = leg.to().get(leg.axis(1)) - leg.from().get(leg.axis(1));
        double chord = Math.hypot(a, b);
        double off = chord / 2 - Math.abs(radius);
        if (chord < 1e-6 || !mayRefit(off)) {
            throw new RefusedBlock("arc.radius", chord)
                    .offering(chord < 1e-6 ? List.of() : KnownCures.refitBy("arc", off));
        }
        double lean = sense * Math.signum(radius) * Math.sqrt(Math.max(0, radius * radius - chord * chord / 4)) / chord;
        return leg.from().plus(Point.ZERO.with(leg.axis(0), a / 2 - b * lean).with(leg.axis(1), b / 2 + a * lean));
    }

    public void run(ComputedMove leg) throws RefusedBlock {
        holding = false;
        programmed = leg.to();
        Transform transform = transforms.whole();
        int sense = leg.isArc() ? transform.senseOfCircles(Arc.firstAxis(leg.plane())) : 1;
        if (sense != 0) {
            int named = leg.named()
                    | (transform.mixesXAndY() && (leg.named() & ComputedMove.XY) != 0 ? ComputedMove.XY : 0);
            ComputedMove mapped = leg.with(
                    transform.apply(leg.from()),
                    transform.apply(leg.to()),
                    transform.apply(leg.centre()),
                    sense * leg.sweep());
            compensation.move(mapped.naming(named), dialectWords.hasFeed());
            return;
        }
        double stretch = Math.max(
                Math.abs(transform.zz()),
                Math.hypot(transform.xx(), transform.yx()) + Math.hypot(transform.xy(), transform.yy()));
        int chords = (int) Math.ceil(
                Math.abs(leg.sweep()) * Math.sqrt(stretch * leg.radiusAt(leg.from()) / (8 * CHORD_TOLERANCE_MM)));
        for (int chord = 0; chord < chords; chord++) {
            run(leg.part(chord, chords, true));
        }
    }

    @Override
    public void go(boolean rapid, Point to, int named) throws RefusedBlock {
        run(ComputedMove.straight(rapid, here(), to, named, translation.line));
    }

    @Override
    public void send(String words) throws RefusedBlock {
        compensation.send(words);
    }
}
