/** What one reading of a program hands to the next. */
@NullMarked
package burin.control.preflight.internal.slips;

import org.jspecify.annotations.NullMarked;
