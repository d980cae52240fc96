package dev.fewops.processor.polynomial;

import java.util.Arrays;

/** Chooses by a {@link Scheme} where Horner's rule cuts a polynomial in two. */
final class Pivots {
  /** With more variables than this, a polynomial is cut in the middle, to keep recursion short. */
  private static final int WIDE = 64;

  private static final int UNRANKED = Integer.MAX_VALUE;

  private final Scheme scheme;
  private final Cofactors cofactors;
  private final int[] ranks;
  private final int[] counts;
  private final IntList present = new IntList();

  Pivots(Scheme scheme, Cofactors cofactors, int variables) {
    this.cofactors = cofactors;
    this.scheme = scheme;
    this.counts = new int[variables];
    this.ranks = new int[variables];
    Arrays.fill(ranks, UNRANKED);
    for (int i = 0; i < scheme.order().size(); i++) {
      ranks[scheme.order().get(i)] = i;
    }
  }

  /** The terms that have a variable, and those that do not. */
  record Cut(Polynomial with, Polynomial without) {}

  boolean isOuter(int variable) {
    return ranks[variable] < scheme.outer();
  }

  /** The variable to take out next, or -1 if no two terms have one in common. */
  int choose(Polynomial polynomial) {
    count(polynomial);
    int first = -1;
    boolean shared = false;
    for (int i = 0; i < present.size(); i++) {
      int variable = present.get(i);
      first = first < 0 || ranks[variable] < ranks[first] ? variable : first;
      shared |= counts[variable] > 1;
    }
    return !shared ? -1 : scheme.greedy() && !isOuter(first) ? greediest(polynomial) : first;
  }

  /** The variable whose cofactor is of most use elsewhere, or else the commonest, or the first. */
  private int greediest(Polynomial polynomial) {
    cofactors.scan(polynomial);
    int best = -1;
    long most = 0;
    for (int i = 0; i < present.size(); i++) {
      int variable = present.get(i);
      long merit = cofactors.worth(variable) + counts[variable];
      if (merit > most || (merit == most && ranks[variable] < ranks[best])) {
        best = variable;
        most = merit;
      }
    }
    return best;
  }

  /** Cuts the polynomial for which a pivot was last chosen. */
  Cut cut(Polynomial polynomial, int pivot) {
    int median = present.size() > WIDE ? medianRank(polynomial) : -1;
    Polynomial.Builder with = new Polynomial.Builder(polynomial.size());
    Polynomial.Builder without = new Polynomial.Builder(polynomial.size());
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      boolean has = median >= 0 ? rank(monomial) < median : monomial.exponent(pivot) > 0;
      (has ? with : without).add(polynomial.coefficient(i), monomial);
    }
    return new Cut(with.build(), without.build());
  }

  /** Counts for each variable the terms that have it. */
  private void count(Polynomial polynomial) {
    while (!present.isEmpty()) {
      counts[present.pop()] = 0;
    }
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      for (int j = 0, last = -1; j < monomial.degree(); last = monomial.variable(j++)) {
        int variable = monomial.variable(j);
        if (variable != last && ranks[variable] != UNRANKED && counts[variable]++ == 0) {
          present.add(variable);
        }
      }
    }
  }

  /** The median of the terms' ranks, or -1 if no term is below it. */
  private int medianRank(Polynomial polynomial) {
    int[] sorted = new int[polynomial.size()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = rank(polynomial.monomial(i));
    }
    Arrays.sort(sorted);
    return sorted[0] == sorted[sorted.length / 2] ? -1 : sorted[sorted.length / 2];
  }

  private int rank(Monomial monomial) {
    int rank = UNRANKED;
    for (int i = 0; i < monomial.degree(); i++) {
      rank = Math.min(rank, ranks[monomial.variable(i)]);
    }
    return rank;
  }
}
