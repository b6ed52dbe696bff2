package burin.workbench.machine;

import burin.control.preflight.Machine;
import burin.control.store.CureFile;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.workbench.text.Notices;
import burin.workbench.text.WorkbenchMessages;
import java.util.List;
import java.util.function.UnaryOperator;

/** The one owner of the machine's profile, and of the cures that are remembered for it. */
public final class ChosenProfile {
    /**
     * @param isOwn whether the user has made it
     * @param names of all that could be chosen
     */
    public record Choice(Profile profile, boolean isOwn, Cures remembered, List<String> names) {}

    private final Home home;
    private final Profiles profiles;
    private final CureFile cures;
    private final Notices notices;
    private volatile Choice choice;

    public ChosenProfile(Home home, Profile first, Notices notices) {
        this.home = home;
        this.notices = notices;
        profiles = new Profiles(home);
        cures = new CureFile(home);
        choice = choiceOf(first);
    }

    public Choice choice() {
        return choice;
    }

    public Profile profile() {
        return choice.profile();
    }

    private Choice choiceOf(Profile profile) {
        Cures remembered = Cures.NONE;
        try {
            remembered = cures.load(profile.name());
        } catch (Refusal unreadable) {
            notices.warn(unreadable.reason());
        }
        return new Choice(profile, profiles.ownNames().contains(profile.name()), remembered, profiles.names());
    }

    public synchronized void choose(String name) throws Refusal {
        choice = choiceOf(profiles.load(name));
    }

    /** After an import. */
    public synchronized void findOthers() {
        choice = choiceOf(profile());
    }

    public synchronized void save(UnaryOperator<Profile> change) throws Refusal {
        Profile changed = change.apply(profile());
        profiles.save(changed);
        choice = choiceOf(changed);
    }

    /** The file is read again, so that what another window has remembered is not lost. */
    public synchronized void remember(UnaryOperator<Cures> change) throws Refusal {
        cures.save(profile().name(), change.apply(cures.load(profile().name())));
        choice = choiceOf(profile());
    }

    /** Takes the one profile that describes a board, unless the chosen one does. */
    synchronized void recognise(Machine board) throws Refusal {
        List<String> names = NewMachine.recognise(board, home);
        if (names.size() == 1
                && !names.contains(profile().name())
                && (profile().equals(Profile.STOCK) || !NewMachine.describes(profile(), board))) {
            choose(names.get(0));
            notices.confirm(WorkbenchMessages.say("add.recognised", names.get(0)));
        }
    }
}
