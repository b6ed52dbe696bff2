/** The board's own settings, and saving them as a machine profile. */
@NullMarked
package burin.app.window.settings;

import org.jspecify.annotations.NullMarked;
