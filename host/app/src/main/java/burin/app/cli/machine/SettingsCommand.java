package burin.app.cli.machine;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.control.SettingsChange;
import burin.control.preflight.Machine;
import burin.control.store.Profile;
import burin.control.store.SettingsFile;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.grbl.Firmware;
import burin.grbl.SettingLabel;
import burin.grbl.Settings;
import burin.workbench.MachineOrders;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "settings")
public final class SettingsCommand implements Callable<Integer> {
    private final Terminal terminal;
    private Map<Integer, SettingLabel> labels = Map.of();

    @Parameters(paramLabel = "N=V", descriptionKey = "assignments")
    List<String> assignments = List.of();

    @Option(names = "--backup", paramLabel = "FILE")
    @Nullable
    Path backup;

    @Option(names = "--restore", paramLabel = "FILE")
    @Nullable
    Path restore;

    @Option(names = "--yes", descriptionKey = "yes-write")
    boolean yes;

    @Option(names = "--json")
    boolean json;

    @Mixin
    PortOptions port = new PortOptions();

    public SettingsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        if (backup != null
                && restore != null
                && backup.toAbsolutePath()
                        .normalize()
                        .equals(restore.toAbsolutePath().normalize())) {
            throw new Exit(Exit.USAGE, Language.message("usage.value", "--backup", backup.toString()));
        }
        // What no board would take is refused before the port is opened.
        wanted(Firmware.GRBLHAL);
        try (BlockingConnection board = port.connect(Profile.STOCK, terminal)) {
            Machine machine = board.read();
            Settings current = machine.settings();
            Settings wanted = wanted(machine.firmware());
            labels = board.await(MachineOrders.describeSettings());
            if (backup != null) {
                SettingsFile.write(backup, current);
                terminal.remark(terminal.say("settings.saved", backup.toString()));
            }
            if (!wanted.values().isEmpty()) {
                write(board, machine, wanted);
            }
            if (json || (backup == null && wanted.values().isEmpty())) {
                list(board.read().settings());
            }
            return Exit.DONE;
        }
    }

    private Settings wanted(Firmware firmware) throws Refusal {
        Settings wanted = restore == null ? Settings.of(Map.of()) : SettingsFile.read(restore, firmware);
        for (String assignment : assignments) {
            String[] sides = assignment.replaceFirst("^\\$", "").split("=", -1);
            OptionalDouble value = sides.length == 2 && sides[0].matches("[0-9]{1,4}")
                    ? Decimals.typed(sides[1])
                    : OptionalDouble.empty();
            if (value.isEmpty()) {
                throw new Exit(Exit.USAGE, Language.message("usage.value", "N=V", assignment));
            }
            SettingsChange.checkValue(Integer.parseInt(sides[0]), value.getAsDouble(), firmware);
            wanted = wanted.with(Settings.of(Map.of(Integer.parseInt(sides[0]), value.getAsDouble())));
        }
        return wanted;
    }

    private void write(BlockingConnection board, Machine machine, Settings wanted) throws Exit {
        List<SettingsChange> changes;
        try {
            changes = SettingsChange.between(machine.settings(), wanted, machine.firmware());
        } catch (Refusal refusal) {
            throw new Exit(Exit.REFUSED, refusal.reason());
        }
        for (SettingsChange change : changes) {
            terminal.remark("$" + change.number() + ": " + Decimals.brief(change.from(), 6) + " -> "
                    + Decimals.brief(change.to(), 6) + "  " + about(change.number()));
        }
        if (!changes.isEmpty()
                && !yes
                && !Terminal.isYes(board.await(terminal.ask(terminal.say("settings.confirm"))))) {
            throw new Exit(Exit.REFUSED, Language.message("settings.declined"));
        }
        try {
            board.await(MachineOrders.writeSettings(wanted));
        } catch (Exit halfWay) {
            throw new Exit(Exit.FAILED, halfWay.reason());
        }
        terminal.remark(terminal.say("settings.written", changes.size()));
    }

    private void list(Settings settings) {
        if (json) {
            Json.print(
                    terminal,
                    out -> settings.values()
                            .forEach((number, value) ->
                                    out.writeName("$" + number).writeNumber(Decimals.brief(value, 6))));
            return;
        }
        settings.values().forEach((number, value) -> {
            String line = "$" + number + "=" + Settings.shown(number, value);
            terminal.result(line + " ".repeat(Math.max(1, 16 - line.length())) + "; " + about(number));
        });
    }

    private String about(int number) {
        return Optional.ofNullable(labels.get(number))
                .map(setting -> terminal.language().say(setting.title())
                        + (setting.unit().isEmpty() ? "" : ", " + setting.unit()))
                .orElse("");
    }
}
