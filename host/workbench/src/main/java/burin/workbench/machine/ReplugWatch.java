package burin.workbench.machine;

import burin.control.link.Ports;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** After a pulled cable, looks for the same board, which the system may list under another name. */
final class ReplugWatch {
    private static final long EVERY_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Supplier<CompletableFuture<List<Ports.Port>>> lister;
    private Optional<Ports.Port> board = Optional.empty();
    private CompletableFuture<List<Ports.Port>> listing = CompletableFuture.completedFuture(List.of());

    /** The ports that were there while the board was not. Empty until it has been seen to be gone. */
    private Optional<List<Ports.Port>> others = Optional.empty();

    private boolean asked;
    private long askedAt;

    ReplugWatch(Supplier<CompletableFuture<List<Ports.Port>>> lister) {
        this.lister = lister;
    }

    boolean isWatching() {
        return board.isPresent();
    }

    /** A port that is not listed, such as the simulator or an address, is not looked for. */
    void watch(String port, List<Ports.Port> listed) {
        Optional<Ports.Port> before = board;
        board = listed.stream()
                .filter(each -> each.name().equals(port))
                .findFirst()
                .or(() -> before.filter(known -> known.name().equals(port)));
        others = Optional.empty();
        asked = false;
    }

    /** Called again and again while the link is lost. Only a port that has just come, and is described alike, is taken for the board. */
    Optional<String> look(long now) {
        Ports.Port lost = board.orElse(null);
        if (lost == null || !listing.isDone() || (asked && now - askedAt < EVERY_NANOS)) {
            return Optional.empty();
        }
        Optional<List<Ports.Port>> listed = Optional.of(listing)
                .filter(done -> asked && !done.isCompletedExceptionally())
                .map(CompletableFuture::join);
        asked = true;
        askedAt = now;
        listing = lister.get();
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        if (others.isEmpty()) {
            others = listed.filter(ports -> !ports.contains(lost));
            return Optional.empty();
        }
        Optional<Ports.Port> back = listed.get().stream()
                .filter(port ->
                        !others.orElseThrow().contains(port) && kindOf(port).equals(kindOf(lost)))
                .findFirst();
        board = back.or(() -> board);
        return back.map(Ports.Port::name);
    }

    /** Windows puts the port's own name into its description. */
    private static String kindOf(Ports.Port port) {
        return port.description().replace(port.name(), "");
    }
}
