/** Strategies of one pass each, on powers, quotients, Horner chains and long sums. */
@NullMarked
package dev.fewops.processor.regroup;

import org.jspecify.annotations.NullMarked;
