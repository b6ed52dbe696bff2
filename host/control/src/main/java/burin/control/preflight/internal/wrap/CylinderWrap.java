package burin.control.preflight.internal.wrap;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Sheet;
import burin.control.preflight.internal.inspection.Recheck;
import burin.control.preflight.internal.lines.MoveWording;
import burin.control.preflight.internal.lines.SentLineWalker;
import burin.gcode.Arc;
import burin.gcode.Axis;
import burin.gcode.Block;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Instruction;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.cure.Amount;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Turns a flat job's Y into the angle of a cylinder, with the same speed along its surface. A falls as Y rises: a positive A turns the
 * tool toward -Y, so that anything else would mirror the job.
 */
public final class CylinderWrap {
    private static final double CHORD_TOLERANCE_MM = 0.002;
    private static final double ON_THE_AXIS_MM = 0.05;

    private final Machine machine;
    private final double diameterMm;
    private final Cures cures;
    private final boolean ontoY;

    /** Of A in degrees, or of Y in millimetres. */
    private final double unitsAMm;

    public CylinderWrap(Machine machine, double diameterMm, Cures cures) {
        this.machine = machine;
        this.diameterMm = diameterMm;
        this.cures = cures;
        ontoY = !machine.firmware().hasRotaryAxis();
        unitsAMm = -(ontoY ? mmATurn(cures) : 360) / (Math.PI * diameterMm);
    }

    /** 0 on a board that has a rotary axis of its own. */
    public double degreesAMmOfY() {
        return ontoY && cures.has(Amount.FOREIGN) ? 360 / mmATurn(cures) : 0;
    }

    private static double mmATurn(Cures cures) {
        return cures.number(Amount.FOREIGN).orElse(KnownCures.A_DEGREE_A_MM);
    }

    /** The machine as the flat program sees it: its Y is the surface, and has no end. */
    public Machine unrolled() {
        Setup setup = machine.setup();
        Point work = setup.position().minus(setup.origin());
        Point flat = setup.position().with(Axis.Y, setup.origin().y() + (ontoY ? work.y() : work.a()) / unitsAMm);
        return new Machine(
                machine.firmware(),
                machine.settings(),
                new Setup(setup.modes(), setup.offsets(), flat),
                Optional.empty(),
                false,
                machine.offsetsAreKnown(),
                machine.homing());
    }

    public Recheck wrap(Job flat) {
        var recheck = new Recheck(Sheet.of(flat), machine);
        Cure cure = KnownCures.aOntoY(mmATurn(cures));
        if (ontoY) {
            recheck.findings()
                    .add(
                            cures.has(Amount.FOREIGN)
                                    ? Finding.cured(cure, 1)
                                    : new Finding(
                                            1,
                                            Finding.Severity.ERROR,
                                            "foreign",
                                            ControlMessages.say("wrap.no-axis"),
                                            OptionalInt.empty(),
                                            List.of(cure)));
        }
        double aside =
                machine.setup().position().minus(machine.setup().origin()).y();
        // A profile with no board stands at zero for want of better.
        if (!ontoY
                && Math.abs(aside) > ON_THE_AXIS_MM
                && !machine.setup().position().equals(Point.ZERO)) {
            recheck.findings().warning(1, "off-axis", ControlMessages.say("wrap.off-axis", aside));
        }
        recheck.findings().note(1, "wrapped", ControlMessages.say("wrapped", diameterMm, Math.PI * diameterMm));
        for (var at = new SentLineWalker(flat, 0, flat.machine().setup());
                at.hasALine() && !recheck.findings().isHalted();
                at.next()) {
            boolean onTheWork = at.meaning.moves() && !at.leavesTheWork() && !at.probes();
            if (at.block.has('A')
                    || (at.goesToAStoredPlace() && !at.instruction.hasAxis())
                    || (at.block.has('Y') && !onTheWork && !at.leavesTheWork())) {
                recheck.findings()
                        .error(flat.program().sourceLine(at.line()), "wrap", ControlMessages.say("wrap.line"));
            } else if (onTheWork) {
                wrapTheMove(at, recheck);
            } else if (at.block.has('Y')) {
                // A move on the machine must not take the tool off the cylinder's axis.
                Block rest = Block.of(at.block.toString());
                rest.take('Y');
                IntStream.of(28, 30, 53)
                        .filter(any -> (rest.letters() & Instruction.AXES) == 0)
                        .forEach(code -> rest.take('G', code));
                recheck.add(rest.toString(), at.line());
            } else {
                recheck.copy(at.line());
            }
        }
        return recheck;
    }

    private void wrapTheMove(SentLineWalker at, Recheck recheck) {
        boolean curves = at.meaning.nextMotion().isArc();
        Arc arc = at.meaning.arc();
        int pieces = curves
                ? (int) Math.max(
                        1,
                        Math.min(
                                1e5,
                                Math.ceil(arc.length()
                                        / Math.max(0.005, Math.sqrt(8 * CHORD_TOLERANCE_MM * arc.radius())))))
                : 1;
        Block first = Block.of(MoveWording.before(at.block));
        first.take('G', 2);
        first.take('G', 3);
        first.add(at.cuts() && first.find('G', 1) < 0 ? "G1" : "");
        if (at.cuts()) {
            first.take('F');
        }
        Point from = at.meaning.position();
        for (int piece = 1; piece <= pieces; piece++) {
            Point to = piece == pieces ? at.meaning.target() : arc.at((double) piece / pieces);
            recheck.add(
                    (piece == 1 ? first.toString() : "")
                            + words(at, from, to)
                            + feed(at, to.minus(from), pieces)
                            + (piece == pieces ? MoveWording.after(at.block) : ""),
                    at.line());
            from = to;
        }
    }

    private String words(SentLineWalker at, Point from, Point to) {
        Block flat = Block.of(new MoveWording(at.instruction, at.meaning).straight(from, to));
        if (!flat.has('Y')) {
            return flat.toString();
        }
        double turn = flat.take('Y') * unitsAMm;
        return flat + (ontoY ? "Y" + Decimals.brief(turn, 5) : "A" + Decimals.brief(turn * at.meaning.nextUnitMm(), 4));
    }

    /** The board measures its feed along degrees as if they were millimetres. */
    private String feed(SentLineWalker at, Point way, int pieces) {
        double length = way.distanceTo(Point.ZERO);
        double stretch = length == 0 ? 1 : way.with(Axis.Y, way.y() * unitsAMm).distanceTo(Point.ZERO) / length;
        double feed = at.meaning.nextFeed()
                * (at.meaning.nextFeedMode() == Code.G93 ? pieces : stretch / at.meaning.nextUnitMm());
        return at.cuts() ? "F" + Decimals.brief(feed, 3) : "";
    }
}
