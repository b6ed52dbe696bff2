/** The program's entry, and what the command line and the window share. */
@NullMarked
package burin.app;

import org.jspecify.annotations.NullMarked;
