package burin.app.window;

import burin.app.window.connect.WelcomePanel;
import burin.app.window.console.ConsolePanel;
import burin.app.window.cut.CutPanel;
import burin.app.window.dro.DroPanel;
import burin.app.window.editor.EditorPanel;
import burin.app.window.help.ManualPane;
import burin.app.window.jog.JogPanel;
import burin.app.window.macros.MacroPanel;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.preview.PreviewPanel;
import burin.app.window.probe.ProbeSheet;
import burin.app.window.remote.PendantAndGamepad;
import burin.app.window.run.ResumeSheet;
import burin.app.window.run.RunPanel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Sheets;
import burin.app.window.widgets.Widgets;
import burin.workbench.TableOrders;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The window's one screen, in one language: where each panel goes, and the keys that work everywhere. */
final class PanelLayout implements Panel {
    private final WindowModel model;
    private final Widgets widgets;
    private final Sheets sheets;
    private final ManualPane manual;
    private final FileActions files;
    private final JogPanel jog;
    private final EditorPanel editor;
    private final MacroPanel macros;
    private final RunPanel run;
    private final PreviewPanel preview;
    private final WelcomePanel welcome;
    private final TabPane tabs = new TabPane();
    private final SplitPane split = new SplitPane();
    private final BorderPane root = new BorderPane();
    private final List<Panel> panels;
    private final ChangeDetector opened = new ChangeDetector();

    /** So that a key that is held down acts once. */
    private final Set<KeyCode> down = EnumSet.noneOf(KeyCode.class);

    PanelLayout(WindowModel model, PendantAndGamepad remotes, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        var middle = new StackPane(split);
        sheets = new Sheets(widgets, middle);
        manual = new ManualPane(widgets, (StackPane) sheets.node());
        sheets.liesUnder(manual.layer());
        files = new FileActions(model, widgets, sheets);

        var top = new TopBar(
                model,
                widgets,
                sheets,
                files,
                WorkshopMenu.create(model, widgets, sheets, files, remotes),
                () -> ResumeSheet.open(model, widgets, sheets),
                () -> manual.open(root));
        // The first press shows the way back, and the second takes it.
        remotes.goOnBy(() -> {
            if (!sheets.isOpen()) {
                ResumeSheet.open(model, widgets, sheets);
            } else if (sheets.node().lookup("#resume-go") instanceof Button go) {
                go.fire();
            }
        });
        jog = new JogPanel(model, widgets, this::isCovered);
        editor = new EditorPanel(model, widgets, sheets);
        macros = new MacroPanel(model, widgets, sheets);
        run = new RunPanel(model, widgets, sheets);
        preview = new PreviewPanel(model, widgets);
        welcome = new WelcomePanel(model, widgets, sheets, files::choose);
        var dro = new DroPanel(model, widgets, () -> ProbeSheet.open(model, widgets, sheets));
        var console = new ConsolePanel(model, widgets, sheets);
        var cut = new CutPanel(model, widgets, sheets);
        var banners = new Banners(model, widgets, sheets, files);
        panels = List.of(top, dro, jog, banners, welcome, preview, editor, console, macros, cut, run, sheets);

        widgets.describe("tab.all", tabs).setTooltip(null);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getTabs()
                .addAll(
                        new Tab(widgets.say("tab.program"), editor.node()),
                        new Tab(widgets.say("tab.console"), console.node()),
                        new Tab(widgets.say("tab.macros"), macros.node()),
                        new Tab(widgets.say("tab.cut"), cut.node()));
        tabs.getSelectionModel().select(Math.min(3, model.preferences().get(Preferences.TAB)));
        split.getItems()
                .addAll(
                        Widgets.styled(new StackPane(preview.node(), welcome.node()), "picture-side"),
                        Widgets.styled(tabs, "text-side"));
        split.setDividerPositions(Math.min(100, model.preferences().get(Preferences.PREVIEW_PERCENT)) / 100.0);
        ((StackPane) sheets.node()).setMinSize(0, 0);
        var work = (StackPane) manual.layer().node();
        work.setMinSize(0, 0);
        var centre = new VBox(Widgets.tall(work), banners.node());
        centre.setMinSize(0, 0);
        root.setTop(top.node());
        root.setLeft(Widgets.styled(Widgets.column(dro.node(), jog.node()), "side"));
        root.setCenter(centre);
        root.setBottom(run.node());
        tabs.setOnMouseClicked(event -> {
            if (tabs.isFocused() && tabs.getSelectionModel().isSelected(1)) {
                console.focus();
            }
        });
        listen();
    }

