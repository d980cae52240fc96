package dev.fewops.processor.graph;

import java.util.List;

/**
 * A consequence of assumptions, with a certificate that can be checked without any search: whatever
 * the inputs are, {@code after - before} is the sum of the multiples, each of which the assumptions
 * make zero.
 */
public record Lemma(Term before, Term after, List<Multiple> certificate) {
  /**
   * A coefficient, times some factors, times an assumption's left side less its right, times more.
   */
  public record Multiple(
      Rational coefficient, List<Term> leftFactors, Equation assumption, List<Term> rightFactors) {}
}
