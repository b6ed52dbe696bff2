package burin.app.window.commission;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.commission.Logbook;
import burin.control.commission.Trial;
import burin.gcode.text.Refusal;
import burin.workbench.MachineOrders;
import burin.workbench.Order;
import burin.workbench.text.FailureText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;

/** What the pages of commissioning share: the machine, the logbook, and a way to show and record each trial. */
final class CommissionGuide {
    interface Request<T> {
        Order<T> order() throws Refusal;
    }

    interface Sequel<T> {
        void after(T result) throws Refusal;
    }

    final WindowModel model;
    final Widgets widgets;
    final Logbook logbook;
    final Label complaint = Sheets.complaint();

    private final Sheets sheets;
    private final List<Runnable> eachFrame = new ArrayList<>();
    private boolean busy;

    CommissionGuide(WindowModel model, Widgets widgets, Sheets sheets) throws Refusal {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        // Practice must not pass for a trial of the real machine.
        logbook = new Logbook(
                model.desktop().home(),
                model.machine().profile().name() + (model.machine().isSimulated() ? " (sim)" : ""));
    }

    void turnThePage() {
        eachFrame.clear();
        complaint.setText("");
    }

    void follow(Runnable refresh) {
        eachFrame.add(refresh);
    }

    void refresh() {
        eachFrame.forEach(Runnable::run);
    }

    void attempt(Sheets.Attempt work) {
        sheets.tries(complaint, work);
    }

    <T> Button trial(String key, String suffix, MachineOrders.Trial<T> trial, Sequel<T> sequel) {
        return order(key, suffix, () -> MachineOrders.commission(trial), sequel);
    }

    /** A button that needs the machine. Only one of them is at work at a time, so a double click moves once. */
    <T> Button order(String key, String suffix, Request<T> request, Sequel<T> sequel) {
        Button button = widgets.button(
                key,
                () -> attempt(() -> {
                    if (!busy) {
                        CompletableFuture<T> outcome = model.workbench().give(request.order());
                        busy = true;
                        outcome.whenCompleteAsync(
                                (result, failure) -> {
                                    busy = false;
                                    attempt(() -> {
                                        if (failure != null) {
                                            throw new Refusal(FailureText.reason(failure));
                                        }
                                        sequel.after(result);
                                    });
                                },
                                Platform::runLater);
                    }
                }));
        button.setId(button.getId() + suffix);
        follow(() -> button.setDisable(
                busy || !model.machine().isConnected() || model.machine().isMoving()));
        return button;
    }

    /** A button that only works out and records. */
    Button note(String key, String suffix, Sheets.Attempt work) {
        Button button = widgets.button(key, () -> attempt(work));
        button.setId(button.getId() + suffix);
        return button;
    }

    Label outcome(Trial trial) {
        Label label = Widgets.paragraph("");
        label.setId("trial-" + trial.word());
        follow(() -> {
            Optional<Double> figure = logbook.figure(trial);
            label.setText(figure.map(known -> widgets.say(trial.outcome(known))).orElse(""));
            Widgets.tone(label, figure.filter(trial::passes).isPresent() ? "passed" : "failed");
        });
        return label;
    }
}
