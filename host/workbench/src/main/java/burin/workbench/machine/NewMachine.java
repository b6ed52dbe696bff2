package burin.workbench.machine;

import burin.control.preflight.Machine;
import burin.control.store.FixtureFile;
import burin.control.store.Fixtures;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.control.store.Profiles;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.grbl.Setting;
import burin.grbl.Settings;
import burin.workbench.text.WorkbenchMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.slf4j.LoggerFactory;

/**
 * What an owner says of a machine. The rest of its profile is read from its board.
 *
 * @param plateMm the thickness of the probe's plate, if it has one
 */
public record NewMachine(String name, Point travel, boolean laser, OptionalDouble plateMm) {
    private static final double LONGEST_MM = 20_000;

    /** What tells one machine from another, and is seldom changed once it works. */
    private static final List<Integer> MARKS = List.of(3, 100, 101, 102, 110, 111, 112, 130, 131, 132);

    /** A profile of that name keeps its tools. */
    public Profile save(Machine board, Home home) throws Refusal {
        if (!DoubleStream.of(travel.toArray()).allMatch(mm -> mm >= 0 && mm <= LONGEST_MM)
                || travel.equals(Point.ZERO)) {
            throw WorkbenchMessages.refusal("add.travel.range", LONGEST_MM);
        }
        var fixtureFile = new FixtureFile(home);
        Fixtures kept = fixtureFile.load(name);
        Fixtures fixtures = kept.sized(
                plateMm.orElse(0),
                kept.wallMm(),
                kept.tipMm(),
                kept.searchMm(),
                kept.fastMmPerMin(),
                kept.slowMmPerMin());
        fixtures.check();
        var profiles = new Profiles(home);
        Tooling tooling = profiles.names().contains(name) ? profiles.load(name).tooling() : Tooling.NONE;
        // With no switches, the board's offsets say nothing of where the work will be another day.
        Optional<Offsets> offsets =
                Profile.of(name, board).offsets().filter(any -> board.settings().isOn(Setting.HOMING));
        profiles.save(new Profile(
                name, board.firmware(), board.settings(), Optional.of(travel), offsets, tooling.withLaser(laser)));
        if (plateMm.isPresent()) {
            fixtureFile.save(name, fixtures);
        }
        return profiles.load(name);
    }

    /** Whether the profile has this board's scales, directions, rates and travel settings. */
    public static boolean describes(Profile profile, Machine board) {
        return isMarkedAs(profile.settings(), board);
    }

    /** A new GRBL knows nothing of the screws and the motors, so its millimetres are wrong. */
    public static boolean wasNeverSetUp(Machine board) {
        return isMarkedAs(Settings.STOCK, board);
    }

    private static boolean isMarkedAs(Settings settings, Machine board) {
        return MARKS.stream()
                .allMatch(number -> Math.abs(settings.values().getOrDefault(number, 0.0)
                                - board.settings().values().getOrDefault(number, 0.0))
                        < 1e-3);
    }

    /** The user's own profiles that describe the board. */
    public static List<String> recognise(Machine board, Home home) {
        var profiles = new Profiles(home);
        List<String> found = new ArrayList<>();
        for (String name : profiles.ownNames()) {
            try {
                if (describes(profiles.load(name), board)) {
                    found.add(name);
                }
            } catch (Refusal unreadable) {
                LoggerFactory.getLogger(NewMachine.class).info("{} is passed over: {}", name, unreadable.getMessage());
            }
        }
        return found;
    }
}
