package burin.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burin.control.internal.job.SleepLock;
import burin.control.preflight.Stretch;
import burin.control.store.Home;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.simulator.Board;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two boards on one computer. */
class TwoBoardsTest {
    @TempDir
    Path home;

    private Shift on(String port, Board board) {
        return new Shift(board, home, new SleepLock(List.of()), port);
    }

    private Board cutShortOn(String port, int y) {
        Shift shift = on(port, new Board(Firmware.UNO, Rig.BRISK));
        shift.start("G21 G90 M3 S900", "G1 Z-1 F600", "Y" + y, "X40", "G0 Z5", "M30");
        shift.until(() -> shift.truth().x() > 10);
        shift.await(shift.rig.controller.stop());
        shift.settle();
        shift.recovery.close();
        return shift.board;
    }

    private Map<Path, String> journals() throws IOException {
        Map<Path, String> all = new TreeMap<>();
        try (Stream<Path> files = Files.list(Home.at(home).data().resolve("journal"))) {
            for (Path file : files.toList()) {
                all.put(file, Files.readString(file, ISO_8859_1));
            }
        }
        return all;
    }

    @Test
    void l12EachPortIsOfferedItsOwnJobAndForgetsNoOther() throws Refusal {
        Board first = cutShortOn("a", 3);
        cutShortOn("b", 7);
        var journals = new Journals(Home.at(home));
        Shift shift = on("a", first);
        assertThatThrownBy(() -> shift.recovery.claim("b")).hasMessageContaining("of its own");
        shift.resume();
        assertThat(shift.truth()).isEqualTo(new Point(40, 3, 5));
        assertThat(journals.on("a")).isEmpty();
        assertThat(journals.on("b")).isPresent();
    }

    @Test
    void anotherPortsJobIsNotTakenUnaskedAndIsUnspoiltByALookAtIt() throws Refusal, IOException {
        Board first = cutShortOn("a", 3);
        Map<Path, String> before = journals();
        Shift other = on("b", new Board(Firmware.UNO, Rig.BRISK));
        assertThatThrownBy(other::wayBack).hasMessageContaining("no interrupted job");
        other.recovery.claim("a");
        assertThatThrownBy(other::wayBack).isInstanceOf(LostPosition.class);
        other.start("G21 G0 X1");
        other.rig.finish();
        other.recovery.close();
        assertThat(journals()).isEqualTo(before);
        assertThat(on("a", first).resume().stage()).isEqualTo(Progress.Stage.DONE);
    }

    @Test
    void aJobThatIsTakenSaysSoAndBecomesTheNewPortsOwn() throws Refusal {
        Shift shift = on("b", cutShortOn("a", 3));
        shift.recovery.claim("a");
        Stretch way = shift.wayBack();
        assertThat(way.steps().get(0).toString()).contains("cut short on a", "go on on b");
        shift.await(shift.recovery.resume(way, Optional.empty()));
        shift.await(shift.rig.controller.stop());
        shift.settle();
        shift.recovery.close();
        assertThat(new Journals(Home.at(home)).on("a")).isEmpty();
        assertThat(on("b", shift.board).resume().stage()).isEqualTo(Progress.Stage.DONE);
    }

    @Test
    void aDamagedJournalCanBeDiscarded() throws IOException, Refusal {
        cutShortOn("a", 3);
        Files.writeString(
                journals().keySet().stream()
                        .filter(file -> file.toString().endsWith(".zip"))
                        .findFirst()
                        .orElseThrow(),
                "PK");
        var journals = new Journals(Home.at(home));
        assertThatThrownBy(() -> journals.on("a")).isInstanceOfSatisfying(DamagedJournal.class, journals::discard);
        assertThat(journals()).isEmpty();
    }
}
