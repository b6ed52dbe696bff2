package burin.control;

import burin.control.Transcript.Topic;
import burin.control.text.Words;
import burin.gcode.Block;
import burin.grbl.SystemCommand;
import java.util.Iterator;
import java.util.List;

/** A few lines, each sent only when the one before has its ok, so that none meets an EEPROM write or follows an error. */
final class Errand extends Activity {
    private final Wire wire;
    private final Knowledge knowledge;
    private final Iterator<String> lines;

    Errand(Wire wire, Knowledge knowledge, List<String> lines) {
        this.wire = wire;
        this.knowledge = knowledge;
        this.lines = lines.iterator();
    }

    @Override
    void advance(long now) {
        if (!wire.isQuiet()) {
            return;
        }
        if (!lines.hasNext()) {
            finish();
            return;
        }
        String line = lines.next();
        wire.send(new Wire.Line(line, Topic.COMMAND, dwellOf(line), error -> {
            if (error != null) {
                fail(Words.say("command.refused", line, error.number(), error.meaning()));
                return;
            }
            if (line.equals("$H") && !isOver()) {
                knowledge.setHomed(true);
            }
            SystemCommand command = line.startsWith("$") ? SystemCommand.parse(line) : null;
            if (command != null && command.kind() == SystemCommand.Kind.STORE_SETTING) {
                knowledge.stored(command.number(), command.value());
            }
            // Some commands reset the board right behind their ok, which is then no failure.
            if (!lines.hasNext()) {
                finish();
            }
        }));
    }

    private static double dwellOf(String line) {
        Block block = Block.of(line);
        return block.find('G', 4) >= 0 && block.has('P') ? block.value(block.find('P')) : 0;
    }
}
