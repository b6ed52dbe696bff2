package burin.app.window.preview;

import burin.app.picture.Colouring;
import burin.app.picture.DrawnJob;
import burin.app.picture.Painter;
import burin.app.picture.Palette;
import burin.app.picture.PartialPath;
import burin.app.picture.PictureSpec;
import burin.app.picture.Projection;
import burin.app.text.Language;
import burin.app.window.model.Preferences;
import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Panel;
import burin.app.window.widgets.Widgets;
import burin.control.Progress;
import burin.control.Status;
import burin.control.preflight.Machine;
import burin.gcode.Point;
import burin.workbench.ProgramOrders;
import burin.workbench.machine.LinkState;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The path, the tool on it, and the controls of the view. */
public final class PreviewPanel implements Panel {
    /** A check that is over sooner than this shows no progress bar, which would only flicker. */
    private static final long PATIENCE_NANOS = 300_000_000;

    private final WindowModel model;
    private final Widgets widgets;
    private final PictureView pictureView;
    private final Camera camera;
    private final PlaybackSlider player;
    private final PartBar partBar;
    private final MenuButton colouring;
    private final ProgressBar checked;
    private final VBox checking;
    private final VBox root;
    private final ChangeDetector opened = new ChangeDetector();
    private long idleAt;

    public PreviewPanel(WindowModel model, Widgets widgets) {
        this.model = model;
        this.widgets = widgets;
        pictureView = new PictureView(model.notices());
        pictureView.setId("picture");
        pictureView.setAccessibleText(widgets.say("preview.picture"));
        pictureView.setFocusTraversable(true);
        pictureView.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && event.getButton() == MouseButton.PRIMARY) {
                pictureView.pick(event.getX(), event.getY(), model.selection()::pick);
            }
        });
        camera = new Camera(pictureView);
        player = new PlaybackSlider(model, widgets);
        partBar = new PartBar(model, widgets, pictureView);

        HBox tools = Widgets.styled(Widgets.row(), "strip");
        for (Projection.Side side : Projection.Side.values()) {
            tools.getChildren().add(widgets.button("view." + name(side), () -> camera.look(side), "flat"));
        }
        colouring = widgets.describe(
                "preview.colouring",
                Widgets.styled(new MenuButton("", new FontIcon(MaterialDesignP.PALETTE_OUTLINE)), "flat"));
        for (Colouring each : Colouring.values()) {
            colouring
                    .getItems()
                    .add(Widgets.item(
                            widgets.say("colouring." + name(each)),
                            () -> model.preferences().set(Preferences.COLOURING, each)));
        }
        tools.getChildren()
                .addAll(
                        widgets.iconButton("view.fit", MaterialDesignF.FIT_TO_SCREEN_OUTLINE, camera::fit, "flat"),
                        Widgets.gap(),
                        colouring);

        checked = widgets.describe("preview.checking", Widgets.wide(new ProgressBar(0)));
        checking = Widgets.styled(
                Widgets.column(
                        widgets.label("preview.checking"), checked, widgets.button("preview.cancel", this::cancel)),
                "sheet",
                "checking");
        checking.setId("checking");
        StackPane.setAlignment(checking, Pos.TOP_RIGHT);
        checking.setMaxHeight(Region.USE_PREF_SIZE);
        root = new VBox(tools, Widgets.tall(new StackPane(pictureView, partBar.node(), checking)), player.node());
        camera.whenMoved(() -> pictureView.show(shot()));
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private void cancel() {
        if (model.program().isEdited()) {
            model.notices().warn(Language.message("preview.cannot-cancel"));
        } else {
            model.give(ProgramOrders.close());
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh(long now) {
        if (opened.in(model.program().opened())) {
            camera.fit();
        }
        player.refresh(now);
        partBar.refresh();
        boolean working = model.program().isLoading() || model.now().check().isChecking();
        idleAt = working && idleAt != 0 ? idleAt : now;
        checking.setVisible(now - idleAt > PATIENCE_NANOS);
        checked.setProgress(
                model.program().isLoading() ? 0 : model.now().check().progress());
        colouring.setText(widgets.say("colouring." + name(model.preferences().get(Preferences.COLOURING))));
        pictureView.show(shot());
    }

    private PictureSpec shot() {
        Optional<DrawnJob> subject = model.picture().drawn();
        Optional<Status> status = model.machine().status();
        Optional<PlaybackSlider.Moment> moment = player.moment();
        Point origin = subject.map(present -> present.job().origin())
                .or(() -> status.map(Status::origin))
                .orElse(Point.ZERO);
        Optional<PartialPath> draft = model.picture().draft();
        Projection view = camera.follow(subject.map(DrawnJob::frame)
                .or(() -> draft.map(PartialPath::frame))
                .orElse(Painter.emptyFrame(origin)));
        Preferences preferences = model.preferences();
        var look = new PictureSpec.Look(
                preferences.get(Preferences.DARK) ? Palette.DARK : Palette.LIGHT,
                preferences.get(Preferences.COLOURING),
                preferences.unitMm(),
                camera.isAtRest(),
                pictureView.density() * (pictureView.getHeight() > 700 ? 1.25 : 1));
        Optional<Progress> running =
                model.now().progress().filter(progress -> !progress.stage().isOver());
        // After a new zero the job is drawn where it was checked, and the tool is drawn on it.
        Point shift = running.flatMap(any -> model.machine().link())
                .map(LinkState::shift)
                .orElse(Point.ZERO);
        return new PictureSpec(
                subject,
                view,
                look,
                origin,
                model.machine()
                        .board()
                        .or(() -> subject.map(present -> present.job().machine()))
                        .flatMap(Machine::reach),
                moment.map(PlaybackSlider.Moment::tool)
                        .or(() -> status.flatMap(Status::position).map(place -> place.minus(shift))),
                moment.map(PlaybackSlider.Moment::movesDone)
                        .or(() -> running.map(Progress::movesDone))
                        .orElse(-1),
                running.isPresent() ? 0 : model.selection().line(),
                draft,
                partBar.showsThePart());
    }
}
