/** Fewops on matrices that are spread over a cluster. */
@NullMarked
package dev.fewops.spark;

import org.jspecify.annotations.NullMarked;
