/** GRBL as a pure model: what it says, what it accepts, its settings and its planner. No thread, clock or port. */
@NullMarked
package burin.grbl;

import org.jspecify.annotations.NullMarked;
