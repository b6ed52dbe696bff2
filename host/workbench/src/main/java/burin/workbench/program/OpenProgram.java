package burin.workbench.program;

import burin.control.store.AtomicFile;
import burin.gcode.Code;
import burin.gcode.Encoding;
import burin.gcode.Source;
import burin.gcode.cure.ChosenCure;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.workbench.check.JobSpec;
import burin.workbench.chores.Pace;
import burin.workbench.machine.MachineState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one owner of the program that is open: its file, its text as edited, and its spec. */
public final class OpenProgram {
    private static final long LOOK_AT_THE_FILE_NANOS = 1_000_000_000L;

    /** A program as it is on disk. A sample or a new program has no file. */
    private record Saved(Source source, Optional<Path> file, Optional<FileTime> modified) {
        static Saved nowhere(Source source) {
            return new Saved(source, Optional.empty(), Optional.empty());
        }

        static Saved read(Path file) throws Refusal {
            Optional<FileTime> modified = timeOf(file);
            return new Saved(Source.read(file), Optional.of(file), modified);
        }

        boolean isOutdated() {
            return file.flatMap(OpenProgram::timeOf)
                    .filter(now -> !modified.equals(Optional.of(now)))
                    .isPresent();
        }
    }

    private final Pace pace;
    private @Nullable CompletableFuture<Saved> loading;
    private @Nullable Saved saved;
    private @Nullable Source source;
    private JobSpec spec = JobSpec.AS_WRITTEN;
    private boolean edited;
    private int opened;
    private long lookedAt;
    private CompletableFuture<Boolean> outdated = CompletableFuture.completedFuture(false);
    private boolean changedOnDisk;
    private @Nullable Tooling tooling;
    private @Nullable Code system;
    private volatile ProgramState state = snapshot();

    public OpenProgram(Pace pace) {
        this.pace = pace;
    }

    /** It never waits. */
    public ProgramState state() {
        return state;
    }

    private ProgramState snapshot() {
        Optional<Saved> known = Optional.ofNullable(saved);
        return new ProgramState(
                Optional.ofNullable(source),
                known.flatMap(Saved::file),
                known.map(its -> its.source().name()).orElse(""),
                edited,
                loading != null,
                changedOnDisk,
                opened,
                spec);
    }

    public CompletableFuture<Void> open(Path file) {
        return load(() -> Saved.read(file));
    }

    /** One that is in no file. */
    public CompletableFuture<Void> open(Callable<Source> reading) {
        return load(() -> Saved.nowhere(reading.call()));
    }

    /** A program that is not yet in any file, and so counts as edited. */
    public synchronized void create(String name, String text) throws Refusal {
        show(Saved.nowhere(Source.of(name, "")));
        edit(text);
    }

    private synchronized CompletableFuture<Void> load(Callable<Saved> reading) {
        cancelLoading();
        CompletableFuture<Saved> begun = pace.run(reading);
        loading = begun;
        state = snapshot();
        return begun.whenComplete((read, failure) -> loaded(begun, read)).thenAccept(read -> {});
    }

    private synchronized void loaded(CompletableFuture<Saved> done, @Nullable Saved read) {
        if (done == loading) {
            loading = null;
            if (read != null) {
                show(read);
            }
            state = snapshot();
        }
    }

    private void cancelLoading() {
        Optional<CompletableFuture<Saved>> old = Optional.ofNullable(loading);
        loading = null;
        old.ifPresent(reading -> reading.cancel(true));
    }

    public synchronized void close() {
        show(null);
    }

    /** Completes with whether the file has another text now, which is then the open one. The spec stays. */
    public synchronized CompletableFuture<Boolean> reload() {
        ProgramState before = state;
        return pace.run(() -> {
            Saved fresh = Saved.read(before.file().orElseThrow());
            boolean differs =
                    !fresh.source().text().equals(before.source().orElseThrow().text());
            if (differs) {
                show(fresh, before.spec());
            }
            return differs;
        });
    }

