package burin.gcode;

import burin.gcode.text.Decimals;

/** Rewrites what a plain controller would refuse into what it accepts, and reports each change. */
public final class Translator {
    /** Takes the translated blocks. */
    public interface Output {
        void block(Block block, int sourceLine);

        /** The machine is to stand still until the operator has fitted a tool. 0 is a tool with no number. */
        void toolChange(int tool, int sourceLine);

        /** The modes after the blocks so far. */
        Modes modes();

        /** Hears, now and then, how far the work has come. */
        void reached(int sourceLine);

        /** The comment on the line being translated, or on the line above when that holds nothing else. */
        void remark(String comment);
    }

    private static final double SPIN_UP_SECONDS = 3;
    private static final int PROGRESS_LINES = 1 << 14;
    private static final int MOST_CONTROLLER_TOOLS = 255;
    private static final int OFFSET_WORDS = Block.bit('D') | Block.bit('H');

    private final Source source;
    private final Findings findings;
    private final Output output;
    private final BlockReader reader;
    private final Block block = new Block();
    private final Block made = new Block();
    private int line;
    private int tool;

    public Translator(Source source, Findings findings, Output output) {
        this.source = source;
        this.findings = findings;
        this.output = output;
        this.reader = new BlockReader(source, findings);
    }

    public void run() {
        for (line = 1; line <= source.lineCount() && !findings.overflowed(); line++) {
            if (line % PROGRESS_LINES == 0) {
                output.reached(line);
            }
            if (reader.read(line, block) && block.length() > 0 && translate()) {
                warnOfMovesAfterTheEnd();
                return;
            }
        }
    }

    /** Returns whether the block ends the program. */
    private boolean translate() {
        if (isHeading()) {
            return false;
        }
        if (block.flaw() != Block.Flaw.NONE) {
            output.block(block, line);
            return false;
        }
        if (block.has('G')) {
            dropBlending();
        }
        if (block.has('T')) {
            selectTool();
        }
        if ((block.letters() & OFFSET_WORDS) != 0) {
            dropToolOffsets();
        }
        boolean ends = false;
        if (block.has('M')) {
            changeToolOrPause();
            ends = block.find('M', 2) >= 0 || block.find('M', 30) >= 0;
        }
        if (block.length() > 0 && block.letters() != Block.bit('N')) {
            output.block(block, line);
        }
        return ends;
    }

    private boolean isHeading() {
        char first = block.charAt(0);
        if (first == '%' && block.toString().matches("%+(O?[0-9]+|_\\w+)?")) {
            note("tape-mark");
            return true;
        }
        if ((first == 'O' || first == ':') && block.toString().matches("[O:][0-9]+")) {
            note("program-number", block.toString());
            return true;
        }
        return false;
    }

    private void dropBlending() {
        int word = block.find('G', 64);
        if (word < 0) {
            return;
        }
        block.remove(word);
        if (block.find('G', 4) < 0 && block.find('G', 10) < 0) {
            drop('P');
            drop('Q');
        }
        note("blending");
    }

    private void selectTool() {
        int word = block.find('T');
        double number = block.value(word);
        if (number < 0 || number != Math.rint(number) || number > 99_999_999) {
            return;
        }
        String written = block.word(word);
        tool = (int) number;
        if (written.length() == 5 && block.digitCount(word) == 4 && tool >= 100) {
            tool /= 100;
            block.remove(word);
            block.add("T" + tool);
            note("tool-number", written, tool, (int) number % 100);
        } else if (tool > MOST_CONTROLLER_TOOLS) {
            block.remove(word);
            note("high-tool-number", written);
        }
    }

    private void dropToolOffsets() {
        // With compensation asked for, the D word matters: the block is left whole, to be refused.
        if (block.has('D') && block.find('G', 41) < 0 && block.find('G', 42) < 0) {
            note("radius-offset", drop('D'));
        }
        if (block.has('H') && block.find('G', 44) < 0) {
            String words = drop('H');
            int length = block.find('G', 43);
            if (length >= 0) {
                block.remove(length);
                words = "G43 " + words;
            }
            note("length-offset", words);
        }
    }

    private void changeToolOrPause() {
        int word = block.find('M', 6);
        if (word >= 0 || block.find('M', 0) >= 0) {
            output.remark(remark());
        }
        if (word < 0) {
            return;
        }
        block.remove(word);
        Code turning = output.modes().spindle();
        if (turning != Code.M5) {
            output.block(made.set("M5"), line);
        }
        output.toolChange(tool, line);
        boolean restart =
                turning != Code.M5 && block.find('M', 3) < 0 && block.find('M', 4) < 0 && block.find('M', 5) < 0;
        if (restart) {
            output.block(made.set(turning.toString()), line);
            output.block(made.set("G4P" + Decimals.brief(SPIN_UP_SECONDS, 1)), line);
        }
        findings.note(line, "tool-change", Words.say(restart ? "tool-change.restart" : "tool-change"));
    }

    private String remark() {
        if (reader.hasComment() || line == 1) {
            return reader.comment();
        }
        var above = new BlockReader(source, new Findings());
        return above.read(line - 1, made) && made.length() == 0 ? above.comment() : "";
    }

    private void warnOfMovesAfterTheEnd() {
        var rest = new BlockReader(source, new Findings());
        for (int after = line + 1; after <= source.lineCount(); after++) {
            if (rest.read(after, block) && (block.letters() & Instruction.AXES) != 0) {
                findings.warning(after, "after-end", Words.say("after-end", line));
                return;
            }
        }
    }

    /** Removes the first word with this letter, and returns it. */
    private String drop(char letter) {
        int word = block.find(letter);
        if (word < 0) {
            return "";
        }
        String written = block.word(word);
        block.remove(word);
        return written;
    }

    private void note(String code, Object... arguments) {
        findings.note(line, code, Words.say(code, arguments));
    }
}
