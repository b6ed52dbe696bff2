/** Short programs on buttons and function keys. */
@NullMarked
package burin.app.window.macros;

import org.jspecify.annotations.NullMarked;
