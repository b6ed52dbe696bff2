/** The picture of the path, and the slider that plays it. */
@NullMarked
package burin.app.window.preview;

import org.jspecify.annotations.NullMarked;
