/** G-code text, its blocks, and what they mean. Lengths are millimetres, times are seconds and feeds are mm/min. */
@NullMarked
package burin.gcode;

import org.jspecify.annotations.NullMarked;
