package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Equation;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * One region of arithmetic to optimize.
 *
 * @param formula the region as written. Its inputs were made in the order in which the program
 *     comes to know them.
 * @param horizons for each result, the largest id of an input that is known when the result is
 *     needed. A rewritten result may use no later input.
 * @param assumptions what the caller guarantees, as terms of the formula's graph
 * @param deliberate operations whose rounding is known to be deliberate, from outside the region
 */
public record Problem(
    Formula formula,
    List<Integer> horizons,
    List<Equation> assumptions,
    Set<Term> deliberate,
    Effort effort) {
  /** A formula that stands alone, and whose results may use any input. */
  public static Problem of(Formula formula, List<Equation> assumptions, Effort effort) {
    List<Integer> horizons = Collections.nCopies(formula.results().size(), Integer.MAX_VALUE);
    return new Problem(formula, horizons, assumptions, Set.of(), effort);
  }
}
