package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a polynomial as a sum of multiples of polynomials that are computed anyway, as logic
 * synthesis does with the nodes of a network.
 *
 * <p>The multiples are chosen by matching pursuit (Mallat and Zhang): again and again, subtract the
 * one that leaves the least. They may overlap, which finds the recurrences among the cofactors of a
 * resultant. But they have no monomial that the polynomial lacks, so no term vanishes. Finding them
 * takes one look-up for each pair of terms.
 */
final class MatchingPursuit {
  private static final int MAX_TERMS = 200;

  /** A step is taken if it removes more than this share of its own burden. */
  private static final double STEP_WEIGHT = 0.5;

  /** A known polynomial times a monomial, and the places of that product's terms in the target. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Multiple(Polynomial known, Monomial monomial, int[] places) {}

  private record Step(Multiple multiple, double coefficient) {}

  private final Budget budget;

  /** By the ratio of their first two monomials, which a multiple has too. */
  private final Map<Long, List<Polynomial>> known = new HashMap<>();

  MatchingPursuit(Budget budget) {
    this.budget = budget;
  }

  void add(Polynomial polynomial) {
    if (polynomial.size() <= MAX_TERMS) {
      known.computeIfAbsent(gap(polynomial, 0, 1), gap -> new ArrayList<>()).add(polynomial);
    }
  }

  /** Products whose sum is the target, or none if what is known does not help. */
  List<Product> of(Polynomial target) {
    if (target.size() < 3 || target.size() > MAX_TERMS || budget.isSpent()) {
      return List.of();
    }
    List<Multiple> multiples = multiples(target);
    double[] rest = target.coefficients();
    Map<Polynomial, Polynomial> quotients = new LinkedHashMap<>();
    int steps = 0;
    for (Step step; steps < rest.length && (step = bestStep(multiples, rest)) != null; steps++) {
      Multiple multiple = step.multiple();
      for (int i = 0; i < multiple.places().length; i++) {
        rest[multiple.places()[i]] = after(multiple, step.coefficient(), i, rest);
      }
      Polynomial term = Polynomial.term(step.coefficient(), multiple.monomial());
      quotients.merge(multiple.known(), term, Polynomial::plus);
    }
    Polynomial remainder = target.with(rest);
    if (steps + remainder.size() >= target.size()) {
      return List.of();
    }
    List<Product> products = new ArrayList<>();
    for (Map.Entry<Polynomial, Polynomial> entry : quotients.entrySet()) {
      if (!entry.getValue().isExact()) {
        return List.of();
      } else if (entry.getValue().size() > 0) {
        products.add(Product.of(entry.getValue(), entry.getKey()));
      }
    }
    if (remainder.size() > 0) {
      products.add(Product.of(remainder));
    }
    return products;
  }

  private List<Multiple> multiples(Polynomial target) {
    List<Multiple> multiples = new ArrayList<>();
    budget.spend((long) target.size() * target.size() / 6);
    for (int i = 0; i < target.size(); i++) {
      for (int j = i + 1; j < target.size(); j++) {
        List<Polynomial> candidates = known.get(gap(target, i, j));
        if (candidates == null) {
          continue;
        }
        budget.spend(candidates.size() / 3);
        for (Polynomial candidate : candidates) {
          boolean fits = candidate.size() - 1 <= target.size() - j;
          int[] places = fits ? target.placesOfMultiple(candidate, i) : null;
          if (places != null) {
            budget.spend(places.length);
            Monomial monomial = target.monomial(i).over(candidate.monomial(0));
            multiples.add(new Multiple(candidate, monomial, places));
          }
        }
      }
    }
    return multiples;
  }

  /** Tries each multiple with each coefficient that removes a term. */
  private @Nullable Step bestStep(List<Multiple> multiples, double[] rest) {
    Step best = null;
    double bestGain = 0;
    for (Multiple multiple : multiples) {
      int[] places = multiple.places();
      double tried = 0;
      for (int i = 0; i < places.length; i++) {
        double coefficient = rest[places[i]] / multiple.known().coefficient(i);
        if (coefficient == 0 || coefficient == tried || !Coefficients.isWhole(coefficient)) {
          continue;
        }
        tried = coefficient;
        budget.spend(1 + places.length / 3);
        double gain = -STEP_WEIGHT * burden(coefficient);
        for (int j = 0; j < places.length; j++) {
          gain += burden(rest[places[j]]) - burden(after(multiple, coefficient, j, rest));
        }
        if (gain > bestGain) {
          bestGain = gain;
          best = new Step(multiple, coefficient);
        }
      }
    }
    return best;
  }

  private static double after(Multiple multiple, double coefficient, int term, double[] rest) {
    double taken = Coefficients.product(coefficient, multiple.known().coefficient(term));
    return Coefficients.sum(rest[multiple.places()[term]], -taken);
  }

  /** How far a coefficient is from gone. A smaller one is nearer, as it has fewer parts. */
  private static double burden(double coefficient) {
    return Math.sqrt(Math.abs(coefficient));
  }

  private static long gap(Polynomial polynomial, int i, int j) {
    return polynomial.monomial(i).weight() - polynomial.monomial(j).weight();
  }
}
