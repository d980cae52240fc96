package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A power {@code scale * base^exponent} that agrees with a polynomial in the highest powers of one
 * variable (Abhyankar and Moh's approximate root, with coefficients rounded to whole numbers). If
 * the polynomial is a power, or a power plus terms of lower degree, this is that power.
 */
record ApproximateRoot(double scale, Polynomial base, int exponent) {
  /** The roots of every order whose powers have no more than about {@code maxTerms} terms. */
  static List<ApproximateRoot> all(Univariate view, int maxTerms, Budget budget) {
    List<ApproximateRoot> roots = new ArrayList<>();
    for (int exponent = view.degree(); exponent > 1 && view.leading().size() == 1; exponent--) {
      if (view.degree() % exponent == 0 && exponent < maxTerms) {
        ApproximateRoot root = of(view, exponent, maxTerms, budget);
        if (root != null) {
          roots.add(root);
        }
      }
    }
    return roots;
  }

  static List<Polynomial> bases(Univariate view, int maxTerms, Budget budget) {
    List<Polynomial> bases = new ArrayList<>();
    for (ApproximateRoot root : all(view, maxTerms, budget)) {
      bases.add(root.base);
    }
    return bases;
  }

  /** The power multiplied out, or null if it is too long or not exact. */
  @Nullable Polynomial expand(int maxTerms, Budget budget) {
    Polynomial power = Polynomial.term(scale, Monomial.ONE);
    for (int i = 0; i < exponent; i++) {
      if (power.size() > maxTerms || budget.isSpent()) {
        return null;
      }
      budget.spend(2L * power.size() * base.size());
      power = power.times(base);
    }
    return power.isExact() ? power : null;
  }

  private static @Nullable ApproximateRoot of(
      Univariate view, int exponent, int maxTerms, Budget budget) {
    Monomial lead = view.leading().monomial(0);
    Monomial monomial = lead.root(exponent);
    if (monomial == null) {
      return null;
    }
    double coefficient = view.leading().coefficient(0);
    double root = 1;
    double scale = coefficient;
    for (int factor = 2;
        factor < 100 && StrictMath.pow(factor, exponent) <= Math.abs(scale);
        factor++) {
      for (double power = StrictMath.pow(factor, exponent); scale % power == 0; scale /= power) {
        root *= factor;
      }
    }
    double slope = exponent * coefficient / root;
    Monomial slopeMonomial = lead.over(monomial);
    int degree = view.degree() / exponent;
    Polynomial base = view.term(Polynomial.term(root, monomial), degree);
    for (int step = 1; step <= degree; step++) {
      Polynomial error = view.coefficient(view.degree() - step);
      if (base.size() > 1) {
        Polynomial power = new ApproximateRoot(scale, base, exponent).expand(maxTerms, budget);
        if (power == null || 2 * base.size() > maxTerms) {
          return null;
        }
        error =
            error.minus(Univariate.of(power, view.variable()).coefficient(view.degree() - step));
      }
      Polynomial.Builder correction = new Polynomial.Builder(error.size());
      for (int i = 0; i < error.size(); i++) {
        if (slopeMonomial.divides(error.monomial(i))) {
          correction.add(
              Math.rint(error.coefficient(i) / slope), error.monomial(i).over(slopeMonomial));
        }
      }
      base = base.plus(view.term(correction.build(), degree - step));
    }
    boolean usable =
        base.size() > 1 && base.isExact() && base.degree() * exponent <= Monomial.MAX_DEGREE;
    return usable ? new ApproximateRoot(scale, base, exponent) : null;
  }
}
