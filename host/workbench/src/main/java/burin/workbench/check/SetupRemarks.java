package burin.workbench.check;

import burin.gcode.Modes;
import burin.gcode.Point;
import burin.gcode.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What a program's comments say of its stock and its tools in plain words, as people write them. It is too loose to cut by, and
 * only serves to doubt what was typed.
 *
 * @param diametersMm of every tool that they mention
 * @param undercuts whether they mention a tool that is wider than its neck
 */
record SetupRemarks(List<Double> diametersMm, boolean undercuts, Optional<Point> stockSize, boolean zeroOnTheBed) {
    private static final int MOST_LINES = 200_000;
    private static final int LONGEST_LINE = 200;
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,4})?)";
    private static final Pattern COMMENT = Pattern.compile("[(;].*");
    private static final Pattern TOOL = Pattern.compile(
            "tool\\b|mill\\b|cutter|\\bbit\\b|drill\\b|outil|fraise\\b|foret|fräser|bohrer|fresa\\b|broca");

    /** As in 1/8", 6 mm or Ø6. */
    private static final Pattern SIZE = Pattern.compile(
            "(?<![-\\d.,/z])(?:(\\d{1,2})/(\\d{1,2}) ?(?:\"|in)|" + NUMBER + " ?(mm|\"|inch))(?! ?(?:/|deep|de prof))"
                    + "|(?:ø|\\bd|\\bdia\\w*) ?" + NUMBER + "(?![\\d.,]* ?(?:mm|\"|in))");

    private static final Pattern UNDERCUT = Pattern.compile(
            "\\bt[- ]?slot|slot (mill|cutter)|dove ?tail|keyhole|lollipop|woodruff|thread mill|undercut|slitting"
                    + "|aronde|fraise (en|à) t\\b|rainure en t\\b|t-nut|schwalben");
    private static final Pattern STOCK = Pattern.compile("(?:stock|blank|material|brut|rohteil)\\D{0,12}" + NUMBER
            + " ?[x×*] ?" + NUMBER + " ?[x×*] ?" + NUMBER + "(?![\\d.,]* ?(?:\"|in))");
    private static final Pattern BED = Pattern.compile(
            "(z ?0|z[ -]z[eé]ro|z[eé]ro z|z origin|origine z)\\b.{0,24}\\b(bed|table|spoilboard|bottom of|dessous|martyr)");

    static SetupRemarks of(Source source) {
        List<String> comments = IntStream.rangeClosed(1, Math.min(MOST_LINES, source.lineCount()))
                .filter(line -> source.end(line) - source.start(line) < LONGEST_LINE)
                .mapToObj(line -> COMMENT.matcher(source.line(line)))
                .filter(Matcher::find)
                .map(found -> found.group().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        return new SetupRemarks(
                comments.stream()
                        .filter(TOOL.asPredicate())
                        .flatMap(text -> SIZE.matcher(text).results())
                        .map(SetupRemarks::diameterOf)
                        .toList(),
                comments.stream().anyMatch(UNDERCUT.asPredicate()),
                comments.stream()
                        .flatMap(text -> STOCK.matcher(text).results())
                        .findFirst()
                        .map(size -> new Point(number(size.group(1)), number(size.group(2)), number(size.group(3)))),
                comments.stream().anyMatch(BED.asPredicate()));
    }

    private static double diameterOf(MatchResult size) {
        if (size.group(1) != null) {
            return Modes.MM_PER_INCH * number(size.group(1)) / number(size.group(2));
        }
        return size.group(3) == null
                ? number(size.group(5))
                : number(size.group(3)) * (size.group(4).equals("mm") ? 1 : Modes.MM_PER_INCH);
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
