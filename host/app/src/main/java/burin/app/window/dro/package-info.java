/** The read-out: state, position, and setting zero. */
@NullMarked
package burin.app.window.dro;

import org.jspecify.annotations.NullMarked;
