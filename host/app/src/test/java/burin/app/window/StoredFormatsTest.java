package burin.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import burin.app.usecase.setup.Macro;
import burin.app.usecase.workshop.DesignFiles;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.control.Controller;
import burin.control.Journals;
import burin.control.Recovery;
import burin.control.commission.Logbook;
import burin.control.commission.Trial;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Speedup;
import burin.control.preflight.Stretch;
import burin.control.store.CureFile;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.control.store.HeadFile;
import burin.control.store.Heads;
import burin.control.store.HeightMapFile;
import burin.control.store.History;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.control.store.SettingsFile;
import burin.gcode.Axis;
import burin.gcode.Modes;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.cure.Cures;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Choices;
import burin.gcode.translate.Tooling;
import burin.grbl.Firmware;
import burin.grbl.Settings;
import burin.workbench.check.JobSpec;
import burin.workbench.check.MaterialFile;
import burin.workbench.check.SpecJson;
import burin.workbench.check.SpeedupChoice;
import burin.workbench.machine.SimulatorLink;
import burin.workshop.laws.Material;
import burin.workshop.laws.Materials;
import burin.workshop.stock.RoundBar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file of each stored format, as this release wrote it. These files are never changed: a later format adds its own. */
class StoredFormatsTest {
    private static final Path SAMPLES = Path.of(System.getProperty("burin.root"), "host/app/src/test/resources/stored");

    @TempDir
    Path folder;

    private Home home;

