/** Scalar formulas as people paste them, timed as written and as generated. */
@NullMarked
package dev.fewops.benchmarks.scalar;

import org.jspecify.annotations.NullMarked;
