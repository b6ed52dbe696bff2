package burin.bench;

import burin.app.picture.Projection;
import burin.app.text.Language;
import burin.app.window.model.Desktop;
import burin.app.window.model.WindowModel;
import burin.app.window.preview.PreviewPanel;
import burin.app.window.widgets.Widgets;
import burin.control.link.Ports;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.control.store.Home;
import burin.gcode.Source;
import burin.gcode.Toolpath;
import burin.gcode.text.Refusal;
import burin.workbench.ProgramOrders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The window's own preview, dragged round a million moves, beside the same moves as lines on a Canvas. */
final class PreviewOrbit extends AnimationTimer {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 800;
    private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long DRAG_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final WindowModel model = new WindowModel(new Nowhere());
    private final PreviewPanel preview = new PreviewPanel(model, new Widgets(Language.EN));
    private final Region screen = (Region) preview.node().lookup("#picture");
    private final CompletableFuture<Double> framesASecond;
    private long began;
    private int frames;
    private int shown;
    private int dragged;

    private PreviewOrbit(Path file, CompletableFuture<Double> framesASecond) {
        this.framesASecond = framesASecond;
        screen.setMinSize(WIDTH, HEIGHT);
        screen.setMaxSize(WIDTH, HEIGHT);
        var stage = new Stage();
        stage.setScene(new Scene((Parent) preview.node()));
        stage.show();
        model.give(ProgramOrders.open(file));
    }

    static void run() throws IOException, Refusal {
        Path relief = InputFiles.relief(1_000_000);
        var ours = new CompletableFuture<Double>();
        Platform.startup(() -> new PreviewOrbit(relief, ours).start());
        ours.join();
        Job job = new Preflight(Machine.STOCK).check(Source.read(relief));
        double canvas = CompletableFuture.supplyAsync(() -> canvasMillis(job), Platform::runLater)
                .join();
        Benchmarks.say(
                "Canvas %.0f ms a frame; Burin %.1f new pictures a second on screen: %.0f times faster",
                canvas, ours.join(), canvas * ours.join() / 1000);
    }

    @Override
    public void handle(long now) {
        model.refresh();
        preview.refresh(now);
        Image image = ((ImageView) screen.lookup("ImageView")).getImage();
        if (model.picture().drawn().isEmpty() || image == null) {
            return;
        }
        began = began == 0 ? now + WARM_UP_NANOS : began;
        int row = IntStream.range(0, WIDTH)
                .map(x -> image.getPixelReader().getArgb(x, HEIGHT / 2))
                .reduce(0, (hash, pixel) -> 31 * hash + pixel);
        frames += now > began && row != shown ? 1 : 0;
        shown = row;
        dragged += 3;
        Event.fireEvent(
                screen,
                new MouseEvent(
                        MouseEvent.MOUSE_DRAGGED,
                        dragged,
                        0,
                        0,
                        0,
                        MouseButton.PRIMARY,
                        0,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        null));
        if (now - began > DRAG_NANOS) {
            stop();
            framesASecond.complete(frames * 1e9 / (now - began));
        }
    }

    private static double canvasMillis(Job job) {
        Toolpath path = job.path();
        var canvas = new Canvas(WIDTH, HEIGHT);
        GraphicsContext pen = canvas.getGraphicsContext2D();
        List<Double> millis = new ArrayList<>();
        for (int frame = 0; frame < 5; frame++) {
            Projection view = Projection.of(
                            Projection.Side.ISO, job.feedBounds().orElseThrow(), WIDTH, HEIGHT)
                    .orbit(3 * frame, 0);
            // The projection is left out of the Canvas's time.
            double[] x = IntStream.rangeClosed(0, path.moves())
                    .mapToDouble(point -> view.x(path.point(point)))
                    .toArray();
            double[] y = IntStream.rangeClosed(0, path.moves())
                    .mapToDouble(point -> view.y(path.point(point)))
                    .toArray();
            long start = System.nanoTime();
            pen.clearRect(0, 0, WIDTH, HEIGHT);
            for (int move = 0; move < path.moves(); move++) {
                pen.strokeLine(x[move], y[move], x[move + 1], y[move + 1]);
            }
            canvas.snapshot(null, null);
            millis.add((System.nanoTime() - start) / 1e6);
        }
        return Benchmarks.percentile(millis, 50);
    }

    /** A computer with no port and no file dialog. */
    private static final class Nowhere implements Desktop {
        @Override
        public Home home() {
            return Home.at(InputFiles.FOLDER.resolve("home"));
        }

        @Override
        public List<Ports.Port> ports() {
            return List.of();
        }

        @Override
        public Optional<Path> chooseToOpen(String title, Optional<Path> near) {
            return Optional.empty();
        }

        @Override
        public Optional<Path> chooseToSave(String title, Optional<Path> near, String name) {
            return Optional.empty();
        }
    }
}
