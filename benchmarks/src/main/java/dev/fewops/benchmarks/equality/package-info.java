/** The speed of the processor's congruence closure and logic minimization. */
@NullMarked
package dev.fewops.benchmarks.equality;

import org.jspecify.annotations.NullMarked;
