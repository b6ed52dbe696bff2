package burin.app.gamepad;

import burin.app.text.CutText;
import burin.control.preflight.Machine;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.grbl.Realtime;
import burin.grbl.Settings;
import burin.workbench.Gate;
import burin.workbench.JobOrders;
import burin.workbench.Order;
import burin.workbench.Situation;
import burin.workbench.TableOrders;
import burin.workshop.laws.Feeds;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns a gamepad's sticks and buttons into orders. It is called many times a second: when the calls stop, so does a jog. */
public final class GamepadControl {
    /** What a button can do, and its usual button. All but a hold and a stop need the enable button too. */
    public enum Action {
        ENABLE(Gamepad.Key.LB),
        HOLD(Gamepad.Key.B),
        STOP(Gamepad.Key.BACK),
        RESUME(Gamepad.Key.START),
        ZERO_XY(Gamepad.Key.X),
        ZERO_Z(Gamepad.Key.Y),
        FASTER(Gamepad.Key.UP),
        SLOWER(Gamepad.Key.DOWN),
        AWAY(Gamepad.Key.A);

        private final Gamepad.Key usual;

        Action(Gamepad.Key usual) {
            this.usual = usual;
        }

        public Gamepad.Key usual() {
            return usual;
        }
    }

    private static final double DEAD_ZONE = 0.2;
    /** GRBL cannot change a jog that is under way, so each change is a stop and a start, and the stick's travel is taken in notches. */
    private static final int NOTCHES = 5;

    private static final double STICKINESS = 0.25;

    private final Supplier<Situation> now;
    private final Consumer<Order<?>> give;
    private final Runnable goOn;
    private Set<Gamepad.Key> wasDown = EnumSet.allOf(Gamepad.Key.class);
    private boolean enabled;
    private int interruptions;
    private Point way = Point.ZERO;
    private int notch;

    /** @param goOn leads back into a job that the operator has stepped away from */
    public GamepadControl(Supplier<Situation> now, Consumer<Order<?>> give, Runnable goOn) {
        this.now = now;
        this.give = give;
        this.goOn = goOn;
    }

    public void follow(Optional<Gamepad.Grip> grip, Function<Action, Gamepad.Key> keys) {
        // What is already down when a pad is plugged in has not been pressed.
        Set<Gamepad.Key> down = grip.map(Gamepad.Grip::down).orElse(EnumSet.allOf(Gamepad.Key.class));
        List<Action> pressed = Stream.of(Action.values())
                .filter(action ->
                        grip.isPresent() && down.contains(keys.apply(action)) && !wasDown.contains(keys.apply(action)))
                .toList();
        boolean gripped = grip.isPresent() && down.contains(keys.apply(Action.ENABLE));
        wasDown = down;
        // A hold from the window or a phone counts like the pad's own.
        boolean interrupted = interruptions != now.get().machine().interruptions();
        interruptions = now.get().machine().interruptions();
        enabled = gripped
                && now.get().allows(Gate.TABLE)
                && ((enabled && !interrupted) || pressed.contains(Action.ENABLE))
                && !pressed.contains(Action.HOLD)
                && !pressed.contains(Action.STOP);
        jog(enabled ? grip.orElseThrow().sticks() : Point.ZERO);
        pressed.stream()
                // Stepping away came later than some users' choices, and gives way to whatever has its button.
                .filter(action -> action != Action.AWAY
                        || Stream.of(Action.values())
                                        .filter(other -> keys.apply(other) == keys.apply(action))
                                        .count()
                                == 1)
                .filter(action -> gripped || action == Action.HOLD || action == Action.STOP)
                .forEach(this::act);
    }

    private void act(Action action) {
        switch (action) {
            case HOLD -> give.accept(TableOrders.hold());
            case STOP -> give.accept(TableOrders.stop());
            case RESUME -> {
                if (now.get().machine().isAway()) {
                    goOn.run();
                } else {
                    give.accept(TableOrders.resume());
                }
            }
            case AWAY -> give.accept(JobOrders.stepAway());
            case ZERO_XY, ZERO_Z -> {
                if (enabled && notch == 0) {
                    give.accept(TableOrders.zero(action == Action.ZERO_Z ? "Z" : "XY"));
                }
            }
            case FASTER -> give.accept(TableOrders.override(Realtime.FEED_PLUS_10));
            case SLOWER -> give.accept(TableOrders.override(Realtime.FEED_MINUS_10));
            case ENABLE -> {}
        }
    }

    private void jog(Point sticks) {
        Optional<Machine> machine = now.get().machine().board();
        double turn = machine.filter(known -> known.firmware().hasRotaryAxis()).isPresent() ? sticks.a() : 0;
        double across = Math.min(1, Math.hypot(sticks.x(), sticks.y()));
        double most = Math.max(across, Math.max(Math.abs(sticks.z()), Math.abs(turn)));
        double push = NOTCHES * (most - DEAD_ZONE) / (1 - DEAD_ZONE);
        int next = push <= 0
                ? 0
                : notch > 0 && Math.abs(push - notch + 0.5) < 0.5 + STICKINESS
                        ? notch
                        : (int) Math.min(NOTCHES, Math.ceil(push));
        Point heading = next == 0
                ? Point.ZERO
                : most == across
                        ? new Point(side(sticks.x() / across, way.x()), side(sticks.y() / across, way.y()), 0)
                        : most == Math.abs(sticks.z())
                                ? new Point(0, 0, Math.signum(sticks.z()))
                                : Point.ZERO.withA(Math.signum(turn));
        if (next == notch && heading.equals(way)) {
            if (notch > 0) {
                give.accept(TableOrders.keepJogging());
            }
            return;
        }
        if (notch > 0) {
            give.accept(TableOrders.stopJog());
        }
        notch = next;
        way = heading;
        if (notch > 0) {
            double top = machine.map(Machine::settings).map(this::topSpeed).orElse(0.0);
            // By the square, so that the first notch is fine enough to touch off.
            give.accept(TableOrders.startJog(way, Math.max(1, top * notch * notch / NOTCHES / NOTCHES)));
        }
    }

    private double topSpeed(Settings settings) {
        return way.a() != 0
                ? settings.maxDegreesPerMin()
                : way.z() != 0 ? settings.maxMmPerMin(Axis.Z) : CutText.fastest(Feeds.Operation.MILL, settings);
    }

    /** One of eight directions, which a trembling thumb does not change. */
    private static double side(double share, double was) {
        return Math.abs(share) > (was == 0 ? 0.5 : 0.35) ? Math.signum(share) : 0;
    }
}
