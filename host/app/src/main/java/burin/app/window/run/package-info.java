/** Starting a job, following it, and adjusting it while it runs. */
@NullMarked
package burin.app.window.run;

import org.jspecify.annotations.NullMarked;
