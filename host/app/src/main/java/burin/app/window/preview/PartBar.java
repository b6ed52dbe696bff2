package burin.app.window.preview;

import burin.app.window.model.WindowModel;
import burin.app.window.widgets.ChangeDetector;
import burin.app.window.widgets.Widgets;
import burin.gcode.Point;
import burin.gcode.text.Decimals;
import burin.workshop.stock.Cut;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** Lies over the picture of a job that has been cut: it switches between path and part, and reads the depth under the pointer. */
final class PartBar {
    private final WindowModel model;
    private final Widgets widgets;
    private final ToggleButton part;
    private final Label depth = Widgets.styled(new Label(), "depth");
    private final HBox root;
    private final ChangeDetector described = new ChangeDetector();

    PartBar(WindowModel model, Widgets widgets, PictureView pictureView) {
        this.model = model;
        this.widgets = widgets;
        part = widgets.hint(
                "preview.part.hint",
                Widgets.rigid(
                        new ToggleButton(widgets.say("preview.part"), new FontIcon(MaterialDesignC.CUBE_OUTLINE))));
        part.setId("preview-part");
        depth.setId("depth");
        depth.visibleProperty().bind(depth.textProperty().isNotEmpty());
        root = Widgets.styled(Widgets.row(part, depth), "padded");
        root.setMaxHeight(Region.USE_PREF_SIZE);
        root.setPickOnBounds(false);
        depth.setMouseTransparent(true);
        StackPane.setAlignment(root, Pos.TOP_LEFT);
        pictureView.setOnMouseMoved(event -> {
            if (showsThePart()) {
                pictureView.measure(event.getX(), event.getY(), this::show);
            }
        });
    }

    private Optional<Cut> machining() {
        return model.picture().drawn().flatMap(drawn -> drawn.cut().machining());
    }

    private void show(Optional<Point> place) {
        double unitMm = model.preferences().unitMm();
        depth.setText(place.flatMap(at -> machining()
                        .map(cut -> widgets.say(
                                "preview.depth",
                                Decimals.fixed((cut.mounting().stock().max().z() - at.z()) / unitMm, 3)
                                        + (unitMm == 1 ? " mm" : " in"),
                                Decimals.fixed(at.x() / unitMm, 2),
                                Decimals.fixed(at.y() / unitMm, 2))))
                .orElse(""));
    }

    Node node() {
        return root;
    }

    boolean showsThePart() {
        return part.isSelected() && root.isVisible();
    }

    void refresh() {
        if (described.in(model.program().spec().stock())) {
            part.setSelected(model.program().spec().stock().guesses());
        }
        root.setVisible(machining().isPresent());
        if (!showsThePart()) {
            depth.setText("");
        }
    }
}
