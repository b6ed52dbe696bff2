package burin.app.window.settings;

import burin.app.Language;
import burin.app.window.kit.Kit;
import burin.app.window.kit.Sheets;
import burin.app.window.model.Desk;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** Saves the connected board as a machine profile, under a name. */
public final class ProfileSheet {
    private ProfileSheet() {}

    public static void open(Desk desk, Kit kit, Sheets sheets) {
        if (desk.connector().board().isEmpty()) {
            desk.notices().warn(Language.message("link.none"));
            return;
        }
        TextField name = kit.describe("profile.name", new TextField());
        name.setPromptText(kit.say("profile.name"));
        Label complaint = Sheets.complaint();
        Button save = sheets.attempt("profile.save", complaint, () -> {
            desk.connector().saveProfile(name.getText().strip());
            desk.notices()
                    .confirm(Language.message("profile.saved", name.getText().strip()));
        });
        name.setOnAction(event -> save.fire());
        name.textProperty()
                .addListener((property, was, typed) -> save.setText(kit.say(
                        desk.connector().profileNames().contains(typed.strip()) ? "profile.replace" : "profile.save")));
        sheets.open(
                kit.say("profile.read"), Kit.column(Kit.paragraph(kit.say("profile.about")), name, complaint), save);
        name.requestFocus();
    }
}
