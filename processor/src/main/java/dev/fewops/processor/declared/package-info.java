/** Fits rewrites to the types that users declare, which may lack operations, throw or mutate. */
@NullMarked
package dev.fewops.processor.declared;

import org.jspecify.annotations.NullMarked;
