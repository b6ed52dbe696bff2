/** Draws toolpaths into plain pixels, with no GPU, display or font. The window and {@code burin preview} share it. */
@NullMarked
package burin.app.picture;

import org.jspecify.annotations.NullMarked;
