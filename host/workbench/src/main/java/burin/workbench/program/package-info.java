/** The open program with its spec, and its check against the machine. */
@NullMarked
package burin.workbench.program;

import org.jspecify.annotations.NullMarked;
