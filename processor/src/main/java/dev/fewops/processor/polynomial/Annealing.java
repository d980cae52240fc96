package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Op;
import dev.fewops.processor.polynomial.Gate.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi) on a circuit.
 *
 * <p>A move takes one gate, draws a summand or a factor out of each operand, and joins those two
 * first, with their common factors outside. That one move regroups, factors in part, and exchanges
 * two levels of a Horner scheme in one branch; the circuit finds whatever it has made common. Only
 * the associative, commutative and distributive laws are used, so no term appears or vanishes. A
 * move takes constant time.
 */
final class Annealing {
  private static final double DESCENT = 0.7;
  private static final double DISTRIBUTION = 0.6;
  private static final double UNSHARING = 0.4;
  private static final int MAX_DEPTH = 8;
  private static final int MAX_FACTORS = 8;

  private final Circuit circuit;
  private final Dice dice;
  private final List<Gate> firstFactors = new ArrayList<>();
  private final List<Gate> secondFactors = new ArrayList<>();

  /** What is left of the gate that something was last drawn from, or null if nothing is. */
  private @Nullable Gate rest;

  private Annealing(Circuit circuit, Dice dice) {
    this.circuit = circuit;
    this.dice = dice;
  }

  /**
   * An annealed copy, which may cost more than the original.
   *
   * @param heat the chance, at the start, that a move which adds one operation is taken
   */
  static Circuit of(Circuit original, double heat, long steps, Dice dice) {
    Circuit circuit = original.copy();
    Annealing annealing = new Annealing(circuit, dice);
    double unit = Math.max(circuit.domain().cost(Op.ADD), circuit.domain().cost(Op.MUL));
    long start = circuit.steps();
    for (long moves = 0, spent = 0; spent < steps; spent = ++moves + circuit.steps() - start) {
      double left = 1 - (double) spent / steps;
      annealing.move(dice.chance(heat * left * left) ? unit : 0);
    }
    return circuit;
  }

  private void move(double allowance) {
    Gate gate = circuit.gate(dice.below(circuit.size()));
    if (!gate.isOperation() || gate.degree == 0) {
      return;
    }
    double limit = circuit.cost() + allowance + 1e-6;
    circuit.open(gate);
    Gate replacement =
        gate.is(Kind.SUM) ? regroupSum(gate) : dice.chance(0.25) ? spread(gate) : regroup(gate);
    if (replacement != null) {
      circuit.offer(gate, replacement, limit);
    }
    circuit.sweep();
  }

  private @Nullable Gate regroupSum(Gate sum) {
    Gate a = drawSummand(sum.left, 0);
    Gate restOfA = rest;
    Gate b = drawSummand(sum.right, 0);
    Gate restOfB = rest;
    Gate factored = factor(a, b);
    if (factored == null && restOfA == null && restOfB == null) {
      return null;
    }
    return join(Kind.SUM, factored != null ? factored : circuit.sum(a, b), restOfA, restOfB);
  }

  private @Nullable Gate regroup(Gate product) {
    Gate a = drawFactor(product.left, 0);
    Gate restOfA = rest;
    Gate b = drawFactor(product.right, 0);
    Gate restOfB = rest;
    return restOfA == null && restOfB == null
        ? null
        : join(Kind.PRODUCT, circuit.product(a, b), restOfA, restOfB);
  }

  private @Nullable Gate spread(Gate product) {
    Gate summand = drawFromProduct(product, 0);
    return rest == null ? null : circuit.sum(summand, rest);
  }

  private Gate join(Kind kind, Gate pair, @Nullable Gate a, @Nullable Gate b) {
    if (a == null || b == null) {
      return with(kind, with(kind, pair, a), b);
    }
    return switch (dice.below(3)) {
      case 0 -> circuit.apply(kind, pair, circuit.apply(kind, a, b));
      case 1 -> circuit.apply(kind, circuit.apply(kind, pair, a), b);
      default -> circuit.apply(kind, circuit.apply(kind, pair, b), a);
    };
  }

  private Gate with(Kind kind, Gate gate, @Nullable Gate other) {
    return other == null ? gate : circuit.apply(kind, gate, other);
  }

