package burin.app.window;

import burin.app.text.Language;
import burin.app.window.Banner.Action;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Widgets;
import burin.workbench.MachineOrders;
import burin.workbench.machine.MachineState;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a real board still lacks, one thing at a time: a profile, true scales, and a profile that has those scales. */
final class SetupBanners {
    private final WindowModel model;
    private final Widgets widgets;

    private final Set<String> putOff = new HashSet<>();

    SetupBanners(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
    }

    Optional<Banner> next() {
        MachineState connection = model.machine();
        if (connection.isNew() && !putOff.contains("new-board")) {
            return offer("new-board", "calm", widgets.say("banner.new-board"), Action.ADD_MACHINE);
        }
        if (connection.wasNeverSetUp()) {
            // The profile may hold the only copy of the settings that this board has lost, so it is not to be updated.
            return offer("never-set-up", "wary", widgets.say("add.never-set-up"), Action.COMMISSION);
        }
        return connection.differsFromItsProfile()
                ? offer(
                        "other-settings",
                        "calm",
                        widgets.say(
                                "banner.other-settings", connection.profile().name()),
                        Action.UPDATE_PROFILE)
                : Optional.empty();
    }

    private Optional<Banner> offer(String id, String tone, String text, Action action) {
        return Optional.of(new Banner(id, tone, text, List.of(action, Action.LATER)))
                .filter(any -> !putOff.contains(id));
    }

    void putOff() {
        next().map(Banner::id).ifPresent(putOff::add);
    }

    void updateTheProfile() {
        String name = model.machine().profile().name();
        model.machine()
                .board()
                .ifPresent(board -> model.give(MachineOrders.saveProfile(profile -> profile.with(board.settings())))
                        .thenRun(() -> model.notices().confirm(Language.message("profile.saved", name))));
    }
}
