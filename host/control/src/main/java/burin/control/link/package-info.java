/** Bytes to and from a board, by serial port or TCP. */
@NullMarked
package burin.control.link;

import org.jspecify.annotations.NullMarked;
