package dev.fewops.processor.polynomial;

/**
 * The choices that decide how {@link Horner} takes polynomials apart.
 *
 * @param order the variables, the outermost first
 * @param outer how many of them are taken out strictly in that order
 * @param greedy whether, after those, each branch takes out its own most frequent variable
 * @param reuses whether, after those, a branch is written in terms of branches that are finished
 */
record Scheme(IntList order, int outer, boolean greedy, boolean reuses) {}
