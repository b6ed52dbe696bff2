package burin.app.window.remote;

import burin.app.gamepad.Gamepad;
import burin.app.gamepad.GamepadControl;
import burin.app.pendant.PendantServer;
import burin.app.pendant.PhoneOrders;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.gcode.text.Refusal;
import burin.workbench.chores.Background;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The phone pendant and the gamepad. Both are off at each start, and outlive the panels. */
public final class PendantAndGamepad {
    private final WindowModel model;
    private final GamepadControl control;
    private CompletableFuture<Optional<PendantServer>> pendant = CompletableFuture.completedFuture(Optional.empty());
    private Runnable goOn = () -> {};
    private boolean served;
    private boolean onTheNetwork;
    private Optional<Gamepad> gamepad = Optional.empty();
    private Optional<Gamepad.Grip> grip = Optional.empty();

    public PendantAndGamepad(WindowModel model) {
        this.model = model;
        control = new GamepadControl(model::now, model::giveAlso, () -> goOn.run());
    }

    static Preferences.Key<Gamepad.Key> keyOf(GamepadControl.Action action) {
        return new Preferences.Key<>("gamepad." + action.name().toLowerCase(Locale.ROOT), action.usual());
    }

    /** Each change makes a new secret, which unpairs every phone. */
    void serve(boolean on, boolean network) {
        served = on;
        onTheNetwork = network;
        var orders = new PhoneOrders(
                model.workbench(), Optional.empty(), model.preferences().get(Preferences.LANGUAGE));
        pendant = model.notices()
                .watch(pendant.thenCompose(old -> Background.run(() -> {
                    old.ifPresent(PendantServer::close);
                    return on
                            ? Optional.of(PendantServer.open(
                                    orders, network, model.desktop().pendantPort()))
                            : Optional.<PendantServer>empty();
                })))
                .exceptionally(refused -> Optional.empty());
    }

    /** What the gamepad's Resume does while the operator is away from a job. */
    public void goOnBy(Runnable action) {
        goOn = action;
    }

    boolean isServed() {
        return served;
    }

    boolean isOnTheNetwork() {
        return onTheNetwork;
    }

    Optional<PendantServer> pendant() {
        return pendant.getNow(Optional.empty());
    }

    void useTheGamepad(boolean on) throws Refusal {
        gamepad.ifPresent(Gamepad::close);
        gamepad = Optional.empty();
        gamepad = on ? Optional.of(model.desktop().gamepad()) : gamepad;
    }

    boolean usesTheGamepad() {
        return gamepad.isPresent();
    }

    Optional<Gamepad.Grip> grip() {
        return grip;
    }

    public void refresh() {
        grip = gamepad.flatMap(Gamepad::read);
        if (model.machine().link().isPresent()) {
            control.follow(grip, action -> model.preferences().get(keyOf(action)));
        }
    }

    public void close() {
        gamepad.ifPresent(Gamepad::close);
        gamepad = Optional.empty();
        if (served) {
            serve(false, false);
        }
    }
}
