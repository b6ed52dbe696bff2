/** The program as text: editing, findings, and what each word means. */
@NullMarked
package burin.app.window.editor;

import org.jspecify.annotations.NullMarked;
