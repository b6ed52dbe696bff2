package burin.app.window.model;

import burin.app.text.Language;
import burin.app.usecase.workshop.SampleProgram;
import burin.control.store.AtomicFile;
import burin.gcode.Encoding;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.chores.Background;
import burin.workbench.text.FailureText;
import burin.workbench.text.Notices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The program that is open: its file, its text as edited, and the line that is selected in it. */
public final class OpenProgram {
    /** The files in gcode-samples, the best for a first try first. */
    public static final List<String> SAMPLES =
            SampleProgram.ALL.stream().map(SampleProgram::file).toList();

    private static final long LOOK_AT_THE_FILE_NANOS = 1_000_000_000L;

    /** A program as it is on disk. A sample or a new program has no file. */
    private record Saved(Source source, Optional<Path> file, Optional<FileTime> modified) {}

    private final Preferences preferences;
    private final Notices notices;
    private @Nullable CompletableFuture<Saved> loading;
    private @Nullable Saved saved;
    private @Nullable Source source;
    private boolean edited;
    private int opened;
    private int selectedLine;
    private int selectedPass = 1;
    private double playedSeconds;
    private long lookedAt;
    private CompletableFuture<Boolean> outdated = CompletableFuture.completedFuture(false);
    private boolean changedOnDisk;

    OpenProgram(Preferences preferences, Notices notices) {
        this.preferences = preferences;
        this.notices = notices;
    }

    public void open(Path file) {
        load(() -> {
            Optional<FileTime> modified = modified(file);
            return new Saved(Source.read(file), Optional.of(file), modified);
        });
    }

    public void openSample(String name) {
        load(() -> new Saved(SampleProgram.read(name), Optional.empty(), Optional.empty()));
    }

    public void create(String name) {
        load(() -> new Saved(Source.of(name, "G21 G90 G17\n"), Optional.empty(), Optional.empty()));
    }

    /** A program that is not yet in any file, and so counts as edited. */
    public void create(String name, String text) {
        try {
            cancelLoading();
            show(new Saved(Source.of(name, ""), Optional.empty(), Optional.empty()));
            edit(text);
        } catch (Refusal refusal) {
            notices.warn(refusal.reason());
        }
    }

    private void load(Callable<Saved> reading) {
        cancelLoading();
        notices.dismiss();
        loading = Background.run(reading);
    }

    private void cancelLoading() {
        if (loading != null) {
            loading.cancel(true);
            loading = null;
        }
    }

    public void close() {
        cancelLoading();
        show(null);
    }

    private void show(@Nullable Saved next) {
        remember(next);
        source = next == null ? null : next.source();
        selectedLine = 0;
        opened++;
    }

    private void remember(@Nullable Saved next) {
        saved = next;
        edited = false;
        changedOnDisk = false;
        outdated = CompletableFuture.completedFuture(false);
        file().ifPresent(preferences::opened);
    }

    void refresh(long now) {
        if (loading != null && loading.isDone()) {
            try {
                show(loading.join());
            } catch (CompletionException e) {
                notices.warn(FailureText.reason(e));
            }
            loading = null;
        }
        Saved known = saved;
        if (known != null && known.file().isPresent() && outdated.isDone() && now - lookedAt > LOOK_AT_THE_FILE_NANOS) {
            lookedAt = now;
            changedOnDisk = outdated.join();
            outdated = Background.run(() -> isOutdated(known));
        }
    }

    private static boolean isOutdated(Saved known) {
        Optional<FileTime> modified = known.file().flatMap(OpenProgram::modified);
        return modified.isPresent() && !modified.equals(known.modified());
    }

    private static Optional<FileTime> modified(Path file) {
        try {
            return Optional.of(Files.getLastModifiedTime(file));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    /** The editor's text, with line feeds. */
    public void edit(String text) {
        try {
            Source typed = Source.of(name(), text);
            source = file().map(typed::savedAs).orElse(typed);
            edited = saved == null || !text.equals(saved.source().text().replaceAll("\r\n?", "\n"));
        } catch (Refusal refusal) {
            notices.warn(refusal.reason());
        }
    }

    /** Saves it with the encoding and the line ends that it came with. A copy is UTF-8 if its text needs that. */
    public void save(Path file) throws Refusal {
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
        remember(new Saved(
                Source.of(String.valueOf(file.getFileName()), bytes).savedAs(file), Optional.of(file), modified(file)));
        source = copy ? source.savedAs(file) : source;
        notices.confirm(Language.message("file.saved", name()));
    }

    /** Whether saving would overwrite what another program has written since. Asks the disk. */
    public boolean wouldOverwrite() {
        return saved != null && isOutdated(saved);
    }

    public void ignoreChangeOnDisk() {
        if (saved != null) {
            boolean was = edited;
            remember(new Saved(saved.source(), saved.file(), saved.file().flatMap(OpenProgram::modified)));
            edited = was;
        }
    }

    public Optional<Source> source() {
        return Optional.ofNullable(source);
    }

    public Optional<Path> file() {
        return saved == null ? Optional.empty() : saved.file();
    }

    public String name() {
        return saved == null ? "" : saved.source().name();
    }

    public boolean isLoading() {
        return loading != null;
    }

    public boolean isEdited() {
        return edited;
    }

    public boolean isChangedOnDisk() {
        return changedOnDisk;
    }

    /** Goes up each time that another text is opened. */
    public int opened() {
        return opened;
    }

    /** From 1, or 0 for none. */
    public int selectedLine() {
        return selectedLine;
    }

    public void select(int line) {
        pick(line, line == selectedLine ? selectedPass : 1);
    }

    /** A line that a loop runs again has several passes. */
    public void pick(int line, int pass) {
        selectedLine = line;
        selectedPass = pass;
    }

    /** How far the picture has been played, in seconds of the job. */
    public double playedSeconds() {
        return playedSeconds;
    }

    public void playTo(double seconds) {
        playedSeconds = seconds;
    }

    public int selectedPass() {
        return selectedPass;
    }

    /** Shows the program that a journal has kept, unless that would lose typed work. */
    void showKept(Source kept) {
        if (!edited && !kept.equals(source)) {
            cancelLoading();
            show(new Saved(kept, Optional.empty(), Optional.empty()));
        }
    }
}
