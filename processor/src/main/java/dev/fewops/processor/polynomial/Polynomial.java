package dev.fewops.processor.polynomial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A sum of distinct monomials, heaviest first, with coefficients other than zero. Arithmetic whose
 * coefficients are no longer short gives a polynomial that is not {@link #isExact}.
 */
final class Polynomial {
  static final Polynomial ZERO = new Polynomial(new Monomial[0], new double[0]);
  static final Polynomial ONE = term(1, Monomial.ONE);

  private final Monomial[] monomials;
  private final double[] coefficients;
  private int hash;

  private Polynomial(Monomial[] monomials, double[] coefficients) {
    this.monomials = monomials;
    this.coefficients = coefficients;
  }

  static Polynomial term(double coefficient, Monomial monomial) {
    return coefficient == 0
        ? ZERO
        : new Polynomial(new Monomial[] {monomial}, new double[] {coefficient});
  }

  /** Collects terms that arrive heaviest first. */
  static final class Builder {
    private Monomial[] monomials;
    private double[] coefficients;
    private int size;

    Builder(int capacity) {
      monomials = new Monomial[capacity];
      coefficients = new double[capacity];
    }

    void add(double coefficient, Monomial monomial) {
      if (size == monomials.length) {
        monomials = Arrays.copyOf(monomials, 2 * size + 1);
        coefficients = Arrays.copyOf(coefficients, 2 * size + 1);
      }
      if (coefficient != 0) {
        monomials[size] = monomial;
        coefficients[size++] = coefficient;
      }
    }

    Polynomial build() {
      return size == monomials.length
          ? new Polynomial(monomials, coefficients)
          : new Polynomial(Arrays.copyOf(monomials, size), Arrays.copyOf(coefficients, size));
    }
  }

  int size() {
    return monomials.length;
  }

  Monomial monomial(int index) {
    return monomials[index];
  }

  double coefficient(int index) {
    return coefficients[index];
  }

  int degree() {
    int degree = 0;
    for (Monomial monomial : monomials) {
      degree = Math.max(degree, monomial.degree());
    }
    return degree;
  }

  boolean isExact() {
    for (double coefficient : coefficients) {
      if (Double.isNaN(coefficient)) {
        return false;
      }
    }
    return true;
  }

  /** The index of a term whose monomial has this weight, or -1. */
  int indexOf(long weight) {
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      long found = monomials[middle].weight();
      if (found == weight) {
        return middle;
      } else if (found > weight) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  Polynomial plus(Polynomial other) {
    Builder sum = new Builder(size() + other.size());
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int order =
          i == size() ? -1 : j == other.size() ? 1 : monomials[i].compareTo(other.monomials[j]);
      if (order > 0) {
        sum.add(coefficients[i], monomials[i++]);
      } else if (order < 0) {
        sum.add(other.coefficients[j], other.monomials[j++]);
      } else {
        sum.add(Coefficients.sum(coefficients[i], other.coefficients[j++]), monomials[i++]);
      }
    }
    return sum.build();
  }

  Polynomial minus(Polynomial other) {
    return plus(other.times(-1, Monomial.ONE));
  }

  Polynomial times(double coefficient, Monomial monomial) {
    Builder product = new Builder(size());
    for (int i = 0; i < size(); i++) {
      product.add(Coefficients.product(coefficients[i], coefficient), monomials[i].times(monomial));
    }
    return product.build();
  }

  Polynomial times(Polynomial other) {
    if (size() < other.size()) {
      return other.times(this);
    }
    return other.size() == 0 ? ZERO : times(other, 0, other.size());
  }

  private Polynomial times(Polynomial other, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? times(other.coefficients[from], other.monomials[from])
        : times(other, from, middle).plus(times(other, middle, to));
  }

  /** The quotient by a term that divides every term. */
  Polynomial over(double coefficient, Monomial monomial) {
    if (coefficient == 1 && monomial.degree() == 0) {
      return this;
    }
    Builder quotient = new Builder(size());
    for (int i = 0; i < size(); i++) {
      quotient.add(coefficients[i] / coefficient, monomials[i].over(monomial));
    }
    return quotient.build();
  }

  /** Whether the product with another has every monomial that multiplying out gives. */
  boolean timesKeepsTerms(Polynomial other, Polynomial product) {
    return product.size() == (long) size() * other.size()
        || product.size() == support().times(other.support()).size();
  }

  /** The same monomials, each with the coefficient 1. Nothing cancels in a product of these. */
  private Polynomial support() {
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    return new Polynomial(monomials, ones);
  }

  /** The greatest common divisor of the monomials. */
  Monomial commonMonomial() {
    Monomial common = monomials[size() - 1];
    for (int i = 0; i < size() && common.degree() > 0; i++) {
      common = common.gcd(monomials[i]);
    }
    return common;
  }

  /** The greatest common divisor of the coefficients, with the sign of the first. */
  double content() {
    double content = Math.abs(coefficients[0]);
    for (double coefficient : coefficients) {
      if (content != 1 || !Coefficients.isWhole(coefficient)) {
        content = Coefficients.gcd(content, coefficient);
      }
    }
    for (int i = 0; i < size() && content < 1; i++) {
      content = Double.isNaN(Coefficients.quotient(coefficients[i], content)) ? 1 : content;
    }
    return Math.copySign(content, coefficients[0]);
  }

  /** What is left without the content and the common monomial. */
  Polynomial primitive() {
    return over(content(), commonMonomial());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && Arrays.equals(coefficients, that.coefficients)
        && Arrays.equals(monomials, that.monomials);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      long bits = 0;
      for (int i = 0; i < size(); i++) {
        bits = 31 * bits + monomials[i].weight() + (long) coefficients[i];
      }
      hash = Long.hashCode(bits);
    }
    return hash;
  }
}
