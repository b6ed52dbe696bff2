package burin.gcode.translate.internal.dialect;

import burin.gcode.Block;
import burin.gcode.BlockReader;
import burin.gcode.Findings;
import burin.gcode.cure.ChosenCure;
import burin.gcode.cure.Cure;
import burin.gcode.internal.text.GcodeMessages;
import burin.gcode.text.Decimals;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Codes that switch an output of another controller. The user has to say which of this machine's outputs that is. */
public final class OutputSwitches {
    private static final String CODE = "output-switch";
    private static final List<String> OUTPUTS = List.of("spindle", "flood", "none");
    private static final Map<String, String> FAMILIES =
            Map.of("M106", "M106/M107", "M62", "M62-M65", "M11", "M10/M11", "M101", "M101/M103");
    private static final double FULL_PWM = 255;
    private static final int LINES_TO_JUDGE_BY = 5000;

    /**
     * @param output its name, which is that of the code that switches it on
     * @param speed the S that it asks for, or NaN
     */
    private record Switch(String output, boolean on, double speed) {}

    private final Translation translation;
    private final List<ChosenCure.Switch> chosen;
    private final Map<Integer, Boolean> written = new HashMap<>();

    /** The output that a cure with no name has been taken to mean. */
    private String first = "";

    public OutputSwitches(Translation translation) {
        this.translation = translation;
        chosen = translation.cures.all(ChosenCure.Switch.class);
    }

    /** Takes them out of the block, and returns the lines to run before it in their place. */
    public List<String> take(Block block) {
        List<String> lines = new ArrayList<>();
        for (int word = 0; word < block.words(); word++) {
            Switch found = block.letter(word) == 'M' ? switchOf(block, block.value(word)) : null;
            if (found != null && !isTheBoardsOwn(block, word, found)) {
                String name = "M" + Decimals.brief(block.value(word), 0);
                UnknownMCodes.removeWithValues(block, word--, Double.isNaN(found.speed()) ? "PQ" : "PQS");
                lines.addAll(replace(found, name));
            }
        }
        return lines;
    }

    /** An output that the board has is left to it, unless a cure names it. */
    private boolean isTheBoardsOwn(Block block, int word, Switch found) {
        return UnknownMCodes.switchesAnOutputOf(translation.abilities, block, word)
                && chosen.stream().noneMatch(cure -> cure.output().equals(found.output()));
    }

    private @Nullable Switch switchOf(Block block, double number) {
        String pin = block.has('P') ? "P" + Decimals.brief(block.value(block.find('P')), 0) : "";
        double s = block.has('S') ? block.value(block.find('S')) : Double.NaN;
        double share = (Double.isNaN(s) ? 1 : Math.min(1, s / FULL_PWM)) * translation.output.fullSpeed();
        String fan = pin.equals("P0") ? "M106" : "M106" + pin;
        return switch (number % 1 == 0 ? (int) number : -1) {
            case 106 -> new Switch(fan, share > 0, share);
            case 107 -> new Switch(fan, false, Double.NaN);
            case 42 -> pin.isEmpty() ? null : new Switch("M42" + pin, share > 0, share);
            case 62, 63, 64, 65 -> new Switch("M62" + pin, number % 2 == 0, Double.NaN);
            // With no P, these work a clamp.
            case 10, 11 -> pin.isEmpty() ? null : new Switch("M11" + pin, number == 11, Double.NaN);
            case 101, 102, 103 -> new Switch("M101", number == 101, Double.NaN);
            // A pen's servo, which GRBL's plotter builds drive by S.
            case 280, 300 -> Double.isNaN(s) ? null : new Switch("M" + (int) number + pin, true, s);
            default -> null;
        };
    }

    private List<String> replace(Switch found, String name) {
        if (name.equals("M107")
                && !writes(106)
                && chosen.stream().noneMatch(cure -> cure.output().startsWith("M106"))) {
            // Many posts stop a fan that they never start.
            translation.noteOnce("no-effect", name);
            return List.of();
        }
        Optional<String> target = chosenFor(found.output());
        if (target.isEmpty()) {
            List<Cure> cures = Stream.concat(Stream.of(likeliest()), OUTPUTS.stream())
                    .distinct()
                    .map(each -> cure(found.output(), each))
                    .toList();
            translation.findings.add(new RefusedBlock(CODE, label(found.output()))
                    .numbered(name.length() > 3 && name.compareTo("M255") > 0 ? 23 : 20)
                    .offering(cures)
                    .at(translation.line));
            // Followed all the same, or each cut would be said to have no spindle.
            return words(found, likeliest());
        }
        translation.cured(cure(found.output(), target.get()));
        return words(found, target.get());
    }

    private List<String> words(Switch found, String target) {
        double speed = !Double.isNaN(found.speed())
                ? found.speed()
                : translation.programModes.speed > 0 ? translation.programModes.speed : translation.output.fullSpeed();
        return switch (target) {
            case "spindle" -> List.of(found.on() ? "M3S" + Decimals.brief(speed, 1) : "M5");
            case "flood" -> List.of(found.on() ? "M8" : "M9");
            case "mist" -> List.of(found.on() ? "M7" : "M9");
            default -> List.of();
        };
    }

    private Optional<String> chosenFor(String output) {
        Optional<String> unnamed = Optional.empty();
        for (ChosenCure.Switch cure : chosen) {
            if (cure.output().equals(output)) {
                return Optional.of(cure.target());
            }
            if (cure.output().isEmpty()) {
                unnamed = Optional.of(cure.target().isEmpty() ? likeliest() : cure.target());
            }
        }
        // Two outputs on one relay would switch each other off.
        first = first.isEmpty() && unnamed.isPresent() ? output : first;
        return unnamed.filter(target -> first.equals(output) || target.equals("none"));
    }

    /** A program that starts its spindle itself means air or a vacuum. */
    private String likeliest() {
        return writes(3) || writes(4) ? "flood" : "spindle";
    }

    private boolean writes(int code) {
        return written.computeIfAbsent(code, any -> {
            var reader = new BlockReader(translation.source, new Findings());
            var block = new Block();
            return IntStream.rangeClosed(1, Math.min(translation.source.lineCount(), LINES_TO_JUDGE_BY))
                    .anyMatch(line -> reader.read(line, block) && block.find('M', code) >= 0);
        });
    }

    private static Cure cure(String output, String target) {
        return new Cure(CODE, output + ":" + target, "", GcodeMessages.say("cure.output." + target, label(output)));
    }

    /** With the codes that switch it off. */
    private static String label(String output) {
        String code = output.replaceFirst("P.*", "");
        return (FAMILIES.getOrDefault(code, code) + " " + output.substring(code.length())).strip();
    }
}
