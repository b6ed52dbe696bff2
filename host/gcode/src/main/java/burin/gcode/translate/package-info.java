/** From any dialect to plain blocks: flow and parameters first, then words, then geometry, then cutter compensation. */
@NullMarked
package burin.gcode.translate;

import org.jspecify.annotations.NullMarked;
