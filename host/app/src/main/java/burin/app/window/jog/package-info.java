/** Moving the table by hand, with buttons or keys. */
@NullMarked
package burin.app.window.jog;

import org.jspecify.annotations.NullMarked;
