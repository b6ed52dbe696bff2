package burin.app.window;

import burin.app.text.Language;
import burin.app.usecase.workshop.DesignFiles;
import burin.app.usecase.workshop.SampleProgram;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.workbench.Gate;
import burin.workbench.MachineOrders;
import burin.workbench.ProgramOrders;
import java.nio.file.Path;
import java.util.Optional;

/** Opening and saving, with the questions that keep typed work from being lost. */
final class FileActions {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;

    FileActions(WindowModel model, Widgets widgets, Sheets sheets) {
        this.model = model;
        this.widgets = widgets;
        this.sheets = sheets;
    }

    void choose() {
        replaceProgram(() -> {
            Optional<Path> near = model.program()
                    .file()
                    .or(() -> model.preferences().recentFiles().stream()
                            .findFirst()
                            .map(Path::of));
            model.ask(computer -> computer.chooseToOpen(widgets.say("file.open"), near))
                    .map(ProgramOrders::open)
                    .ifPresent(model::give);
        });
    }

    void open(Path file) {
        replaceProgram(() -> model.give(ProgramOrders.open(file)));
    }

    /** A sister machine's job also takes the simulator to that machine. */
    void openSample(SampleProgram sample) {
        replaceProgram(() -> {
            String now = model.machine().profile().name();
            boolean suits = now.equals(sample.machine())
                    || (sample.machine().equals("table") && !DesignFiles.BUILT_IN.contains(now));
            if (!suits && model.machine().isSimulated()) {
                model.give(MachineOrders.chooseProfile(sample.machine()));
            }
            model.giveAlso(ProgramOrders.open(() -> SampleProgram.read(sample.file())));
        });
    }

    void create() {
        replaceProgram(
                () -> model.give(ProgramOrders.open(() -> Source.of(widgets.say("file.untitled"), "G21 G90 G17\n"))));
    }

    void create(String name, String text) {
        replaceProgram(() -> model.give(ProgramOrders.create(name, text)));
    }

    private void replaceProgram(Runnable then) {
        Gate.NO_JOB.objection(model.now()).ifPresentOrElse(model.notices()::warn, () -> afterKeepingChanges(then));
    }

    void afterKeepingChanges(Runnable then) {
        if (!model.program().isEdited()) {
            then.run();
            return;
        }
        sheets.ask(
                model.program().name(),
                widgets.say("file.unsaved"),
                sheets.answer("file.discard", then, "danger", "button-outlined"),
                sheets.answer("file.keep", () -> save(then), "accent"));
    }

    void save(Runnable then) {
        Optional<Path> file = model.program().file();
        if (file.isEmpty()) {
            saveAs(then);
        } else if (model.giveAlso(ProgramOrders.lookAtTheFile()).join()) {
            sheets.ask(
                    model.program().name(),
                    widgets.say("file.overwrite.question"),
                    sheets.answer("file.overwrite", () -> write(file.get(), then), "danger"));
        } else {
            write(file.get(), then);
        }
    }

    void saveAs(Runnable then) {
        if (model.program().source().isPresent()) {
            model.ask(computer -> computer.chooseToSave(
                            widgets.say("file.save-as"),
                            model.program().file(),
                            model.program().name()))
                    .ifPresent(file -> write(file, then));
        }
    }

    private void write(Path file, Runnable then) {
        try {
            model.insist(ProgramOrders.save(file));
            model.notices()
                    .confirm(Language.message("file.saved", model.program().name()));
            then.run();
        } catch (Refusal refusal) {
            model.notices().warn(refusal.reason());
        }
    }
}
