package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import java.util.List;

/**
 * One region of arithmetic to optimize.
 *
 * @param formula the region as written. Its inputs were made in the order in which the program
 *     comes to know them.
 * @param horizons for each result, the largest id of an input that is known when the result is
 *     needed. A rewritten result may use no later input.
 * @param assumptions what the caller guarantees, as terms of the formula's graph
 */
public record Problem(
    Formula formula, List<Integer> horizons, List<Equation> assumptions, Effort effort) {}
