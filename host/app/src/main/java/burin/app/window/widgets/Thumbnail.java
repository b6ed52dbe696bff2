package burin.app.window.widgets;

import burin.app.picture.Painter;
import burin.app.picture.PictureSpec;
import burin.workbench.chores.Background;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** A small picture that is worked out off the window's thread. A newer one cancels the last. */
public final class Thumbnail extends ImageView {
    private CompletableFuture<int[]> painting = CompletableFuture.completedFuture(new int[0]);

    public Thumbnail(int width, int height) {
        super(new WritableImage(width, height));
    }

    /** @param shot has this picture's size */
    public CompletableFuture<Void> show(Callable<PictureSpec> shot) {
        painting.cancel(true);
        painting = Background.run(() -> new Painter().paint(shot.call()));
        var image = (WritableImage) getImage();
        int width = (int) image.getWidth();
        return painting.thenAcceptAsync(
                pixels -> image.getPixelWriter()
                        .setPixels(
                                0,
                                0,
                                width,
                                (int) image.getHeight(),
                                PixelFormat.getIntArgbPreInstance(),
                                pixels,
                                0,
                                width),
                Platform::runLater);
    }
}
