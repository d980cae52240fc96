package dev.fewops.processor.polynomial;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A product of numbered variables.
 *
 * <p>Each variable has a random weight, and a monomial weighs the sum of its variables. That is
 * both a hash and an order which multiplication keeps. The weights are so close to each other that
 * a higher degree nearly always weighs more.
 */
final class Monomial implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(new int[0], 0);

  /** Keeps weights within a long, and recursion shallow. */
  static final int MAX_DEGREE = 256;

  /** In ascending order, each as often as its exponent says. */
  private final int[] variables;

  private final long weight;

  private Monomial(int[] variables, long weight) {
    this.variables = variables;
    this.weight = weight;
  }

  static Monomial power(int variable, int exponent) {
    int[] variables = new int[exponent];
    Arrays.fill(variables, variable);
    return new Monomial(variables, exponent * weight(variable));
  }

  private static long weight(int variable) {
    return (1L << 53) + (Dice.scramble(variable) >>> 15);
  }

  long weight() {
    return weight;
  }

  int degree() {
    return variables.length;
  }

  /** One of the {@link #degree} factors, which are in ascending order. */
  int variable(int index) {
    return variables[index];
  }

  int exponent(int variable) {
    int exponent = 0;
    for (int other : variables) {
      exponent += other == variable ? 1 : 0;
    }
    return exponent;
  }

  Monomial times(Monomial other) {
    if (degree() == 0 || other.degree() == 0) {
      return degree() == 0 ? other : this;
    }
    int[] merged = new int[degree() + other.degree()];
    for (int i = 0, j = 0; i + j < merged.length; ) {
      if (j == other.degree() || (i < degree() && variables[i] <= other.variables[j])) {
        merged[i + j] = variables[i];
        i++;
      } else {
        merged[i + j] = other.variables[j];
        j++;
      }
    }
    return new Monomial(merged, weight + other.weight);
  }

  boolean divides(Monomial other) {
    int found = 0;
    for (int i = 0; i < other.degree() && found < degree(); i++) {
      found += other.variables[i] == variables[found] ? 1 : 0;
    }
    return found == degree();
  }

  /** The quotient by a monomial that {@link #divides} this one. */
  Monomial over(Monomial divisor) {
    if (divisor.degree() == 0 || divisor.degree() == degree()) {
      return divisor.degree() == 0 ? this : ONE;
    }
    int[] quotient = new int[degree() - divisor.degree()];
    for (int i = 0, found = 0; i < degree(); i++) {
      if (found < divisor.degree() && variables[i] == divisor.variables[found]) {
        found++;
      } else {
        quotient[i - found] = variables[i];
      }
    }
    return new Monomial(quotient, weight - divisor.weight);
  }

  Monomial gcd(Monomial other) {
    if (divides(other)) {
      return this;
    }
    int[] common = new int[degree()];
    int size = 0;
    long total = 0;
    for (int i = 0, j = 0; i < degree() && j < other.degree(); ) {
      int difference = variables[i] - other.variables[j];
      if (difference == 0) {
        common[size++] = variables[i];
        total += weight(variables[i]);
      }
      i += difference <= 0 ? 1 : 0;
      j += difference >= 0 ? 1 : 0;
    }
    return size == 0 ? ONE : new Monomial(Arrays.copyOf(common, size), total);
  }

  /** The monomial of which this is a power, or null if there is none. */
  @Nullable Monomial root(int exponent) {
    for (int i = 0; i < degree(); i += exponent) {
      if (i + exponent > degree() || variables[i] != variables[i + exponent - 1]) {
        return null;
      }
    }
    return select(i -> i % exponent == 0);
  }

  /** The powers of the chosen variables. */
  Monomial part(IntPredicate chosen) {
    return select(i -> chosen.test(variables[i]));
  }

  /** The product of the distinct variables. */
  Monomial radical() {
    return select(i -> i == 0 || variables[i] != variables[i - 1]);
  }

  private Monomial select(IntPredicate index) {
    int[] selected = new int[degree()];
    int size = 0;
    long total = 0;
    for (int i = 0; i < degree(); i++) {
      if (index.test(i)) {
        selected[size++] = variables[i];
        total += weight(variables[i]);
      }
    }
    return new Monomial(Arrays.copyOf(selected, size), total);
  }

  @Override
  public int compareTo(Monomial other) {
    return weight != other.weight
        ? Long.compare(weight, other.weight)
        : Arrays.compare(variables, other.variables);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(weight);
  }
}
