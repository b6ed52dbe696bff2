package burin.app.usecase.support;

import java.util.Locale;
import java.util.ResourceBundle;

/** The name and the number of this release. */
public final class Version {
    private Version() {}

    public static String text() {
        return "Burin "
                + ResourceBundle.getBundle("burin.app.release", Locale.ROOT).getString("version");
    }
}
