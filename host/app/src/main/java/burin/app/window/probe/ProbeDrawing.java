package burin.app.window.probe;

import burin.app.window.widgets.Sketch;
import burin.workbench.machine.ProbeRoutine;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;

/** Where to put the tool for a routine, and the way that it goes. */
final class ProbeDrawing {
    private static final double MIDDLE = Sketch.SIZE / 2;

    private final Sketch sketch = new Sketch();

    private ProbeDrawing() {}

    static Node of(ProbeRoutine routine, int side) {
        var drawing = new ProbeDrawing();
        switch (routine) {
            case Z -> drawing.fromTheSide(new Rectangle(12, 112, 126, 30), new Rectangle(45, 100, 60, 12));
            case REFERENCE, LENGTH ->
                drawing.fromTheSide(new Rectangle(62, 108, 26, 34), new Rectangle(54, 100, 42, 8));
            case EDGE -> drawing.edge(side);
            case CORNER -> drawing.corner(side);
            case BORE -> drawing.bore();
        }
        return new Group(drawing.sketch.shapes);
    }

    private void fromTheSide(Shape base, Shape plate) {
        sketch.add(base, "sketch-work");
        sketch.add(plate, "sketch-plate");
        sketch.add(new Rectangle(58, 8, 34, 20), "sketch-work");
        sketch.add(new Rectangle(68, 28, 14, 34), "sketch-tool");
        sketch.arrow(MIDDLE, 66, MIDDLE, 98);
    }

    private void edge(int side) {
        sketch.add(new Rectangle(88, 15, 52, 120), "sketch-work");
        sketch.add(new Circle(32, MIDDLE, 10), "sketch-tool");
        sketch.arrow(46, MIDDLE, 86, MIDDLE);
        sketch.shapes.setRotate(new double[] {0, 180, 270, 90}[side]);
    }

    private void corner(int side) {
        sketch.add(new Rectangle(50, 10, 90, 90), "sketch-work");
        sketch.add(new Circle(72, 78, 10), "sketch-tool");
        sketch.add(new Circle(50, 100, 4), "sketch-plate");
        sketch.arrow(12, 78, 48, 78);
        sketch.arrow(72, 138, 72, 102);
        sketch.shapes.setScaleX(side % 2 == 0 ? 1 : -1);
        sketch.shapes.setScaleY(side < 2 ? 1 : -1);
    }

    private void bore() {
        sketch.add(Shape.subtract(new Rectangle(10, 10, 130, 130), new Circle(MIDDLE, MIDDLE, 50)), "sketch-work");
        sketch.add(new Circle(MIDDLE, MIDDLE, 10), "sketch-tool");
        for (int way = -1; way <= 1; way += 2) {
            sketch.arrow(MIDDLE + 14 * way, MIDDLE, MIDDLE + 48 * way, MIDDLE);
            sketch.arrow(MIDDLE, MIDDLE + 14 * way, MIDDLE, MIDDLE + 48 * way);
        }
    }
}
