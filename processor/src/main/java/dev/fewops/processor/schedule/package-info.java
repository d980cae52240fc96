/** Puts the work of a formula in order. */
@NullMarked
package dev.fewops.processor.schedule;

import org.jspecify.annotations.NullMarked;
