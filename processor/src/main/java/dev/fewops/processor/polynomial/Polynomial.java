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

  /** A copy of the coefficients, to work on. */
  double[] coefficients() {
    return coefficients.clone();
  }

  /** The same monomials with other coefficients. */
  Polynomial with(double[] others) {
    Builder builder = new Builder(size());
    for (int i = 0; i < size(); i++) {
      builder.add(others[i], monomials[i]);
    }
    return builder.build();
  }

  /** How many numbers and variables it takes to write the polynomial out. */
  int length() {
    int length = 0;
    for (int i = 0; i < size(); i++) {
      int degree = monomials[i].degree();
      length += degree + (degree == 0 || Math.abs(coefficients[i]) != 1 ? 1 : 0);
    }
    return length;
  }

  /** The value at a random point. */
  long residue() {
    long sum = 0;
    for (int i = 0; i < size(); i++) {
      long term = Residues.of(coefficients[i]);
      for (int j = 0; j < monomials[i].degree(); j++) {
        term = Residues.product(term, Residues.random(monomials[i].variable(j)));
      }
      sum = Residues.sum(sum, term);
    }
    return sum;
  }

  boolean isWhole() {
    for (double coefficient : coefficients) {
      if (!Coefficients.isWhole(coefficient)) {
        return false;
      }
    }
    return true;
  }

  boolean isExact() {
    for (double coefficient : coefficients) {
      if (Double.isNaN(coefficient)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Where the monomials are of that multiple of another polynomial which starts at the given term,
   * or null if one of them is missing.
   */
  int @Nullable [] placesOfMultiple(Polynomial other, int start) {
    if (!other.monomials[0].divides(monomials[start])) {
      return null;
    }
    long shift = monomials[start].weight() - other.monomials[0].weight();
    int[] places = new int[other.size()];
    for (int i = places.length - 1; i >= 0; i--) {
      places[i] = indexOf(other.monomials[i].weight() + shift);
      if (places[i] < 0) {
        return null;
      }
    }
    Monomial multiplier = monomials[start].over(other.monomials[0]);
    for (int i = 0; i < places.length; i++) {
      if (!multiplier.times(other.monomials[i]).equals(monomials[places[i]])) {
        return null;
      }
    }
    return places;
  }

  /** The index of a term whose monomial has this weight, or -1. */
  private int indexOf(long weight) {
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
  Polynomial support() {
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

  /** Each variable to its highest power, or null if the degree of that would pass a limit. */
  @Nullable Monomial highestPowers(int maxDegree) {
    Monomial powers = Monomial.ONE;
    for (Monomial monomial : monomials) {
      powers = powers.times(monomial.over(monomial.gcd(powers)));
      if (powers.degree() > maxDegree) {
        return null;
      }
    }
    return powers;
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
