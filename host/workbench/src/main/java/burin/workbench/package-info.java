/** What a face talks to: it gives an {@link burin.workbench.Order}, and shows the {@link burin.workbench.Situation}. */
@NullMarked
package burin.workbench;

import org.jspecify.annotations.NullMarked;
