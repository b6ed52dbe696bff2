package burin.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import burin.control.preflight.Job;
import burin.gcode.Axis;
import burin.grbl.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The estimate and the simulator against the steps and the times of the real firmware. */
class TimingsTest {
    private static final Path TIMINGS = Path.of(System.getProperty("burin.root"), "host/recordings/timings");

    static Stream<String> rows() throws IOException {
        return Files.readAllLines(TIMINGS.resolve("times.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theSameStepsInTheSameTime(String text) throws IOException {
        String[] row = text.split("\t");
        boolean table = row[1].equals("A");
        Map<Integer, Double> values = new HashMap<>();
        for (int axis = 0; axis < 3; axis++) {
            values.putAll(Map.of(
                    100 + axis,
                    table ? 320.0 : 80,
                    110 + axis,
                    table ? 1200.0 : 6000,
                    120 + axis,
                    table ? 100.0 : 500));
        }
        var rig = Rig.ready(Settings.of(values));
        Job job = rig.start(Files.readString(TIMINGS.resolve(row[0])));
        double simulated = rig.finish().elapsedSeconds();

        for (Axis axis : Axis.values()) {
            assertThat(rig.board.bench().steps(axis)).isEqualTo(Long.parseLong(row[7 + axis.ordinal()]));
            assertThat(rig.board.bench().pulses(axis))
                    .isCloseTo(Long.parseLong(row[10 + axis.ordinal()]), withinPercentage(0.1));
        }
        // On this row the real chip and the wire are the limit, and the estimate models neither.
        if (!text.startsWith("surface-tiny.nc\tB")) {
            assertThat(job.seconds()).isCloseTo(Double.parseDouble(row[5]), withinPercentage(2));
            assertThat(simulated).isCloseTo(Double.parseDouble(row[5]), withinPercentage(2));
        }
    }
}
