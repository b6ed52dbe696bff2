package burin.app.window.run;

import burin.app.text.JobText;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.control.preflight.Speedup;
import burin.gcode.text.Decimals;
import burin.workbench.check.SpeedupChoice;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** Switches the speedups, and says what they save or could save. */
final class SpeedupSwitches {
    private static final List<Double> TOLERANCES_MM =
            List.of(0.002, SpeedupChoice.USUAL_TOLERANCE_MM, 0.01, 0.02, 0.05);
    private static final List<Double> CEILINGS_MM_PER_MIN =
            List.of(0.0, 100.0, 200.0, 500.0, 1000.0, 1500.0, 2000.0, 3000.0, 5000.0);

    private final WindowModel model;
    private final Widgets widgets;
    private final Label saving = Widgets.paragraph("", "fact");
    private final VBox root;
    private final Map<Speedup, Boolean> switches = new EnumMap<>(Speedup.class);

    SpeedupSwitches(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        SpeedupChoice chosen = model.program().spec().speedups();
        CheckBox merge = box(Speedup.MERGE, chosen);
        CheckBox air = box(Speedup.SKIP_AIR, chosen);
        CheckBox holes = box(Speedup.ORDER_HOLES, chosen);
        CheckBox load = box(Speedup.EVEN_LOAD, chosen);
        ComboBox<String> tolerance =
                menu("start.tolerance", TOLERANCES_MM, chosen.toleranceMm(), mm -> Decimals.brief(mm, 3) + " mm");
        ComboBox<String> ceiling = menu(
                "start.ceiling",
                CEILINGS_MM_PER_MIN,
                chosen.ceilingMmPerMin(),
                feed -> feed == 0
                        ? widgets.say("start.ceiling.none")
                        : widgets.say("start.ceiling.feed", Decimals.brief(feed, 0)));
        ceiling.visibleProperty().bind(load.selectedProperty());
        ceiling.managedProperty().bind(load.selectedProperty());

        EventHandler<ActionEvent> apply = event -> model.change(spec -> spec.with(SpeedupChoice.of(
                switches,
                TOLERANCES_MM.get(tolerance.getSelectionModel().getSelectedIndex()),
                CEILINGS_MM_PER_MIN.get(ceiling.getSelectionModel().getSelectedIndex()))));
        List.of(air, holes, load, merge).forEach(each -> each.setOnAction(apply));
        List.of(tolerance, ceiling).forEach(each -> each.setOnAction(apply));
        saving.setId("saving");
        var row = new FlowPane(16, 6, Widgets.row(merge, tolerance), air, holes, Widgets.row(load, ceiling));
        root = new VBox(4, row, saving);
    }

    private CheckBox box(Speedup kind, SpeedupChoice chosen) {
        String name = JobText.keyOf(kind);
        CheckBox box =
                widgets.hint("start." + name + ".hint", Widgets.rigid(new CheckBox(widgets.say("start." + name))));
        box.setId("start-" + name);
        box.selectedProperty().addListener((property, was, on) -> switches.put(kind, on));
        box.setSelected(chosen.has(kind));
        return box;
    }

    private ComboBox<String> menu(String key, List<Double> values, double chosen, Function<Double, String> wording) {
        ComboBox<String> menu = widgets.describe(key, Widgets.rigid(new ComboBox<>()));
        menu.getItems().addAll(values.stream().map(wording).toList());
        menu.getSelectionModel().select(Math.max(0, values.indexOf(chosen)));
        return menu;
    }

    Node node() {
        return root;
    }

    void show(Optional<Job> job) {
        List<String> sentences = new ArrayList<>();
        job.ifPresent(known -> {
            sentences.addAll(JobText.savings(known, widgets.language()));
            if (known.savings().entrySet().stream()
                    .anyMatch(each -> each.getKey() != Speedup.MERGE && each.getValue() != 0)) {
                sentences.add(widgets.say("start.changed"));
            }
            JobText.gains(model.picture().gains(), "gain.switch.", widgets.language())
                    .ifPresent(sentences::add);
        });
        saving.setText(String.join(" ", sentences));
        Widgets.show(saving, !sentences.isEmpty());
    }
}
