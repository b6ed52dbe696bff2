package burin.gcode.translate.internal.dialect;

import burin.gcode.Block;
import burin.gcode.BlockReader;
import burin.gcode.Findings;
import burin.gcode.Instruction;
import burin.gcode.cure.Amount;
import burin.gcode.cure.KnownCures;
import burin.gcode.text.Decimals;
import burin.gcode.translate.Dialect;
import burin.gcode.translate.internal.context.ProgramModes;
import burin.gcode.translate.internal.context.RefusedBlock;
import burin.gcode.translate.internal.context.Translation;

/** Mends the words of a block that GRBL lacks or reads otherwise, where no geometry is involved. */
public final class DialectWords {
    private static final double[] IDLE_CODES = {8, 9, 40.1, 61.1, 97};
    private static final int ROTARY = Block.bit('A') | Block.bit('B') | Block.bit('C');
    private static final int LINES_TO_LOOK_FOR_A_FEED = 1000;

    private final Translation translation;
    private final ProgramModes programModes;
    private final boolean hasMist;
    private boolean perRevolution;
    private double feed;
    private boolean feedEverGiven;
    private boolean sawAPoint;

    public DialectWords(Translation translation, boolean hasMist) {
        this.translation = translation;
        this.hasMist = hasMist;
        programModes = translation.programModes;
    }

    /** Before the block's modes are noted. */
    public void mendCodes(Block block) {
        if (block.take('G', 64)) {
            if (block.find('G', 4) < 0 && block.find('G', 10) < 0) {
                block.take('P');
                block.take('Q');
            }
            translation.note("blending");
        }
        for (double number : IDLE_CODES) {
            if (block.take('G', number)) {
                translation.noteOnce("no-effect", "G" + Decimals.brief(number, 1));
            }
        }
        if (block.take('G', 92.2)) {
            // They differ only for G92.3, which is refused.
            block.add("G92.1");
            translation.noteOnce("replaced", "G92.2", "G92.1");
        }
        replace(block, 'G', 70, "G20");
        replace(block, 'G', 71, "G21");
        boolean was = perRevolution;
        perRevolution = block.find('G', 95) >= 0 || (was && block.find('G', 94) < 0 && block.find('G', 93) < 0);
        feed = was == perRevolution ? feed : 0;
        if (block.take('G', 95)) {
            block.add("G94");
            translation.noteOnce("feed-per-revolution");
        }
    }

    public void mendSwitches(Block block) {
        if (!hasMist && block.find('M', 7) >= 0) {
            block.take('M', 8);
            replace(block, 'M', 7, "M8");
        }
        if (block.find('M', 1) >= 0) {
            translation.noteOnce("optional-stop");
        }
    }

    private void replace(Block block, char letter, int number, String plain) {
        if (block.take(letter, number)) {
            block.add(plain);
            translation.noteOnce("replaced", letter + String.valueOf(number), plain);
        }
    }

    /** After the block's modes are noted. */
    public void mendValues(Block block, boolean dwells) throws RefusedBlock {
        if (dwells) {
            mendDwell(block);
        }
        while ((block.letters() & ROTARY) != 0
                && ((!translation.abilities.turnsA() && block.take('A', 0))
                        || block.take('B', 0)
                        || block.take('C', 0))) {
            translation.noteOnce("rotary-zero");
        }
        if (block.has('S')) {
            programModes.speed = block.value(block.find('S'));
        }
        if (block.has('F')) {
            feed = block.value(block.find('F'));
            feedEverGiven = true;
        }
        if (perRevolution && (block.has('F') || block.has('S')) && feed * programModes.speed > 0) {
            block.take('F');
            block.add("F" + Decimals.brief(feed * programModes.speed, 4));
        }
        if (translation.dialect == Dialect.FANUC && (block.letters() & Instruction.AXES) != 0) {
            lookForBareNumbers(block);
        }
    }

