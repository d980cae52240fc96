/**
 * Passes that follow values through a routine: they forward, share, drop and move steps, and cut
 * out the regions to optimize.
 */
@NullMarked
package dev.fewops.processor.flow;

import org.jspecify.annotations.NullMarked;
