/** Factors sums of products by the distributive law, without ever multiplying them out. */
@NullMarked
package dev.fewops.processor.tree;

import org.jspecify.annotations.NullMarked;
