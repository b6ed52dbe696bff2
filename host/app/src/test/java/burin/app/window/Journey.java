package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import burin.app.window.model.WindowModel;
import burin.gcode.Point;
import burin.grbl.State;
import burin.simulator.Board;
import com.sun.javafx.scene.SceneHelper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A user at the window, with a simulated board behind it. Steps wait for what they need, never for a time. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class Journey {
    final FxRobot user = new FxRobot();

    @TempDir
    Path folder;

    TestDesktop desktop;
    WindowModel model;
    Stage stage;
    MainWindow window;

    @BeforeEach
    void prepare() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        desktop = new TestDesktop(folder);
    }

    @AfterEach
    void leave() {
        user.release(new KeyCode[0]).release(new MouseButton[0]);
        quit();
    }

    void launch() {
        act(() -> {
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            model = new WindowModel(desktop);
            window = new MainWindow(stage, model);
            window.show();
        });
        user.targetWindow(stage);
    }

    /** With no board listed, the window goes to the simulator by itself. */
    void launchOnTheSimulator(double speed) {
        desktop.speed = speed;
        launch();
        untilAtRest();
    }

    void quit() {
        if (window != null) {
            look(window::close).join();
            window = null;
        }
    }

    static <T> T look(Callable<T> question) {
        var answer = new CompletableFuture<T>();
        Platform.runLater(() -> {
            try {
                answer.complete(question.call());
            } catch (Exception | AssertionError e) {
                answer.completeExceptionally(e);
            }
        });
        return answer.orTimeout(30, TimeUnit.SECONDS).join();
    }

    static void act(Runnable action) {
        look(() -> {
            action.run();
            return true;
        });
    }

    void until(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(Integer.getInteger("patience", 40), TimeUnit.SECONDS, () -> look(condition));
        } catch (TimeoutException e) {
            throw new AssertionError(
                    "waited in vain until " + what + "; notice: "
                            + model.notices().current() + "; complaint: "
                            + look(() -> find("complaint").map(Journey::textOf)),
                    e);
        }
    }

    void untilAtRest() {
        until(
                "the machine rests",
                () -> model.machine().isConnected() && !model.machine().isBusy() && board(Board::state) != State.JOG);
    }

    void untilAt(double x, double y, double z) {
        until("the tool is at " + List.of(x, y, z), () -> position().distanceTo(new Point(x, y, z)) < 1e-3);
        untilAtRest();
        assertThat(position().distanceTo(new Point(x, y, z))).isLessThan(1e-3);
    }

    void untilShown(String id, String text) {
        until(
                id + " says " + text,
                () -> find(id).filter(node -> textOf(node).contains(text)).isPresent());
    }

    Optional<Node> find(String id) {
        return stage.getScene().getRoot().lookupAll("#" + id).stream()
                .filter(Journey::isInSight)
                .findFirst();
    }

    static boolean isInSight(Node node) {
        return node == null || (node.isVisible() && isInSight(node.getParent()));
    }

    static String textOf(Node node) {
        return node instanceof Labeled labeled
                ? labeled.getText()
                : node instanceof TextInputControl field
                        ? field.getText()
                        : String.join(
                                "|",
                                node.lookupAll(".label").stream()
                                        .map(Journey::textOf)
                                        .sorted()
                                        .toList());
    }

    Node usable(String id) {
        var found = new AtomicReference<Node>();
        until(id + " can be used", () -> {
            found.set(laidOut(id).orElse(null));
            return found.get() != null;
        });
        return found.get();
    }

    /** Empty while it is out of sight, or disabled. */
    private Optional<Node> laidOut(String id) {
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        return find(id).filter(
                        node -> !node.isDisabled() && node.getLayoutBounds().getWidth() > 0);
    }

    /**
     * Finds the control, presses and lets go, all in one turn of the window's thread. With a robot, a frame could come
     * between those steps, and move or disable the control. The scene still decides what lies under the pointer.
     */
    void click(String id) {
        awaitAFrame();
        var hit = new AtomicReference<Object>();
        until(id + " can be clicked", () -> {
            Optional<Node> control = laidOut(id);
            control.ifPresent(node -> hit.set(clickTheMiddleOf(node)));
            return control.isPresent();
        });
        assertThat(hit).as("what lies under the middle of " + id).hasValue(id);
    }

    /** The panels show the last step's outcome only at their next frame, and no user is quicker than that. */
    private static void awaitAFrame() {
        var shown = new CompletableFuture<Boolean>();
        act(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                shown.complete(true);
            }
        }.start());
        shown.orTimeout(30, TimeUnit.SECONDS).join();
    }

    /** Returns the control's id if the click has reached it, and else what was in the way. */
    private Object clickTheMiddleOf(Node control) {
        Scene scene = stage.getScene();
        var hit = new AtomicReference<Object>();
        EventHandler<MouseEvent> witness = press -> {
            hit.set(press.getTarget());
            for (Node node = press.getTarget() instanceof Node target ? target : null;
                    node != null;
                    node = node.getParent()) {
                if (node.equals(control)) {
                    hit.set(control.getId());
                }
            }
        };
        Bounds box = control.localToScene(control.getBoundsInLocal());
        Point2D onScreen = scene.getRoot().localToScreen(box.getCenterX(), box.getCenterY());
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, witness);
        for (EventType<MouseEvent> type :
                List.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
            SceneHelper.processMouseEvent(
                    scene,
                    new MouseEvent(
                            type,
                            box.getCenterX(),
                            box.getCenterY(),
                            onScreen.getX(),
                            onScreen.getY(),
                            type == MouseEvent.MOUSE_MOVED ? MouseButton.NONE : MouseButton.PRIMARY,
                            0,
                            false,
                            false,
                            false,
                            false,
                            type == MouseEvent.MOUSE_PRESSED,
                            false,
                            false,
                            false,
                            false,
                            true,
                            null));
        }
        scene.removeEventFilter(MouseEvent.MOUSE_PRESSED, witness);
        return hit.get();
    }

    void choose(String menu, String item) {
        var button = (MenuButton) usable(menu);
        act(() -> button.getItems().stream()
                .filter(each -> each.getText() != null && each.getText().contains(item))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    void fill(String id, String text) {
        var field = (TextInputControl) usable(id);
        act(() -> {
            field.requestFocus();
            field.setText(text);
        });
    }

    Path open(String... lines) throws IOException {
        return open(Files.writeString(folder.resolve("part.nc"), String.join("\n", lines)));
    }

    Path open(Path file) {
        desktop.chosen = Optional.of(file);
        choose("file-menu", "…");
        until(
                "it is checked",
                () -> model.program().file().equals(Optional.of(file))
                        && model.now().upToDate().isPresent());
        return file;
    }

    void start() {
        click("run-start");
        click("start-go");
    }

    <T> T board(Function<Board, T> question) {
        return desktop.board.look(question);
    }

    Point position() {
        return board(Board::position);
    }

    /** Once the window has stood still for some frames, since the preview is painted on another thread. In a job it never does. */
    void saveAPicture(Path file) throws IOException {
        int width = (int) stage.getScene().getWidth();
        int height = (int) stage.getScene().getHeight();
        var last = new AtomicReference<>(new int[0]);
        var still = new AtomicInteger();
        var frames = new AtomicInteger();
        until("the window stands still", () -> {
            int[] pixels = new int[width * height];
            stage.getScene()
                    .snapshot(null)
                    .getPixelReader()
                    .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
            return still.updateAndGet(count -> Arrays.equals(last.getAndSet(pixels), pixels) ? count + 1 : 0) > 1
                    || (frames.incrementAndGet() > 5 && model.machine().isMoving());
        });
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, last.get(), 0, width);
        assertThat(ImageIO.write(image, "png", file.toFile())).isTrue();
    }
}
