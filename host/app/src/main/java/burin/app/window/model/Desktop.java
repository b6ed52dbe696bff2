package burin.app.window.model;

import burin.app.gamepad.Gamepad;
import burin.app.pendant.PendantServer;
import burin.gcode.text.Refusal;
import burin.workbench.machine.Computer;
import java.nio.file.Path;
import java.util.Optional;

/** What the window needs from the computer, besides its ports and its folders. Tests bring their own. */
public interface Desktop extends Computer {
    Optional<Path> chooseToOpen(String title, Optional<Path> near);

    Optional<Path> chooseToSave(String title, Optional<Path> near, String name);

    default Gamepad gamepad() throws Refusal {
        return Gamepad.ofThisComputer();
    }

    /** 0 takes any that is free. */
    default int pendantPort() {
        return PendantServer.USUAL_PORT;
    }
}
