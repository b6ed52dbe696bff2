package burin.app.window.setup;

import burin.app.text.Language;
import burin.app.usecase.setup.SettingsBackup;
import burin.app.window.model.Desktop;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.settings.SettingsSheet;
import burin.app.window.widgets.Form;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.control.flash.Chip;
import burin.control.flash.FirmwareImage;
import burin.control.flash.Flasher;
import burin.control.link.Ports;
import burin.control.preflight.Machine;
import burin.control.store.Profile;
import burin.gcode.text.Message;
import burin.gcode.text.Refusal;
import burin.workbench.MachineOrders;
import burin.workbench.machine.SimulatorLink;
import burin.workbench.text.FailureText;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;

/** Puts GRBL on an Arduino, step by step. */
public final class FlashSheet {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final String port;
    private final Label chosen;
    private final CheckBox uno;
    private final ProgressBar bar;
    private final Label state = Widgets.paragraph("", "fact");
    private final Label complaint = Sheets.complaint();
    private Optional<FirmwareImage> image = Optional.empty();
    private CompletableFuture<Chip> writing = CompletableFuture.completedFuture(Chip.ATMEGA328P);

    /** Kept from a try that has failed, after which the board has no settings to ask for. */
    private volatile Optional<SettingsBackup> backup = Optional.empty();

    private volatile double done = -1;

    private FlashSheet(WindowModel model, Widgets widgets, Sheets sheets, String port) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
        this.port = port;
        chosen = Widgets.paragraph(widgets.say("flash.no-image"));
        uno = new Form(widgets).tick("flash.uno", false);
        Widgets.show(uno, false);
        bar = widgets.describe("flash.bar", Widgets.wide(new ProgressBar(0)));
        state.setId("flash-state");
    }

    public static void open(WindowModel model, Widgets widgets, Sheets sheets, String port) {
        if (port.equals(SimulatorLink.PORT) || port.contains("://")) {
            model.notices().warn(Language.message("flash.needs-usb"));
        } else if (model.machine().isMoving()) {
            model.notices().warn(Language.message("flash.busy"));
        } else {
            new FlashSheet(model, widgets, sheets, port).open();
        }
    }

    private void open() {
        Button choose = widgets.button("flash.choose", () -> sheets.tries(complaint, this::choose));
        Button go = widgets.button("flash.go", this::start, "accent");
        sheets.show(
                widgets.say("flash.title.on", port),
                Widgets.column(
                        Widgets.paragraph("1. " + widgets.say("flash.download")),
                        address("flash.address.uno", SettingsBackup.RELEASES),
                        address("flash.address.mega", SettingsBackup.MEGA_RELEASES),
                        Widgets.row(Widgets.rigid(new Label("2.")), choose, chosen),
                        uno,
                        Widgets.paragraph("3. " + widgets.say("flash.caution")),
                        bar,
                        state,
                        complaint),
                go);
        sheets.follow(now -> {
            boolean busy = !writing.isDone();
            choose.setDisable(busy);
            go.setDisable(busy || image.isEmpty());

            Widgets.show(bar, busy);
            Widgets.show(state, busy);
            bar.setProgress(Math.max(0, done));
            state.setText(
                    done < 0 ? widgets.say("flash.asking") : widgets.say("flash.progress", Math.round(100 * done)));
        });
    }

    /** In a field, so that it can be copied. */
    private Node address(String key, String address) {
        TextField field = widgets.describe(key, Widgets.wide(new TextField(address)));
        field.setEditable(false);
        Label boards = Widgets.rigid(widgets.label(key));
        boards.setPrefWidth(110);
        return Widgets.row(boards, field);
    }

    private void choose() throws Refusal {
        Optional<Path> file =
                model.ask(computer -> computer.chooseToOpen(widgets.say("flash.choose"), Optional.empty()));
        if (file.isPresent()) {
            image = Optional.empty();
            chosen.setText(widgets.say("flash.no-image"));
            Widgets.show(uno, false);
            take(FirmwareImage.read(file.get()));
        }
    }

    private void take(FirmwareImage read) {
        image = Optional.of(read);
        Optional<Chip> meant = read.chip();
        boolean forAMega = meant.equals(Optional.of(Chip.ATMEGA2560));
        String key = forAMega ? "flash.image.mega" : meant.isPresent() ? "flash.image.uno" : "flash.image";
        chosen.setText(widgets.say(key, read.name(), read.size()));
        Widgets.show(uno, !forAMega && read.size() > Flasher.NANO_BYTES && read.size() <= Flasher.UNO_BYTES);
    }

    private void start() {
        var flasher = new Flasher(image.orElseThrow(), uno.isSelected(), fraction -> done = fraction);
        Desktop desktop = model.desktop();
        Profile profile = model.machine().profile();
        done = -1;
        complaint.setText("");
        model.notices().dismiss();
        writing = model.workbench().give(MachineOrders.lendThePort(() -> {
            if (backup.isEmpty()) {
                backup = SettingsBackup.take(desktop.open(port, Ports.USUAL_BAUD, profile), desktop.home());
            }
            return flasher.writeTo(baud -> desktop.openResetting(port, baud, profile));
        }));

        writing.whenCompleteAsync(this::ended, Platform::runLater);
    }

    private void ended(Chip chip, @Nullable Throwable failure) {
        boolean inSight = complaint.getScene() != null;
        if (failure != null && inSight) {
            complaint.setText(widgets.say(FailureText.reason(failure)));
        } else if (failure != null) {
            model.notices().warn(FailureText.reason(failure));
        } else {
            model.preferences().set(Preferences.BAUD, Ports.USUAL_BAUD);
            model.connect(port);
            Message success = Language.message("flash.done", image.orElseThrow().name(), chip.title());
            if (inSight) {
                awaitTheBoard(success);
            } else {
                model.notices().confirm(success);
            }
        }
    }

    private void awaitTheBoard(Message success) {
        sheets.show(
                widgets.say("flash.title.on", port),
                Widgets.paragraph(widgets.say(success) + " " + widgets.say("link.connecting")));
        sheets.follow(now -> {
            Optional<Machine> board = model.machine().board();
            if (board.isPresent()
                    || !(model.machine().isConnecting() || model.machine().isConnected())) {
                if (board.isPresent() && backup.isEmpty()) {
                    // A notice would fade while the user waits for the next step.
                    sheets.show(
                            widgets.say("flash.installed"),
                            Widgets.paragraph(widgets.say(success) + " " + widgets.say("flash.next")));
                    return;
                }
                sheets.close();
                model.notices().confirm(success);
                board.ifPresent(machine ->
                        backup.ifPresent(kept -> SettingsSheet.offer(model, widgets, sheets, kept.fitting(machine))));
            }
        });
    }
}
