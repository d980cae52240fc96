package dev.fewops.processor.regroup;

import dev.fewops.processor.cost.Estimate;
import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import dev.fewops.processor.graph.TermUses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Shortens long floating-point Horner chains by Estrin's scheme (Knuth, section 4.6.4). Pairs
 * {@code a + b*x} do not wait for one another, and are the coefficients of a polynomial in {@code
 * x*x} of half the degree. Each halving costs one product.
 *
 * <p>The outermost step stays as it is: for a small x, its rounding is nearly all of the error.
 */
public final class Estrin implements Strategy {
  /** A chain of this many steps, of two operations each, is left alone. */
  private static final int SHORT = Estimate.HIDDEN_CHAIN / 2;

  @Override
  public String name() {
    return "Estrin's scheme";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    List<Term> terms = formula.terms();
    if (terms.size() <= 2 * SHORT) {
      return List.of();
    }
    Map<Term, Step> steps = steps(terms, new TermUses(formula, terms));
    Map<Term, Step> chains = new HashMap<>();
    Set<Term> inner = new HashSet<>();
    for (Term term : terms) {
      Step step = steps.get(term);
      if (step != null && step.length > SHORT) {
        chains.put(term, step);
        inner.add(step.rest());
      }
    }
    chains.keySet().removeAll(inner);
    if (chains.isEmpty()) {
      return List.of();
    }
    Graph graph = formula.graph();
    Map<Term, Term> images = new HashMap<>();
    return List.of(
        formula.rewrite(
            (term, operands) -> {
              Term image =
                  chains.containsKey(term)
                      ? shortened(graph, term, steps, images)
                      : graph.rebuild(term, operands);
              images.put(term, image);
              return image;
            }));
  }

  /**
   * A sum read as {@code coefficient + variable*rest}.
   *
   * @param side which operand of the sum is the product
   * @param length how many steps in the same variable end here
   */
  private record Step(int side, Term variable, Term rest, int length) {}

  private static Map<Term, Step> steps(List<Term> terms, TermUses uses) {
    Map<Term, Step> steps = new HashMap<>();
    for (Term sum : terms) {
      for (int way = 0; way < 4 && Summand.isRoundedSum(sum); way++) {
        Term product = sum.operand(way / 2);
        if (product.op() != Op.MUL || !uses.isSingle(product)) {
          continue;
        }
        Term variable = product.operand(way % 2);
        Term rest = product.operand(1 - way % 2);
        Step below = uses.isSingle(rest) ? steps.get(rest) : null;
        int length = below != null && below.variable.equals(variable) ? below.length + 1 : 1;
        Step known = steps.get(sum);
        if (!uses.isSingle(variable)
            && variable.op() != Op.CONSTANT
            && (known == null || length > known.length)) {
          steps.put(sum, new Step(way / 2, variable, rest, length));
        }
      }
    }
    return steps;
  }

  private static Term shortened(
      Graph graph, Term top, Map<Term, Step> steps, Map<Term, Term> images) {
    Step first = Objects.requireNonNull(steps.get(top));
    List<Summand> coefficients = new ArrayList<>();
    Summand rest = new Summand(top, false);
    for (int i = 0; i < first.length; i++) {
      Step step = Objects.requireNonNull(steps.get(rest.term()));
      coefficients.add(rest.part(1 - step.side));
      rest = rest.part(step.side).with(step.rest);
    }
    coefficients.add(rest);
    coefficients.replaceAll(c -> c.with(Objects.requireNonNull(images.get(c.term()))));
    Term x = Objects.requireNonNull(images.get(first.variable));
    Summand tail = evaluate(graph, coefficients.subList(1, coefficients.size()), x);
    return step(graph, coefficients.get(0), x, tail).value(graph);
  }

  /** The polynomial with these coefficients, the lowest first. */
  private static Summand evaluate(Graph graph, List<Summand> coefficients, Term x) {
    int last = coefficients.size() - 1;
    if (last < SHORT) {
      Summand value = coefficients.get(last);
      for (int i = last - 1; i >= 0; i--) {
        value = step(graph, coefficients.get(i), x, value);
      }
      return value;
    }
    List<Summand> pairs = new ArrayList<>();
    for (int i = 0; i <= last; i += 2) {
      Summand low = coefficients.get(i);
      pairs.add(i == last ? low : step(graph, low, x, coefficients.get(i + 1)));
    }
    return evaluate(graph, pairs, graph.apply(Op.MUL, x, x));
  }

  private static Summand step(Graph graph, Summand coefficient, Term x, Summand rest) {
    return coefficient.plus(graph, rest.with(graph.apply(Op.MUL, x, rest.term())));
  }
}
