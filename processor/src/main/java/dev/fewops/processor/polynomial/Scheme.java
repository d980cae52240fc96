package dev.fewops.processor.polynomial;

/**
 * The choices that decide how {@link Horner} takes polynomials apart.
 *
 * @param order the variables, the outermost first
 * @param outer how many of them are taken out strictly in that order
 * @param greedy whether, after those, each branch chooses the variable that suits it best
 * @param reuses whether, after those, a branch is written in terms of branches that are finished
 */
record Scheme(IntList order, int outer, boolean greedy, boolean reuses, Factoring factoring) {
  /** Which {@link HiddenProducts} are used. */
  enum Factoring {
    NONE,
    EXACT,
    WITH_REMAINDERS
  }

  Scheme with(IntList order, int outer, boolean greedy) {
    return new Scheme(order, outer, greedy, reuses, factoring);
  }
}
