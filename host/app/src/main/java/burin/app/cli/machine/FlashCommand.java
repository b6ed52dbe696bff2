package burin.app.cli.machine;

import burin.app.cli.connection.BlockingConnection;
import burin.app.cli.connection.PortOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Terminal;
import burin.app.text.Language;
import burin.app.usecase.setup.SettingsBackup;
import burin.control.SettingsChange;
import burin.control.flash.Chip;
import burin.control.flash.FirmwareImage;
import burin.control.flash.Flasher;
import burin.control.link.Link;
import burin.control.link.Ports;
import burin.control.preflight.Machine;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import burin.grbl.Settings;
import burin.workbench.MachineOrders;
import burin.workbench.machine.SimulatorLink;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "flash")
public final class FlashCommand implements Callable<Integer> {
    private final Terminal terminal;
    private long shownPercent = -1;

    @Parameters(paramLabel = "IMAGE.hex", descriptionKey = "image")
    Path file = Path.of("");

    @Option(names = "--port", required = true, paramLabel = "P")
    String port = "";

    @Option(names = "--uno")
    boolean isAnUno;

    @Option(names = "--yes", descriptionKey = "yes-flash")
    boolean yes;

    public FlashCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal, InterruptedException {
        FirmwareImage image = FirmwareImage.read(file);
        if (port.equals(SimulatorLink.PORT) || port.contains("://")) {
            throw new Exit(Exit.USAGE, Language.message("flash.needs-usb"));
        }
        terminal.remark(terminal.say("flash.image", image.name(), image.size()));
        terminal.remark(terminal.say("flash.caution"));
        if (!yes
                && !Terminal.isYes(
                        terminal.ask(terminal.say("flash.confirm", port)).join())) {
            throw new Exit(Exit.REFUSED, Language.message("flash.declined"));
        }
        terminal.remark(terminal.say("flash.asking"));
        Link link = open(false, Ports.USUAL_BAUD);
        Optional<SettingsBackup> backup = Exit.refusing(() -> SettingsBackup.take(link, Home.ofUser()));
        terminal.remark(
                backup.map(kept -> terminal.say("settings.saved", kept.file().toString()))
                        .orElse(terminal.say("flash.blank")));
        Chip chip = write(image);
        terminal.result(terminal.say("flash.done", image.name(), chip.title()));
        connect(backup);
        return Exit.DONE;
    }

    private Link open(boolean resetting, int baud) throws Exit {
        try {
            return resetting ? Ports.openResetting(port, baud) : Ports.open(port, baud);
        } catch (Refusal refusal) {
            throw new Exit(Exit.FAILED, refusal.reason());
        }
    }

    private Chip write(FirmwareImage image) throws Exit, InterruptedException {
        try {
            return new Flasher(image, isAnUno, this::show).writeTo(baud -> open(true, baud));
        } catch (Refusal refusal) {
            boolean failed = refusal instanceof Flasher.HalfWritten
                    || refusal instanceof Exit
                    || refusal.reason().key().equals("flash.no-bootloader");
            throw new Exit(
                    failed ? Exit.FAILED : Exit.REFUSED,
                    refusal.reason().key().equals("flash.only-an-uno")
                            ? Language.message("flash.add-uno", refusal.reason())
                            : refusal.reason());
        }
    }

    private void show(double fraction) {
        long step = terminal.isLive() ? 1 : 10;
        long percent = (long) (100 * fraction) / step * step;
        if (percent != shownPercent) {
            shownPercent = percent;
            terminal.progress(terminal.say("flash.progress", percent));
        }
    }

    private void connect(Optional<SettingsBackup> backup) throws Refusal {
        var options = new PortOptions();
        options.port = port;
        try (BlockingConnection board = options.connect(Profile.STOCK, terminal)) {
            Machine machine = board.read();
            terminal.result(terminal.say("flash.answers", machine.firmware().title()));
            if (backup.isPresent()) {
                Settings wanted = backup.get().fitting(machine);
                List<SettingsChange> changes =
                        Exit.refusing(() -> SettingsChange.between(machine.settings(), wanted, machine.firmware()));
                changes.forEach(change -> terminal.remark("$" + change.number() + ": "
                        + Decimals.brief(change.from(), 6) + " -> " + Decimals.brief(change.to(), 6)));
                if (changes.isEmpty()) {
                    terminal.result(terminal.say("flash.settings-kept"));
                } else if (yes || Terminal.isYes(board.answerTo(terminal.say("flash.restore")))) {
                    board.await(MachineOrders.writeSettings(wanted));
                    terminal.result(terminal.say("settings.written", changes.size()));
                }
            }
        }
    }
}
