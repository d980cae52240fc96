package dev.fewops.processor.tree;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests' own evaluator: multiplies a formula out, and cancels nothing. */
final class Expansion {
  /** A term of the expansion. */
  record Monomial(List<Term> factors, boolean negative) {
    Monomial times(Monomial other) {
      return new Monomial(
          Stream.concat(factors.stream(), other.factors.stream()).toList(),
          negative != other.negative);
    }
  }

  private Expansion() {}

  /** How often each signed monomial occurs in each result. Equal counts mean equal values. */
  static List<Map<Monomial, Long>> counts(Formula formula) {
    return formula.results().stream()
        .map(
            result ->
                of(formula.with(List.of(result))).stream()
                    .collect(Collectors.groupingBy(Expansion::sorted, Collectors.counting())))
        .toList();
  }

  /** The monomials of the first result. */
  static List<Monomial> of(Formula formula) {
    Map<Term, List<Monomial>> expansions = new HashMap<>();
    for (Term term : formula.terms()) {
      List<List<Monomial>> operands = term.operands().stream().map(expansions::get).toList();
      List<Monomial> minus = List.of(new Monomial(List.of(), true));
      expansions.put(
          term,
          switch (term.op()) {
            case ADD -> plus(operands.get(0), operands.get(1));
            case SUB -> plus(operands.get(0), times(minus, operands.get(1)));
            case NEG -> times(minus, operands.get(0));
            case MUL -> times(operands.get(0), operands.get(1));
            default -> List.of(leaf(formula.graph(), term));
          });
    }
    return expansions.get(formula.results().get(0));
  }

  private static Monomial leaf(Graph graph, Term term) {
    Rational number = term.number();
    return number == null
        ? new Monomial(List.of(term), false)
        : new Monomial(List.of(graph.constant(term.domain(), number.abs())), number.signum() < 0);
  }

  private static List<Monomial> plus(List<Monomial> left, List<Monomial> right) {
    List<Monomial> sum = new ArrayList<>(left);
    sum.addAll(right);
    return sum;
  }

  private static List<Monomial> times(List<Monomial> left, List<Monomial> right) {
    return left.stream().flatMap(first -> right.stream().map(first::times)).toList();
  }

  private static Monomial sorted(Monomial monomial) {
    List<Term> factors = new ArrayList<>(monomial.factors());
    if (factors.get(0).domain().obeys(Law.PRODUCTS_COMMUTE)) {
      factors.sort(Comparator.comparingInt(Term::id));
    }
    return new Monomial(factors, monomial.negative());
  }
}
