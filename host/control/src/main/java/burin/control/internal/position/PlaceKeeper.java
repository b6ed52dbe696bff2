package burin.control.internal.position;

import burin.control.Progress;
import burin.control.Snapshot;
import burin.control.internal.job.LinesSentAndDone;
import burin.control.internal.journal.JournalJson;
import burin.control.internal.session.SessionState;
import burin.control.preflight.Machine;
import burin.control.store.AtomicFile;
import burin.control.store.Home;
import burin.control.store.JsonFile;
import burin.gcode.text.Refusal;
import burin.grbl.Setting;
import burin.grbl.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/** Follows a connection, and keeps its {@link LastPlace} on the disk. */
public final class PlaceKeeper {

    private Optional<Path> file;
    private Optional<LastPlace> saved = Optional.empty();
    private Optional<LastPlace> place = Optional.empty();
    private boolean begun;
    private long lossSeen;

    /** @param file empty for the simulator, whose board ends with its connection */
    public PlaceKeeper(Optional<Path> file) {
        this.file = file;
    }

    public static Path fileOf(Home home, String machine) {
        return home.data().resolve("last-place").resolve(machine.replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".json");
    }

    /** Empty unless the board has restarted at a known place. */
    public Optional<LastPlace> lostByARestart() {
        return place.filter(known -> known.shift().isPresent());
    }

    /** @param job the one whose zero is known by the board's present count */
    public void follow(SessionState now, Optional<LastPlace.JobLink> job) {
        Snapshot snapshot = now.snapshot();
        Optional<Machine> first = now.trust().found();
        if (!begun && first.isPresent()) {
            begun = true;
            saved = load();
            place = saved.map(known -> known.found(first.get(), now.trust().foundLost()));
            lossSeen = now.trust().lostAt();
        }
        Machine machine = snapshot.machine().orElse(null);
        if (!begun || machine == null) {
            return;
        }
        boolean cutting = snapshot.job()
                .filter(run -> !run.stage().isOver() && run.stage() != Progress.Stage.WAITING)
                .isPresent();
        boolean runsOn = now.runPlace().filter(LinesSentAndDone::running).isPresent();
        boolean left =
                snapshot.stage() == Snapshot.Stage.CLOSED && snapshot.fault().isEmpty();
        if (machine.settings().isOn(Setting.HOMING)) {
            place = Optional.empty();
        } else if (cutting
                || snapshot.status()
                        .filter(status -> status.state() != State.IDLE)
                        .isPresent()
                || runsOn) {
            place = place.map(LastPlace::moving);
        } else if (!snapshot.busy() || left) {
            boolean lost = lossSeen != now.trust().lostAt();
            lossSeen = now.trust().lostAt();
            place = Optional.of(place.map(known -> lost ? known.found(machine, true) : known.standing(machine, job))
                    .orElseGet(() -> LastPlace.of(machine, job)));
        }
        save();
    }

    /** What the old file says will soon be out of date, so it is spoilt. */
    public void moveTo(Path other) {
        if (file.isPresent() && !file.get().equals(other)) {
            Optional<LastPlace> known = place;
            setOff();
            file = Optional.of(other);
            saved = load();
            place = known;
        }
    }

    /** On the disk before a job's first move. */
    public void setOff() {
        place = place.map(LastPlace::moving);
        save();
    }

    /** The zero that the machine has now is the one that counts. */
    public void dropTheOffer() {
        place = Optional.empty();
        save();
    }

    private Optional<LastPlace> load() {
        try {
            return file.isPresent() && Files.exists(file.get())
                    ? Optional.of(JournalJson.MAPPER.treeToValue(
                            JsonFile.read(file.get(), LastPlace.FORMAT), LastPlace.class))
                    : Optional.empty();
        } catch (Refusal | JacksonException unreadable) {
            LoggerFactory.getLogger(PlaceKeeper.class).warn("{} is left alone: {}", file, unreadable.getMessage());
            file = Optional.empty();
            return Optional.empty();
        }
    }

    private void save() {
        Optional<LastPlace> next = place.or(() -> saved.map(LastPlace::moving));
        if (file.isEmpty() || next.equals(saved)) {
            return;
        }
        try {
            Files.createDirectories(Objects.requireNonNull(file.get().getParent()));
            AtomicFile.save(file.get(), JournalJson.MAPPER.writeValueAsBytes(next.orElseThrow()));
            saved = next;
        } catch (IOException | Refusal unsaved) {
            // A place that is out of date must not be offered, and deleting works on a full disk too.
            if (!file.get().toFile().delete() && Files.exists(file.get())) {
                LoggerFactory.getLogger(PlaceKeeper.class).warn("{}: {}", file, unsaved.getMessage());
            }
        }
    }
}
