/** The control module's sentences. Not for use outside the module. */
@NullMarked
package burin.control.text;

import org.jspecify.annotations.NullMarked;