    private boolean isCovered() {
        return sheets.isOpen() || manual.layer().isOpen();
    }

    private void listen() {
        jog.listenTo(root);
        split.addEventFilter(
                MouseEvent.MOUSE_RELEASED,
                event -> model.preferences()
                        .set(Preferences.PREVIEW_PERCENT, (int) Math.round(100 * split.getDividerPositions()[0])));
        root.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        root.addEventFilter(KeyEvent.KEY_RELEASED, event -> down.remove(event.getCode()));
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> files.open(file.toPath()));
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
    }

    private void onKey(KeyEvent event) {
        KeyCode key = event.getCode();
        editor.flush();
        if (!down.add(key)) {
            return;
        }
        if (key == KeyCode.ESCAPE) {
            Stream.of(manual.layer(), sheets).filter(Sheets::isOpen).findFirst().ifPresent(Sheets::close);
        } else if (key == KeyCode.F1 && (sheets.isOpen() || !macros.has(key))) {
            manual.open(root);
        } else if (isCovered()) {
            return;
        } else if (key == KeyCode.F5) {
            run.start();
        } else if (key.isFunctionKey() && !event.isAltDown() && !event.isShortcutDown() && !event.isShiftDown()) {
            macros.press(key);
        } else if (event.isShortcutDown() && !event.isAltDown()) {
            onShortcut(key);
        }
    }

    private void onShortcut(KeyCode key) {
        switch (key) {
            case O -> files.choose();
            case N -> files.create();
            case S -> files.save(() -> {});
            case F -> {
                tabs.getSelectionModel().select(0);
                editor.openFind();
            }
            case DIGIT1, DIGIT2, DIGIT3, DIGIT4 ->
                tabs.getSelectionModel().select(key.getCode() - KeyCode.DIGIT1.getCode());
            default -> {}
        }
    }

    /** Escape holds a machine that moves, and with Shift it stops the machine in any state. */
    void onEscape(boolean shifted) {
        if (shifted) {
            model.give(TableOrders.stop());
        } else if (model.machine().isMoving()) {
            model.give(TableOrders.hold());
        }
    }

    /** The keys' releases will not be heard. */
    void letGo() {
        jog.letGo();
        down.clear();
    }

    /** Asks about a running job and unsaved changes, then goes on. */
    void beforeClosing(Runnable close) {
        editor.flush();
        if (model.machine().isRunningAJob()) {
            sheets.ask(
                    "Burin",
                    widgets.say("close.running"),
                    sheets.answer(
                            "close.stop",
                            () -> {
                                model.give(TableOrders.stop());
                                files.afterKeepingChanges(close);
                            },
                            "danger"));
        } else {
            files.afterKeepingChanges(close);
        }
    }

    /** Hands the last keystrokes to the document, before the frame is worked out from it. */
    void flush() {
        editor.flush();
    }

    @Override
    public BorderPane node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        panels.forEach(panel -> panel.refresh(now));
        if (opened.in(model.program().opened()) && model.program().source().isPresent()) {
            tabs.getSelectionModel().select(0);
        }
        preview.node().setVisible(!welcome.node().isVisible());
        model.preferences().set(Preferences.TAB, tabs.getSelectionModel().getSelectedIndex());
    }
}
