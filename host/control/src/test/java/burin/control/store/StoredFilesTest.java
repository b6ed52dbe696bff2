package burin.control.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.gcode.translate.Tooling;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredFilesTest {
    private static final Profile MILL = new Profile(
            "mill",
            Firmware.MEGA,
            Settings.STOCK.with(Setting.X_STEPS, 80.5),
            Optional.of(new Point(1, 2, 3)),
            Optional.of(Offsets.ZERO.with(1, new Point(-4, -5, -6))),
            new Tooling(List.of(new Tool(2, Tool.Shape.BALL, 3.175, -4, 2)), true));

    @TempDir
    Path home;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), text);
    }

    @Test
    void aProfileOfFormatOneOpensWhole() throws IOException, Refusal {
        write("machines/mill.json", """
                {"format": 1, "board": "mega", "travel": [1, 2, 3], "offsets": {"G55": [-4, -5, -6]}, "settings": {"$100": 80.5},
                 "taps": true, "tools": [{"number": 2, "shape": "ball", "diameter": 3.175, "length": -4, "teeth": 2}]}""");
        assertThat(new Profiles(Home.at(home)).load("mill")).isEqualTo(MILL);
    }

    @Test
    void aProfileKeepsItsHandSpindleAndWhatLiftsItsPen() throws IOException, Refusal {
        var profiles = new Profiles(Home.at(home));
        write("machines/plotter.json", "{\"format\": 1, \"SpindleByHand\": true, \"penUp\": \"m03 s90\"}");
        profiles.save(profiles.load("plotter"));
        assertThat(profiles.load("plotter").tooling().asCures().spelled())
                .containsExactly("spindle-off=hand", "pen=M3S90");
        write("machines/plotter.json", "{\"format\": 1, \"penUp\": \"G0 X9\"}");
        assertThatThrownBy(() -> profiles.load("plotter")).hasMessageContainingAll("plotter.json", "cannot lift a pen");
    }

    @Test
    void aSavedProfileIsListedAndReadBack() throws Refusal {
        var profiles = new Profiles(Home.at(home));
        profiles.save(MILL);
        assertThat(profiles.names()).contains("table", "mill");
        assertThat(profiles.load("mill")).isEqualTo(MILL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 1, "board": "me     | damaged
            {"format": 2}                  | format 2
            []                             | no "format"
            """)
    void aDamagedOrNewerFileIsNamedAndNeverOverwritten(String text, String cause) throws IOException {
        Path file = write("machines/mill.json", text);
        var profiles = new Profiles(Home.at(home));
        assertThatThrownBy(() -> profiles.load("mill")).hasMessageContainingAll("mill.json", cause);
        assertThatThrownBy(() -> profiles.save(MILL)).isInstanceOf(Refusal.class);
        assertThat(file).hasContent(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "travle": [1, 2, 3]            | travle
            "travel": [1, 2]               | three numbers
            "settings": {"$110": 0}        | $110 cannot be 0
            "tools": [{"number": 1}]       | tool
            "board": "due"                 | "uno"
            """)
    void aMistakeInAProfileIsNamed(String entry, String cause) throws IOException {
        Path file = write("elsewhere.json", "{\"format\": 1, " + entry + "}");
        assertThatThrownBy(() -> new Profiles(Home.at(home)).load(file.toString()))
                .hasMessageContainingAll("elsewhere.json", cause);
    }

    @Test
    void settingsAreReadAsConsolesPrintThem() throws IOException, Refusal {
        Path file = write("dump.txt", "\uFEFF>>> $$\r\n$0=10 (step pulse, usec)\r\n$110 = 1200.5 ; fast\r\n\r\nok\r\n");
        assertThat(SettingsFile.read(file).values()).isEqualTo(Map.of(0, 10.0, 110, 1200.5));
        assertThatThrownBy(() -> SettingsFile.read(write("bad.txt", "$0=10\n$110=1,200\n")))
                .hasMessageContaining("bad.txt:2");
    }

    @Test
    void theTablesProfileAndItsFirmwareSettingsAgree() throws Refusal {
        Path file = Path.of(System.getProperty("burin.root"), "firmware-config/table.txt");
        assertThat(SettingsFile.read(file))
                .isEqualTo(new Profiles(Home.at(home)).load("table").settings());
    }

    @Test
    void aFailedSaveLeavesTheOldContentAndNoDraft() throws IOException {
        Path file = write("part.nc", "old");
        assertThatThrownBy(() -> AtomicFile.save(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContainingAll("part.nc", "disk full");
        assertThat(file).hasContent("old");
        assertThat(home.toFile().list()).containsExactly("part.nc");
    }
}
