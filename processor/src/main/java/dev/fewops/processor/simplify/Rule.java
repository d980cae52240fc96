package dev.fewops.processor.simplify;

import dev.fewops.processor.graph.Domain;
import java.util.function.Predicate;

/**
 * An identity, read from left to right. The right side is always the smaller.
 *
 * @param holdsIn the domains in which it is true, asked about the first operand of {@code from}
 */
record Rule(String name, Pattern.Operation from, Pattern to, Predicate<Domain> holdsIn) {}
