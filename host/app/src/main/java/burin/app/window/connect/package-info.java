/** Choosing the machine and its port. */
@NullMarked
package burin.app.window.connect;

import org.jspecify.annotations.NullMarked;
