package dev.fewops.processor.polynomial;

import dev.fewops.processor.polynomial.Expansion.Definition;
import dev.fewops.processor.polynomial.Expansion.Leaf;
import dev.fewops.processor.polynomial.Expansion.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Horner's rule in several variables: {@code p = x*q + r}, and the same again for q and r.
 *
 * <p>A cofactor is computed once, whatever term it is multiplied by and in whichever result. That
 * alone turns a determinant into its expansion by shared minors. The time is that of reading each
 * term once for each level above it.
 */
final class Horner {
  /** With more variables than this, a polynomial is first cut in two, to keep recursion short. */
  private static final int WIDE = 64;

  private static final int MAX_DEPTH = 300;

  private final Expansion expansion;
  private final Scheme scheme;
  private final Budget budget;
  private final Circuit circuit;
  private final AdditionChains chains;
  private final Gate[] variables;
  private final int[] ranks;
  private final int[] counts;
  private final IntList present = new IntList();
  private final Map<Polynomial, Gate> finished = new HashMap<>();
  private final Resubstitution resubstitution;
  private int depth;

  private Horner(Expansion expansion, Scheme scheme, Budget budget) {
    this.expansion = expansion;
    this.scheme = scheme;
    this.budget = budget;
    this.circuit = new Circuit(expansion.circuit().domain());
    this.chains = new AdditionChains(circuit);
    this.resubstitution = new Resubstitution(budget);
    this.variables = new Gate[expansion.variables().size()];
    this.counts = new int[variables.length];
    this.ranks = new int[variables.length];
    Arrays.fill(ranks, Integer.MAX_VALUE);
    for (int i = 0; i < scheme.order().size(); i++) {
      ranks[scheme.order().get(i)] = i;
    }
  }

  static Circuit circuit(Expansion expansion, Scheme scheme, Budget budget) {
    return new Horner(expansion, scheme, budget).run();
  }

  private Circuit run() {
    for (int i = 0; i < variables.length; i++) {
      Variable variable = expansion.variables().get(i);
      variables[i] =
          variable instanceof Leaf leaf
              ? circuit.adopt(leaf.gate())
              : build(((Definition) variable).polynomial());
    }
    if (scheme.reuses()) {
      for (Polynomial cofactor : innerCofactors()) {
        build(cofactor);
      }
    }
    List<Gate> results = new ArrayList<>();
    for (Polynomial result : expansion.results()) {
      results.add(build(result));
    }
    budget.spend(circuit.steps());
    return circuit.finish(results);
  }

  /** What the outer variables are multiplied by, smallest first, as each may help the next. */
  private List<Polynomial> innerCofactors() {
    List<Polynomial> cofactors = new ArrayList<>();
    for (Polynomial result : expansion.results()) {
      Map<Monomial, Polynomial.Builder> groups = new LinkedHashMap<>();
      for (int i = 0; i < result.size(); i++) {
        Monomial outer = result.monomial(i).part(variable -> ranks[variable] < scheme.outer());
        groups
            .computeIfAbsent(outer, key -> new Polynomial.Builder(4))
            .add(result.coefficient(i), result.monomial(i).over(outer));
      }
      budget.spend(3L * result.size());
      for (Polynomial.Builder group : groups.values()) {
        Polynomial cofactor = group.build();
        if (cofactor.size() > 1) {
          cofactors.add(cofactor.over(1, cofactor.commonMonomial()));
        }
      }
    }
    cofactors.sort(Comparator.comparingInt(Polynomial::size).thenComparingInt(Polynomial::degree));
    return cofactors;
  }

  private Gate build(Polynomial polynomial) {
    if (polynomial.size() <= 1) {
      return polynomial.size() == 0
          ? circuit.number(0)
          : term(polynomial.coefficient(0), polynomial.monomial(0));
    }
    budget.spend(4 + polynomial.size());
    Monomial common = polynomial.commonMonomial();
    double content = polynomial.content();
    Polynomial core = polynomial.over(content, common);
    if (Math.abs(content) != 1 && !hasUnit(core) && !finished.containsKey(core)) {
      content = Math.signum(content);
      core = polynomial.over(content, common);
    }
    Gate gate = finished.get(core);
    if (gate == null) {
      depth++;
      gate = split(core);
      depth--;
      finished.put(core, gate);
      if (scheme.reuses()) {
        resubstitution.add(core);
      }
    }
    return circuit.product(term(content, common), gate);
  }

  /** Whether taking the content out has spared a product, which pays for putting it back. */
  private static boolean hasUnit(Polynomial polynomial) {
    for (int i = 0; i < polynomial.size(); i++) {
      if (Math.abs(polynomial.coefficient(i)) == 1 && polynomial.monomial(i).degree() > 0) {
        return true;
      }
    }
    return false;
  }

