package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.polynomial.Gate.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * A circuit as a system of polynomials, with like terms collected.
 *
 * <p>What is not to be multiplied out becomes a variable, defined by a polynomial in earlier ones.
 * So does a product that would be too large, and a term that would cancel where the domain forbids
 * that. The work is therefore bounded by the circuit's size and the limit on terms.
 */
final class Expansion {
  /** How much of the written structure is given up. */
  enum Depth {
    /** Nested sums and nested products are merged. No product of a sum is multiplied out. */
    FLATTENED,
    /** Monomials are multiplied into the sums that nothing else uses. */
    DISTRIBUTED,
    /** Everything is multiplied out, as far as the limit allows. */
    FULL
  }

  /** What a variable stands for. */
  sealed interface Variable {}

  /** An input, or a constant that is not short. */
  record Leaf(Gate gate) implements Variable {}

  /** A part of the formula that was kept together. */
  record Definition(Polynomial polynomial) implements Variable {}

  private record Summand(double coefficient, Monomial monomial) implements Comparable<Summand> {
    @Override
    public int compareTo(Summand other) {
      return other.monomial.compareTo(monomial);
    }
  }

  private final Circuit circuit;
  private final Depth depth;
  private final int maxTerms;
  private final Budget budget;
  private final boolean cancels;
  private final Polynomial[] values;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Polynomial> results = new ArrayList<>();
  private boolean keptStructure;

  /** Expands with no product of more than {@code maxTerms} terms. */
  Expansion(Circuit circuit, Depth depth, int maxTerms) {
    this.circuit = circuit;
    this.depth = depth;
    this.maxTerms = maxTerms;
    this.budget = new Budget(32L * maxTerms);
    this.cancels = circuit.domain().obeys(Law.CANCELS);
    this.values = new Polynomial[circuit.size()];
    Flattening flattening = new Flattening(circuit);
    for (Gate gate : circuit.inOrder()) {
      if (gate.kind != Kind.SUM || !flattening.isInner(gate)) {
        values[gate.index] = expand(gate, flattening);
      }
    }
    for (Gate result : circuit.results()) {
      results.add(value(result));
    }
  }

  Circuit circuit() {
    return circuit;
  }

  List<Variable> variables() {
    return variables;
  }

  List<Polynomial> results() {
    return results;
  }

  /** The definitions and the results. */
  List<Polynomial> polynomials() {
    List<Polynomial> all = new ArrayList<>();
    for (Variable variable : variables) {
      if (variable instanceof Definition definition) {
        all.add(definition.polynomial());
      }
    }
    all.addAll(results);
    return all;
  }

  /** Whether a greater depth may multiply out more. */
  boolean keptStructure() {
    return keptStructure;
  }

  boolean isConstant(int variable) {
    return variables.get(variable) instanceof Leaf leaf && leaf.gate().degree == 0;
  }

  private Polynomial expand(Gate gate, Flattening flattening) {
    return switch (gate.kind) {
      case LEAF -> declare(new Leaf(gate));
      case NUMBER -> Polynomial.term(gate.number, Monomial.ONE);
      case PRODUCT -> product(gate.left, gate.right);
      case SUM -> {
        Polynomial sum = sum(flattening.operands(gate));
        boolean keep = gate.isShared() && depth != Depth.FULL && sum.size() > 1;
        keptStructure |= keep;
        yield keep ? declare(new Definition(sum)) : sum;
      }
    };
  }

  private Polynomial value(Gate gate) {
    Polynomial value = values[gate.base.index];
    return gate.isNegated() ? value.times(-1, Monomial.ONE) : value;
  }

  private Polynomial sum(List<Gate> operands) {
    List<Summand> summands = new ArrayList<>();
    for (Gate operand : operands) {
      if (operand.isShared() && budget.isSpent()) {
        keepSum(operand);
      }
      Polynomial value = value(operand);
      budget.spend(value.size() - 1);
      for (int i = 0; i < value.size(); i++) {
        summands.add(new Summand(value.coefficient(i), value.monomial(i)));
      }
    }
    return collect(summands);
  }

  private Polynomial collect(List<Summand> summands) {
    summands.sort(null);
    Polynomial.Builder sum = new Polynomial.Builder(summands.size());
    List<Summand> apart = new ArrayList<>();
    for (int from = 0, to = 0; from < summands.size(); from = to) {
      Monomial monomial = summands.get(from).monomial();
      double total = 0;
      for (; to < summands.size() && summands.get(to).monomial().equals(monomial); to++) {
        total = Coefficients.sum(total, summands.get(to).coefficient());
      }
      if (Math.abs(total) > 0 || (total == 0 && cancels)) {
        sum.add(total, monomial);
        continue;
      }
      for (Summand summand : summands.subList(from, to)) {
        Variable term = new Definition(Polynomial.term(summand.coefficient(), monomial));
        apart.add(new Summand(1, declare(term).monomial(0)));
      }
    }
    return apart.isEmpty() ? sum.build() : sum.build().plus(collect(apart));
  }

  private Polynomial product(Gate left, Gate right) {
    long terms = (long) values[left.base.index].size() * values[right.base.index].size();
    int smaller = Math.min(values[left.base.index].size(), values[right.base.index].size());
    boolean wanted = depth == Depth.FULL || (depth == Depth.DISTRIBUTED && smaller == 1);
    if (terms > 1 && (!wanted || terms > maxTerms || budget.isSpent())) {
      keptStructure |= !wanted;
      keepSum(left);
      keepSum(right);
    } else {
      budget.spend(terms - 1);
    }
    Polynomial a = value(left);
    Polynomial b = value(right);
    if (a.degree() + b.degree() <= Monomial.MAX_DEGREE) {
      Polynomial product = a.times(b);
      if (product.isExact() && (cancels || a.timesKeepsTerms(b, product))) {
        return product;
      }
    }
    keep(left);
    if (right.base != left.base) {
      keep(right);
    }
    return value(left).times(value(right));
  }

  private void keepSum(Gate gate) {
    if (values[gate.base.index].size() > 1) {
      keep(gate);
    }
  }

  private void keep(Gate gate) {
    values[gate.base.index] = declare(new Definition(values[gate.base.index]));
  }

  private Polynomial declare(Variable variable) {
    variables.add(variable);
    return Polynomial.term(1, Monomial.power(variables.size() - 1, 1));
  }
}
