package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Factors polynomials by the rational root theorem, applied to several variables.
 *
 * <p>Seen in one variable, the first and last coefficients of a factor divide those of the product,
 * and these have a variable fewer and are factored first. That finds a factor which lacks the
 * variable, has two powers of it, or is one of two quadratics in it. Perfect powers are found by
 * {@link ApproximateRoot}. Other factors stay together. Guesses are tried at a random point, and
 * confirmed by exact division.
 */
final class Factorization {
  private static final int MAX_DIVISORS = 200;
  private static final int MAX_TRIAL_PRIME = 100;

  /** The most that the degrees in all variables may add up to. It bounds the recursion. */
  private static final int MAX_POWERS = 128;

  private final Budget budget;
  private final Map<Polynomial, List<Polynomial>> known = new HashMap<>();

  Factorization(Budget budget) {
    this.budget = budget;
  }

  /** The factors of a primitive polynomial, each primitive and as often as it divides. */
  List<Polynomial> factors(Polynomial polynomial) {
    if (polynomial.size() < 2) {
      return List.of();
    }
    List<Polynomial> factors = known.get(polynomial);
    if (factors == null) {
      factors = budget.isSpent() ? List.of(polynomial) : split(polynomial);
      known.put(polynomial, factors);
    }
    return factors;
  }

  private List<Polynomial> split(Polynomial polynomial) {
    budget.spend(10 + 3L * polynomial.size());
    Monomial powers = polynomial.highestPowers(MAX_POWERS);
    if (powers == null || !polynomial.isWhole()) {
      return List.of(polynomial);
    }
    int lowest = powers.variable(0);
    for (int i = 0; i < powers.degree(); i += powers.exponent(powers.variable(i))) {
      lowest =
          powers.exponent(powers.variable(i)) < powers.exponent(lowest)
              ? powers.variable(i)
              : lowest;
    }
    Univariate view = Univariate.of(polynomial, lowest);
    List<Polynomial> factors = divideByAny(polynomial, contents(view));
    if (factors == null && view.degree() > 1) {
      factors = divideByAny(polynomial, ApproximateRoot.bases(view, polynomial.size(), budget));
    }
    if (factors == null && view.degree() > view.stride()) {
      factors = divideByAny(polynomial, guesses(view, view.stride()));
    }
    if (factors == null && view.stride() > 1) {
      factors = divideByAny(polynomial, guesses(view, 1));
    }
    return factors != null ? factors : List.of(polynomial);
  }

  private @Nullable List<Polynomial> divideByAny(Polynomial polynomial, List<Polynomial> guesses) {
    for (Polynomial guess : new LinkedHashSet<>(guesses)) {
      Polynomial divisor = guess.primitive();
      Polynomial quotient = divisor.size() > 1 ? Division.exact(polynomial, divisor, budget) : null;
      if (quotient != null && quotient.size() > 1) {
        List<Polynomial> factors = new ArrayList<>(factors(divisor));
        Polynomial again;
        while ((again = Division.exact(quotient, divisor, budget)) != null) {
          factors.addAll(factors(divisor));
          quotient = again;
        }
        factors.addAll(factors(quotient));
        return factors;
      }
    }
    return null;
  }

  /** A factor that lacks the variable divides every coefficient, and so the shortest. */
  private List<Polynomial> contents(Univariate view) {
    Polynomial shortest = view.leading();
    for (Polynomial coefficient : view.coefficients()) {
      shortest =
          coefficient.size() > 0 && coefficient.size() < shortest.size() ? coefficient : shortest;
    }
    return factors(shortest.primitive());
  }

  /** A factor of degree 1 or 2 in a power of the variable, if one passes at a random point. */
  private List<Polynomial> guesses(Univariate view, int stride) {
    long[] values = new long[view.degree() / stride + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = view.coefficient(i * stride).residue();
    }
    List<Divisor> trailing = divisors(view.trailing());
    for (Divisor u : divisors(view.leading())) {
      budget.spend((long) trailing.size() * values.length / 4);
      for (int i = 0; i < 2 * trailing.size() && !budget.isSpent(); i++) {
        Divisor v = i % 2 == 0 ? trailing.get(i / 2) : trailing.get(i / 2).negate();
        if (hasRoot(values, Residues.negation(v.residue()), u.residue())) {
          return exact(view.term(u.polynomial(), stride).plus(v.polynomial()));
        } else if (values.length == 5 && hasQuadratic(values, u.residue(), v.residue())) {
          return quadratic(view, stride, u.polynomial(), v.polynomial());
        }
      }
    }
    return List.of();
  }

