package burin.app.window.model;

import burin.control.store.CureFile;
import burin.control.store.Home;
import burin.gcode.Code;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Refusal;
import burin.workbench.text.Notices;
import java.util.List;

/** The cures of the open program, and those that are remembered for the machine. */
public final class ChosenCures {
    private final CureFile file;
    private final MachineConnection connection;
    private final Notices notices;
    private Cures own = Cures.NONE;
    private Cures remembered = Cures.NONE;
    private String profile = "";
    private Code system = Code.G54;

    ChosenCures(Home home, MachineConnection connection, Notices notices) {
        file = new CureFile(home);
        this.connection = connection;
        this.notices = notices;
    }

    public Cures all() {
        return remembered().with(own);
    }

    public Cures remembered() {
        if (!profile.equals(connection.profile().name())) {
            profile = connection.profile().name();
            remembered = Cures.NONE;
            attempt(() -> remembered = file.load(profile));
        }
        return remembered;
    }

    /** To choose another work system on the machine is to take back the choice that was made for the program. */
    void follow(Code active) {
        if (active != system && !own.has(KnownCures.runIn(active.toString()))) {
            own = own.without("work-system");
        }
        system = active;
    }

    void dropConfirmations() {
        own = own.lasting();
    }

    /** For another program. */
    void begin(Cures its) {
        own = its;
    }

    /** @param cure as it is spelled after {@code --cure} */
    public void apply(String cure) {
        notices.dismiss();
        attempt(() -> own = own.with(Cures.parse(List.of(cure))));
    }

    public void remove(String cure) {
        remember(cure, false);
        own = own.without(cure);
    }

    /** One that is no longer remembered still holds for the open program. */
    public void remember(String cure, boolean always) {
        var one = new Cures(List.of(cure));
        own = own.with(one);
        if (always || remembered().spelled().contains(cure)) {
            attempt(() -> {
                // Read again, so that what another window has remembered is not lost.
                Cures changed = always
                        ? file.load(profile).with(one)
                        : file.load(profile).without(cure);
                file.save(profile, changed);
                remembered = changed;
            });
        }
    }

    private interface Work {
        void run() throws Refusal;
    }

    private void attempt(Work work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            notices.warn(refusal.reason());
        }
    }
}
