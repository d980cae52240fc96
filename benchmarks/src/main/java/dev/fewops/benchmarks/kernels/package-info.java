/** The speed of the runtime's matrix kernels, beside other libraries. */
@NullMarked
package dev.fewops.benchmarks.kernels;

import org.jspecify.annotations.NullMarked;