  private boolean enters(Gate gate, Kind kind, double chance, int depth) {
    return gate.is(kind)
        && gate.degree > 0
        && depth < MAX_DEPTH
        && dice.chance(gate.isShared() ? chance * UNSHARING : chance);
  }

  /** A random summand of the gate. The others are left in {@link #rest}. */
  private Gate drawSummand(Gate gate, int depth) {
    if (enters(gate, Kind.SUM, DESCENT, depth)) {
      boolean first = dice.chance(0.5);
      Gate summand = drawSummand(first ? gate.first() : gate.second(), depth + 1);
      rest = with(Kind.SUM, first ? gate.second() : gate.first(), rest);
      return summand;
    } else if (enters(gate, Kind.PRODUCT, DISTRIBUTION, depth)) {
      return drawFromProduct(gate, depth);
    }
    rest = null;
    return gate;
  }

  private Gate drawFromProduct(Gate product, int depth) {
    boolean first =
        product.first().isOperation() && (!product.second().isOperation() || dice.chance(0.5));
    Gate multiplier = first ? product.second() : product.first();
    Gate summand = drawSummand(first ? product.first() : product.second(), depth + 1);
    if (rest == null) {
      return product;
    }
    rest = scale(multiplier, rest);
    return scale(multiplier, summand);
  }

  /** A product in which two constants that meet become one. */
  private Gate scale(Gate multiplier, Gate gate) {
    if (multiplier.degree == 0 && gate.is(Kind.PRODUCT)) {
      if (gate.first().degree == 0) {
        return circuit.product(circuit.product(multiplier, gate.first()), gate.second());
      } else if (gate.second().degree == 0) {
        return circuit.product(circuit.product(multiplier, gate.second()), gate.first());
      }
    }
    return circuit.product(multiplier, gate);
  }

  /** A random factor of the gate. The others are left in {@link #rest}. */
  private Gate drawFactor(Gate gate, int depth) {
    if (!enters(gate, Kind.PRODUCT, DESCENT, depth)) {
      rest = null;
      return gate;
    }
    boolean first = dice.chance(0.5);
    Gate factor = drawFactor(first ? gate.first() : gate.second(), depth + 1);
    rest = with(Kind.PRODUCT, first ? gate.second() : gate.first(), rest);
    return factor;
  }

  /** The sum with a common factor taken out, or null if there is none. */
  private @Nullable Gate factor(Gate a, Gate b) {
    list(a, firstFactors);
    list(b, secondFactors);
    Gate inA = null;
    Gate inB = null;
    int matches = 0;
    for (int i = 0; i < firstFactors.size(); i++) {
      for (int j = 0; j < secondFactors.size(); j++) {
        Gate x = firstFactors.get(i);
        Gate y = secondFactors.get(j);
        if (haveCommonFactor(x, y) && dice.below(++matches) == 0) {
          inA = x;
          inB = y;
        }
      }
    }
    if (inA == null || inB == null) {
      return null;
    }
    Gate common = inA == inB ? inA : circuit.number(Coefficients.gcd(inA.number, inB.number));
    Gate x = divide(a, inA, common);
    Gate y = divide(b, inB, common);
    if (x == null || y == null || x == y.negation) {
      return null;
    }
    Gate inner =
        x.degree + y.degree < a.degree + b.degree && x.degree + y.degree < 64 ? factor(x, y) : null;
    return circuit.product(common, inner != null ? inner : circuit.sum(x, y));
  }

  private static boolean haveCommonFactor(Gate x, Gate y) {
    if (x.kind != Kind.NUMBER || y.kind != Kind.NUMBER) {
      return x == y;
    }
    return x.number != 1 && y.number != 1 && (x == y || Coefficients.gcd(x.number, y.number) > 1);
  }

  /** Lists the gate and its nearest factors, without their signs. */
  private static void list(Gate gate, List<Gate> factors) {
    factors.clear();
    factors.add(gate.base);
    for (int i = 0; i < factors.size() && factors.size() < MAX_FACTORS; i++) {
      Gate factor = factors.get(i);
      if (factor.kind == Kind.PRODUCT) {
        factors.add(factor.left.base);
        factors.add(factor.right.base);
      }
    }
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
