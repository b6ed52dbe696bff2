package burin.control.store;

import dev.dirs.ProjectDirectories;
import java.nio.file.Path;

/** The folders for a user's files: the platform's usual ones, or {@code $BURIN_HOME} for all. */
public record Home(Path configuration, Path data) {
    public static Home at(Path folder) {
        return new Home(folder, folder);
    }

    public static Home ofUser() {
        String chosen = System.getenv("BURIN_HOME");
        if (chosen != null && !chosen.isBlank()) {
            return at(Path.of(chosen));
        }
        ProjectDirectories usual = ProjectDirectories.from("", "", "Burin");
        return new Home(Path.of(usual.configDir), Path.of(usual.dataLocalDir));
    }

    public Path logs() {
        return data.resolve("logs");
    }
}
