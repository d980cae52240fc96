package dev.fewops.processor.polynomial;

import dev.fewops.processor.polynomial.Gate.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Partial factoring of two gates: {@code a*x + a*y = a*(x + y)}, {@code a*x + a = a*(x + 1)} and
 * {@code 6*x + 3*y = 3*(2*x + y)}. Only the nearest factors are looked at, so the time is constant.
 */
final class PartialFactoring {
  private static final int MAX_FACTORS = 9;

  /** Bounds the recursion, which takes out one factor a level. */
  private static final int MAX_DEGREE = 64;

  private final Circuit circuit;
  private final Dice dice;
  private final Gate[] firstFactors = new Gate[MAX_FACTORS];
  private final Gate[] secondFactors = new Gate[MAX_FACTORS];

  PartialFactoring(Circuit circuit, Dice dice) {
    this.circuit = circuit;
    this.dice = dice;
  }

  /** The sum with its common factors taken out in a random order, or null if there is none. */
  @Nullable Gate sum(Gate a, Gate b) {
    int firstCount = list(a, firstFactors);
    int secondCount = list(b, secondFactors);
    Gate inA = null;
    Gate inB = null;
    int matches = 0;
    for (int i = 0; i < firstCount; i++) {
      Gate x = firstFactors[i];
      for (int j = 0; j < secondCount; j++) {
        Gate y = secondFactors[j];
        if ((x == y ? x.number != 1 : haveDivisor(x.number, y.number))
            && dice.below(++matches) == 0) {
          inA = x;
          inB = y;
        }
      }
    }
    return inA == null || inB == null ? null : takeOut(a, inA, b, inB);
  }

  private @Nullable Gate takeOut(Gate a, Gate inA, Gate b, Gate inB) {
    Gate common = inA == inB ? inA : circuit.number(Coefficients.gcd(inA.number, inB.number));
    Gate x = divide(a, inA, common);
    Gate y = divide(b, inB, common);
    if (x == null || y == null || x == y.negation) {
      return null;
    }
    boolean goesOn = x.degree + y.degree < Math.min(a.degree + b.degree, MAX_DEGREE);
    Gate inner = goesOn ? sum(x, y) : null;
    return circuit.product(common, inner != null ? inner : circuit.sum(x, y));
  }

  private static boolean haveDivisor(double a, double b) {
    return a > 1 && b > 1 && Coefficients.gcd(a, b) > 1;
  }

  /** Lists the gate and its nearest factors, without their signs, and says how many they are. */
  private static int list(Gate gate, Gate[] factors) {
    factors[0] = gate.base;
    int count = 1;
    for (int i = 0; i < count && count + 2 <= factors.length; i++) {
      if (factors[i].kind == Kind.PRODUCT) {
        factors[count++] = factors[i].left.base;
        factors[count++] = factors[i].right.base;
      }
    }
    return count;
  }

  /** Divides a product by a divisor of one of its listed factors. */
  private @Nullable Gate divide(Gate product, Gate factor, Gate divisor) {
    double quotient = factor == divisor ? 1 : Coefficients.quotient(factor.number, divisor.number);
    return Double.isNaN(quotient) ? null : replace(product, factor, quotient, MAX_FACTORS / 2);
  }

  private @Nullable Gate replace(Gate product, Gate factor, double number, int depth) {
    if (product.base == factor) {
      return circuit.number(number).negatedIf(product.isNegated());
    } else if (depth == 0 || !product.is(Kind.PRODUCT)) {
      return null;
    }
    Gate first = replace(product.first(), factor, number, depth - 1);
    if (first != null) {
      return circuit.product(first, product.second());
    }
    Gate second = replace(product.second(), factor, number, depth - 1);
    return second == null ? null : circuit.product(product.first(), second);
  }
}
