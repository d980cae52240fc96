/**
 * Judges a rewrite by evaluating it: whether it is equal to the original, and whether it is as
 * accurate. Nothing here is shared with the strategies, not even their constant folding.
 */
@NullMarked
package dev.fewops.processor.check;

import org.jspecify.annotations.NullMarked;
