package burin.control.preflight;

import static burin.control.preflight.Scenes.check;
import static burin.control.preflight.Scenes.errors;
import static org.assertj.core.api.Assertions.assertThat;

import burin.gcode.Finding;
import burin.gcode.Modes;
import burin.gcode.Offsets;
import burin.gcode.Point;
import burin.gcode.Setup;
import burin.grbl.Firmware;
import burin.grbl.Setting;
import burin.grbl.Settings;
import org.junit.jupiter.api.Test;

class TravelTest {
    private static Preflight homed(Point g54) {
        var setup = new Setup(Modes.AT_POWER_ON, Offsets.ZERO.with(0, g54), new Point(-1, -1, -1));
        return new Preflight(Machine.of(Firmware.UNO, Settings.STOCK.with(Setting.HOMING, 1), setup)
                .withTravel(new Point(200, 300, 100)));
    }

    @Test
    void aDeepCutFitsOnlyWhenTheWorkOffsetAllowsIt() {
        String scene = "G0 X0 Y0 Z-105 / G1 Z-115 F10 / G0 Z-20";
        assertThat(errors(check(homed(new Point(-100, -150, 17)), scene))).isEmpty();
        assertThat(errors(check(homed(new Point(-100, -150, 10)), scene)))
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.line()).isEqualTo(2);
                    assertThat(error.message().toString()).contains("Z leaves the travel", "5 mm past");
                });
    }

    @Test
    void anArcsBulgeCountsThoughItsEndsAreInside() {
        Preflight machine = homed(new Point(-100, -8, -50));
        assertThat(errors(check(machine, "G0 X0 Y0 Z0 / G3 X20 Y0 I10 F99"))).isEmpty();
        assertThat(errors(check(machine, "G0 X0 Y0 Z0 / G2 X20 Y0 I10 F99")))
                .extracting(Finding::line)
                .containsExactly(2);
    }

    @Test
    void machineCoordinatesAndStoredPlacesAreCheckedWhereTheyGo() {
        Preflight machine = homed(new Point(-100, -100, -50));
        assertThat(errors(check(machine, "G53 G0 Z0 / G28"))).isEmpty();
        assertThat(errors(check(machine, "G0 Z5 / G53 G0 Z5")))
                .extracting(Finding::line)
                .containsExactly(2);
    }

    @Test
    void withoutHomingOnlyTheSizeCanBeJudged() {
        var measured = new Preflight(Machine.STOCK.withTravel(new Point(200, 300, 100)));
        assertThat(errors(check(measured, "G0 X500 / G0 X700"))).isEmpty();
        assertThat(errors(check(measured, "G0 X500 / G0 X700.1")))
                .extracting(Finding::line)
                .containsExactly(2);

        Job doubtful =
                check(new Preflight(Machine.of(Firmware.UNO, Settings.STOCK, Setup.AT_POWER_ON)), "G21 G0 X1 / X300");
        assertThat(doubtful.findings())
                .singleElement()
                .extracting(Finding::severity)
                .isEqualTo(Finding.Severity.WARNING);
    }
}
