package burin.app.pendant;

import static org.assertj.core.api.Assertions.assertThat;

import burin.app.text.Language;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.grbl.State;
import burin.simulator.Board;
import burin.workbench.MachineOrders;
import burin.workbench.TableOrders;
import burin.workbench.check.JobSpec;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pendant on loopback, in front of a simulated board. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PendantTest {
    private Served served;
    private final AtomicLong clock = new AtomicLong(10_000);
    private PhoneOrders orders;
    private PendantServer pendant;
    private URI address;

    @BeforeEach
    void open(@TempDir Path home) throws Refusal, IOException {
        served = Served.in(home, 5);
        served.offer("G21 M0\nT1 M6\nG0 X1");
        orders = new PhoneOrders(served.workbench(), Optional.of(JobSpec.AS_WRITTEN), Language.EN, clock::get);
        pendant = PendantServer.open(orders, false, 0);
        address = URI.create(pendant.address());
    }

    @AfterEach
    void close() {
        pendant.close();
        served.close();
    }

    private void until(State state) {
        while (served.machine().snapshot().orElseThrow().status().orElseThrow().state() != state) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private double x() {
        return served.simulation().board().look(Board::position).x();
    }

    private String order(String what) {
        return "{\"do\": \"" + what + "\", \"axis\": \"X\", \"speed\": 1, \"clock\": " + clock.get() + "}";
    }

    private String status(String request, String headers) throws IOException {
        try (var socket = new Socket(address.getHost(), address.getPort())) {
            String upgrade = request.contains("/socket")
                    ? "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n"
                    : "Content-Length: 0\r\n";
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n"
                                    + headers.replace("SELF", address.getAuthority())
                                            .replace(";", "\r\n") + "\r\n" + upgrade + "\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII).substring(9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /", "GET /api/state", "POST /api/hold", "POST /api/stop", "GET /socket"})
    void everyRouteNeedsTheSecretOurHostAndOurOrigin(String route) throws IOException {
        String paired = route + "?" + address.getQuery();
        assertThat(status(route, "Host: SELF")).isEqualTo("401");
        assertThat(status(paired + "x", "Host: SELF")).isEqualTo("401");
        assertThat(status(paired, "Host: elsewhere.example")).isEqualTo("403");
        assertThat(status(paired, "Host: SELF;Origin: http://elsewhere.example"))
                .isEqualTo("403");
        assertThat(status(paired, "Host: SELF;Origin: null")).isEqualTo("403");
        assertThat(served.simulation().board().look(Board::state)).isEqualTo(State.IDLE);

        assertThat(status(paired, "Host: SELF;Origin: http://SELF")).isIn("200", "101");
    }

    @Test
    void aJogEndsWhenItsSocketBreaksOrFallsSilent() {
        URI socket = URI.create("ws://" + address.getAuthority() + "/socket?" + address.getQuery());
        for (boolean breaks : List.of(true, false)) {
            WebSocket phone = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(socket, new WebSocket.Listener() {})
                    .join();
            phone.sendText(order("jog"), true).join();
            until(State.JOG);
            if (breaks) {
                phone.abort();
            }
            until(State.IDLE);
            phone.abort();
            clock.addAndGet(6000);
        }
        // At 500 mm/min, each is given 0.6 s at the most.
        assertThat(x()).isBetween(0.001, 2 * 0.7 * 500 / 60);
    }

    @Test
    void onePhoneDrivesAnyMayHoldAndALateOrderIsDropped() {
        String late = order("jog");
        clock.addAndGet(800);
        orders.obey("first", late);
        assertThat(orders.state("first")).contains("too late");

        orders.obey("first", order("zero"));
        orders.obey("second", order("jog"));
        assertThat(orders.state("second")).contains("\"mayDrive\":false", "Another phone");
        served.await(MachineOrders.read());
        assertThat(x()).isZero();

        served.await(TableOrders.send("G1X50F100"));
        orders.obey("second", order("hold"));
        until(State.HOLD);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[]",
                "{\"do\":\"jog\",\"clock\":10000,\"axis\":\"A\",\"speed\":1}",
                "{\"do\":\"jog\",\"clock\":10000,\"axis\":\"X\",\"speed\":9}",
                "{\"do\":\"start\",\"clock\":10000}"
            })
    void aBadOrderIsToldAndMovesNothing(String text) {
        orders.obey("phone", text);
        assertThat(orders.state("phone")).doesNotContain("\"notice\":\"\"");
        served.await(MachineOrders.read());
        assertThat(x()).isZero();
    }

    @Test
    void anAllowanceIsRenewedEachSecond() {
        var allowance = new RateLimit(2);
        assertThat(LongStream.of(0, 1, 2, 1_000_000_000).mapToObj(allowance::take))
                .containsExactly(true, true, false, true);
    }

    @Test
    void resumeDoesNotConfirmAToolAndAStartTellsWhatItReplaces() throws Refusal {
        served.start("G21 M0\nG0 X9");
        served.await(TableOrders.stop());
        served.await(MachineOrders.read());
        orders.obey("phone", order("check"));
        untilShown("old.nc can no longer be resumed");
        orders.obey("phone", order("start"));
        while (!orders.state("phone").contains("\"wantsATool\":true")) {
            orders.obey("phone", order("resume"));
            LockSupport.parkNanos(1_000_000);
        }
        until(State.IDLE);
        orders.obey("phone", order("resume"));
        served.await(MachineOrders.read());
        assertThat(orders.state("phone")).contains("\"wantsATool\":true");

        while (x() < 1) {
            orders.obey("phone", order("tool-fitted"));
            LockSupport.parkNanos(1_000_000);
        }
    }

    @Test
    void aPhoneStepsAwayAndGoesOnOnlyByAWayThatItWasShown() throws Refusal {
        served.start("G21 M3 G1 Z-1 F300\nX3\nM0\nX4");
        untilShown("\"stage\":\"waiting\"");
        orders.obey("phone", order("away"));
        untilShown("\"machine\":[3.0,0.0,4.0]");
        served.await(MachineOrders.read());

        orders.obey("phone", order("go-on"));
        assertThat(orders.state("phone")).contains("\"away\":true");
        orders.obey("phone", order("way-back"));
        untilShown("Cross to X3 Y0");
        orders.obey("phone", order("go-on"));
        untilShown("\"stage\":\"waiting\"");
        assertThat(served.position()).isEqualTo(new Point(3, 0, -1));
    }

    @Test
    void p3WhoeverHoldsKeepsTheMachineUntilTheyHandItOverOrAreGone() {
        served.await(TableOrders.send("G1X50F100"));
        orders.obey("first", order("hold"));
        until(State.HOLD);
        orders.forget("first");
        for (String what : List.of("resume", "take-over", "resume")) {
            clock.addAndGet(9000);
            orders.obey("second", order(what));
            assertThat(orders.state("second"))
                    .contains("\"mayDrive\":false", "keeps it until")
                    .doesNotContain("take-over");
        }
        clock.addAndGet(9000);
        assertThat(orders.state("second")).contains("take-over");
        orders.obey("second", order("take-over"));
        assertThat(orders.state("first")).contains("\"mayDrive\":false");
        orders.obey("second", order("hand-over"));
        assertThat(orders.state("first")).contains("\"mayDrive\":true");
        assertThat(served.machine()
                        .snapshot()
                        .orElseThrow()
                        .status()
                        .orElseThrow()
                        .state())
                .isEqualTo(State.HOLD);
    }

    @Test
    void p3AHoldAtTheComputerCountsEvenJustAfterAPhoneHasResumed() throws Refusal {
        served.start("G21 M3 S9 G1 X90 F60");
        orders.obey("phone", order("hold"));
        while (!served.machine().snapshot().orElseThrow().status().orElseThrow().canResume()) {
            LockSupport.parkNanos(1_000_000);
        }
        orders.obey("phone", order("resume"));
        untilShown("\"stage\":\"running\"");
        orders.state("phone");
        served.await(TableOrders.hold());
        untilShown("paused at the computer");
        assertThat(orders.state("phone")).contains("\"mayDrive\":false", "take-over");
    }

    private void untilShown(String text) {
        while (!orders.state("phone").contains(text)) {
            LockSupport.parkNanos(1_000_000);
        }
    }
}
