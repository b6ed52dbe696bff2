package burin.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Seeded days of what a user does, judged after each order by the table's true path. {@code -Ddays=10000 -Dfirst=N} runs more, and
 * {@code -Dsteps=} replays one that has failed.
 */
class DayTest {
    private static final int ORDERS = 30;

    @TempDir
    Path home;

    private int finished;
    private int resumed;

    @Test
    void noRuleIsBrokenWhateverIsDoneInWhateverOrder() throws IOException {
        int first = Integer.getInteger("first", 1);
        int days = Integer.getInteger("days", 60);
        List<String> broken = new ArrayList<>();
        for (int seed = first; seed < first + days && broken.size() < Integer.getInteger("failures", 3); seed++) {
            List<Day.Step> steps = new ArrayList<>(replayed());
            if (play(seed, steps, steps.isEmpty()).isPresent()) {
                broken.add(shrunk(seed, steps));
            }
        }

        System.out.println(days + " days: " + finished + " jobs finished, " + resumed + " resumes");
        assertThat(String.join("\n", broken)).isEmpty();
        assertThat(Math.min(finished, resumed)).isGreaterThanOrEqualTo(days / 2);
    }

    private static List<Day.Step> replayed() {
        return Pattern.compile("(\\w+):(\\d+)")
                .matcher(System.getProperty("steps", ""))
                .results()
                .map(step -> new Day.Step(Day.Act.valueOf(step.group(1)), Integer.parseInt(step.group(2))))
                .toList();
    }

    /** Returns the rule that is broken. A fresh day adds its steps to the list as it chooses them. */
    private Optional<String> play(int seed, List<Day.Step> steps, boolean isFresh) throws IOException {
        Path folder = Files.createTempDirectory(home, "day");
        var choice = new Random(new SplittableRandom(-seed).nextLong());
        try (var day = new Day(seed, folder)) {
            for (int index = 0; index < (isFresh ? ORDERS + 1 : steps.size()); index++) {
                if (isFresh) {
                    steps.add(index == ORDERS ? new Day.Step(Day.Act.FINISH, 0) : day.choose(choice));
                }
                day.take(steps.get(index));
            }
            if (isFresh) {
                finished += day.finished;
                resumed += day.resumed;
            }
            return Optional.empty();
        } catch (AssertionError | Refusal | RuntimeException e) {
            return Optional.of(e.toString().replaceAll("\\s+", " "));
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    /** Leaves out one step after another for as long as a rule is still broken. */
    private String shrunk(int seed, List<Day.Step> failing) throws IOException {
        List<Day.Step> steps = failing;
        for (int before = Integer.MAX_VALUE; steps.size() < before; ) {
            before = steps.size();
            for (int index = before - 1; index >= 0; index--) {
                List<Day.Step> fewer = new ArrayList<>(steps);
                fewer.remove(index);
                steps = play(seed, fewer, false).isPresent() ? fewer : steps;
            }
        }
        var shop = new Shop(new Random(new SplittableRandom(seed).nextLong()));
        return "-Dfirst=" + seed + " -Ddays=1 -Dsteps=" + steps.toString().replaceAll("[\\[\\] ]", "") + " ("
                + shop.kind + (shop.homes ? ", homes" : "") + "): "
                + play(seed, steps, false).orElseThrow();
    }
}
