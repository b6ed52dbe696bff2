package burin.app.window;

import burin.app.window.model.Desktop;
import burin.control.store.Home;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The real file dialogs. */
record RealDesktop(Stage stage, Home home) implements Desktop {

    @Override
    public Optional<Path> chooseToOpen(String title, Optional<Path> near) {
        return answerOf(chooser(title, near)::showOpenDialog);
    }

    @Override
    public Optional<Path> chooseToSave(String title, Optional<Path> near, String name) {
        FileChooser chooser = chooser(title, near);
        chooser.setInitialFileName(name);
        return answerOf(chooser::showSaveDialog);
    }

    /** JavaFX fixes the window's size during a dialog, which some of Linux's window managers take as the end of maximizing. */
    private Optional<Path> answerOf(Function<Stage, @Nullable File> dialog) {
        boolean maximized = stage.isMaximized();
        Optional<Path> chosen = Optional.ofNullable(dialog.apply(stage)).map(File::toPath);
        if (maximized) {
            // The window manager refuses until it has heard that the size is free again.
            var later = new PauseTransition(Duration.millis(150));
            later.setOnFinished(event -> stage.setMaximized(true));
            later.play();
        }
        return chosen;
    }

    /** With no filter, since programs come with any ending. */
    private static FileChooser chooser(String title, Optional<Path> near) {
        var chooser = new FileChooser();
        chooser.setTitle(title);
        near.map(file -> file.toAbsolutePath().getParent())
                .filter(Files::isDirectory)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        return chooser;
    }
}
