package burin.app.text;

import burin.gcode.Axis;
import burin.gcode.Box;
import burin.gcode.text.Decimals;
import burin.grbl.Settings;
import burin.workbench.text.WorkbenchMessages;
import burin.workshop.laws.Feeds;
import burin.workshop.laws.Load;
import burin.workshop.stock.Cut;
import burin.workshop.stock.Loads;
import burin.workshop.stock.RoundBar;
import burin.workshop.stock.RoundMachining;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What both faces say about a cut, and about feeds. */
public final class CutText {
    private CutText() {}

    public static List<String> summary(Cut machining, Optional<Loads> loads, Language language) {
        Box box = machining.mounting().stock();
        List<String> lines = new ArrayList<>();
        String origin = machining.mounting().origin().name().toLowerCase(Locale.ROOT);
        if (machining instanceof RoundMachining round) {
            RoundBar bar = round.part().bar();
            lines.add(language.say(
                    "cut.bar." + origin, bar.diameterMm(), bar.along().name(), bar.from(), bar.to()));
        } else {
            lines.add(language.say(
                    "cut.stock." + origin,
                    WorkbenchMessages.size(box.size(), 1),
                    box.max().z()));
        }
        lines.add(language.say("cut.removed", Decimals.brief(machining.removedMm3(), 1), machining.cellMm()));
        loads.map(Loads::peak)
                .ifPresent(peak -> lines.add(
                        peak.powerW() == 0 && machining.removedMm3() > 0
                                ? language.say("cut.no-speed")
                                : language.say(
                                        "cut.peak",
                                        loads.orElseThrow().material().title(),
                                        load(peak, language))));
        return lines;
    }

    public static String load(Load load, Language language) {
        return language.say(
                "cut.load",
                Math.round(load.powerW()),
                Math.round(load.forceN()),
                Decimals.brief(load.torqueNm(), 2),
                load.chipMm());
    }

    /** Without its warnings. */
    public static List<String> feeds(Feeds feeds, Language language) {
        return List.of(
                "S" + Math.round(feeds.rpm()) + " F" + Decimals.brief(feeds.mmPerMin(), 2),
                language.say(
                        "feeds.speed",
                        Decimals.brief(feeds.mPerMin(), 1),
                        Decimals.brief(feeds.wantedMPerMin(), 1),
                        Math.round(feeds.wantedRpm()),
                        feeds.mmPerTurn()),
                load(feeds.load(), language));
    }

    /** The fastest feed of the axis that does the work. */
    public static double fastest(Feeds.Operation operation, Settings settings) {
        return operation == Feeds.Operation.MILL
                ? Math.min(settings.maxMmPerMin(Axis.X), settings.maxMmPerMin(Axis.Y))
                : settings.maxMmPerMin(Axis.Z);
    }
}
