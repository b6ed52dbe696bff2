package burin.gcode.translate;

import burin.gcode.Block;
import burin.gcode.Box;
import burin.gcode.Findings;
import burin.gcode.Setup;
import burin.gcode.Source;
import burin.gcode.cure.Cures;
import burin.gcode.translate.internal.context.Translation;
import burin.gcode.translate.internal.dialect.DialectDetection;
import burin.gcode.translate.internal.rewrite.ProgramReader;
import java.util.Optional;
import java.util.OptionalDouble;

/** Rewrites what a plain controller would refuse into what it accepts, and reports each change. */
public final class Translator {
    /** What a controller can do beyond plain GRBL. */
    public interface Abilities {
        Abilities NONE = new Abilities() {};

        default boolean turnsA() {
            return false;
        }

        /** Whether M62 to M65 can switch this output. */
        default boolean hasOutput(int number) {
            return false;
        }

        /** Whether another M code may be passed on as it is. */
        default boolean takes(int mCode) {
            return false;
        }
    }

    /** A mistake that only shows once the whole program has been read, and so is cured in a second reading. */
    public enum Slip {
        /** A feed that cuts with the spindle off. */
        SPINDLE_OFF,
        /** No mistake: the tool comes down to be set by hand, so nothing may turn it. */
        TOUCH_OFF,
        NO_SPEED,
        NO_TOOL_CHANGE,
        RAPID_DRILL,
        LOW_RETRACT
    }

    /** Takes the translated blocks. */
    public interface Output {
        void block(Block block, int sourceLine);

        /** The machine is to stand still until the operator has fitted a tool. 0 is a tool with no number. */
        void toolChange(int tool, int sourceLine);

        /** The controller's state after the blocks so far. */
        Setup setup();

        /** The highest machine Z that those blocks have gone to. */
        double highestZ();

        /** Whether the controller knows M7. */
        boolean hasMist();

        /** Hears, now and then, how far the work has come. */
        void reached(int sourceLine);

        /** The comment that goes with the next pause or tool change. */
        void remark(String comment);

        default Abilities abilities() {
            return Abilities.NONE;
        }

        /** The program comes to this line, which may send nothing. */
        default void entering(int sourceLine) {}

        /** False when the work offsets in {@link #setup} are zero only for want of better. */
        default boolean knowsOffsets() {
            return true;
        }

        /** Then nothing needs time to run up, and a wait would burn a hole. */
        default boolean drivesALaser() {
            return false;
        }

        /** The S at which the spindle turns fastest. */
        default double fullSpeed() {
            return 1000;
        }

        /** Asked once before each G28, G30 or G53 move: the machine Z to lift to in its place, if it must not go there. */
        default OptionalDouble liftInstead() {
            return OptionalDouble.empty();
        }

        /** The moves that follow, up to the next line of the file, are those of a drilling cycle. */
        default void drilling(int sourceLine) {}

        /** Whether an earlier reading has found this on a line. With none, any feed is taken to need the spindle. */
        default boolean slips(Slip slip, int sourceLine) {
            return slip == Slip.SPINDLE_OFF;
        }

        /** What a macro's xmin and its kin stand for, from the work zero. */
        default Optional<Box> programBounds() {
            return Optional.empty();
        }

        /** The program has come to its end by its own words, as by M2 or a closing %, and not just run out of lines. */
        default void ended() {}

        /** An A word has been sent to the Y motor, which makes one turn in this distance. */
        default void turnsAByY(double mmATurn) {}
    }

    private final ProgramReader reader;

    public Translator(Source source, Findings findings, Output output, Choices choices, Tooling tooling) {
        this(source, findings, output, choices, tooling, Cures.NONE);
    }

    public Translator(Source source, Findings findings, Output output, Choices choices, Tooling tooling, Cures cures) {
        Dialect dialect = choices.dialect().orElseGet(() -> DialectDetection.of(source));
        reader = new ProgramReader(new Translation(source, findings, output, choices, dialect, tooling, cures));
    }

    /** Returns the dialect that the program was read in. */
    public Dialect run() {
        return reader.run();
    }
}
