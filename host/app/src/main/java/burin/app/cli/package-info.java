/** The command line. Results go to standard output; progress, questions and failures to standard error. */
@NullMarked
package burin.app.cli;

import org.jspecify.annotations.NullMarked;
