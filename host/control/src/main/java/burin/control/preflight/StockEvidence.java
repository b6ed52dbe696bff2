package burin.control.preflight;

import java.util.OptionalInt;
import java.util.Set;

/**
 * What a job's own moves say against a stock and its tools. Lines are those of the file.
 *
 * @param standsOnZero where the job fits a stock of that thickness that stands on Z0 just as well
 * @param leavesTheSides where it feeds beside the stock in a way that another size or another zero would explain
 * @param runsFarOut whether a pass goes on far beyond a side
 * @param unnamedTool where it first cuts after a pause in which a tool with no number may have been fitted
 * @param enterFromTheSide the tools that never go up or down in the stock, and so may undercut it
 */
public record StockEvidence(
        OptionalInt standsOnZero,
        OptionalInt leavesTheSides,
        boolean runsFarOut,
        OptionalInt unnamedTool,
        Set<Integer> enterFromTheSide) {
    public StockEvidence {
        enterFromTheSide = Set.copyOf(enterFromTheSide);
    }
}
