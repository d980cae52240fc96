package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.polynomial.Gate.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line program of sums and products that can be rewritten in place, and knows its cost.
 *
 * <p>Gates are shared by what they compute, not by how: two that have the same value up to sign,
 * and the same magnitude, are one. The magnitude keeps apart those that are equal only because
 * terms cancel, so sharing is sound without {@link Law#CANCELS}. Uses are counted, so a rewrite
 * learns what it saves in time proportional to what it changes.
 *
 * <p>A new gate is held alive until {@link #finish} or {@link #sweep}.
 */
final class Circuit {
  /** The cost of an operation whose {@link Domain#cost} is 1. */
  private static final int UNIT = 1024;

  /** Arithmetic on constants is done at compile time, but it rounds, so it loses ties. */
  private static final int FOLDING_COST = 1;

  private static final int MAX_DEGREE = 1 << 28;

  /** A search for a cycle that takes longer than this is taken to have found one. */
  private static final int MAX_CYCLE_SEARCH = 200;

  private final Domain domain;
  private final long sumCost;
  private final long productCost;
  private final GateTable gates = new GateTable();
  private final List<Gate> held = new ArrayList<>();
  private final List<Gate> released = new ArrayList<>();
  private final List<Gate> pending = new ArrayList<>();
  private List<Gate> results = List.of();
  private long cost;
  private long steps;

  /** The gate that is being rewritten, which its replacement must not share. */
  private @Nullable Gate hidden;

  private boolean mayReachHidden;

  Circuit(Domain domain) {
    this.domain = domain;
    this.sumCost = (long) (UNIT * domain.cost(Op.ADD));
    this.productCost = (long) (UNIT * domain.cost(Op.MUL));
  }

  Domain domain() {
    return domain;
  }

  List<Gate> results() {
    return results;
  }

  /** The cost of all gates, with changes of sign free. */
  long cost() {
    return cost;
  }

  /** The cost of the dearer of a sum and a product. */
  long operationCost() {
    return Math.max(sumCost, productCost);
  }

  /** The cost in the terms of {@link Domain#cost}. */
  double work() {
    return (double) cost / UNIT;
  }

  /** How many gates have been asked for or visited. */
  long steps() {
    return steps;
  }

  int size() {
    return gates.size();
  }

  /** The gate with this {@link Gate#index}. */
  Gate gate(int index) {
    return gates.get(index);
  }

  Gate leaf(Term term) {
    Rational constant = term.number();
    boolean lawful = constant != null && (constant.signum() != 0 || domain.obeys(Law.CANCELS));
    double number = constant != null && lawful ? Coefficients.of(constant) : Double.NaN;
    if (!Double.isNaN(number)) {
      return number(number);
    }
    long value = Residues.random(term.id());
    Gate gate = gates.find(value, value, null);
    if (gate == null) {
      gate = hold(new Gate(Kind.LEAF, value, value, lawful ? 0 : 1));
      gate.leaf = term;
    }
    return gate;
  }

  Gate number(double number) {
    steps++;
    long value = Residues.of(Math.abs(number));
    Gate gate = gates.find(value, value, null);
    if (gate == null) {
      gate = hold(new Gate(Kind.NUMBER, value, value, 0));
      gate.number = Math.abs(number);
    }
    return gate.negatedIf(number < 0);
  }

  /** This circuit's gate for a leaf or number of another. */
  Gate adopt(Gate other) {
    Term leaf = other.base.leaf;
    return leaf == null ? number(other.number()) : leaf(leaf).negatedIf(other.isNegated());
  }

  Gate sum(Gate a, Gate b) {
    if (a.is(Kind.NUMBER) && b.is(Kind.NUMBER)) {
      double sum = Coefficients.sum(a.number(), b.number());
      if (Math.abs(sum) > 0) {
        return number(sum);
      }
    }
    long value = Residues.sum(a.value, b.value);
    long magnitude = Residues.sum(a.magnitude, b.magnitude);
    return operation(Kind.SUM, a, b, value, magnitude, Math.max(a.degree, b.degree));
  }

  Gate product(Gate a, Gate b) {
    if (Math.abs(a.number()) == 1) {
      return b.negatedIf(a.isNegated());
    } else if (Math.abs(b.number()) == 1) {
      return a.negatedIf(b.isNegated());
    } else if (a.is(Kind.NUMBER) && b.is(Kind.NUMBER)) {
      double product = Coefficients.product(a.number(), b.number());
      if (!Double.isNaN(product)) {
        return number(product);
      }
    }
    long value = Residues.product(a.value, b.value);
    long magnitude = Residues.product(a.magnitude, b.magnitude);
    int degree = Math.min(a.degree + b.degree, MAX_DEGREE);
    return operation(Kind.PRODUCT, a, b, value, magnitude, degree);
  }

  Gate apply(Kind kind, Gate a, Gate b) {
    return kind == Kind.SUM ? sum(a, b) : product(a, b);
  }

  /** Sets the results, and drops the gates that they do not need. */
  Circuit finish(List<Gate> results) {
    this.results = results;
    for (Gate result : results) {
      count(result, 1);
    }
    sweep();
    return this;
  }

  /** Every gate once, with operands before their users. */
  List<Gate> inOrder() {
    List<Gate> order = new ArrayList<>(size());
    boolean[] done = new boolean[size()];
    for (Gate result : results) {
      pending.add(result.base);
      while (!pending.isEmpty()) {
        Gate gate = pending.get(pending.size() - 1);
        if (gate.isOperation() && !done[gate.left.base.index]) {
          pending.add(gate.left.base);
        } else if (gate.isOperation() && !done[gate.right.base.index]) {
          pending.add(gate.right.base);
        } else if (!done[pop(pending).index]) {
          done[gate.index] = true;
          order.add(gate);
        }
      }
    }
    return order;
  }

  /** Starts to rewrite a gate. Build its replacement, {@link #offer} that, and {@link #sweep}. */
  void open(Gate gate) {
    hidden = gate;
    mayReachHidden = false;
  }

  /** Computes the open gate as its replacement is computed, if the cost then is within a limit. */
  void offer(Gate gate, Gate replacement, long limit) {
    if (!replacement.isOperation() || replacement.base == gate) {
      return;
    }
    Kind kind = gate.kind;
    Gate left = gate.left;
    Gate right = gate.right;
    rewire(gate, replacement.base.kind, replacement.first(), replacement.second());
    if (cost > limit || (mayReachHidden && reachesItself(gate))) {
      rewire(gate, kind, left, right);
    }
  }

  /** Drops the gates that nothing needs. */
  void sweep() {
    letGo();
    while (!released.isEmpty()) {
      Gate gate = pop(released);
      if (gate.uses == 0 && gate.index >= 0) {
        gates.remove(gate);
      }
    }
    hidden = null;
  }

  private Gate operation(Kind kind, Gate a, Gate b, long value, long magnitude, int degree) {
    steps++;
    Gate gate = gates.find(value, magnitude, hidden);
    if (gate != null) {
      mayReachHidden |= hidden != null && degree >= hidden.degree;
      return gate;
    }
    gate = new Gate(kind, value, magnitude, degree);
    gate.left = a;
    gate.right = b;
    a.base.uses++;
    b.base.uses++;
    cost += price(gate);
    return hold(gate);
  }

  private Gate hold(Gate gate) {
    gate.uses = 1;
    gates.add(gate);
    held.add(gate);
    return gate;
  }

  private void letGo() {
    while (!held.isEmpty()) {
      count(pop(held), -1);
    }
  }

  private void rewire(Gate gate, Kind kind, Gate left, Gate right) {
    Gate oldLeft = gate.left;
    Gate oldRight = gate.right;
    count(left, 1);
    count(right, 1);
    cost -= price(gate);
    gate.kind = kind;
    gate.left = left;
    gate.right = right;
    cost += price(gate);
    count(oldLeft, -1);
    count(oldRight, -1);
    letGo();
  }

  /** Adds or takes away one use, and passes that on if the gate comes to life or dies. */
  private void count(Gate start, int change) {
    int threshold = change > 0 ? 1 : 0;
    Gate gate = start.base;
    while (true) {
      gate.uses += change;
      if (gate.uses == threshold) {
        if (change < 0) {
          released.add(gate);
        }
        if (gate.isOperation()) {
          cost += change * price(gate);
          pending.add(gate.right.base);
          gate = gate.left.base;
          continue;
        }
      }
      if (pending.isEmpty()) {
        return;
      }
      gate = pop(pending);
    }
  }

  /** No operand has a higher degree than its user, so a cycle stays within one degree. */
  private boolean reachesItself(Gate start) {
    int patience = MAX_CYCLE_SEARCH;
    pending.add(start);
    while (!pending.isEmpty()) {
      Gate gate = pop(pending);
      steps++;
      if (gate.isOperation() && gate.degree >= start.degree) {
        if (gate.left.base == start || gate.right.base == start || --patience == 0) {
          pending.clear();
          return true;
        }
        pending.add(gate.left.base);
        pending.add(gate.right.base);
      }
    }
    return false;
  }

  private long price(Gate gate) {
    if (gate.degree == 0) {
      return FOLDING_COST;
    }
    boolean doubles = gate.left.base.number == 2 || gate.right.base.number == 2;
    return gate.kind == Kind.SUM ? sumCost : doubles ? Math.min(sumCost, productCost) : productCost;
  }

  private static Gate pop(List<Gate> stack) {
    return stack.remove(stack.size() - 1);
  }
}