  private static boolean hasRoot(long[] coefficients, long numerator, long denominator) {
    long value = coefficients[coefficients.length - 1];
    long scale = denominator;
    for (int i = coefficients.length - 2; i >= 0; i--) {
      value =
          Residues.sum(
              Residues.product(value, numerator), Residues.product(coefficients[i], scale));
      scale = Residues.product(scale, denominator);
    }
    return value == 0;
  }

  /**
   * Whether {@code u*x*x + m*x + v} divides the quartic with coefficients p, for the only m that
   * its odd coefficients allow: see {@link #quadratic}.
   */
  private static boolean hasQuadratic(long[] p, long u, long v) {
    long uv = Residues.product(u, v);
    long outer = Residues.product(p[0], Residues.product(u, u));
    long inner = Residues.product(p[4], Residues.product(v, v));
    long below = Residues.difference(inner, outer);
    long odd = Residues.difference(Residues.product(p[3], v), Residues.product(p[1], u));
    long above = Residues.product(uv, odd);
    long[] rest = p.clone();
    long[] divisor = {Residues.product(v, below), above, Residues.product(u, below)};
    for (int top = 4; top >= 2; top--) {
      for (int i = 0; i < top; i++) {
        long taken = i >= top - 2 ? Residues.product(rest[top], divisor[i - top + 2]) : 0;
        rest[i] = Residues.difference(Residues.product(rest[i], divisor[2]), taken);
      }
    }
    return below != 0 && rest[0] == 0 && rest[1] == 0;
  }

  /** Solves for the middle coefficient: {@code m = u*v*(p3*v - p1*u) / (p4*v*v - p0*u*u)}. */
  private List<Polynomial> quadratic(Univariate view, int stride, Polynomial u, Polynomial v) {
    long size = (long) u.size() * v.size() * (u.size() + v.size());
    budget.spend(size * (view.coefficient(stride).size() + view.trailing().size()));
    if (budget.isSpent()) {
      return List.of();
    }
    Polynomial odd = view.coefficient(3 * stride).times(v).minus(view.coefficient(stride).times(u));
    Polynomial even = view.leading().times(v).times(v).minus(view.trailing().times(u).times(u));
    Polynomial middle = Division.exact(odd.times(u).times(v), even, budget);
    return middle == null
        ? List.of()
        : exact(view.term(u, 2 * stride).plus(view.term(middle, stride)).plus(v));
  }

  private static List<Polynomial> exact(Polynomial guess) {
    return guess.isExact() ? List.of(guess) : List.of();
  }

  /** A product that is multiplied out only when its value at the random point has passed. */
  private record Divisor(long residue, Polynomial factor, @Nullable Divisor rest) {
    Polynomial polynomial() {
      return rest == null ? factor : rest.polynomial().times(factor);
    }

    Divisor negate() {
      return new Divisor(Residues.negation(residue), Polynomial.term(-1, Monomial.ONE), this);
    }
  }

  private List<Divisor> divisors(Polynomial polynomial) {
    List<Polynomial> primes = new ArrayList<>(factors(polynomial.primitive()));
    Monomial common = polynomial.commonMonomial();
    for (int i = 0; i < common.degree(); i++) {
      primes.add(Polynomial.term(1, Monomial.power(common.variable(i), 1)));
    }
    long content = (long) Math.abs(polynomial.content());
    for (int prime = 2; prime < MAX_TRIAL_PRIME && content > 1; prime++) {
      for (; content % prime == 0; content /= prime) {
        primes.add(Polynomial.term(prime, Monomial.ONE));
      }
    }
    if (content > 1) {
      primes.add(Polynomial.term((double) content, Monomial.ONE));
    }
    List<Divisor> divisors = new ArrayList<>();
    divisors.add(new Divisor(Residues.of(1), Polynomial.ONE, null));
    for (int i = 0, from = 0; i < primes.size() && divisors.size() < MAX_DIVISORS; i++) {
      Polynomial prime = primes.get(i);
      long residue = prime.residue();
      int to = divisors.size();
      for (int j = i > 0 && prime.equals(primes.get(i - 1)) ? from : 0; j < to; j++) {
        Divisor divisor = divisors.get(j);
        divisors.add(new Divisor(Residues.product(divisor.residue(), residue), prime, divisor));
      }
      from = to;
    }
    budget.spend(polynomial.size() + divisors.size());
    return divisors;
  }
}
