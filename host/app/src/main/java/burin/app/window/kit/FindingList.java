package burin.app.window.kit;

import burin.gcode.Finding;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;

/** Lists of findings, each with its whole text. */
public final class FindingList {
    private FindingList() {}

    public static ListView<Finding> create(Kit kit) {
        ListView<Finding> list = kit.describe("findings.list", Kit.styled(new ListView<>(), "findings"));
        list.setPlaceholder(kit.label("findings.none", "text-muted"));
        list.setCellFactory(view -> new Cell(kit));
        return list;
    }

    public static FontIcon icon(Finding.Severity severity) {
        return Kit.styled(
                new FontIcon(
                        switch (severity) {
                            case ERROR -> MaterialDesignC.CLOSE_CIRCLE;
                            case WARNING -> MaterialDesignA.ALERT;
                            case NOTE -> MaterialDesignI.INFORMATION_OUTLINE;
                        }),
                "is-" + severity.name().toLowerCase(Locale.ROOT));
    }

    private static final class Cell extends ListCell<Finding> {
        private final Kit kit;

        Cell(Kit kit) {
            this.kit = kit;
            setWrapText(true);
            setPrefWidth(0);
            setAlignment(Pos.TOP_LEFT);
        }

        @Override
        protected void updateItem(Finding finding, boolean empty) {
            super.updateItem(finding, empty);
            setText(empty ? null : kit.say("findings.line", finding.line(), finding.message()));
            setGraphic(empty ? null : icon(finding.severity()));
        }
    }
}
