package burin.app.window.model;

import burin.app.usecase.setup.Macro;
import burin.app.usecase.setup.MacroFile;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import burin.workbench.text.Notices;
import java.util.List;
import java.util.Optional;

/** The user's macros, kept on disk. */
public final class Macros {

    private final MacroFile file;
    private List<Macro> all = List.of();

    Macros(Home home, Notices notices) {
        file = new MacroFile(home);
        try {
            all = file.read();
        } catch (Refusal unreadable) {
            notices.warn(unreadable.reason());
        }
    }

    /** After an import. */
    public void reload() throws Refusal {
        all = file.read();
    }

    public List<Macro> all() {
        return all;
    }

    /** Adds, changes or removes one. */
    public void replace(Optional<Macro> old, Optional<Macro> next) throws Refusal {
        all = file.replace(old, next);
    }
}
