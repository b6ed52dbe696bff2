/** Drives a board: one {@link burin.control.Controller} for each connection, with the window and the command line as its callers. */
@NullMarked
package burin.control;

import org.jspecify.annotations.NullMarked;
