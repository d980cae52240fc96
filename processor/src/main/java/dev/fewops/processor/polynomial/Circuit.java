package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Domain;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.polynomial.Gate.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private static final int MAX_DEGREE = 1 << 28;

  private final Domain domain;
  private final double sumCost;
  private final double productCost;
  private final GateTable gates = new GateTable();
  private final List<Gate> held = new ArrayList<>();
  private final List<Gate> released = new ArrayList<>();
  private final List<Gate> pending = new ArrayList<>();
  private List<Gate> results = List.of();
  private double cost;
  private long steps;

  /** The gate that is being rewritten, which its replacement must not share. */
  private @Nullable Gate hidden;

  private boolean mayReachHidden;

  Circuit(Domain domain) {
    this.domain = domain;
    this.sumCost = domain.cost(Op.ADD);
    this.productCost = domain.cost(Op.MUL);
  }

  /** The formula as it is written, given its {@link Formula#terms}. */
  static Circuit of(Formula formula, List<Term> terms) {
    Circuit circuit = new Circuit(terms.get(0).domain());
    Map<Term, Gate> made = new HashMap<>();
    for (Term term : terms) {
      List<Gate> operands = new ArrayList<>(2);
      for (Term operand : term.operands()) {
        operands.add(made.get(operand));
      }
      made.put(
          term,
          switch (term.op()) {
            case ADD -> circuit.sum(operands.get(0), operands.get(1));
            case SUB -> circuit.sum(operands.get(0), operands.get(1).negation);
            case MUL -> circuit.product(operands.get(0), operands.get(1));
            case NEG -> operands.get(0).negation;
            default -> circuit.leaf(term);
          });
    }
    List<Gate> results = new ArrayList<>();
    for (Term result : formula.results()) {
      results.add(made.get(result));
    }
    return circuit.finish(results);
  }

  Domain domain() {
    return domain;
  }

  List<Gate> results() {
    return results;
  }

  /** The cost of all gates, with arithmetic on constants and changes of sign free. */
  double cost() {
    return cost;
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

  /** By index, whether a gate is only a part of one longer sum or product. */
  boolean[] innerGates() {
    boolean[] inner = new boolean[size()];
    for (int i = 0; i < size(); i++) {
      Gate gate = gate(i);
      if (gate.isOperation()) {
        inner[gate.left.base.index] = gate.left.is(gate.kind) && !gate.left.isShared();
        inner[gate.right.base.index] = gate.right.is(gate.kind) && !gate.right.isShared();
      }
    }
    return inner;
  }

  Circuit copy() {
    Circuit copy = new Circuit(domain);
    Gate[] images = new Gate[size()];
    for (Gate gate : inOrder()) {
      images[gate.index] =
          gate.isOperation()
              ? copy.apply(gate.kind, image(gate.left, images), image(gate.right, images))
              : copy.adopt(gate);
    }
    return copy.finish(images(results, images));
  }

  /** What a gate has become, given what each computed gate has, by index. */
  static Gate image(Gate gate, Gate[] images) {
    return images[gate.base.index].negatedIf(gate.isNegated());
  }

  static List<Gate> images(List<Gate> gates, Gate[] images) {
    List<Gate> found = new ArrayList<>(gates.size());
    for (Gate gate : gates) {
      found.add(image(gate, images));
    }
    return found;
  }

  /** Starts to rewrite a gate. Build its replacement, {@link #offer} that, and {@link #sweep}. */
  void open(Gate gate) {
    hidden = gate;
    mayReachHidden = false;
  }

  /** Computes the open gate as its replacement is computed, if the cost then is within a limit. */
  void offer(Gate gate, Gate replacement, double limit) {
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
    int patience = 200;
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

  private double price(Gate gate) {
    if (gate.degree == 0) {
      return 0;
    }
    boolean doubles = gate.left.base.number == 2 || gate.right.base.number == 2;
    return gate.kind == Kind.SUM ? sumCost : doubles ? Math.min(sumCost, productCost) : productCost;
  }

  private static Gate pop(List<Gate> stack) {
    return stack.remove(stack.size() - 1);
  }
}
