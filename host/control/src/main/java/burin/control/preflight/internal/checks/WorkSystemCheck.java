package burin.control.preflight.internal.checks;

import burin.control.internal.text.ControlMessages;
import burin.control.preflight.Machine;
import burin.gcode.Code;
import burin.gcode.Finding;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.Offsets;
import burin.gcode.cure.ChosenCure;
import burin.gcode.cure.Cure;
import burin.gcode.cure.Cures;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/** Follows the work systems of a job, and tells when it would cut in another than the one that the operator has chosen. */
public final class WorkSystemCheck {
    private static final double SAME_MM = 0.003;

    private final Machine machine;
    private final NavigableMap<Integer, Code> bySentLine = new TreeMap<>();
    /** Each that the program selects, with the line of the file that first does. */
    private final Map<Code, Integer> named = new LinkedHashMap<>();

    private final Set<Code> cutIn = new LinkedHashSet<>();
    private Code current;
    private double fedMm;

    public WorkSystemCheck(Machine machine) {
        this.machine = machine;
        current = machine.setup().modes().workSystem();
        bySentLine.put(0, current);
    }

    /**
     * Before a block runs.
     *
     * @param fedSoFar in mm, by which a cut since the last call is known */
    public void follow(Instruction instruction, int sent, int line, double fedSoFar) {
        Code system = instruction.code(Code.Group.WORK_SYSTEM);
        if (system != null) {
            named.putIfAbsent(system, line);
            noteCuts(fedSoFar);
            if (cutIn.isEmpty()) {
                // Until its first cut, a job's system is the one that it is about to cut in.
                bySentLine.clear();
            }
            if (system != current || bySentLine.isEmpty()) {
                bySentLine.put(cutIn.isEmpty() ? 0 : sent, system);
            }
            current = system;
        }
    }

    public void noteCuts(double fedSoFar) {
        if (fedSoFar > fedMm) {
            cutIn.add(current);
            fedMm = fedSoFar;
        }
    }

    /** Those that it cuts in, in order, or else the one that it moves in. */
    public List<Code> used() {
        return cutIn.isEmpty() ? List.of(current) : List.copyOf(cutIn);
    }

    /** M2 and M30 select G54 too, and do not count. */
    public Code at(int sentLine) {
        return Objects.requireNonNull(bySentLine.floorEntry(Math.max(0, sentLine)))
                .getValue();
    }

    public void report(Cures cures, Findings findings) {
        Code active = machine.setup().modes().workSystem();
        Code first = used().get(0);
        Offsets offsets = machine.setup().offsets();
        double apart = offsets.origin(first).distanceTo(offsets.origin(active));
        if (!machine.offsetsAreKnown()
                || cutIn.isEmpty()
                || cutIn.contains(active)
                || apart < SAME_MM
                || cures.find(ChosenCure.WorkSystem.class).isPresent()) {
            return;
        }
        Code own = named.keySet().iterator().next();
        findings.add(new Finding(
                named.getOrDefault(first, 1),
                Finding.Severity.WARNING,
                "work-system",
                ControlMessages.say("work-system", first.toString(), active.toString(), Decimals.brief(apart, 1)),
                OptionalInt.empty(),
                named.size() == 1
                        ? List.of(KnownCures.runIn(active.toString()), KnownCures.runIn(own.toString()))
                        : List.of(new Cure(
                                "work-system", own.toString(), "", ControlMessages.say("work-system.as-written")))));
    }
}
