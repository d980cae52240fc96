/**
 * Runs the strategies on one region of arithmetic, and picks the cheapest candidate that passes the
 * checks.
 */
@NullMarked
package dev.fewops.processor.optimize;

import org.jspecify.annotations.NullMarked;
