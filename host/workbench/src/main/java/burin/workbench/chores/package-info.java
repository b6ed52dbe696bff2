/** Slow work, and the threads that do it. */
@NullMarked
package burin.workbench.chores;

import org.jspecify.annotations.NullMarked;
