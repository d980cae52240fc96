/** Sets of equal terms, and the search for the cheapest term in them. */
@NullMarked
package dev.fewops.processor.equality;

import org.jspecify.annotations.NullMarked;
