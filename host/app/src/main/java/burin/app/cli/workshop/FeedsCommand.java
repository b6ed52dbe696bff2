package burin.app.cli.workshop;

import burin.app.cli.options.MachineOptions;
import burin.app.cli.options.ProgramOptions;
import burin.app.cli.terminal.Exit;
import burin.app.cli.terminal.Json;
import burin.app.cli.terminal.Terminal;
import burin.app.text.CutText;
import burin.app.text.Language;
import burin.control.store.Home;
import burin.control.store.Profile;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tool;
import burin.workbench.check.MaterialFile;
import burin.workshop.laws.Feeds;
import burin.workshop.laws.Material;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "feeds")
public final class FeedsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "mill|drill|tap|turn", descriptionKey = "operation")
    Feeds.@Nullable Operation operation;

    @Option(names = "--material", paramLabel = "NAME")
    String material = MaterialFile.USUAL;

    @Option(names = "--diameter", paramLabel = "MM")
    @Nullable
    Double diameter;

    @Option(names = "--teeth", paramLabel = "N")
    int teeth;

    @Option(names = "--carbide")
    boolean carbide;

    @Option(
            names = {"--pitch", "--advance"},
            paramLabel = "MM",
            descriptionKey = "advance")
    double advance;

    @Option(names = "--depth", paramLabel = "MM")
    double depth;

    @Option(names = "--width", paramLabel = "MM")
    double width;

    @Option(names = "--define", paramLabel = "KC,SPEED,TOOTH")
    @Nullable
    String definition;

    @Option(names = "--json")
    boolean json;

    @Mixin
    MachineOptions machine = new MachineOptions();

    public FeedsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws Refusal {
        var file = new MaterialFile(Home.ofUser());
        if (definition != null) {
            if (material.equals(MaterialFile.USUAL)) {
                throw new Exit(Exit.USAGE, Language.message("usage.missing", "--material"));
            }
            double[] figures = ProgramOptions.numbers("--define", definition, 3, 3);
            file.add(Material.own(material, new Material.Grade(figures[0], figures[1], figures[2])));
            terminal.remark(terminal.say("material.saved", material));
        }
        if (operation != null || diameter != null) {
            advise(
                    operation == null ? Feeds.Operation.MILL : operation,
                    file.load().named(material));
        } else if (definition == null) {
            file.load().all().forEach(this::list);
        }
        return Exit.DONE;
    }

    private void list(Material each) {
        String title = terminal.language().say(each.title());
        if (json) {
            Json.print(terminal, out -> {
                out.writeStringProperty("material", each.name());
                out.writeStringProperty("title", title);
            });
        } else {
            terminal.result(
                    each.name() + " ".repeat(Math.max(2, 26 - each.name().length())) + title);
        }
    }

    private void advise(Feeds.Operation work, Material cut) throws Refusal {
        if (diameter == null) {
            throw new Exit(Exit.USAGE, Language.message("usage.missing", "--diameter"));
        }
        Profile profile = machine.profile();
        var tool = new Tool(
                1,
                work == Feeds.Operation.MILL ? Tool.Shape.FLAT : Tool.Shape.DRILL,
                diameter,
                0,
                teeth,
                0,
                0,
                carbide);
        double fastest = machine.name == null && machine.settings == null
                ? Double.MAX_VALUE
                : CutText.fastest(work, profile.settings());
        Feeds feeds = Feeds.of(
                new Feeds.Question(work, cut, tool, advance, depth, width),
                profile.tooling().capacity(),
                fastest);
        List<String> warnings =
                feeds.warnings().stream().map(terminal.language()::say).toList();
        if (!json) {
            CutText.feeds(feeds, terminal.language()).forEach(terminal::result);
            warnings.forEach(terminal::result);
            terminal.result(terminal.say("cut.estimates"));
            return;
        }
        Json.print(terminal, out -> {
            out.writeStringProperty("material", cut.name());
            Json.number(out, "rpm", feeds.rpm(), 1);
            Json.number(out, "mmPerMin", feeds.mmPerMin(), 2);
            Json.number(out, "mmPerTurn", feeds.mmPerTurn(), 4);
            Json.number(out, "mPerMin", feeds.mPerMin(), 2);
            Json.number(out, "wantedRpm", feeds.wantedRpm(), 1);
            Json.number(out, "powerW", feeds.load().powerW(), 1);
            Json.number(out, "forceN", feeds.load().forceN(), 1);
            Json.number(out, "torqueNm", feeds.load().torqueNm(), 3);
            out.writeArrayPropertyStart("warnings");
            warnings.forEach(out::writeString);
            out.writeEndArray();
        });
    }
}
