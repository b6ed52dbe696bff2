package burin.gcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpreterTest {
    private static Measure run(String blocks) {
        var interpreter = new Interpreter(Setup.AT_POWER_ON, Precision.DOUBLE);
        var measure = new Measure(Point.ZERO);
        for (String block : blocks.split(" ")) {
            interpreter.run(new Instruction().read(Block.of(block)), measure);
        }
        return measure;
    }

    @ParameterizedTest
    @CsvSource({
        "G91G0X1 X1Y2, 2, 2, 0",
        "G20G0X1, 25.4, 0, 0",
        "G10L2P2X5Y6 G55G0X1Y1, 6, 7, 0",
        "G0X10 G10L20P0X2 X3, 11, 0, 0",
        "G0X10 G92X0 X1, 11, 0, 0",
        "G0X10 G92X0 G92.1 X1, 1, 0, 0",
        "G43.1Z-8 G0Z1, 0, 0, -7",
        "G10L2P1X5 G91G53G0X1, 1, 0, 0",
        "G0X3Y4Z5 G30.1 G0X9Y9Z9 G91G30Z1, 9, 9, 5",
        "G10L2P2X5 G55 M2 G0X1, 1, 0, 0"
    })
    void endsWhereTheOffsetsPutIt(String blocks, double x, double y, double z) {
        assertThat(run(blocks).last().distanceTo(new Point(x, y, z))).isLessThan(1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "G17G2X10I5, 0, 0, 0, 10, 5, 0",
        "G17G3X10R5, 0, -5, 0, 10, 0, 0",
        "G18G2X10I5, 0, 0, -5, 10, 0, 0",
        "G19G2Y10J5, 0, 0, 0, 0, 10, 5",
        "G17G2X5Y5R-5, -5, 0, 0, 5, 10, 0"
    })
    void anArcBulgesToTheRightSideInEachPlane(
            String block, double x0, double y0, double z0, double x1, double y1, double z1) {
        Box bounds = run("F100 " + block).feedBounds().orElseThrow();
        assertThat(bounds.min().distanceTo(new Point(x0, y0, z0))).isLessThan(1e-9);
        assertThat(bounds.max().distanceTo(new Point(x1, y1, z1))).isLessThan(1e-9);
    }

    @Test
    void aHelixIsAsLongAsItsUnrolledTriangle() {
        assertThat(run("G3X0Y0Z-3I2F100").feedMm()).isCloseTo(Math.hypot(4 * Math.PI, 3), within(1e-9));
    }

    @Property(tries = 2000, seed = "1")
    void numbersReadAsTheJdkReadsThem(
            @ForAll @LongRange(min = -999_999_999_999_999_999L, max = 999_999_999_999_999_999L) long digits,
            @ForAll @IntRange(min = 0, max = 20) int decimals) {
        String number = BigDecimal.valueOf(digits, decimals).toPlainString();
        assertThat(Block.of("X" + number).value(0)).isEqualTo(Double.parseDouble(number));
    }
}
