/** Puts work in order, splits methods that are too large, and groups steps into statements. */
@NullMarked
package dev.fewops.processor.schedule;

import org.jspecify.annotations.NullMarked;
