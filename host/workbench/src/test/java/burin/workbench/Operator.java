package burin.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import burin.control.GoBack;
import burin.control.LostPosition;
import burin.control.Progress;
import burin.control.preflight.CurableRefusal;
import burin.control.preflight.Stretch;
import burin.gcode.Axis;
import burin.gcode.Code;
import burin.gcode.Point;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.grbl.State;
import java.util.List;
import java.util.Optional;

/** The hands at a {@link Shop}'s machine. They do what Burin says, and know only what a person would see. */
final class Operator {
    final Shop shop;
    final Desk desk;
    /** Whether a zero has been set while the job waits for this tool, after which Burin takes the tool for set. */
    boolean hasZeroed;

    Operator(Shop shop, Desk desk) {
        this.shop = shop;
        this.desk = desk;
    }

    /** Returns whether it was carried out. A refusal has to be the one that the gate announced, or else the board's own. */
    boolean tries(Order<?> order) {
        Optional<Message> objection = desk.now().objectionTo(order);
        Optional<Refusal> refusal = desk.refusalOf(order);
        if (objection.isPresent()) {
            assertThat(refusal.map(Refusal::reason))
                    .as("an order that the gate forbids")
                    .isEqualTo(objection);
        }
        return refusal.isEmpty();
    }

    /** A move that the operator answers for. */
    boolean byHand(Order<?> order) {
        if (desk.now().objectionTo(order).isPresent()) {
            return tries(order);
        }
        shop.looksAway = true;
        boolean done = tries(order);
        desk.settle();
        shop.looksAway = false;
        return done;
    }

    Code system() {
        return desk.machine().workSystem().orElse(Code.G54);
    }

    /** Whether the tool may be moved by hand now. A machine that asks to be homed or unlocked gets that first. */
    boolean hasTheTable() {
        if (desk.machine().isIn(State.ALARM)) {
            byHand(shop.homes ? TableOrders.home() : TableOrders.unlock());
        }
        if (!desk.now().allows(Gate.TABLE)) {
            return false;
        }
        desk.settle();
        return desk.now().allows(Gate.TABLE);
    }

    void lift(double overTheTop) {
        jogBy(new Point(
                0,
                0,
                Math.max(0, shop.corner(Code.G54).z() + overTheTop - shop.tip().z())));
    }

    void jogTo(Point place) {
        lift(2);
        jogBy(place.minus(shop.tip()).with(Axis.Z, 0));
        jogBy(new Point(0, 0, place.z() - shop.tip().z()));
    }

    private void jogBy(Point way) {
        if (way.distanceTo(Point.ZERO) > 1e-3) {
            byHand(TableOrders.jog(way, 20_000));
        }
    }

    /** At the corner of the blank that the chosen work system stands for. */
    void zero(boolean zAlone) {
        hasZeroed = true;
        Point corner = shop.corner(system());
        jogTo(corner);
        if (shop.tip().distanceTo(corner) < 0.05) {
            if (!zAlone) {
                tries(TableOrders.zero(shop.kind == Shop.Kind.FOURTH_AXIS ? "XYA" : "XY"));
            }
            tries(TableOrders.setWork('Z', shop.zeroDepth));
        }
        lift(shop.marks() ? 0 : 6);
        desk.settle();
    }

    void zeroIn(Code system, boolean zAlone) {
        tries(TableOrders.select(system));
        desk.settle();
        zero(zAlone);
    }

    Point zeroOf(Code system) {
        return desk.machine().board().orElseThrow().setup().offsets().origin(system);
    }

    /** As a look at the read-out, with the tool on the corner, would show. */
    boolean zeroIsRight(Code system) {
        return desk.machine()
                        .board()
                        .orElseThrow()
                        .setup()
                        .position()
                        .minus(zeroOf(system))
                        .distanceTo(shop.tip().minus(shop.zero(system)))
                < 0.05;
    }

    void fitATool(double length) {
        lift(2 + length - shop.toolLength);
        shop.fit(length);
    }

    /** Empty for a cure that needs a number, and for one that would be a lie. */
    Optional<Cure> honest(List<Cure> cures) {
        return cures.stream()
                .filter(cure -> switch (cure.code()) {
                    case "pen" -> cure.value().equals(DayProgram.penUp(shop));
                    case "work-system" -> cure.value().equals(system().toString());
                    default -> !cure.takesANumber() || !cure.value().isEmpty();
                })
                .findFirst();
    }

    /** Says that the tool is fitted, and answers what Burin then asks. */
    void confirmTheTool(Code jobs) {
        Cures agreed = Cures.NONE;
        for (int round = 0; round < 3 && hasTheTable() && desk.machine().waitsForATool(); round++) {
            int line = desk.machine().running().orElseThrow().sent();
            tries(JobOrders.confirmTool(agreed));
            desk.pass(1);
            Progress now = desk.machine().progress().orElseThrow();
            if (!desk.machine().waitsForATool() || now.sent() != line) {
                return;
            }
            desk.settle();
            if (now.message().filter(why -> why.key().equals("back.system")).isPresent()) {
                tries(TableOrders.select(jobs));
            } else if (now.cures().contains(KnownCures.sameLength()) && !zeroIsRight(jobs)) {
                zeroIn(jobs, true);
            } else {
                agreed = agreed.with(honest(now.cures()).map(Cures::of).orElse(Cures.NONE));
            }
        }
    }

    /** Does what each refusal says, up to the way back. Each has to have a way on. */
    void goOn(Code jobs, GoBack back, boolean trusts) {
        Cures cures = Cures.NONE;
        String reason = "the table is not free: " + Gate.TABLE.objection(desk.now());
        for (int round = 0; round < 5 && hasTheTable(); round++) {
            Order<Stretch> plan =
                    JobOrders.planTheWayBack(desk.machine().board().orElseThrow(), back, cures);
            Refusal refusal = desk.refusalOf(plan).orElse(null);
            if (refusal == null) {
                assertThat(desk.refusalOf(JobOrders.goOn(desk.obey(plan))))
                        .as("a way back that was shown")
                        .isEmpty();
                return;
            }
            reason = refusal.getMessage();
            Optional<Cure> cure = honest(CurableRefusal.curesOf(refusal));
            if (refusal instanceof LostPosition lost) {
                findThePosition(lost, trusts);
            } else if (refusal.reason().key().matches("back.zero-moved|back.system")) {
                zeroIn(jobs, false);
            } else if (cure.isPresent()) {
                cures = cures.with(Cures.of(cure.get()));
            } else {
                break;
            }
        }
        fail("a dead end: " + reason);
    }

    private void findThePosition(LostPosition lost, boolean trusts) {
        if (trusts && desk.machine().formerPosition().isPresent()) {
            tries(JobOrders.trustTheFormerPosition());
        } else if (lost.homingWouldDo()) {
            byHand(TableOrders.home());
        } else {
            zeroIn(lost.system(), false);
        }
        desk.settle();
    }
}
