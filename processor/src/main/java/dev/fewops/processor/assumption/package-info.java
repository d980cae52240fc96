/** Draws the consequences of the equalities that a caller guarantees. */
@NullMarked
package dev.fewops.processor.assumption;

import org.jspecify.annotations.NullMarked;
