package dev.fewops.processor.polynomial;

import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial seen as one in a single variable.
 *
 * @param coefficients polynomials in the other variables, by exponent
 */
record Univariate(int variable, List<Polynomial> coefficients) {
  static Univariate of(Polynomial polynomial, int variable) {
    List<Polynomial.Builder> builders = new ArrayList<>();
    for (int i = 0; i < polynomial.size(); i++) {
      int exponent = polynomial.monomial(i).exponent(variable);
      while (builders.size() <= exponent) {
        builders.add(new Polynomial.Builder(2));
      }
      Monomial rest = polynomial.monomial(i).over(Monomial.power(variable, exponent));
      builders.get(exponent).add(polynomial.coefficient(i), rest);
    }
    List<Polynomial> coefficients = new ArrayList<>();
    for (Polynomial.Builder builder : builders) {
      coefficients.add(builder.build());
    }
    return new Univariate(variable, coefficients);
  }

  int degree() {
    return coefficients.size() - 1;
  }

  Polynomial coefficient(int exponent) {
    return exponent < coefficients.size() ? coefficients.get(exponent) : Polynomial.ZERO;
  }

  Polynomial leading() {
    return coefficients.get(degree());
  }

  Polynomial trailing() {
    return coefficients.get(0);
  }

  /** The greatest common divisor of the exponents that occur. */
  int stride() {
    double stride = degree();
    for (int exponent = 1; exponent < degree(); exponent++) {
      stride = coefficient(exponent).size() > 0 ? Coefficients.gcd(stride, exponent) : stride;
    }
    return (int) stride;
  }

  /** A coefficient times a power of the variable. */
  Polynomial term(Polynomial coefficient, int exponent) {
    return coefficient.times(1, Monomial.power(variable, exponent));
  }
}
