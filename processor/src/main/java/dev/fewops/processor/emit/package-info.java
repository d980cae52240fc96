/** Prints companions as source that a person would accept in review. */
@NullMarked
package dev.fewops.processor.emit;

import org.jspecify.annotations.NullMarked;
