/**
 * Turns a parsed body into steps: arithmetic becomes operations on values, and the rest stays
 * syntax that a companion can compile.
 */
@NullMarked
package dev.fewops.processor.lower;

import org.jspecify.annotations.NullMarked;
