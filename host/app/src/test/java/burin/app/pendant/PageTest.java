package burin.app.pendant;

import static burin.app.pendant.Browser.until;
import static org.assertj.core.api.Assertions.assertThat;

import burin.app.text.Language;
import burin.control.Progress;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.simulator.Board;
import burin.workbench.TableOrders;
import burin.workbench.check.JobSpec;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The phone's page in a real browser, in front of a simulated board that runs in real time. */
@Tag("browser")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PageTest {
    private static final String LONG_CUT = "G21 G90 M3 S900\nG1 Z-1 F300\nX190 F60\nM30";

    private static Browser phone;

    private Served served;
    private PendantServer pendant;
    private Wifi wifi;

    @BeforeAll
    static void switchOn() {
        phone = new Browser();
    }

    @AfterAll
    static void switchOff() {
        phone.close();
    }

    @BeforeEach
    void open(@TempDir Path home) throws Refusal, IOException {
        served = Served.in(home, 1);
        served.offer(LONG_CUT);
        var orders = new PhoneOrders(served.workbench(), Optional.of(JobSpec.AS_WRITTEN), Language.EN);
        pendant = PendantServer.open(orders, false, 0);
        int port = URI.create(pendant.address()).getPort();
        wifi = new Wifi(port);
        phone.open(pendant.address().replace(":" + port, ":" + wifi.port()));
    }

    @AfterEach
    void close() throws IOException {
        wifi.close();
        pendant.close();
        served.close();
    }

    private Point position() {
        return served.simulation().board().look(Board::position);
    }

    private Progress.Stage stage() {
        return served.machine().progress().map(Progress::stage).orElse(Progress.Stage.DONE);
    }

    private void start() {
        phone.tap("[data-do=check]");
        phone.tap("#go");
        until("it cuts", () -> position().x() > 0.2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void p1AStopArrivesThoughTheSocketHasJustDied(boolean inSilence) throws IOException {
        start();
        if (inSilence) {
            wifi.silenceTheSocket();
        } else {
            wifi.closeTheSocket();
        }
        phone.tap("#stop");
        until("it stops", () -> stage() == Progress.Stage.STOPPED);
        phone.untilShown("#headline", "cut short");
        assertThat(phone.textOf("#trouble")).isEmpty();
    }

    @Test
    void p1AStopThatCannotArriveSaysSoLoudlyAndNoFigureIsMadeUp() throws IOException {
        start();
        wifi.inRange = false;
        phone.tap("#stop");
        phone.untilShown("#trouble", "NOT REACHED");
        phone.untilShown("#state", "No contact");
        phone.assertThatEveryButtonFits("lost");
        assertThat(phone.textOf("#feed")).isEqualTo("–");
        assertThat(stage()).isEqualTo(Progress.Stage.RUNNING);
        wifi.inRange = true;
        until("it is delivered after all", () -> stage() == Progress.Stage.STOPPED);
    }

    @Test
    void p2AZeroThatIsConfirmedTenSecondsLaterIsSetAndOneThatIsLostSaysSo() {
        phone.tap("[data-step='1']");
        phone.tap("[data-jog='X+']");
        phone.untilShown("#X", "1.000");
        phone.untilShown("#state", "Idle");
        phone.tap("[data-zero=X]");
        long asked = served.simulation().board().look(Board::now);
        until(
                "ten seconds pass",
                () -> served.simulation().board().look(Board::now) - asked > TimeUnit.SECONDS.toNanos(10));
        phone.tap("#go");
        phone.untilShown("#X", "0.000");
        assertThat(position()).isEqualTo(new Point(1, 0, 0));
        phone.tap("[data-zero=Y]");
        until("it can be confirmed", () -> phone.placeOf("#go").isPresent());
        wifi.silenceTheSocket();
        phone.tap("#go");
        phone.untilShown("#trouble", "not answered");
    }

    @Test
    void p3AnotherPhoneNeitherResumesAHoldNorJogsInAToolChange() throws IOException {
        Files.writeString(
                served.file(),
                "(T2 D=3. CR=0. - flat end mill)\nG21 G90 M3 S900\nG1 Z-1 F300\nX4 F60\nG0 Z2\nT2 M6\nG1 Z-1\nM30");
        try (var other = new Browser()) {
            other.open(pendant.address());
            start();
            phone.tap("#hold");
            other.untilShown("#notice", "keeps it until");
            other.run("send({do: 'resume'})");
            until("it is heard", () -> other.run("return unanswered.size").equals(0L));
            phone.assertThatEveryButtonFits("held");
            assertThat(stage()).isEqualTo(Progress.Stage.HELD);
            phone.tap("[data-do=resume]");
            phone.untilShown("#message", "fit tool 2 (Flat, 3 mm)");
            Point parked = position();
            other.run("send({do: 'step', axis: 'Z', by: 1, speed: -1})");
            phone.tap("[data-do=tool-fitted]");
            phone.tap("#go");
            phone.untilShown("#message", "Z zero has not been set");
            phone.assertThatEveryButtonFits("tool");
            assertThat(position()).isEqualTo(parked);
            phone.tap("[data-do=hand-over]");
            other.tap("[data-cure=same-length]");
            other.tap("#go");
            until("it ends", () -> stage() == Progress.Stage.DONE);
        }
    }

    @Test
    void p4ATapOnAButtonThatHasJustAppearedMovesNothing() {
        List<?> start = phone.tap("[data-do=check]");
        phone.untilShown("#text", "part.nc");
        phone.tapAt(List.of(270, 530));
        until("the sheet has aged", () -> phone.placeOf("#go").isPresent());
        phone.tapAt(start);
        assertThat(served.machine().progress()).isEmpty();
        phone.tap("#cancel");
        until("the pad is there", () -> phone.placeOf("[data-jog='Z-']").isPresent());
        List<?> down = phone.placeOf("[data-jog='Z-']").orElseThrow();
        List<?> faster = phone.placeOf("[data-change='spindle+']").orElseThrow();
        phone.tap("[data-step='10']");
        start();
        until("the job shows", () -> phone.placeOf("[data-change='spindle+']").isPresent());
        assertThat(phone.placeOf("[data-change='spindle+']")).contains(faster);
        phone.tap("#stop");
        until(
                "the pad comes alive",
                () -> phone.run(
                                "const key = document.querySelector('[data-jog=\"Z-\"]'); return key.offsetWidth > 0 && !key.disabled")
                        .equals(true));
        phone.tapAt(down);
        until("the pad has aged", () -> phone.placeOf("[data-jog='Z-']").isPresent());
        assertThat(position().z()).isEqualTo(-1);
    }

    @Test
    void aPhoneChoosesTheViseGoesOnAfterAStopAndGivesUpAJobThatItLeft() throws IOException {
        served.await(TableOrders.send("G10 L2 P2 Y3"));
        served.await(TableOrders.send("G55"));
        Files.writeString(served.file(), "G54 G0 Y0\n" + LONG_CUT);
        phone.untilShown("#system", "G55");
        phone.assertThatEveryButtonFits("idle");
        phone.tap("[data-do=check]");
        phone.untilShown("#text", "Choose where");
        until(
                "the cures have aged",
                () -> phone.placeOf("[data-cure='work-system=G55']").isPresent());
        phone.assertThatEveryButtonFits("summary");
        assertThat(phone.placeOf("#go")).isEmpty();
        phone.tap("[data-cure='work-system=G55']");
        phone.tap("#go");
        until("it cuts", () -> position().x() > 0.2);
        phone.tap("#stop");
        until("it can go on", () -> phone.placeOf("[data-do=way-back]").isPresent());
        phone.assertThatEveryButtonFits("stopped");
        phone.tap("[data-do=way-back]");
        phone.untilShown("#text", "Restore G55");
        phone.tap("#go");
        phone.tap("[data-do=away]");
        phone.tap("[data-do=give-up]");
        phone.tap("#go");
        until("it is forgotten", () -> served.machine().interruption().isEmpty());
        assertThat(position().y()).isEqualTo(3);
    }

    @Test
    void anAlarmShowsInTheSummaryAndCanBeCleared() throws IOException {
        served.workbench().give(TableOrders.send("G38.2 Z-0.1 F300"));
        phone.untilShown("#alarm", "Alarm 5");
        phone.assertThatEveryButtonFits("alarm");
        phone.tap("[data-do=check]");
        phone.untilShown("#text", "Alarm 5");
        phone.tap("#cancel");
        phone.tap("[data-do=unlock]");
        phone.untilShown("#state", "Idle");
    }
}
