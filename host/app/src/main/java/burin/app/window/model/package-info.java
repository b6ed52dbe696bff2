/** What the panels show and change. Plain objects for the window's thread: each panel reads them once a frame. */
@NullMarked
package burin.app.window.model;

import org.jspecify.annotations.NullMarked;
