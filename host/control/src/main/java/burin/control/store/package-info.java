/** What users keep on disk. Each file carries a format version, and is saved by atomic rename. */
@NullMarked
package burin.control.store;

import org.jspecify.annotations.NullMarked;
