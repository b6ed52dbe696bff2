/** What the workbench tells the user, in no language yet. */
@NullMarked
package burin.workbench.text;

import org.jspecify.annotations.NullMarked;
