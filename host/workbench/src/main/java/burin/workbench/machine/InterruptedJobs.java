package burin.workbench.machine;

import burin.control.DamagedJournal;
import burin.control.Interruption;
import burin.control.Journals;
import burin.control.Recovery;
import burin.control.store.Home;
import burin.gcode.text.Refusal;
import burin.workbench.chores.Pace;
import burin.workbench.text.Notices;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Knows the job that was cut short, be it on this connection or one that an earlier Burin has left on the disk. */
public final class InterruptedJobs {
    private final Journals journals;
    private final Notices notices;
    private final Pace pace;
    private volatile Optional<DamagedJournal> damaged = Optional.empty();
    private volatile Optional<Interruption> onTheDisk = Optional.empty();
    private List<Object> lookedFor = List.of();
    private CompletableFuture<?> search = CompletableFuture.completedFuture(null);

    public InterruptedJobs(Home home, Notices notices, Pace pace) {
        journals = new Journals(home);
        this.notices = notices;
        this.pace = pace;
    }

    /** A board's comes before the simulator's, even while the simulator is connected. */
    public Optional<Interruption> newest(MachineState machine) {
        Optional<Interruption> own = machine.interruption();
        return machine.isRunningAJob()
                ? Optional.empty()
                : own.filter(job -> !job.wasSimulated() || machine.progress().isPresent())
                        .or(() -> onTheDisk)
                        .or(() -> own);
    }

    public Optional<DamagedJournal> damaged() {
        return damaged;
    }

    public synchronized void follow(MachineState machine) {
        Optional<Interruption> own = machine.interruption();
        // A connection that is lost is about to hand its journal back. Until then it is locked, and a search would find
        // nothing.
        if (machine.isRunningAJob() || (own.isPresent() && !machine.isConnected())) {
            onTheDisk = own;
            lookedFor = List.of();
            return;
        }
        List<Object> now = List.of(
                machine.port(),
                machine.isConnected(),
                own.isPresent(),
                machine.link().map(LinkState::hasLetGo));
        // One search at a time: each locks the journal that it reads, and an old answer must not replace a newer one.
        if (!now.equals(lookedFor) && !machine.isConnecting() && search.isDone()) {
            lookedFor = now;
            search = notices.watch(pace.chore(() -> search(!machine.isConnected())));
        }
    }

    private void search(boolean simulatedToo) throws Refusal {
        try {
            Optional<Interruption> real = journals.newest(false);
            onTheDisk = real.isEmpty() && simulatedToo ? journals.newest(true) : real;
            damaged = Optional.empty();
        } catch (DamagedJournal found) {
            onTheDisk = Optional.empty();
            damaged = Optional.of(found);
        }
    }

    public synchronized void discardTheDamaged() {
        damaged.ifPresent(journals::discard);
        damaged = Optional.empty();
        lookedFor = List.of();
    }

    public CompletableFuture<Void> giveUp(Interruption job, Optional<MachineLink> link) {
        Optional<Recovery> holder = link.map(MachineLink::recovery)
                .filter(recovery -> recovery.interruption()
                        .filter(own -> own.journal().equals(job.journal()))
                        .isPresent());
        onTheDisk = Optional.empty();
        return pace.chore(() -> {
            if (holder.isPresent()) {
                holder.get().discard();
            } else {
                journals.discard(job);
            }
        });
    }
}
