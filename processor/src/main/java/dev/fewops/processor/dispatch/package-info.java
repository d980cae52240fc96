/**
 * Replaces each run of matrix steps by a guard and prepared plans. The steps as written stay behind
 * them, for the operands that the guard turns away.
 */
@NullMarked
package dev.fewops.processor.dispatch;

import org.jspecify.annotations.NullMarked;
