package burin.workbench.machine;

import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.text.Refusal;
import java.util.List;

/** What a workbench needs from the computer around it. Tests bring their own ports. */
public interface Computer {
    Home home();

    /** May block. */
    default List<Ports.Port> ports() {
        return Ports.list();
    }

    /** May block. The profile shapes the simulator. */
    default Link open(String port, int baud, Profile profile) throws Refusal {
        return port.equals(SimulatorLink.PORT)
                ? new SimulatorLink(SimulatorLink.readyBoardFor(profile), 1)
                : Ports.open(port, baud);
    }

    /** The same, with the board reset on purpose. */
    default Link openResetting(String port, int baud, Profile profile) throws Refusal {
        return port.equals(SimulatorLink.PORT) ? open(port, baud, profile) : Ports.openResetting(port, baud);
    }
}
