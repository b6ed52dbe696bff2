package burin.control;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burin.control.Progress.Stage;
import burin.control.internal.job.SleepLock;
import burin.control.preflight.Job;
import burin.control.preflight.Preflight;
import burin.control.preflight.Stretch;
import burin.control.store.History;
import burin.control.store.Home;
import burin.gcode.Axis;
import burin.gcode.Point;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.grbl.Firmware;
import burin.simulator.Board;
import burin.simulator.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    private static final String[] RASTER = Stream.concat(
                    Stream.of("G21 G90 M3 S500", "G0 X0 Y0 Z3", "G1 Z-1 F600"),
                    IntStream.range(0, 40).mapToObj(row -> "X" + (row % 2 == 0 ? 10 : 0) + "\nY" + (row + 1)))
            .toArray(String[]::new);

    @TempDir
    Path home;

    private Shift shift() {
        return new Shift(new Board(Firmware.UNO, Rig.BRISK), home);
    }

    private static void runTo(Shift shift, double y) {
        shift.until(() -> shift.truth().y() >= y);
    }

    private Path stored(String ending) throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("journal"))) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void aBoardThatRanOnIsFoundWhereItsLinesRanOutAndNothingIsCutTwice() throws Refusal {
        Shift shift = shift();
        shift.start(RASTER);
        runTo(shift, 5);
        shift.kill(60);
        shift.connect();
        assertThat(shift.truth().y()).isGreaterThan(12);
        assertThat(shift.resume().stage()).isEqualTo(Stage.DONE);
        assertThat(shift.board.bench().pulses(Axis.X)).isEqualTo(250 * 400);
        assertThat(shift.board.bench().pulses(Axis.Y)).isEqualTo(250 * 40);
        assertThat(home.resolve("journal")).isEmptyDirectory();
    }

    @Test
    void aJournalCutAtAnyByteOpensAtAnEarlierPlace() throws IOException, Refusal {
        Shift shift = shift();
        shift.start(RASTER);
        runTo(shift, 1);
        shift.kill(0);
        Path log = stored(".log");
        byte[] whole = Files.readAllBytes(log);
        var journals = new Journals(Home.at(home));
        int last = journals.newest(false).orElseThrow().sourceLine();
        // Behind its last record a log has only empty lines.
        for (int length = new String(whole, ISO_8859_1).stripTrailing().length() + 3; length >= 0; length--) {
            Files.write(log, Arrays.copyOf(whole, length));
            int line = journals.newest(false).orElseThrow().sourceLine();
            assertThat(line).isBetween(1, last);
            last = line;
        }
        assertThat(last).isEqualTo(1);
    }

    @Test
    void aDamagedProgramIsNamedAndLeftAlone() throws IOException {
        Shift shift = shift();
        shift.start(RASTER);
        shift.kill(60);
        Path zip = stored(".zip");
        byte[] half = Arrays.copyOf(Files.readAllBytes(zip), 300);
        Files.write(zip, half);
        shift.connect();
        assertThatThrownBy(shift::wayBack).hasMessageContainingAll(zip.toString(), "damaged");
        assertThat(zip).hasBinaryContent(half);
    }

    @Test
    void aDiskThatTakesNothingWarnsAndTheCutGoesOn() throws IOException {
        Files.writeString(home.resolve("journal"), "a file where the folder belongs");
        Shift shift = shift();
        shift.start(RASTER);
        runTo(shift, 2);
        assertThat(shift.recovery.warnings().toString()).contains("journal cannot be written");
        assertThat(shift.rig.finish().stage()).isEqualTo(Stage.DONE);
    }

    @Test
    void aRunningJobIsOfferedToNobodyElse() throws Refusal {
        Shift shift = shift();
        shift.start(RASTER);
        runTo(shift, 2);
        assertThat(new Journals(Home.at(home)).newest(false)).isEmpty();
        shift.kill(0);
        assertThat(new Journals(Home.at(home)).newest(false)).isPresent();
        assertThat(new Journals(Home.at(home)).newest(true)).isEmpty();
    }

    @Test
    void l6AfterAPulledCableAndAResetNothingMovesUntilAllThreeZerosAreSet() throws Refusal {
        Shift shift = shift();
        shift.start(RASTER);
        runTo(shift, 5);
        shift.board.faults().after(0, Faults.Mishap.UNPLUG);
        assertThat(shift.rig.finish().message().orElseThrow().toString()).contains("spindle may still turn");
        shift.recovery.close();
        shift.kill(30);
        shift.board.pressReset();
        shift.kill(1);
        Point left = shift.truth();
        shift.connect();
        assertThatThrownBy(shift::wayBack).isInstanceOf(LostPosition.class).hasMessageContaining("X, Y, Z in G54");
        shift.await(shift.rig.controller.setWorkPosition(Map.of(Axis.X, left.x(), Axis.Y, left.y())));
        assertThatThrownBy(shift::wayBack).hasMessageContaining("on Z in");
        shift.await(shift.rig.controller.setWorkPosition(Map.of(Axis.Z, left.z())));
        shift.rig.type("G55");
        assertThatThrownBy(shift::wayBack)
                .as("a zero of G54 says nothing of G55")
                .isInstanceOf(LostPosition.class);
        shift.rig.type("G54");
        assertThat(shift.truth()).isEqualTo(left);
        assertThat(shift.resume().stage()).isEqualTo(Stage.DONE);
        assertThat(shift.truth()).isEqualTo(new Point(0, 40, -1));
    }

    @Test
    void aBoardWithOtherStepsIsRefused() {
        Shift shift = shift();
        shift.start(RASTER);
        runTo(shift, 2);
        shift.await(shift.rig.controller.stop());
        shift.rig.type("$100=80");
        assertThatThrownBy(shift::wayBack).hasMessageContaining("$100=250");
    }

    @Test
    void m6WhatTheJobHadSetIsRestoredAfterAStop() throws Refusal {
        Shift shift = shift();
        shift.rig.type("G10 L2 P2 X5 Y5");
        shift.start("G21 G55 M3 S500", "G43.1 Z-8", "G0 X0 Y0 Z12", "G92 X100", "G1 Z7 F300", "G91", "Y20", "X3");
        runTo(shift, 12);
        shift.await(shift.rig.controller.stop());
        shift.settle();
        assertThat(shift.wayBack().steps().toString()).contains("G55", "G43.1 Z-8", "G92", "G91");
        assertThat(shift.resume().stage()).isEqualTo(Stage.DONE);
        assertThat(shift.truth()).isEqualTo(new Point(8, 25, -1));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void l7TheComputerIsKeptAwakeOrTheOperatorIsWarned() {
        Shift warned = shift();
        warned.start(RASTER);
        runTo(warned, 1);
        assertThat(warned.recovery.warnings().toString()).contains("does not sleep");

        Set<ProcessHandle> before = ProcessHandle.current().children().collect(Collectors.toSet());
        var awake = new Shift(
                new Board(Firmware.UNO, Rig.BRISK),
                home,
                new SleepLock(List.of(new SleepLock.Helper(List.of("cat"), true))));
        awake.start(RASTER);
        runTo(awake, 1);
        assertThat(awake.recovery.warnings()).isEmpty();
        ProcessHandle helper = ProcessHandle.current()
                .children()
                .filter(child -> !before.contains(child))
                .findFirst()
                .orElseThrow();
        awake.rig.finish();
        awake.recovery.update();
        assertThat(helper.onExit()).succeedsWithin(Duration.ofSeconds(30));
    }

    @Test
    void theJournalKeepsTheCuresOfItsJob() throws Refusal {
        Shift shift = shift();
        Cures cures = Cures.parse(List.of("no-feed=600"));
        Job job = new Preflight(shift.await(shift.rig.controller.read()))
                .curing(cures)
                .check(Source.of("scene", String.join("\n", RASTER).replace(" F600", "")));
        shift.await(shift.recovery.start(Stretch.of(job), Choices.NONE, Optional.empty()));
        runTo(shift, 5);
        shift.kill(60);
        shift.connect();
        assertThat(shift.wayBack().whole().cures()).isEqualTo(cures);
        assertThat(shift.resume().stage()).isEqualTo(Stage.DONE);
        assertThat(shift.board.bench().pulses(Axis.Y)).isEqualTo(250 * 40);
    }

    @Test
    void l14WhatTheBoardComplainsOfIsShownAtOnceAndKeptInTheHistory(@TempDir Path folder) throws Refusal {
        var day = new Shift(new Board(Firmware.UNO, Rig.BRISK), folder);
        var history = new History(Home.at(folder));
        day.recovery.chronicled(history, "mill");
        day.start("G21 M3 S900", "G1 X20 F600", "M30");
        day.until(() -> day.truth().x() > 5);
        day.rig.toHost =
                text -> text.replace(">\r\n", ">\r\n[MSG:INFO: all well]\r\n[MSG:ERR: VFD RS485 Unresponsive]\r\n");
        day.until(() -> day.truth().x() > 10);
        assertThat(day.recovery.warnings())
                .extracting(Message::toString)
                .filteredOn(text -> text.contains("board said"))
                .singleElement()
                .asString()
                .contains("line 2", "VFD RS485 Unresponsive");
        assertThat(day.rig.finish().stage()).isEqualTo(Progress.Stage.DONE);
        day.recovery.update();
        assertThat(history.entries().get(0).boardSaid()).containsExactly("2: ERR: VFD RS485 Unresponsive");
    }
}
