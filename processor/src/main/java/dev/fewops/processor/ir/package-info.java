/**
 * A method body as blocks of steps: arithmetic as operations on values, and the rest as syntax with
 * known effects.
 */
@NullMarked
package dev.fewops.processor.ir;

import org.jspecify.annotations.NullMarked;
