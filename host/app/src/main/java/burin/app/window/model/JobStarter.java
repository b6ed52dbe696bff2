package burin.app.window.model;

import burin.control.DamagedJournal;
import burin.control.Interruption;
import burin.control.Journals;
import burin.control.Recovery;
import burin.control.preflight.Stretch;
import burin.control.store.Profile;
import burin.gcode.text.Refusal;
import burin.workbench.check.SpecJson;
import burin.workbench.chores.Background;
import burin.workbench.machine.MachineLink;
import burin.workshop.laws.Materials;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Starts jobs with a journal, and knows the one that was cut short. */
public final class JobStarter {
    private final WindowModel model;
    private final MachineConnection connection;
    private final Journals journals;
    private boolean resumed;
    private volatile Optional<DamagedJournal> damaged = Optional.empty();
    private List<Object> lookedFor = List.of();
    private CompletableFuture<?> search = CompletableFuture.completedFuture(null);
    private volatile Optional<Interruption> onTheDisk = Optional.empty();

    public JobStarter(WindowModel model) {
        this.model = model;
        connection = model.connection();
        journals = new Journals(model.desktop().home());
    }

    private interface Start {
        CompletableFuture<Void> with(MachineLink link, Profile profile) throws Refusal;
    }

    public void start(Stretch stretch) {

        resumed = false;
        launch((link, profile) -> link.start(stretch, profile));
    }

    public void resume(Interruption job, Stretch way) {
        model.liveCheck().showKept(way.whole().source(), SpecJson.of(way.whole(), job.options(), Materials.handbook()));
        resumed = true;
        launch((link, profile) -> link.resume(way, profile));
    }

    /** Whether the last job that was started here went on from an interruption, so that its clock began there. */
    public boolean hasResumed() {
        return resumed;
    }

    private void launch(Start start) {
        Profile profile = connection.profile();
        connection.use(link -> Background.run(() -> start.with(link, profile)).thenCompose(begun -> begun));
    }

    /** A board's comes before the simulator's, even while the simulator is connected. */
    public Optional<Interruption> interrupted() {
        if (connection.isRunningAJob()) {
            lookedFor = List.of();
            onTheDisk = Optional.empty();
            return onTheDisk;
        }
        Optional<Interruption> own = connection.recovery().flatMap(Recovery::interruption);
        if (own.isPresent() && !connection.isConnected()) {
            // The connection is about to hand it back. Until then it is locked, and a search would find nothing.
            onTheDisk = own;
            lookedFor = List.of();
            return own;
        }
        List<Object> now = List.of(
                connection.port(),
                connection.isConnected(),
                own.isPresent(),
                connection.recovery().map(Recovery::isClosed));
        // One search at a time: each locks the journal that it reads, and an old answer must not replace a newer one.
        if (!now.equals(lookedFor) && !connection.isConnecting() && search.isDone()) {
            lookedFor = now;
            boolean offline = !connection.isConnected();
            search = Background.run(() -> onTheDisk = newestOrDamaged(offline));
            model.notices().watch(search);
        }
        return own.filter(job -> !job.wasSimulated() || connection.progress().isPresent())
                .or(() -> onTheDisk)
                .or(() -> own);
    }

    private Optional<Interruption> newestOrDamaged(boolean simulatedToo) throws Refusal {
        try {
            damaged = Optional.empty();
            return newest(simulatedToo);
        } catch (DamagedJournal found) {
            damaged = Optional.of(found);
            return Optional.empty();
        }
    }

    public Optional<DamagedJournal> damaged() {
        return damaged;
    }

    public void discardTheDamaged() {
        damaged.ifPresent(journals::discard);
        damaged = Optional.empty();
        lookedFor = List.of();
    }

    private Optional<Interruption> newest(boolean simulatedToo) throws Refusal {
        Optional<Interruption> real = journals.newest(false);
        return real.isEmpty() && simulatedToo ? journals.newest(true) : real;
    }

    public void forget(Interruption job) {
        Optional<Recovery> holder = connection
                .recovery()
                .filter(recovery -> recovery.interruption()
                        .filter(own -> own.journal().equals(job.journal()))
                        .isPresent());
        onTheDisk = Optional.empty();
        model.notices().watch(Background.run(() -> {
            if (holder.isPresent()) {
                holder.get().discard();
            } else {
                journals.discard(job);
            }
            return job;
        }));
    }
}
