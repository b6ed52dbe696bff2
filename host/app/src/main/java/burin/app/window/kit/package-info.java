/** The small parts that every panel is made of. */
@NullMarked
package burin.app.window.kit;

import org.jspecify.annotations.NullMarked;
