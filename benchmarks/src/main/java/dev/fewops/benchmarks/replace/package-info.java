/** What it costs that a method is replaced, against rewriting it by hand. */
@NullMarked
package dev.fewops.benchmarks.replace;

import org.jspecify.annotations.NullMarked;
