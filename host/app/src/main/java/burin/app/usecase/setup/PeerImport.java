package burin.app.usecase.setup;

import burin.app.text.Language;
import burin.control.SettingsChange;
import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.control.preflight.Preflight;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.Finding;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.gcode.Source;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.grbl.Firmware;
import burin.grbl.Settings;
import burin.workbench.text.WorkbenchMessages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes macros and machines over from another sender's file. It replaces nothing of the user's, and writes nothing to a board. */
public final class PeerImport {
    private static final int LONGEST_NAME = 50;

    private final Home home;
    private final Profile current;
    private final List<Message> report = new ArrayList<>();

    private PeerImport(Home home, Profile current) {
        this.home = home;
        this.current = current;
    }

    /**
     * Returns a sentence for each thing in the file.
     *
     * @param current the machine that the macros are checked on
     */
    public static List<Message> run(Path file, Home home, Profile current) throws Refusal {
        PeerFile found = PeerFile.read(file);
        var work = new PeerImport(home, current);
        for (Macro macro : found.macros()) {
            work.add(macro);
        }
        if (!found.settings().isEmpty()) {
            work.add(
                    work.profileOf(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""), found.settings()),
                    "import.settings");
        }
        for (Map.Entry<String, Point> machine : found.travels().entrySet()) {
            work.add(
                    new Profile(
                            machine.getKey(),
                            Firmware.UNO,
                            Settings.STOCK,
                            Optional.of(machine.getValue()),
                            Optional.empty(),
                            Tooling.NONE),
                    "import.travel");
        }
        return work.report;
    }

    private void add(Macro macro) throws Refusal {
        var file = new MacroFile(home);
        List<Macro> all = file.read();
        if (all.stream()
                .anyMatch(own -> own.text().equals(macro.text()) && own.name().startsWith(macro.name()))) {
            report.add(Language.message("import.known", macro.name()));
            return;
        }
        String name = free(
                macro.name().isEmpty() ? "Macro" : macro.name(),
                all.stream().map(Macro::name).toList());
        file.replace(Optional.empty(), Optional.of(new Macro(name, "", macro.text())));

        // As if connected, with a small program open, since a macro may ask for the tool's place and the program's
        // bounds.
        Machine machine = Machine.of(current.firmware(), current.settings(), Setup.AT_POWER_ON);
        Job open = new Preflight(machine).check(Source.of("", "G21 G0 X0 Y0 Z0\nX1 Y1 Z1"));
        report.add(new Preflight(machine)
                        .using(current.tooling())
                        .beside(Optional.of(open))
                        .check(Source.of(name, macro.text() + "\n"))
                        .findings()
                        .stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR
                                && !finding.code().equals("travel"))
                        .findFirst()
                        .map(error -> Language.message("import.macro.lacks", name, error.line(), error.message()))
                        .orElse(Language.message("import.macro", name)));
    }

    /** Only grblHAL has settings from 200 on. */
    private Profile profileOf(String name, Map<Integer, Double> values) {
        Firmware firmware = Collections.max(values.keySet()) >= 200 ? Firmware.GRBLHAL : Firmware.UNO;
        Map<Integer, Double> taken = new TreeMap<>();
        values.forEach((number, value) -> {
            try {
                SettingsChange.checkValue(number, value, firmware);
                taken.put(number, value);
            } catch (Refusal refusal) {
                report.add(Language.message("import.left-out", refusal.reason()));
            }
        });
        Settings settings = Settings.STOCK.with(Settings.of(taken));
        Optional<Point> travel =
                Optional.of(settings.travel()).filter(strokes -> !strokes.equals(Settings.STOCK.travel()));
        return new Profile(name, firmware, settings, travel, Optional.empty(), Tooling.NONE);
    }

    private void add(Profile found, String key) throws Refusal {
        var profiles = new Profiles(home);
        String plain = found.name()
                .replaceAll("[^\\p{L}\\p{N} _'-]+", " ")
                .replaceFirst("^[ _'-]+", "")
                .strip();
        String name = free(
                plain.isEmpty()
                        ? "Machine"
                        : plain.substring(0, Math.min(LONGEST_NAME, plain.length()))
                                .strip(),
                profiles.names());
        profiles.save(new Profile(
                name, found.firmware(), found.settings(), found.travel(), found.offsets(), found.tooling()));
        report.add(Language.message(
                key,
                name,
                WorkbenchMessages.size(found.travel().orElse(found.settings().travel()), 1)));
    }

    private static String free(String name, List<String> taken) {
        return Stream.concat(
                        Stream.of(name),
                        IntStream.iterate(2, count -> count + 1).mapToObj(count -> name + " " + count))
                .filter(each -> taken.stream().noneMatch(each::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }
}
