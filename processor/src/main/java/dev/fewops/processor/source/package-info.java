/**
 * Finds and parses a method's source, and resolves its names and types. Compiler quirks live here
 * and nowhere else.
 */
@NullMarked
package dev.fewops.processor.source;

import org.jspecify.annotations.NullMarked;
