/** One bottom-up pass that folds constants and applies the identities that only remove work. */
@NullMarked
package dev.fewops.processor.simplify;

import org.jspecify.annotations.NullMarked;
