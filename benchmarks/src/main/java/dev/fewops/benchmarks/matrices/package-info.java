/** Matrix formulas as they are written, against their companions. */
@NullMarked
package dev.fewops.benchmarks.matrices;

import org.jspecify.annotations.NullMarked;
