/** From a user's text to a job: the lines to send, their path and time, and what is wrong with them. */
@NullMarked
package burin.control.preflight;

import org.jspecify.annotations.NullMarked;
