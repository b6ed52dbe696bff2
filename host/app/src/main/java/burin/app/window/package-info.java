/** The window's frame, and the state that its panels share. */
@NullMarked
package burin.app.window;

import org.jspecify.annotations.NullMarked;
