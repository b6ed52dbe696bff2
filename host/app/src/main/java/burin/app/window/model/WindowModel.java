package burin.app.window.model;

import burin.app.text.Language;
import burin.control.Progress;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.workbench.text.Notices;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** All that the panels share. It outlives them: they are built again when the language changes. */
public record WindowModel(
        Desktop desktop,
        Notices notices,
        Preferences preferences,
        MachineConnection connection,
        OpenProgram openProgram,
        LiveCheck liveCheck,
        Macros macros) {

    public static WindowModel in(Desktop desktop) {
        var notices = new Notices();
        var preferences = new Preferences(desktop.home(), notices);
        var connection = new MachineConnection(desktop, preferences, notices);
        var openProgram = new OpenProgram(preferences, notices);
        var liveCheck = new LiveCheck(openProgram, connection, notices, desktop.home());
        return new WindowModel(
                desktop, notices, preferences, connection, openProgram, liveCheck, new Macros(desktop.home(), notices));
    }

    /** Brings everything up to date for a frame. */
    public void refresh(long now) {
        connection.refresh(now);
        openProgram.refresh(now);
        liveCheck.refresh();
    }

    /** Checks a macro as a program is checked, but with none of the open program's placement. */
    public Preflight macroCheck(Machine machine) {
        return new Preflight(machine)
                .using(connection.profile().tooling())
                .curing(liveCheck.cures().remembered())
                .beside(liveCheck.job());
    }

    /** How far the open program has come, if it is the job that runs or last ran. A macro is not. */
    public Optional<Progress> progress() {
        return connection
                .progress()
                .filter(progress ->
                        openProgram.source().equals(Optional.of(progress.job().source())));
    }

    /** Opens one of the system's file dialogs, unless the machine moves: they block the window, and Hold and Stop with it. */
    public Optional<Path> ask(Function<Desktop, Optional<Path>> dialog) {
        if (connection.isMoving()) {
            notices.warn(Language.message("file.machine-moves"));
            return Optional.empty();
        }
        return dialog.apply(desktop);
    }
}