    @BeforeEach
    void copyTheSamples() throws IOException {
        home = new TestDesktop(folder).home();
        try (Stream<Path> files = Files.walk(SAMPLES)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.data().resolve(SAMPLES.relativize(file)));
            }
        }
    }

    private WindowModel window() {
        var model = new WindowModel(new TestDesktop(folder));
        model.workbench().close().join();
        return model;
    }

    private Object read(String name) throws Refusal {
        Path file = home.data().resolve(name);
        return switch (name) {
            case "machines/mine.json" -> new Profiles(home).load("mine");
            case "fixtures.json" -> new FixtureFile(home).load("table");
            case "cures.json" -> new CureFile(home).load("table");
            case "heads.json" -> new HeadFile(home).load("stock");
            case "machines/rotary.json" -> new Profiles(home).load("rotary");
            case "height-map.json" -> HeightMapFile.read(file);
            case "settings.txt" -> SettingsFile.read(file).lines();
            case "materials.json" -> new MaterialFile(home).load().named("oak");
            case "commissioning.json" -> new Logbook(home, "table").figure(Trial.STEPS_Z);
            case "history.json" -> new History(home).entries();
            case "design.json" -> DesignFiles.load(file.toString());
            default -> {
                WindowModel model = window();
                if (model.notices().current().isPresent()) {
                    throw new Refusal(model.notices().current().get().message());
                }
                yield List.of(
                        model.macros().all(),
                        model.preferences().get(Preferences.LANGUAGE),
                        model.preferences().recentFiles());
            }
        };
    }

    private void write(String name) throws Refusal {
        Path file = home.data().resolve(name);
        switch (name) {
            case "machines/mine.json" -> new Profiles(home).save(Profile.of("mine", Machine.STOCK));
            case "fixtures.json" -> new FixtureFile(home).save("table", Fixtures.USUAL);
            case "cures.json" -> new CureFile(home).save("table", Cures.NONE);
            case "heads.json" -> new HeadFile(home).save("stock", Heads.USUAL);
            case "height-map.json" -> HeightMapFile.write(file, HeightMapFile.read(SAMPLES.resolve(name)));
            case "materials.json" -> new MaterialFile(home).add(Material.own("ash", new Material.Grade(1, 1, 1)));
            case "commissioning.json" -> new Logbook(home, "table").record(Trial.HOMING, 1);
            case "history.json" -> new History(home).put(new History.Entry(Instant.EPOCH, "", "", "", 0, 0, "done"));
            case "macros.json" -> window().macros().replace(Optional.empty(), Optional.of(new Macro("a", "", "G0")));
            case "window.json" -> {
                Preferences preferences = window().preferences();
                preferences.set(Preferences.INCHES, true);
                preferences.save();
            }
            // Burin writes the others only to a file that the user names.
            default -> {}
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            machines/mine.json | flutesMm=12.0, angleDegrees=60.0, carbide=true]], taps=true, capacity=Capacity[speeds=[8000.0, 24000.0], stepless=true
            fixtures.json      | plateMm=12.5
            cures.json         | home-in-work, output-switch=M106:spindle
            heads.json         | laser=Range[lowest=0.0, highest=255.0], offset=Point[x=30.0, y=-4.0
            machines/rotary.json | name=grblHAL, axes=XYZA, outputs=3
            height-map.json    | columns=2, rows=2
            settings.txt       | $102=320
            materials.json     | kc=60.0, mPerMin=300.0
            commissioning.json | 400.0
            history.json       | file=first-square.nc, machine=table, port=sim
            design.json        | n = 600 rpm
            macros.json        | name=Park, shortcut=F2
            window.json        | FR, [pièce.nc]
            """)
    void itOpensWholeAndOneThatIsDamagedOrNewerIsNamedAndKept(String name, String content) throws IOException, Refusal {
        assertThat(read(name).toString()).contains(content);

        Path file = home.data().resolve(name);
        String good = Files.readString(file);
        for (String bad : List.of(
                good.substring(0, good.length() / 2) + "\n$=", good.replaceFirst("(format\"? ?:? )1", "$199"))) {
            Files.writeString(file, bad);
            assertThatThrownBy(() -> read(name)).isInstanceOf(Refusal.class).hasMessageContaining(name);
            Throwable refused = catchThrowable(() -> write(name));
            assertThat(refused == null || refused instanceof Refusal).isTrue();
            assertThat(file).hasContent(bad);
        }
    }

    @Test
    void aJournalOpensAndLeadsBackIntoItsJob() throws Refusal {
        assertThat(new Journals(home).newest(true).orElseThrow().name()).isEqualTo("first-square.nc");

        Controller controller = Controller.connect(
                new SimulatorLink(SimulatorLink.readyBoardFor(new Profiles(home).load("table")), 0), Optional.empty());
        try (Recovery recovery = Recovery.of(controller, new Journals(home), "sim")) {
            recovery.claim();
            controller.read().join();
            controller.home().join();
            assertThat(recovery.wayBack(controller.read().join()).whole().feedMm())
                    .isCloseTo(3.5 + 4 * 12 + 8 * Math.PI, within(1e-3));
        } finally {
            controller.close().join();
        }
    }

    @Test
    void aJournalWithCuresOpens() throws IOException, Refusal {
        assertThat(interruptedJobIn("journal-with-cures").cures().spelled()).containsExactly("no-feed=300");
    }

    @Test
    void aJournalOfAJobThatSkipsTheAirKeepsHowHighItsProgramFed() throws IOException, Refusal {
        // The program feeds down from Z10, and the lines that were sent from Z1.
        assertThat(interruptedJobIn("journal-skipping-air").feedsFrom().orElseThrow())
                .isGreaterThanOrEqualTo(10);
    }

    @Test
    void aJournalKeepsTheG28ThatBecameALift() throws IOException, Refusal {
        assertThat(wayBackIn("journal-with-lifts").outline().lifts()).hasSize(1);
    }

    @Test
    void aPlottersProfileAndAHistoryWithTheBoardsComplaintsOpenWhole() throws IOException, Refusal {
        Tooling tooling = new Profiles(home)
                .load(home.data().resolve("plotter.json").toString())
                .tooling();
        assertThat(tooling.asCures().spelled()).containsExactly("spindle-off=hand", "pen=M3S90");
        Files.move(
                home.data().resolve("history-with-complaints.json"),
                home.data().resolve("history.json"),
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(new History(home).entries().get(0).boardSaid()).containsExactly("2: ERR: VFD RS485 Unresponsive");
    }

    @Test
    void aJournalOfFormatTwoAndAHistoryKeepTheJobsSpec() throws IOException, Refusal {
        Job job = interruptedJobIn("journal-with-spec");
        JobSpec spec = SpecJson.of(job, Choices.NONE, Materials.handbook());
        Files.move(
                home.data().resolve("history-with-spec.json"),
                home.data().resolve("history.json"),
                StandardCopyOption.REPLACE_EXISTING);

        assertThat(job.degreesAMmOfY()).isEqualTo(360.0 / 40);
        assertThat(spec.wrapMm()).isEqualTo(30);
        assertThat(spec.speedups()).isEqualTo(new SpeedupChoice(Set.of(Speedup.MERGE), 0.01, 0));
        assertThat(spec.stock().bar()).contains(new RoundBar(Axis.X, 30, 0, 20, -15));
        assertThat(spec.stock().material().map(Material::name)).contains("light-alloy");
        assertThat(new History(home).entries().get(0).spec()).isEqualTo(spec.json());
    }

    private Job interruptedJobIn(String sample) throws IOException, Refusal {
        return wayBackIn(sample).whole();
    }

    private Stretch wayBackIn(String sample) throws IOException, Refusal {
        Path journal = home.data().resolve("journal");
        Files.move(journal, folder.resolve("older"));
        Files.move(home.data().resolve(sample), journal);
        Controller controller = Controller.connect(
                new SimulatorLink(SimulatorLink.readyBoardFor(new Profiles(home).load("stock")), 0), Optional.empty());
        try (Recovery recovery = Recovery.of(controller, new Journals(home), "sim")) {
            recovery.claim();
            controller.read().join();
            controller
                    .setWorkPosition(Map.of(Axis.X, 0.0, Axis.Y, 0.0, Axis.Z, 0.0))
                    .join();
            return recovery.wayBack(controller.read().join());
        } finally {
            controller.close().join();
        }
    }

    @Test
    void aLastPlaceIsOfferedToABoardThatHasRestarted() {
        // The machine was zeroed at X3 Y2 Z-1, and then jogged by X1.5.
        Profile zeroed = Profile.of(
                "stock",
                Machine.of(
                        Firmware.UNO,
                        Settings.STOCK,
                        new Setup(Modes.AT_POWER_ON, Offsets.ZERO.with(0, new Point(3, 2, -1)), Point.ZERO)));
        Controller controller =
                Controller.connect(new SimulatorLink(SimulatorLink.readyBoardFor(zeroed), 0), Optional.empty());
        controller.read().join();
        try (Recovery recovery =
                Recovery.of(controller, new Journals(home), "/dev/ttyACM0").remembering(home, "stock")) {
            assertThat(recovery.lookForAFormerPosition().orElseThrow().work()).isEqualTo(new Point(1.5, 0, 0));
        } finally {
            controller.close().join();
        }
    }
}
