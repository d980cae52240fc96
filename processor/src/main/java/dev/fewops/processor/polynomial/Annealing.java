package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.polynomial.Gate.Kind;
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
  /** The chance that a draw goes on into a sum from a sum, or into a product from a product. */
  private static final double DESCENT = 0.85;

  /** The chance that the draw of a summand goes on into a product, and so multiplies it out. */
  private static final double DISTRIBUTION = 0.8;

  /** Those chances are this much smaller at a shared gate, since its work would be done twice. */
  private static final double UNSHARING = 0.2;

  /** The share of the moves at a product that multiply it out, and do not regroup it. */
  private static final double SPREADING = 0.25;

  /** The highest chance that a move which adds an operation is taken. It falls to 0 at the end. */
  private static final double HEAT = 0.05;

  /** A short run starts cooler, as it has no time to undo much. */
  private static final int COOLING_STEPS_PER_GATE = 200_000;

  private static final int MAX_DEPTH = 8;

  private final Circuit circuit;
  private final Dice dice;
  private final PartialFactoring commonFactor;

  /** What is left of the gate that something was last drawn from, or null if nothing is. */
  private @Nullable Gate rest;

  private Annealing(Circuit circuit, Dice dice) {
    this.circuit = circuit;
    this.dice = dice;
    this.commonFactor = new PartialFactoring(circuit, dice);
  }

  /** An annealed copy, or the original unless the copy costs less. */
  static Circuit of(Circuit original, Budget budget, Dice dice) {
    double steps = budget.left();
    if (steps < 2 * original.size()) {
      return original;
    }
    Circuit circuit = Images.copy(original);
    Annealing annealing = new Annealing(circuit, dice);
    double heat = Math.min(HEAT, steps / circuit.size() / COOLING_STEPS_PER_GATE);
    for (long counted = 0; !budget.isSpent(); ) {
      double left = budget.left() / steps;
      annealing.move(dice.chance(heat * left * left) ? circuit.operationCost() : 0);
      budget.spend(1 + circuit.steps() - counted);
      counted = circuit.steps();
    }
    return circuit.cost() < original.cost() ? circuit : original;
  }

  private void move(long allowance) {
    Gate gate = circuit.gate(dice.below(circuit.size()));
    if (!gate.isOperation() || gate.degree == 0) {
      return;
    }
    long limit = circuit.cost() + allowance;
    circuit.open(gate);
    Gate replacement =
        gate.is(Kind.SUM)
            ? regroupSum(gate)
            : dice.chance(SPREADING) ? spread(gate) : regroup(gate);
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
    Gate factored = commonFactor.sum(a, b);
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
}
