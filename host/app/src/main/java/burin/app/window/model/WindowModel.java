package burin.app.window.model;

import burin.app.text.Language;
import burin.gcode.text.Refusal;
import burin.workbench.MachineOrders;
import burin.workbench.Order;
import burin.workbench.ProgramOrders;
import burin.workbench.Situation;
import burin.workbench.Workbench;
import burin.workbench.check.JobSpec;
import burin.workbench.machine.MachineState;
import burin.workbench.machine.SimulatorLink;
import burin.workbench.program.ProgramState;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** All that the panels share: the workbench, its situation as of this frame, and what only the window knows. It outlives them. */
public final class WindowModel {
    private final Desktop desktop;
    private final Workbench workbench;
    private final Preferences preferences;
    private final Macros macros;
    private final LivePicture picture;
    private final Selection selection = new Selection();
    private Situation now;

    public WindowModel(Desktop desktop) {
        this.desktop = desktop;
        workbench = Workbench.forTheDay(desktop);
        preferences = new Preferences(desktop.home(), notices());
        macros = new Macros(desktop.home(), notices());
        picture = new LivePicture(notices());
        notices().watch(workbench.give(MachineOrders.chooseProfile(preferences.get(Preferences.MACHINE))));
        now = workbench.now();
    }

    /** Takes the situation that every panel shows in this frame. */
    public void refresh() {
        Situation before = now;
        now = workbench.now();
        picture.follow(now);
        if (before.program().opened() != program().opened()) {
            selection.select(0);
        }
        if (!before.program().file().equals(program().file())) {
            program().file().ifPresent(preferences::opened);
        }
        if (!before.machine().profile().equals(machine().profile())) {
            preferences.set(Preferences.MACHINE, machine().profile().name());
        }
        if (!before.machine().port().equals(machine().port())
                && !machine().port().equals(SimulatorLink.PORT)) {
            preferences.set(Preferences.PORT, machine().port());
        }
    }

    public Desktop desktop() {
        return desktop;
    }

    public Workbench workbench() {
        return workbench;
    }

    public Notices notices() {
        return workbench.notices();
    }

    public Preferences preferences() {
        return preferences;
    }

    public Macros macros() {
        return macros;
    }

    public LivePicture picture() {
        return picture;
    }

    public Selection selection() {
        return selection;
    }

    public Situation now() {
        return now;
    }

    public MachineState machine() {
        return now.machine();
    }

    public ProgramState program() {
        return now.program();
    }

    /** Gives an order, and tells the user if it is refused. What was told before goes away. */
    public <T> CompletableFuture<T> give(Order<T> order) {
        notices().dismiss();
        return giveAlso(order);
    }

    /** The same for one that goes with another, or with each keystroke, and so leaves the notice as it is. */
    public <T> CompletableFuture<T> giveAlso(Order<T> order) {
        CompletableFuture<T> outcome = notices().watch(workbench.give(order));
        refresh();
        return outcome;
    }

    /** For a sheet, which says itself why its order is refused at once. */
    public <T> CompletableFuture<T> insist(Order<T> order) throws Refusal {
        CompletableFuture<T> outcome = workbench.give(order);
        refresh();
        if (outcome.isCompletedExceptionally()) {
            throw new Refusal(outcome.handle((answer, failure) -> FailureText.reason(failure))
                    .join());
        }
        return notices().watch(outcome);
    }

    public void connect(String port) {
        giveAlso(MachineOrders.connect(port, preferences.get(Preferences.BAUD), false));
    }

    public void change(UnaryOperator<JobSpec> change) {
        give(ProgramOrders.change(change));
    }

    public void cure(String spelled) {
        give(ProgramOrders.cure(spelled));
    }

    /** Opens one of the system's file dialogs, unless the machine moves: they block the window, and Hold and Stop with it. */
    public Optional<Path> ask(Function<Desktop, Optional<Path>> dialog) {
        if (machine().isMoving()) {
            notices().warn(Language.message("file.machine-moves"));
            return Optional.empty();
        }
        return dialog.apply(desktop);
    }
}
