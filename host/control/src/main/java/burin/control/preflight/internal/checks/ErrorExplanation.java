package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.gcode.Arc;
import burin.gcode.Block;
import burin.gcode.Interpreter;
import burin.gcode.Source;
import burin.gcode.text.Decimals;
import burin.gcode.text.Message;
import burin.grbl.Firmware;
import burin.grbl.GrblError;
import burin.grbl.Rules;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says where in a line GRBL's error lies, what probably caused it, and what to do. */
final class ErrorExplanation {
    private static final int LONGEST_QUOTE = 16;

    /** The rest of a line that would be words, if each O in it were a zero. */
    private static final Pattern WORDS_WITH_AN_O =
            Pattern.compile("([GMXYZIJK][-+]?O[O0-9.]*)([A-NP-Z][-+]?[O0-9.]+)*");

    private final Source source;
    private final Firmware firmware;
    private final Rules rules;

    ErrorExplanation(Source source, Firmware firmware, Rules rules) {
        this.source = source;
        this.firmware = firmware;
        this.rules = rules;
    }

    /** For the block that the rules have just refused. */
    Message explain(GrblError error, Block block, int line) {
        int word = rules.faultyWord();
        Message hint = word < 0 ? aboutTheBlock(error, block) : aboutAWord(error, block, word);
        Message advice = hint == null ? error.meaning() : hint;
        int origin = word < 0 ? -1 : block.origin(block.start(word));
        // A line of another file has its place there.
        if (origin < source.start(line) || origin >= source.end(line)) {
            return word >= 0 && word < block.words()
                    ? ControlMessages.say("refused.named", error.number(), advice, block.word(word))
                    : ControlMessages.say("refused", error.number(), advice);
        }
        String quote =
                word < block.words() ? block.word(word) : block.toString().substring(block.start(word));
        String brief = quote.length() > LONGEST_QUOTE ? quote.substring(0, LONGEST_QUOTE) + "…" : quote;
        return ControlMessages.say(
                "refused.word", error.number(), advice, brief.replaceAll("\\p{Cc}", "?"), source.column(line, origin));
    }

    private @Nullable Message aboutTheBlock(GrblError error, Block block) {
        Interpreter grbl = rules.interpreter();
        Arc arc = grbl.arc();
        if (error == GrblError.LINE_TOO_LONG) {
            return ControlMessages.say("hint.long", firmware.longestLine());
        }
        if (error == GrblError.RADIUS_TOO_SMALL) {
            return ControlMessages.say("hint.radius", Decimals.brief(arc.chordLength(), 4));
        }
        if (error != GrblError.BAD_TARGET) {
            return null;
        }
        if (grbl.nextMotion().isProbe() || block.has('R')) {
            return ControlMessages.say(grbl.nextMotion().isProbe() ? "hint.probe-here" : "hint.r-circle");
        }
        return ControlMessages.say("hint.off-circle", Math.abs(arc.endRadius() - arc.radius()));
    }

    private static @Nullable Message aboutAWord(GrblError error, Block block, int word) {
        int at = block.start(word);
        char first = block.charAt(at);
        char second = block.charAt(at + 1);
        boolean isWord = word < block.words();
        boolean afterNumber = word > 0 && block.origin(at) == block.origin(at - 1) + 1;
        if (first == ',' && word > 0 && Character.isDigit(second)) {
            return ControlMessages.say(
                    "hint.comma",
                    block.word(word - 1) + "."
                            + block.toString().substring(at + 1).split("[^0-9]", 2)[0]);
        }
        if ((first == 'O' && afterNumber)
                || (!isWord && hasAnOForAZero(block.toString().substring(at)))) {
            return ControlMessages.say("hint.letter-o");
        }
        if (first == 'E' && isWord && afterNumber) {
            return ControlMessages.say("hint.exponent");
        }
        if (first == '#' || second == '#' || second == '[') {
            return ControlMessages.say("hint.parameters");
        }
        if (!isWord && Character.isLetter(first) && Character.isLetter(second)) {
            return ControlMessages.say("hint.text");
        }
        if (isWord && first == 'G' && error == GrblError.WHOLE_NUMBER_EXPECTED && block.value(word) % 1 == 0) {
            // GRBL keeps eight bits of the number, and takes the rest for decimals.
            return GrblError.UNSUPPORTED.meaning();
        }
        if (isWord && first == 'M' && block.value(word) > 255) {
            return GrblError.UNSUPPORTED.meaning();
        }
        if (isWord && first == 'R' && error == GrblError.UNUSED_WORD) {
            return ControlMessages.say("hint.unused-r");
        }
        return isWord && error == GrblError.UNSUPPORTED ? aboutACode(first, block.value(word)) : null;
    }

    /** With no digit at all it is more likely a title, such as MOTO. */
    private static boolean hasAnOForAZero(String rest) {
        return rest.matches(".O([^A-Z].*)?")
                || (rest.length() < 200 && WORDS_WITH_AN_O.matcher(rest).matches() && rest.matches("G.*|.*[0-9].*"));
    }

    private static @Nullable Message aboutACode(char letter, double number) {
        int whole = (int) number;
        if (letter == 'G' && (whole == 41 || whole == 42)) {
            return ControlMessages.say("hint.compensation");
        }
        if (letter == 'G' && (whole == 73 || (whole >= 81 && whole <= 89))) {
            return ControlMessages.say("hint.cycle");
        }
        if (letter == 'A' || letter == 'B' || letter == 'C' || letter == 'E') {
            return ControlMessages.say(
                    letter == 'C' ? "hint.chamfer" : letter == 'E' ? "hint.extruder" : "hint.rotary");
        }
        if (letter == 'U' || letter == 'V' || letter == 'W') {
            return ControlMessages.say("hint.other-axis");
        }
        boolean translated =
                letter == 'D' || letter == 'H' || (letter == 'M' && number == 6) || (letter == 'G' && number == 64);
        return translated ? ControlMessages.say("hint.translated") : null;
    }
}
