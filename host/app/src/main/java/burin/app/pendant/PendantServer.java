package burin.app.pendant;

import burin.app.text.Language;
import burin.gcode.text.Refusal;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.util.JavalinException;
import io.javalin.websocket.WsCloseStatus;
import io.javalin.websocket.WsContext;
import java.io.IOException;
import java.io.InputStream;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** Serves the phone's page, its socket and a few routes. Each time that it is opened, it has a new secret. */
public final class PendantServer implements AutoCloseable {
    public static final int USUAL_PORT = 8420;

    static final int MOST_BYTES = 512;
    static final int MOST_PHONES = 8;
    private static final int MESSAGES_A_SECOND = 50;
    private static final long TELL_EVERY_MS = 150;
    private static final long MOST_SILENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

    /** @param name the same for each socket that one page opens */
    private record Line(String name, WsContext socket, RateLimit messages, AtomicLong heardAt) {}

    private final PhoneOrders orders;
    private final AccessCheck access;
    private final String host;
    private final Javalin server;
    private final Map<String, Line> phones = new ConcurrentHashMap<>();
    private final ScheduledExecutorService teller = Executors.newSingleThreadScheduledExecutor();

    private PendantServer(PhoneOrders orders, List<String> hosts) {
        this.orders = orders;
        host = hosts.get(0);
        access = new AccessCheck(Set.copyOf(hosts));
        server = Javalin.create(this::configure);
    }

    /**
     * @param network false keeps it on this computer
     * @param port 0 takes any that is free
     */
    public static PendantServer open(PhoneOrders orders, boolean network, int port) throws Refusal {
        var pendant = new PendantServer(
                orders,
                Stream.concat(network ? ownAddresses() : Stream.empty(), Stream.of("127.0.0.1", "localhost"))
                        .toList());
        try {
            pendant.server.start(network ? "0.0.0.0" : "127.0.0.1", port);
        } catch (JavalinException taken) {
            pendant.teller.shutdown();
            throw new Refusal(Language.message("pendant.port-taken", port));
        }
        pendant.teller.scheduleWithFixedDelay(pendant::tell, 0, TELL_EVERY_MS, TimeUnit.MILLISECONDS);
        return pendant;
    }

    /** Those of a home network come first, and a container's bridge last. */
    private static Stream<String> ownAddresses() throws Refusal {
        try {
            return NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
                    .map(InetAddress::getHostAddress)
                    .sorted(Comparator.comparing(
                            address -> address.startsWith("192.168.") ? 0 : address.startsWith("172.") ? 2 : 1));
        } catch (SocketException e) {
            throw new Refusal(Language.message("pendant.no-network", String.valueOf(e.getMessage())));
        }
    }

    /** With the secret: whoever has it can move the machine. */
    public String address() {
        return "http://" + host + ":" + server.port() + "/?key=" + access.secret;
    }

    public int phones() {
        return phones.size();
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = MOST_BYTES;
        config.jetty.threadPool = new QueuedThreadPool(24, 4);
        config.jetty.modifyWebSocketServletFactory(sockets -> {
            sockets.setMaxTextMessageSize(MOST_BYTES);
            sockets.setMaxBinaryMessageSize(MOST_BYTES);
        });
        config.routes.before(request -> {
            request.header("Cache-Control", "no-store")
                    .header("Referrer-Policy", "no-referrer")
                    .header("X-Content-Type-Options", "nosniff");
            access.check(request);
        });
        config.routes.wsBeforeUpgrade(access::check);
        config.routes.get("/", this::page);
        config.routes.get(
                "/api/state", request -> request.contentType("application/json").result(orders.state(Turns.COMPUTER)));
        config.routes.post("/api/hold", request -> order(request, "hold"));
        config.routes.post("/api/stop", request -> order(request, "stop"));
        config.routes.ws("/socket", socket -> {
            socket.onConnect(this::welcome);
            socket.onMessage(message -> hear(message.sessionId(), message.message()));
            socket.onClose(this::drop);
            socket.onError(this::drop);
        });
    }

    private void order(Context request, String what) {
        if (request.req().getContentLengthLong() > MOST_BYTES) {
            throw new ContentTooLargeResponse();
        }
        String name = nameOf(request.queryParam("phone")).orElse(Turns.COMPUTER);
        String id = String.valueOf(request.queryParam("id"));
        orders.obey(name, "{\"do\":\"" + what + "\"" + (id.matches("[1-9][0-9]{0,15}") ? ",\"id\":" + id : "") + "}");
        request.contentType("application/json").result(orders.state(name));
    }

    private static Optional<String> nameOf(@Nullable String given) {
        return Optional.ofNullable(given).filter(name -> name.matches("[0-9a-z]{8,40}"));
    }

    private void page(Context request) throws IOException {
        String nonce = AccessCheck.randomText();
        String page = resource("page.html")
                .replace("/*style*/", resource("page.css"))
                .replace("/*script*/", resource("page.js"))
                .replace("{nonce}", nonce);
        request.header(
                        "Content-Security-Policy",
                        "default-src 'none'; script-src 'nonce-" + nonce + "'; style-src 'nonce-" + nonce
                                + "'; connect-src 'self' ws://" + request.header("Host")
                                + "; img-src data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'")
                .contentType("text/html; charset=utf-8")
                .result(Pattern.compile("\\{\\{([a-z.-]+)}}")
                        .matcher(page)
                        .replaceAll(key ->
                                Matcher.quoteReplacement(orders.language().say(key.group(1))))
                        .getBytes(StandardCharsets.UTF_8));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(PendantServer.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private synchronized void welcome(WsContext socket) {
        if (phones.size() < MOST_PHONES) {
            phones.put(
                    socket.sessionId(),
                    new Line(
                            nameOf(socket.queryParam("phone")).orElse(socket.sessionId()),
                            socket,
                            new RateLimit(MESSAGES_A_SECOND),
                            new AtomicLong(System.nanoTime())));
        } else {
            socket.closeSession(WsCloseStatus.TRY_AGAIN_LATER);
        }
    }

    private void hear(String id, String text) {
        Line phone = phones.get(id);
        if (phone != null && phone.messages.take(System.nanoTime())) {
            phone.heardAt.set(System.nanoTime());
            orders.obey(phone.name, text);
        } else if (phone != null) {
            drop(phone.socket);
            phone.socket.closeSession(WsCloseStatus.POLICY_VIOLATION);
        }
    }

    private void drop(WsContext socket) {
        Line gone = phones.remove(socket.sessionId());
        // A page that has found its socket silent has opened another before the first is seen to be dead.
        if (gone != null && phones.values().stream().noneMatch(other -> other.name.equals(gone.name))) {
            orders.forget(gone.name);
        }
    }

    private void tell() {
        phones.forEach((id, phone) -> {
            try {
                if (System.nanoTime() - phone.heardAt.get() < MOST_SILENCE_NANOS) {
                    phone.socket.send(orders.state(phone.name));
                } else {
                    drop(phone.socket);
                    phone.socket.session.disconnect();
                }
            } catch (RuntimeException gone) {
                // The other phones must still be told.
                drop(phone.socket);
            }
        });
    }

    @Override
    public void close() {
        teller.shutdownNow();
        phones.values().forEach(phone -> drop(phone.socket));
        server.stop();
    }
}
