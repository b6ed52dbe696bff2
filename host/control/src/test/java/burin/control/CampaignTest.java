package burin.control;

import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.text.Decimals;
import burin.gcode.text.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded jobs with faults, each resumed to its end and judged on the table's true path. {@code -Djobs=10000} runs them all. */
class CampaignTest {
    @TempDir
    Path home;

    @Test
    void everyJobComesToItsEndWithNothingSkippedAndNoStrayMove() {
        int first = Integer.getInteger("first", 1);
        int jobs = Integer.getInteger("jobs", 40);
        List<String> wrongs = new ArrayList<>();
        List<Double> caught = new ArrayList<>();
        List<Double> uncaught = new ArrayList<>();
        List<Double> noisy = new ArrayList<>();
        int resumes = 0;
        int gaps = 0;
        int warned = 0;
        int needlessly = 0;
        for (int seed = first; seed < first + jobs; seed++) {
            var trial = new Trial(seed, home);
            try {
                trial.run();
            } catch (Refusal | RuntimeException | AssertionError e) {

                trial.wrongs.add(0, e.toString().replace('\n', ' '));
            }
            if (!trial.wrongs.isEmpty()) {
                wrongs.add("seed " + seed + ": " + trial.wrongs + " after " + trial.story);
            }
            caught.addAll(trial.caughtMm);
            uncaught.addAll(trial.uncaughtMm);
            noisy.addAll(trial.noisyMm);
            resumes += trial.resumes;
            gaps += trial.gapAfterDamage ? 1 : 0;
            warned += trial.warned ? 1 : 0;
            needlessly += trial.warnedOfASoundLink ? 1 : 0;
        }
        System.out.println(jobs + " jobs, " + resumes + " resumes, " + wrongs.size()
                + " wrong. Off the path by a wrong digit: caught " + spread(caught) + ", not caught "
                + spread(uncaught) + "; under noise " + spread(noisy) + "; " + gaps + " left a gap; " + warned
                + " ended with lines to inspect, " + needlessly + " of them on a sound link");
        assertThat(String.join("\n", wrongs)).isEmpty();
        assertThat(resumes).isGreaterThanOrEqualTo(jobs / 2);
        // At 1200 mm/min the table goes 2 mm between two reports, and brakes in 2 more. Under noise a report or the
        // hold may be lost too.
        assertThat(caught).as("strays by a wrong digit that stopped the job").allMatch(mm -> mm < 4);
        assertThat(uncaught).as("strays by a wrong digit that did not").allMatch(mm -> mm < 0.2);
        assertThat(noisy).as("strays under noise").allMatch(mm -> mm < 14);
        assertThat(needlessly).as("jobs on a sound link with lines to inspect").isZero();
    }

    private static String spread(List<Double> mm) {
        List<Double> sorted = mm.stream().sorted().toList();
        return mm.isEmpty()
                ? "0"
                : mm.size() + " (median " + Decimals.brief(sorted.get(mm.size() / 2), 2) + " mm, worst "
                        + Decimals.brief(sorted.get(mm.size() - 1), 2) + " mm)";
    }
}
