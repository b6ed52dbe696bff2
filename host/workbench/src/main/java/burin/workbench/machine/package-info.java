/** The machine: its profile, its port, and what needs both the board and the stored files. */
@NullMarked
package burin.workbench.machine;

import org.jspecify.annotations.NullMarked;
