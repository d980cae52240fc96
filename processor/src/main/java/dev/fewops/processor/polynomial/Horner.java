package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Budget;
import dev.fewops.processor.polynomial.Expansion.Definition;
import dev.fewops.processor.polynomial.Expansion.Leaf;
import dev.fewops.processor.polynomial.Expansion.Variable;
import dev.fewops.processor.polynomial.Scheme.Factoring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * Horner's rule in several variables: {@code p = x*q + r}, and the same again for q and r.
 *
 * <p>A cofactor is computed once, whatever term it is multiplied by and in whichever result. That
 * alone turns a determinant into its expansion by shared minors. The time is that of reading each
 * term once for each level above it.
 */
final class Horner {
  /** Deeper than this, which only a very high degree reaches, terms are simply added up. */
  private static final int MAX_DEPTH = 300;

  private final Expansion expansion;
  private final Scheme scheme;
  private final HiddenProducts hidden;
  private final Budget budget;
  private final Circuit circuit;
  private final MonomialGates terms;
  private final Gate[] variables;
  private final Cofactors cofactors;
  private final Pivots pivots;
  private final Map<Polynomial, Gate> finished = new HashMap<>();
  private final MatchingPursuit resubstitution;
  private int depth;

  private Horner(Subject subject, Scheme scheme, Budget budget) {
    this.expansion = subject.expansion();
    this.hidden = subject.hidden();
    this.scheme = scheme;
    this.budget = budget;
    this.circuit = new Circuit(expansion.circuit().domain());
    this.resubstitution = new MatchingPursuit(budget);
    this.variables = new Gate[expansion.variables().size()];
    this.terms = new MonomialGates(circuit, variables);
    this.cofactors = new Cofactors(variables.length);
    this.pivots = new Pivots(scheme, cofactors, variables.length);
  }

  static Circuit circuit(Subject subject, Scheme scheme, Budget budget) {
    return new Horner(subject, scheme, budget).run();
  }

  private Circuit run() {
    if (scheme.greedy()) {
      for (Polynomial polynomial : expansion.polynomials()) {
        cofactors.expect(polynomial, 1);
      }
    }
    for (int i = 0; i < variables.length; i++) {
      Variable variable = expansion.variables().get(i);
      variables[i] =
          variable instanceof Leaf leaf
              ? circuit.adopt(leaf.gate())
              : buildRoot(((Definition) variable).polynomial());
    }
    if (scheme.reuses()) {
      for (Polynomial cofactor : innerCofactors()) {
        build(cofactor);
      }
    }
    List<Gate> results = new ArrayList<>();
    for (Polynomial result : expansion.results()) {
      results.add(buildRoot(result));
    }
    budget.spend(20 + variables.length + circuit.steps());
    return circuit.finish(results);
  }

  /** What the outer variables are multiplied by, smallest first, as each may help the next. */
  private List<Polynomial> innerCofactors() {
    List<Polynomial> cofactors = new ArrayList<>();
    for (Polynomial result : expansion.results()) {
      Map<Monomial, Polynomial.Builder> groups = new LinkedHashMap<>();
      for (int i = 0; i < result.size(); i++) {
        Monomial outer = result.monomial(i).part(pivots::isOuter);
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

  private Gate buildRoot(Polynomial polynomial) {
    if (scheme.greedy()) {
      cofactors.expect(polynomial, -1);
    }
    return build(polynomial);
  }

  private Gate build(Polynomial polynomial) {
    if (polynomial.size() <= 1) {
      return polynomial.size() == 0
          ? circuit.number(0)
          : terms.term(polynomial.coefficient(0), polynomial.monomial(0));
    }
    budget.spend(6 + polynomial.size() * (1L + polynomial.monomial(0).degree() / 8));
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
      if (scheme.greedy()) {
        budget.spend(core.size());
        cofactors.finish(core);
      }
      if (scheme.reuses()) {
        resubstitution.add(core);
      }
    }
    return circuit.product(terms.term(content, common), gate);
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
    if (depth >= MAX_DEPTH) {
      return terms.sum(polynomial);
    }
    int pivot = pivots.choose(polynomial);
    List<Product> products = products(polynomial, pivot < 0 || !pivots.isOuter(pivot));
    if (!products.isEmpty()) {
      return combine(products);
    } else if (pivot < 0) {
      return terms.sum(polynomial);
    }
    Pivots.Cut cut = pivots.cut(polynomial, pivot);
    Gate rest = build(cut.without());
    return circuit.sum(build(cut.with()), rest);
  }

  /** Products whose sum is the polynomial, where the scheme prefers those to Horner's rule. */
  private List<Product> products(Polynomial polynomial, boolean inner) {
    List<Product> products =
        scheme.factoring() == Factoring.NONE ? List.of() : hidden.exact(polynomial);
    if (products.isEmpty() && inner && scheme.reuses()) {
      products = resubstitution.of(polynomial);
    }
    if (products.isEmpty() && inner && scheme.factoring() == Factoring.WITH_REMAINDERS) {
      products = hidden.near(polynomial);
    }
    return products;
  }

  private Gate combine(List<Product> products) {
    Gate sum = multiply(products.get(0));
    for (Product product : products.subList(1, products.size())) {
      sum = circuit.sum(sum, multiply(product));
    }
    return sum;
  }

  private Gate multiply(Product product) {
    Gate gate = circuit.number(1);
    for (Polynomial factor : new LinkedHashSet<>(product.factors())) {
      int exponent = Collections.frequency(product.factors(), factor);
      gate = circuit.product(gate, terms.power(build(factor), exponent));
    }
    return gate;
  }
}
