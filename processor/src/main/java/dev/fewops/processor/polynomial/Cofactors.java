package dev.fewops.processor.polynomial;

import java.util.HashMap;
import java.util.Map;

/**
 * Tells which variable of a polynomial has a cofactor that is of use elsewhere: one that is
 * finished, or that polynomials still to come have too. So the sixteen entries of an adjugate agree
 * on twelve minors, although no one order of the variables gives those.
 *
 * <p>Cofactors are known by a hash that ignores what term they are multiplied by. One pass over a
 * polynomial gives the hashes for all its variables.
 */
final class Cofactors {
  /** What a finished cofactor counts for, in polynomials that are still to come. */
  private static final int FINISHED = 1 << 10;

  private final Map<Long, Integer> demand = new HashMap<>();
  private final IntList present = new IntList();
  private final long[] hashes;
  private final int[] firstTerms;
  private final int[] sizes;

  Cofactors(int variables) {
    hashes = new long[variables];
    firstTerms = new int[variables];
    sizes = new int[variables];
  }

  /** Notes that a polynomial is to come, with a change of 1, or that its turn has, with -1. */
  void expect(Polynomial polynomial, int change) {
    scan(polynomial);
    for (int i = 0; i < present.size(); i++) {
      if (sizes[present.get(i)] > 1) {
        demand.merge(hashes[present.get(i)], change, Integer::sum);
      }
    }
  }

  void finish(Polynomial polynomial) {
    long hash = 0;
    for (int i = 0; i < polynomial.size(); i++) {
      hash += hash(polynomial, i, 0);
    }
    demand.put(hash, FINISHED);
  }

  /** Makes {@link #worth} answer for this polynomial. */
  void scan(Polynomial polynomial) {
    while (!present.isEmpty()) {
      sizes[present.pop()] = 0;
    }
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      for (int j = 0, last = -1; j < monomial.degree(); last = monomial.variable(j++)) {
        int variable = monomial.variable(j);
        if (variable == last) {
          continue;
        } else if (sizes[variable]++ == 0) {
          present.add(variable);
          firstTerms[variable] = i;
          hashes[variable] = 0;
        }
        hashes[variable] += hash(polynomial, i, firstTerms[variable]);
      }
    }
  }

  /** The more the variable's cofactor saves elsewhere, the more. It is 0 for nothing. */
  long worth(int variable) {
    // Finishing a cofactor resets its demand, which those still to come can then take below zero.

    return sizes[variable] < 2
        ? 0
        : (sizes[variable] - 1L) * Math.max(0, demand.getOrDefault(hashes[variable], 0));
  }

  private static long hash(Polynomial polynomial, int term, int first) {
    long monomial = polynomial.monomial(first).weight() - polynomial.monomial(term).weight();
    double coefficient = polynomial.coefficient(term) / polynomial.coefficient(first);
    return Dice.scramble(monomial + Double.doubleToRawLongBits(coefficient));
  }
}
