/** The congruence closure, logic minimization, and what assumptions gain. */
@NullMarked
package dev.fewops.benchmarks.equality;

import org.jspecify.annotations.NullMarked;