    /** Whether a straight move needs no mending. If so, its feed is noted. */
    public boolean passes(Block block) {
        if (perRevolution || !hasFeed()) {
            return false;
        }
        if (block.has('F')) {
            feed = block.value(block.find('F'));
            feedEverGiven = true;
        }
        if (translation.dialect == Dialect.FANUC) {
            lookForBareNumbers(block);
        }
        return true;
    }

    private void mendDwell(Block block) throws RefusedBlock {
        if (block.has('P')) {
            double written = block.value(block.find('P'));
            double seconds = seconds(block);
            if (seconds != written) {
                block.take('P');
                block.add("P" + Decimals.brief(seconds, 3));
            }
            return;
        }
        for (char letter : new char[] {'X', 'U', 'F', 'S'}) {
            if (block.has(letter)) {
                int word = block.find(letter);
                boolean bare = letter != 'F' && !block.hasPoint(word) && block.origin(block.start(word)) >= 0;
                double seconds = block.take(letter);
                if (bare && seconds >= 100) {
                    throw new RefusedBlock("dwell.unclear", seconds);
                }
                block.add("P" + Decimals.brief(seconds, 3));
                translation.note("dwell.seconds", seconds);
                return;
            }
        }
    }

    /** The block's P word as a time. A small number is never taken for milliseconds: too long a wait is the safer error. */
    public double seconds(Block block) {
        int word = block.find('P');
        double number = block.value(word);
        if (translation.dialect == Dialect.FANUC && number >= (block.hasPoint(word) ? 100 : 20)) {
            translation.note("dwell.milliseconds", number);
            return number / 1000;
        }
        if (number >= 100) {
            translation.warnOnce("dwell.long", number);
        }
        return number;
    }

    private void lookForBareNumbers(Block block) {
        for (int word = 0; word < block.words(); word++) {
            if (block.letter(word) >= 'X' && block.origin(block.start(word)) >= 0) {
                sawAPoint |= block.hasPoint(word);
                if (!block.hasPoint(word) && Math.abs(block.value(word)) >= (sawAPoint ? 10 : 100)) {
                    translation.warnOnce(
                            "no-decimal-point", block.word(word), block.value(word), block.value(word) / 1000);
                }
            }
        }
    }

    public boolean hasFeed() {
        return feed > 0 && (!perRevolution || programModes.speed > 0);
    }

    /** Sees that a block which cuts has a feed, taking the program's first F for a move that comes before it. */
    public void needFeed(Block block) throws RefusedBlock {
        if (hasFeed() || programModes.inverseTime) {
            return;
        }
        if (perRevolution
                || (feedEverGiven
                        && feed == 0
                        && translation.output.setup().modes().feed() > 0
                        && !block.has('F'))) {
            throw new RefusedBlock(perRevolution ? "no-feed.per-revolution" : "no-feed.after-g95");
        }
        if (translation.cures.has(Amount.NO_FEED)) {
            double mmPerMin = translation.cures.number(Amount.NO_FEED).orElse(KnownCures.CAUTIOUS_MM_PER_MIN);
            feed = mmPerMin / programModes.unitMm;
            block.take('F');
            block.add("F" + Decimals.brief(feed, 4));
            translation.cured(KnownCures.feed(mmPerMin));
            return;
        }
        var reader = new BlockReader(translation.file, new Findings());
        var later = new Block();
        int last = Math.min(translation.file.lineCount(), translation.fileLine + LINES_TO_LOOK_FOR_A_FEED);
        for (int line = translation.fileLine + 1; line <= last && !feedEverGiven; line++) {
            if (!reader.read(line, later) || changesWhatAFeedMeans(later)) {
                break;
            }
            if (later.has('F') && later.value(later.find('F')) > 0) {
                feed = later.value(later.find('F'));
                block.add(later.word(later.find('F')));
                translation.warnOnce("feed-borrowed", later.word(later.find('F')), line);
                break;
            }
        }
        feedEverGiven = true;
    }

    private boolean changesWhatAFeedMeans(Block block) {
        return block.find('G', programModes.unitMm == 1 ? 20 : 21) >= 0
                || block.find('G', 93) >= 0
                || block.find('G', 95) >= 0
                || block.find('G', 4) >= 0;
    }
}
