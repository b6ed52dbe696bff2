package burin.workbench.check;

import burin.control.preflight.Job;
import burin.control.preflight.Machine;
import burin.gcode.Setup;
import burin.gcode.Source;
import burin.gcode.text.Refusal;
import burin.gcode.translate.Tooling;
import burin.grbl.Firmware;
import burin.grbl.Settings;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short programs, checked with and without speedups on a fast machine, with " / " between their lines. */
final class SpedUp {
    static final Machine MACHINE = new Machine(
            Firmware.UNO,
            Settings.STOCK.with(Settings.of(Map.of(
                    110, 6000.0, 111, 6000.0, 112, 6000.0, 120, 500.0, 121, 500.0, 122, 500.0, 100, 1000.0, 101, 1000.0,
                    102, 1000.0))),
            Setup.AT_POWER_ON,
            Optional.empty(),
            false,
            false);

    private SpedUp() {}

    static ProgramCheck check(StockSetup stock, Tooling tooling, SpeedupChoice choice) {
        return new ProgramCheck(MACHINE, tooling, JobSpec.AS_WRITTEN.with(stock).with(choice));
    }

    static Source source(String scene) throws Refusal {
        return Source.of("scene", scene.replace(" / ", "\n") + "\n");
    }

    /** The lines to send, with " / " between them. */
    static String text(Job job) {
        return IntStream.range(0, job.program().size())
                .mapToObj(job.program()::line)
                .collect(Collectors.joining(" / "));
    }
}
