package burin.app.window.preview;

import burin.app.text.Language;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Widgets;
import burin.control.preflight.Job;
import burin.gcode.Point;
import burin.gcode.Toolpath;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Plays the job in the picture, by its estimated time. The machine has no part in it. */
final class PlaybackSlider implements Panel {
    /** Where the picture's tool is. */
    record Moment(int movesDone, Point tool) {}

    private final WindowModel model;
    private final Slider slider;
    private final Label time = Widgets.rigid(Widgets.styled(new Label(), "text-muted", "clock"));
    private final Button play;
    private final Button rewind;
    private final MenuButton pace;
    private final HBox root;
    private final ChangeDetector opened = new ChangeDetector();
    private final ChangeDetector moved = new ChangeDetector();
    private boolean playing;
    private int factor = 10;
    private long lastFrame;
    private double told;

    PlaybackSlider(WindowModel model, Widgets widgets) {
        this.model = model;
        slider = widgets.describe("player.time", Widgets.wide(Widgets.styled(new Slider(0, 1, 0), "small")));
        slider.setMinWidth(40);
        play = widgets.iconButton("player.play", MaterialDesignP.PLAY_OUTLINE, this::toggle, "flat");
        rewind = widgets.iconButton("player.rewind", MaterialDesignS.SKIP_PREVIOUS_OUTLINE, this::rewind, "flat");
        pace = widgets.describe("player.pace", Widgets.rigid(Widgets.styled(new MenuButton(), "flat")));
        for (int each : List.of(1, 10, 100, 1000)) {
            pace.getItems().add(Widgets.item("×" + each, () -> factor = each));
        }
        root = Widgets.styled(Widgets.row(rewind, play, slider, time, pace), "strip");
    }

    private void toggle() {
        playing = !playing;
        if (playing && slider.getValue() >= slider.getMax()) {
            slider.setValue(0);
        }
    }

    private void rewind() {
        playing = false;
        slider.setValue(0);
    }

    /** Empty at the start of the slider, where the picture shows the real machine. */
    Optional<Moment> moment() {
        return model.now()
                .job()
                .filter(job -> slider.getValue() > 0 && job.path().moves() > 0)
                .map(this::momentIn);
    }

    private Moment momentIn(Job job) {
        Toolpath path = job.path();
        int move = path.movesEndedBy(slider.getValue());
        if (move == path.moves() || slider.getValue() >= slider.getMax()) {
            return new Moment(path.moves(), path.point(path.moves()));
        }
        double dwell = job.dwellSecondsBefore(path.line(move) + 1)
                - (move == 0 ? 0 : job.dwellSecondsBefore(path.line(move - 1) + 1));
        double start = path.endSeconds(move - 1) + dwell;
        double fraction = (slider.getValue() - start) / Math.max(1e-9, path.endSeconds(move) - start);
        return new Moment(move, path.along(move, Math.max(0, Math.min(1, fraction))));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        double seconds = model.now().job().map(Job::seconds).orElse(0.0);
        boolean usable = seconds > 0 && !model.machine().isRunningAJob();
        if (opened.in(model.program().opened(), usable, model.machine().isBusy())) {
            rewind();
        }
        root.setDisable(!usable);
        slider.setMax(Math.max(seconds, 1e-3));
        slider.setBlockIncrement(seconds / 100);
        if (usable && model.selection().playedSeconds() != told) {
            slider.setValue(model.selection().playedSeconds());
        }
        if (playing) {
            slider.setValue(slider.getValue() + factor * (now - lastFrame) / 1e9);
            playing = slider.getValue() < slider.getMax();
        }
        lastFrame = now;
        told = slider.getValue();
        model.selection().playTo(told);
        if (moved.in(slider.getValue())) {
            model.now()
                    .job()
                    .ifPresent(job -> moment().filter(
                                    at -> at.movesDone() < job.path().moves())
                            .ifPresent(at -> model.selection()
                                    .select(job.program().sourceLine(job.path().line(at.movesDone())))));
        }
        ((FontIcon) play.getGraphic()).setIconCode(playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY_OUTLINE);
        time.setText(Language.duration(slider.getValue() > 0 ? Math.rint(slider.getValue()) : seconds));
        pace.setText("×" + factor);
    }
}
