/** The lines on the wire, and a field to type one. */
@NullMarked
package burin.app.window.console;

import org.jspecify.annotations.NullMarked;
