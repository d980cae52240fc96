package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the products and powers that a polynomial was multiplied out from, alone or with a short
 * remainder. Answers are remembered, since many Horner schemes meet the same cofactors.
 */
final class HiddenProducts {
  /** A remainder is worth having if all parts together have at most this share of the terms. */
  private static final double WORTHWHILE = 0.8;

  /** A shorter polynomial is no product with a remainder. */
  static final int MIN_TERMS = 4;

  private static final int MAX_VARIABLES = 16;

  private final boolean cancels;
  private final Budget budget;
  private final Factorization factorization;
  private final Map<Polynomial, List<Product>> exact = new HashMap<>();
  private final Map<Polynomial, List<Product>> near = new HashMap<>();

  HiddenProducts(boolean cancels, Budget budget) {
    this.cancels = cancels;
    this.budget = budget;
    this.factorization = new Factorization(budget);
  }

  /** One product that equals the polynomial, or none. It must have no common monomial. */
  List<Product> exact(Polynomial polynomial) {
    if (polynomial.size() < 3 || (budget.isSpent() && !exact.containsKey(polynomial))) {
      return List.of();
    }
    return exact.computeIfAbsent(polynomial, this::factor);
  }

  /** A product and a remainder whose sum is the polynomial, or nothing. */
  List<Product> near(Polynomial polynomial) {
    if (polynomial.size() < MIN_TERMS || (budget.isSpent() && !near.containsKey(polynomial))) {
      return List.of();
    }
    return near.computeIfAbsent(polynomial, this::factorWithRemainder);
  }

  private List<Product> factor(Polynomial polynomial) {
    List<Polynomial> factors = new ArrayList<>(factorization.factors(polynomial.primitive()));
    if (factors.size() < 2
        || length(factors) > polynomial.length()
        || !keepsTerms(factors, polynomial)) {
      return List.of();
    }
    factors.add(Polynomial.term(polynomial.content(), Monomial.ONE));
    return List.of(new Product(factors));
  }

  private List<Product> factorWithRemainder(Polynomial polynomial) {
    Monomial powers = polynomial.highestPowers(Monomial.MAX_DEGREE);
    Monomial variables = powers == null ? null : powers.radical();
    if (variables == null || variables.degree() > MAX_VARIABLES) {
      return List.of();
    }
    List<List<Product>> options = new ArrayList<>();
    Set<Polynomial> divisors = new LinkedHashSet<>();
    for (int i = 0; i < variables.degree(); i++) {
      budget.spend(4 + 2L * polynomial.size());
      Univariate view = Univariate.of(polynomial, variables.variable(i));
      divisors.addAll(factorization.factors(view.leading().primitive()));
      for (ApproximateRoot root : ApproximateRoot.all(view, polynomial.size(), budget)) {
        Polynomial power = root.expand(polynomial.size(), budget);
        List<Polynomial> factors =
            new ArrayList<>(Collections.nCopies(root.exponent(), root.base()));
        if (power != null && keepsTerms(factors, polynomial)) {
          factors.add(Polynomial.term(root.scale(), Monomial.ONE));
          options.add(List.of(new Product(factors), Product.of(polynomial.minus(power))));
        }
      }
    }
    for (Polynomial divisor : divisors) {
      Division division = Division.within(polynomial, divisor, budget);
      if (division.quotient().size() > 1) {
        options.add(
            List.of(Product.of(divisor, division.quotient()), Product.of(division.remainder())));
      }
    }
    List<Product> best = List.of();
    double least = WORTHWHILE * polynomial.length();
    for (List<Product> option : options) {
      Polynomial remainder = option.get(1).factors().get(0);
      int length = length(option.get(0).factors()) + remainder.length();
      if (length < least && remainder.isExact()) {
        best = remainder.size() == 0 ? option.subList(0, 1) : option;
        least = length;
      }
    }
    return best;
  }

  private static int length(List<Polynomial> factors) {
    int length = 0;
    for (Polynomial factor : new LinkedHashSet<>(factors)) {
      length += factor.length();
    }
    return length;
  }

  /** Whether the product may stand in the polynomial: it has no other monomials, or they cancel. */
  private boolean keepsTerms(List<Polynomial> factors, Polynomial polynomial) {
    Polynomial support = Polynomial.ONE;
    for (int i = 0; i < factors.size() && !cancels; i++) {
      budget.spend((long) support.size() * factors.get(i).size());
      support = support.times(factors.get(i).support()).support();
      if (support.size() > polynomial.size()) {
        return false;
      }
    }
    return cancels || polynomial.support().plus(support).size() == polynomial.size();
  }
}
