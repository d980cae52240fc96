/**
 * Plans a matrix formula for whatever shapes arrive: the algebra is done here, for many shapes, and
 * only the choice among a few prepared plans is left to run time.
 */
@NullMarked
package dev.fewops.processor.matrix;

import org.jspecify.annotations.NullMarked;
