package burin.app.window;

import burin.app.text.Language;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import burin.workbench.ProgramOrders;
import burin.workbench.text.FailureText;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX and opens the window. */
public final class BurinApp {
    /** It warns that it is on the class path, and of its own style look-ups. Neither is the user's business. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private BurinApp() {}

    /**
     * Returns when the window has closed.
     *
     * @param interrupts installs what to do on Ctrl-C or at log-out
     */
    public static void open(Optional<Path> file, Optional<Language> language, Consumer<Runnable> interrupts)
            throws Refusal {
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        var closed = new CompletableFuture<Void>();
        try {
            Platform.startup(() -> {
                try {
                    var stage = new Stage();
                    WindowModel model = new WindowModel(new RealDesktop(stage, Home.ofUser()));
                    Thread.currentThread()
                            .setUncaughtExceptionHandler(
                                    (thread, failure) -> model.notices().warn(FailureText.reason(failure)));
                    language.ifPresent(chosen -> model.preferences().set(Preferences.LANGUAGE, chosen));
                    file.map(ProgramOrders::open).ifPresent(model::giveAlso);
                    var window = new MainWindow(stage, model);
                    stage.setOnHidden(event -> closed.complete(null));
                    interrupts.accept(() -> Platform.runLater(window::close));
                    window.show();
                } catch (RuntimeException | LinkageError e) {
                    closed.completeExceptionally(e);
                }
            });
        } catch (RuntimeException | LinkageError e) {
            throw new Refusal(Language.message("usage.no-toolkit", String.valueOf(e.getMessage())));
        }
        closed.join();
    }
}