  private Gate split(Polynomial polynomial) {
    int pivot = pivot(polynomial);
    boolean wide = present.size() > WIDE;
    if (scheme.reuses() && (pivot < 0 || ranks[pivot] >= scheme.outer()) && depth < MAX_DEPTH) {
      Gate reused = combine(resubstitution.of(polynomial));
      if (reused != null) {
        return reused;
      }
    }
    if (pivot < 0 || depth >= MAX_DEPTH) {
      return termByTerm(polynomial);
    }
    boolean[] chosen = wide ? earlierHalf(polynomial) : null;
    Polynomial.Builder with = new Polynomial.Builder(polynomial.size());
    Polynomial.Builder without = new Polynomial.Builder(polynomial.size());
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      boolean has = chosen != null ? chosen[i] : monomial.exponent(pivot) > 0;
      (has ? with : without).add(polynomial.coefficient(i), monomial);
    }
    Gate rest = build(without.build());
    return circuit.sum(build(with.build()), rest);
  }

  private @Nullable Gate combine(List<Product> products) {
    Gate sum = null;
    for (Product product : products) {
      Gate gate = circuit.product(build(product.left()), build(product.right()));
      sum = sum == null ? gate : circuit.sum(sum, gate);
    }
    return sum;
  }

  /** The variable to take out next, or -1 if no two terms have one in common. */
  private int pivot(Polynomial polynomial) {
    present.clear();
    for (int i = 0; i < polynomial.size(); i++) {
      Monomial monomial = polynomial.monomial(i);
      for (int j = 0, last = -1; j < monomial.degree(); last = monomial.variable(j++)) {
        int variable = monomial.variable(j);
        if (variable != last && counts[variable]++ == 0) {
          present.add(variable);
        }
      }
    }
    int first = -1;
    int commonest = -1;
    for (int i = 0; i < present.size(); i++) {
      int variable = present.get(i);
      if (ranks[variable] == Integer.MAX_VALUE) {
        continue;
      }
      first = first < 0 || ranks[variable] < ranks[first] ? variable : first;
      int lead = commonest < 0 ? 1 : counts[variable] - counts[commonest];
      commonest =
          lead > 0 || (lead == 0 && ranks[variable] < ranks[commonest]) ? variable : commonest;
    }
    boolean shared = commonest >= 0 && counts[commonest] > 1;
    for (int i = 0; i < present.size(); i++) {
      counts[present.get(i)] = 0;
    }
    return !shared ? -1 : scheme.greedy() && ranks[first] >= scheme.outer() ? commonest : first;
  }

  /** Marks about half of the terms by their first variable, or gives null if most have the same. */
  private boolean @Nullable [] earlierHalf(Polynomial polynomial) {
    int[] firsts = new int[polynomial.size()];
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = Integer.MAX_VALUE;
      for (int j = 0; j < polynomial.monomial(i).degree(); j++) {
        firsts[i] = Math.min(firsts[i], ranks[polynomial.monomial(i).variable(j)]);
      }
    }
    int[] sorted = firsts.clone();
    Arrays.sort(sorted);
    int median = sorted[sorted.length / 2];
    boolean[] earlier = new boolean[firsts.length];
    for (int i = 0; i < firsts.length; i++) {
      earlier[i] = firsts[i] < median;
    }
    return sorted[0] == median ? null : earlier;
  }

  /** The plain sum, with one product for all terms whose coefficients differ only in sign. */
  private Gate termByTerm(Polynomial polynomial) {
    Map<Double, Gate> groups = new LinkedHashMap<>();
    for (int i = 0; i < polynomial.size(); i++) {
      double coefficient = polynomial.coefficient(i);
      Monomial monomial = polynomial.monomial(i);
      double size = monomial.degree() == 0 ? 1 : Math.abs(coefficient);
      Gate term = term(coefficient / size, monomial);
      Gate group = groups.get(size);
      groups.put(size, group == null ? term : circuit.sum(group, term));
    }
    Gate sum = null;
    for (Map.Entry<Double, Gate> group : groups.entrySet()) {
      Gate gate = circuit.product(circuit.number(group.getKey()), group.getValue());
      sum = sum == null ? gate : circuit.sum(sum, gate);
    }
    return Objects.requireNonNull(sum);
  }

  private Gate term(double coefficient, Monomial monomial) {
    Gate constant = circuit.number(coefficient);
    Gate product = null;
    for (int from = 0, to = 0; from < monomial.degree(); from = to) {
      while (to < monomial.degree() && monomial.variable(to) == monomial.variable(from)) {
        to++;
      }
      Gate power = chains.power(variables[monomial.variable(from)], to - from);
      if (power.degree == 0) {
        constant = circuit.product(constant, power);
      } else {
        product = product == null ? power : circuit.product(product, power);
      }
    }
    return product == null ? constant : circuit.product(constant, product);
  }
}
