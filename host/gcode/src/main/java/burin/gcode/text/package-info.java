/** Words for people: messages that are put into a language at the edge, and numbers that never depend on one. */
@NullMarked
package burin.gcode.text;

import org.jspecify.annotations.NullMarked;
