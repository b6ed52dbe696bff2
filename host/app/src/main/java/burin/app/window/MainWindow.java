package burin.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import burin.app.window.connect.PortBar;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.remote.PendantAndGamepad;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Widgets;
import burin.workbench.MachineOrders;
import burin.workbench.machine.SimulatorLink;
import burin.workbench.text.FailureText;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.event.EventDispatcher;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The stage: its theme, language and size, the frames that refresh it, and its closing. */
final class MainWindow {
    private static final Duration FRAME = Duration.millis(30);
    private static final long SAVE_EVERY_NANOS = 3_000_000_000L;
    private static final int FRAMES_TO_SETTLE = 50;
    private static final int LEAST_WIDTH = 1024;
    private static final int LEAST_HEIGHT = 560;

    private final Stage stage;
    private final WindowModel model;
    private final Preferences preferences;
    private final Scene scene;
    private final PendantAndGamepad remotes;
    private final Timeline frames = new Timeline(new KeyFrame(FRAME, event -> frame()));
    private final ChangeDetector language = new ChangeDetector();
    private final ChangeDetector theme = new ChangeDetector();
    private final ChangeDetector size = new ChangeDetector();
    private final CompletableFuture<Void> ports;
    private PanelLayout layout;
    private long savedAt;

    MainWindow(Stage stage, WindowModel model) {
        this.stage = stage;
        this.model = model;
        preferences = model.preferences();
        ports = model.giveAlso(MachineOrders.findPorts());
        // Before the first control is made, or JavaFX would read its own theme too.
        applyTheTheme();
        remotes = new PendantAndGamepad(model);
        language.in(preferences.get(Preferences.LANGUAGE));
        layout = new PanelLayout(model, remotes, new Widgets(preferences.get(Preferences.LANGUAGE)));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        scene = new Scene(
                layout.node(),
                side(preferences.get(Preferences.WIDTH), LEAST_WIDTH, screen.getWidth()),
                side(preferences.get(Preferences.HEIGHT), LEAST_HEIGHT, screen.getHeight()));
        scene.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("burin.css"))
                        .toExternalForm());
    }

    /** At the first start, and on a smaller screen than the last, the window takes most of it and leaves room for its frame. */
    private static double side(int kept, int least, double screen) {
        return Math.max(least, kept > 0 && kept <= screen ? kept : Math.floor(0.92 * screen));
    }

    void show() {
        stage.setScene(scene);
        stage.getIcons()
                .add(new Image(Objects.requireNonNull(MainWindow.class.getResource("burin.png"))
                        .toExternalForm()));
        stage.setMinWidth(LEAST_WIDTH);
        stage.setMinHeight(LEAST_HEIGHT);
        stage.setMaximized(preferences.get(Preferences.MAXIMIZED));
        stage.focusedProperty().addListener((property, was, focused) -> layout.letGo());
        stage.setOnCloseRequest(event -> {
            event.consume();
            layout.beforeClosing(this::close);
        });
        hearEscapeFirst();
        // As a rule the search is over, and the simulator can start while the window is laid out.
        ports.whenCompleteAsync(
                (nothing, failure) -> fallBackOnTheSimulator(), ports.isDone() ? Runnable::run : Platform::runLater);
        frame();
        showAtItsSize();
        layout.node().requestFocus();
        frames.setCycleCount(Animation.INDEFINITE);
        frames.play();
    }

    /** Under some of Linux's window managers, JavaFX 21 shrinks a window to its least size just after it has shown. */
    private void showAtItsSize() {
        double width = scene.getWidth();
        double height = scene.getHeight();
        stage.show();
        var watch = new Timeline(new KeyFrame(FRAME, event -> {
            if (!stage.isMaximized()
                    && scene.getWidth() <= LEAST_WIDTH
                    && (scene.getWidth() < width || scene.getHeight() < height)) {
                // Not by a difference: the scene hears of a new size some frames after the stage does.
                stage.setWidth(width + 2 * scene.getX());
                stage.setHeight(height + scene.getY() + scene.getX());
            }
        }));
        watch.setCycleCount(FRAMES_TO_SETTLE);
        watch.play();
    }

    private void fallBackOnTheSimulator() {
        model.refresh();
        if (PortBar.offered(model).equals(SimulatorLink.PORT)
                && model.machine().port().isEmpty()) {
            model.connect(SimulatorLink.PORT);
        }
    }

    /** An open menu or tip takes keys before any filter of the scene does, and would swallow the key that holds. */
    private void hearEscapeFirst() {
        EventDispatcher usual = stage.getEventDispatcher();
        stage.setEventDispatcher((event, tail) -> {
            if (event instanceof KeyEvent key
                    && key.getEventType() == KeyEvent.KEY_PRESSED
                    && key.getCode() == KeyCode.ESCAPE) {
                layout.onEscape(key.isShiftDown());
            }
            return usual.dispatchEvent(event, tail);
        });
    }

    private void frame() {
        try {
            long now = System.nanoTime();
            layout.flush();
            model.refresh();
            remotes.refresh();
            restyle();
            layout.refresh(now);
            stage.setTitle(
                    model.program().name().isEmpty() ? "Burin" : model.program().name() + " – Burin");
            if (now - savedAt > SAVE_EVERY_NANOS && !model.machine().isMoving()) {
                savedAt = now;
                remember();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // The next frame must still come: it is what shows the machine.
            if (model.notices().current().isEmpty()) {
                model.notices().warn(FailureText.reason(e));
            }
        }
    }

    private void restyle() {
        if (language.in(preferences.get(Preferences.LANGUAGE))) {
            layout.letGo();
            layout = new PanelLayout(model, remotes, new Widgets(preferences.get(Preferences.LANGUAGE)));
            scene.setRoot(layout.node());
        }
        applyTheTheme();
        // Everything is sized in ems, so a large screen reads from further away.
        long fontPixels = Math.max(13, Math.min(22, (long) Math.min(scene.getWidth() / 90, scene.getHeight() / 51)));
        if (size.in(fontPixels, layout)) {
            layout.node().setStyle("-fx-font-size: " + fontPixels + "px;");
            Widgets.tone(layout.node(), fontPixels >= 18 ? "roomy" : "snug");
        }
    }

    private void applyTheTheme() {
        boolean dark = preferences.get(Preferences.DARK);
        if (theme.in(dark)) {
            Application.setUserAgentStylesheet(
                    (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
        }
    }

    private void remember() {
        preferences.set(Preferences.MAXIMIZED, stage.isMaximized());
        if (!stage.isMaximized() && stage.isShowing()) {
            preferences.set(Preferences.WIDTH, (int) scene.getWidth());
            preferences.set(Preferences.HEIGHT, (int) scene.getHeight());
        }
        preferences.save();
    }

    /** Stops the machine if Burin has it moving, and only then goes away. */
    CompletableFuture<Void> close() {
        remember();
        layout.letGo();
        remotes.close();
        return model.workbench()
                .close()
                .handleAsync(
                        (nothing, failure) -> {
                            frames.stop();
                            stage.hide();
                            return null;
                        },
                        Platform::runLater);
    }
}
