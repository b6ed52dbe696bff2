/** A GRBL 1.1h board behind a byte stream. {@link burin.simulator.Board} runs on its own clock; the rest serve it. */
@NullMarked
package burin.simulator;

import org.jspecify.annotations.NullMarked;
