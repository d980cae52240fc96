/** Counts and weighs operations. */
@NullMarked
package dev.fewops.processor.cost;

import org.jspecify.annotations.NullMarked;
