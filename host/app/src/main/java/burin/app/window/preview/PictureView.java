package burin.app.window.preview;

import burin.app.picture.Painter;
import burin.app.picture.PictureSpec;
import burin.gcode.Point;
import burin.workbench.chores.Background;
import burin.workbench.text.Notices;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Shows shots. They are painted on another thread, one at a time, and those that come meanwhile are skipped. */
final class PictureView extends Region {
    private final Painter painter = new Painter();
    private final ImageView picture = new ImageView();
    private final Notices notices;
    private @Nullable WritableImage image;
    private @Nullable PictureSpec asked;
    private @Nullable PictureSpec wanted;
    private boolean painting;
    private Optional<Point> pointed = Optional.empty();

    PictureView(Notices notices) {
        this.notices = notices;
        picture.setManaged(false);
        // The picture has the screen's own pixels, and filtering them costs a software pipeline dearly.
        picture.setSmooth(false);
        getChildren().add(picture);
        setMinSize(0, 0);
    }

    /** Device pixels in one of the window's. */
    double density() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getOutputScaleX();
    }

    void show(PictureSpec spec) {
        wanted = spec;
        if (!painting && !spec.equals(asked)) {
            asked = spec;
            painting = true;
            notices.watch(Background.run(() -> {
                        synchronized (painter) {
                            return painter.paint(spec);
                        }
                    }))
                    .whenCompleteAsync(
                            (pixels, failure) -> {
                                painting = false;
                                if (pixels != null) {
                                    put(pixels, spec.view().width(), spec.view().height());
                                }
                                show(Objects.requireNonNull(wanted));
                            },
                            Platform::runLater);
        }
        picture.setFitWidth(getWidth());
        picture.setFitHeight(getHeight());
    }

    private void put(int[] pixels, int width, int height) {
        if (image == null || (int) image.getWidth() != width || (int) image.getHeight() != height) {
            image = new WritableImage(width, height);
            picture.setImage(image);
        }
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
    }

    /** Finds the place on the part under a point of the node, and tells it on the window's thread. Points that come meanwhile are skipped. */
    void measure(double x, double y, Consumer<Optional<Point>> onPlace) {
        double density = density();
        boolean busy = pointed.isPresent();
        pointed = Optional.of(new Point(x, y, 0));
        if (!busy) {
            Background.run(() -> {
                        synchronized (painter) {
                            return painter.placeAt(x * density, y * density);
                        }
                    })
                    .thenAcceptAsync(
                            place -> {
                                Point latest = pointed.orElseThrow();
                                pointed = Optional.empty();
                                onPlace.accept(place);
                                if (!latest.equals(new Point(x, y, 0))) {
                                    measure(latest.x(), latest.y(), onPlace);
                                }
                            },
                            Platform::runLater);
        }
    }

    /** Finds the source line under a point of the node, or 0, and its pass, and tells them on the window's thread. */
    void pick(double x, double y, BiConsumer<Integer, Integer> onLine) {
        double density = density();
        Background.run(() -> {
                    synchronized (painter) {
                        return List.of(
                                painter.lineAt(x * density, y * density).orElse(0),
                                painter.passAt(x * density, y * density));
                    }
                })
                .thenAccept(found -> Platform.runLater(() -> onLine.accept(found.get(0), found.get(1))));
    }
}
