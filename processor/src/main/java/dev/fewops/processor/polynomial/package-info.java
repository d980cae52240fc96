/**
 * Finds short ways to compute polynomials: expands a formula, takes it apart again by Horner's rule
 * and by factoring, and anneals the circuit that results.
 */
@NullMarked
package dev.fewops.processor.polynomial;

import org.jspecify.annotations.NullMarked;
