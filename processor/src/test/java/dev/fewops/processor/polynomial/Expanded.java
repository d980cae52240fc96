package dev.fewops.processor.polynomial;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A term multiplied out in exact arithmetic, as the tests' reference. Where the domain lets nothing
 * cancel, a monomial whose coefficient has become zero is kept.
 */
record Expanded(Map<List<Term>, Rational> coefficients) {
  static List<Expanded> of(Formula formula) {
    Map<Term, Expanded> values = new HashMap<>();
    for (Term term : formula.terms()) {
      Expanded value = of(term, term.operands().stream().map(values::get).toList());
      if (term.domain().obeys(Law.CANCELS)) {
        value.coefficients.values().removeIf(Rational.ZERO::equals);
      }
      values.put(term, value);
    }
    return formula.results().stream().map(values::get).toList();
  }

  /** The formula with each result written as a plain sum of its monomials. */
  static Formula multipliedOut(Formula formula) {
    List<Term> results = new ArrayList<>();
    for (Expanded expanded : of(formula)) {
      Term original = formula.results().get(results.size());
      List<Term> summands = new ArrayList<>();
      expanded.coefficients.forEach(
          (monomial, coefficient) -> {
            Term product = formula.graph().constant(original.domain(), coefficient);
            for (Term factor : monomial) {
              boolean one = Rational.ONE.equals(product.number());
              product = one ? factor : formula.graph().apply(Op.MUL, product, factor);
            }
            summands.add(product);
          });
      results.add(
          summands.stream().reduce((a, b) -> formula.graph().apply(Op.ADD, a, b)).orElse(original));
    }
    return formula.with(results);
  }

  private static Expanded of(Term term, List<Expanded> operands) {
    Expanded value = new Expanded(new LinkedHashMap<>());
    switch (term.op()) {
      case INPUT -> value.add(List.of(term), Rational.ONE);
      case CONSTANT -> {
        Rational number = term.number();
        value.add(
            number == null ? List.of(term) : List.of(), number == null ? Rational.ONE : number);
      }
      case NEG -> operands.get(0).coefficients.forEach((m, c) -> value.add(m, c.negate()));
      case ADD -> operands.forEach(operand -> operand.coefficients.forEach(value::add));
      case SUB -> {
        operands.get(0).coefficients.forEach(value::add);
        operands.get(1).coefficients.forEach((m, c) -> value.add(m, c.negate()));
      }
      case MUL -> operands.get(0).coefficients.forEach((m, c) -> value.add(m, c, operands.get(1)));
      default -> throw new AssertionError("not a ring operation: " + term);
    }
    return value;
  }

  private void add(List<Term> monomial, Rational coefficient) {
    coefficients.merge(monomial, coefficient, Rational::plus);
  }

  private void add(List<Term> monomial, Rational coefficient, Expanded factor) {
    factor.coefficients.forEach(
        (m, c) ->
            add(
                Stream.concat(monomial.stream(), m.stream())
                    .sorted(Comparator.comparingInt(Term::id))
                    .toList(),
                coefficient.times(c)));
  }
}
