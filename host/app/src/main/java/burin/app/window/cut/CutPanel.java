package burin.app.window.cut;

import burin.app.picture.DrawnJob;
import burin.app.picture.Palette;
import burin.app.picture.StillPicture;
import burin.app.text.CutText;
import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.TimeLeft;
import burin.control.preflight.Job;
import burin.control.store.AtomicFile;
import burin.gcode.Finding;
import burin.gcode.Toolpath;
import burin.gcode.translate.Capacity;
import burin.workbench.check.StockSetup;
import burin.workbench.chores.Background;
import burin.workshop.laws.Load;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** What the open program removes, and what that asks of the machine. */
public final class CutPanel implements Panel {
    private static final List<String> FIGURES = List.of("power", "force", "torque", "chip");
    private static final List<String> UNITS = List.of("W", "N", "N·m", "mm");
    private static final List<ToDoubleFunction<Load>> VALUES =
            List.of(Load::powerW, Load::forceN, Load::torqueNm, Load::chipMm);

    private final WindowModel model;
    private final Widgets widgets;
    private final Button stock;
    private final MenuButton export;
    private final Label summary = Widgets.paragraph("");
    private final Label here = Widgets.paragraph("", "caption");
    private final LoadPlot plot = Widgets.tall(new LoadPlot());
    private final VBox load;
    private final VBox root;
    private final ChangeDetector checked = new ChangeDetector();
    private CompletableFuture<Optional<LoadCurves>> curves = CompletableFuture.completedFuture(Optional.empty());
    private int figure;

    public CutPanel(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;
        stock = widgets.button(
                "stock.open", MaterialDesignC.CUBE_OUTLINE, () -> StockSheet.open(model, widgets, sheets));
        export = Widgets.rigid(new MenuButton(widgets.say("cut.export")));
        export.setId("cut-export");
        for (String ending : List.of("png", "stl", "csv")) {
            export.getItems().add(Widgets.item(widgets.say("cut.export." + ending), () -> export(ending)));
        }
        summary.setId("cut-summary");
        plot.setId("plot");
        plot.setAccessibleText(widgets.say("cut.plot"));
        plot.setOnMousePressed(this::pick);
        plot.setOnMouseDragged(this::pick);
        HBox figures = widgets.choices(
                "cut.figure",
                FIGURES.stream().map(name -> widgets.say("cut.figure." + name)).toList(),
                0,
                chosen -> figure = chosen);
        load = Widgets.tall(Widgets.column(figures, plot, here));
        root = Widgets.styled(Widgets.column(Widgets.row(stock, Widgets.gap(), export), summary, load), "padded");
        root.setMinHeight(0);
    }

    private Optional<LoadCurves> curves() {
        return curves.isCompletedExceptionally() ? Optional.empty() : curves.getNow(Optional.empty());
    }

    private void pick(MouseEvent event) {
        curves().filter(known -> known.loads().size() > 0).ifPresent(known -> {
            int sample = known.samples().get(known.sliceAt(event.getX() / plot.getWidth()));
            model.selection().select(known.loads().sourceLine(sample));
            model.selection().playTo(known.loads().seconds(sample));
        });
    }

    private void export(String ending) {
        Optional<DrawnJob> subject = model.picture().drawn();

        String name = model.program().name().replaceFirst("\\.[^.]*$", "") + "." + ending;
        model.ask(computer -> computer.chooseToSave(
                        widgets.say("cut.export"), model.program().file(), name))
                .ifPresent(file -> model.notices().watch(Background.run(() -> {
                    StockSetup.Outcome cut = subject.orElseThrow().cut();
                    switch (ending) {
                        case "png" ->
                            StillPicture.save(
                                    StillPicture.of(subject.orElseThrow(), Palette.LIGHT, 1800, 1200, true), file);
                        case "stl" -> AtomicFile.save(file, cut.machining().orElseThrow()::writeStl);
                        default -> AtomicFile.save(file, cut.loads().orElseThrow()::writeTo);
                    }
                    model.notices().confirm(Language.message("file.saved", String.valueOf(file.getFileName())));
                    return file;
                })));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        Optional<StockSetup.Outcome> cut = model.picture().drawn().map(DrawnJob::cut);
        stock.setDisable(model.program().source().isEmpty() || model.machine().isRunningAJob());
        if (checked.in(cut)) {
            export.setDisable(cut.flatMap(StockSetup.Outcome::machining).isEmpty());
            export.getItems()
                    .get(2)
                    .setDisable(cut.flatMap(StockSetup.Outcome::loads).isEmpty());
            summary.setText(cut.map(this::describe).orElse(widgets.say("cut.none")));
            curves = Background.run(() -> cut.flatMap(done ->
                    done.loads().map(loads -> LoadCurves.of(loads, done.job().seconds()))));
        }
        load.setVisible(curves().isPresent());
        curves().ifPresent(this::show);
    }

    private String describe(StockSetup.Outcome cut) {
        return cut.machining()
                .map(done -> String.join("\n", CutText.summary(done, Optional.empty(), widgets.language())))
                .or(() -> cut.job().findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR
                                || finding.code().equals("cut-needs-tool"))
                        .findFirst()
                        .map(error -> widgets.say("findings.line", error.line(), error.message())))
                .orElse(widgets.say("cut.none"));
    }

    private void show(LoadCurves known) {
        Job job = model.picture().drawn().orElseThrow().job();
        int line = model.selection().line();
        double seconds = model.now()
                .progress()
                .filter(progress -> !progress.stage().isOver())
                .map(progress -> new TimeLeft(job).fractionDone(progress) * job.seconds())
                .orElseGet(() -> model.selection().playedSeconds() > 0 || line == 0
                        ? model.selection().playedSeconds()
                        : middleOf(line, job));
        Capacity capacity = model.machine().profile().tooling().capacity();
        double most = figure == 0 ? capacity.cuttingW() : figure == 1 ? capacity.thrustN() : 0;
        plot.show(known.peaks(), VALUES.get(figure), most, UNITS.get(figure), seconds / known.seconds());
        Load now = known.peaks().get(known.sliceAt(seconds / known.seconds()));
        here.setText(
                (seconds > 0
                                ? CutText.load(now, widgets.language())
                                : widgets.say(known.loads().material().title())) + "\n" + widgets.say("cut.estimates"));
    }

    private static double middleOf(int sourceLine, Job job) {
        int sent = job.program().lastUpTo(sourceLine);
        Toolpath path = job.path();
        return (path.endSeconds(path.movesBefore(sent) - 1) + path.endSeconds(path.movesBefore(sent + 1) - 1)) / 2;
    }
}
