package dev.fewops.processor.regroup;

import dev.fewops.processor.graph.Effort;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Graph;
import dev.fewops.processor.graph.Law;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Rational;
import dev.fewops.processor.graph.Strategy;
import dev.fewops.processor.graph.Term;
import java.util.List;

/**
 * Writes whole powers as products, by square-and-multiply. Powers of one base share their squares,
 * and the ring strategies can then see into them. In floating point, a negative power becomes one
 * over the product.
 *
 * @param limit the largest exponent
 */
public record Powers(int limit) implements Strategy {
  @Override
  public String name() {
    return "powers as products";
  }

  @Override
  public List<Formula> candidates(Formula formula, Effort effort) {
    if (formula.terms().stream().allMatch(term -> exponent(term) == 0)) {
      return List.of();
    }
    Graph graph = formula.graph();
    return List.of(
        formula.rewrite(
            (term, operands) -> {
              int exponent = exponent(term);
              if (exponent == 0) {
                return graph.rebuild(term, operands);
              }
              Term product = product(graph, operands.get(0), Math.abs(exponent));
              return exponent > 0
                  ? product
                  : graph.apply(Op.DIV, graph.constant(term.domain(), Rational.ONE), product);
            }));
  }

  /** The exponent if the term is a power to be written out, and otherwise zero. */
  public int exponent(Term term) {
    Rational number = term.op() == Op.POW ? term.operand(1).number() : null;
    if (number == null
        || !number.isWhole()
        || number.abs().compareTo(Rational.of(limit)) > 0
        || !term.domain().obeys(Law.REGROUPS)
        || (number.signum() < 0 && !term.domain().carrier().isFloating())) {
      return 0;
    }
    return number.numerator().intValue();
  }

  private static Term product(Graph graph, Term base, int exponent) {
    if (exponent == 1) {
      return base;
    } else if (exponent % 2 == 1) {
      return graph.apply(Op.MUL, product(graph, base, exponent - 1), base);
    }
    Term half = product(graph, base, exponent / 2);
    return graph.apply(Op.MUL, half, half);
  }
}
