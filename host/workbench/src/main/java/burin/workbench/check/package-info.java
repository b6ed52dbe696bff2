/** The spec of a job, and its check: pre-flight, the speedups and the simulated cut. */
@NullMarked
package burin.workbench.check;

import org.jspecify.annotations.NullMarked;