    private void show(@Nullable Saved next) {
        show(next, spec.forAnotherProgram());
    }

    private synchronized void show(@Nullable Saved next, JobSpec its) {
        cancelLoading();
        source = next == null ? null : next.source();
        spec = its;
        opened++;
        remember(next, false);
    }

    /** Shows the program of an interrupted job with the spec that it had, unless that would lose typed work. */
    public synchronized void showKept(Source kept, JobSpec its) {
        if (kept.equals(source)) {
            spec = its;
            state = snapshot();
        } else if (!edited) {
            show(Saved.nowhere(kept), its);
        }
    }

    private void remember(@Nullable Saved next, boolean stillEdited) {
        saved = next;
        edited = stillEdited;
        changedOnDisk = false;
        outdated = CompletableFuture.completedFuture(false);
        state = snapshot();
    }

    /** What the user has vouched for was said of one stock, one tool and one placement. */
    public synchronized void change(UnaryOperator<JobSpec> change) {
        JobSpec next = change.apply(spec);
        boolean sameWork = next.stock().equals(spec.stock()) && next.choices().equals(spec.choices());
        spec = sameWork || !next.cures().equals(spec.cures())
                ? next
                : next.with(next.cures().lasting());
        state = snapshot();
    }

    public synchronized void follow(long nanos, MachineState machine) {
        if (tooling != null && !tooling.equals(machine.profile().tooling())) {
            spec = spec.with(spec.cures().lasting());
        }
        tooling = machine.profile().tooling();
        if (!machine.isRunningAJob() && !machine.isBusy()) {
            machine.workSystem().ifPresent(this::follow);
        }
        Saved known = saved;
        if (known != null
                && known.file().isPresent()
                && outdated.isDone()
                && nanos - lookedAt > LOOK_AT_THE_FILE_NANOS) {
            lookedAt = nanos;
            changedOnDisk = outdated.join();
            outdated = pace.run(known::isOutdated);
        }
        state = snapshot();
    }

    /** To choose another work system on the machine is to take back the choice that was made for the program. */
    private void follow(Code active) {
        if (system != null && active != system) {
            spec = spec.with(spec.cures()
                    .except(cure -> cure instanceof ChosenCure.WorkSystem
                            && !cure.value().equals(active.toString())));
        }
        system = active;
    }

    private static Optional<FileTime> timeOf(Path file) {
        try {
            return Optional.of(Files.getLastModifiedTime(file));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    /** The editor's text, with line feeds. */
    public synchronized void edit(String text) throws Refusal {
        Source typed = Source.of(state.name(), text);
        source = state.file().map(typed::savedAs).orElse(typed);
        edited = saved == null || !text.equals(saved.source().text().replaceAll("\r\n?", "\n"));
        state = snapshot();
    }

    /** Saves it with the encoding and the line ends that it came with. A copy is UTF-8 if its text needs that. */
    public synchronized void save(Path file) throws Refusal {
        if (saved == null || source == null) {
            return;
        }
        String text = edited
                ? source.text().replace("\n", saved.source().lineEnd())
                : saved.source().text();
        Encoding encoding = saved.source().encoding();
        boolean copy = !saved.file().equals(Optional.of(file));
        byte[] bytes =
                (copy && !encoding.charset().newEncoder().canEncode(text) ? Encoding.PLAIN : encoding).encode(text);
        AtomicFile.save(file, bytes);
        source = copy ? source.savedAs(file) : source;
        remember(
                new Saved(
                        Source.of(String.valueOf(file.getFileName()), bytes).savedAs(file),
                        Optional.of(file),
                        timeOf(file)),
                false);
    }

    /** Whether saving would overwrite what another program has written since. Asks the disk. */
    public synchronized boolean wouldOverwrite() {
        return saved != null && saved.isOutdated();
    }

    public synchronized void ignoreChangeOnDisk() {
        if (saved != null) {
            remember(new Saved(saved.source(), saved.file(), saved.file().flatMap(OpenProgram::timeOf)), edited);
        }
    }
}
