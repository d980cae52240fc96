package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import java.util.List;

/**
 * What a library's own operations cost beside the kernels, estimated in the library's favour.
 *
 * @param slowness how many times longer its large products and factorizations take
 * @param wrapping the cost of the objects around each result, in the unit of {@link Tariff}
 * @param copies whether a plan must copy the library's matrices in and out
 */
public record Baseline(int slowness, int wrapping, boolean copies) {
  /** The time of the formula as it is written. */
  Work asWritten(Formula formula, Shapes shapes) {
    Work total = Work.NONE;
    for (Term term : formula.terms()) {
      if (!term.isLeaf()) {
        total = total.plus(operation(term, shapes));
      }
      if (!term.isLeaf() && Shapes.isMatrix(term)) {
        total = total.plus(Tariff.allocation(shapes.of(term))).plus(wrapping(term, shapes));
      }
    }
    return total;
  }

  /** A scalar needs no objects around it, and a vector next to none. */
  private int wrapping(Term term, Shapes shapes) {
    return shapes.of(term).columns() == Shape.UNIT ? 0 : wrapping;
  }

  private Work operation(Term term, Shapes shapes) {
    Shape first = shapes.of(term.operand(0));
    Shape shape = shapes.of(term);
    int n = first.rows();
    long slower = shape.columns() == Shape.UNIT ? 0 : 2L * (slowness - 1);
    Work factorization =
        Tariff.factorization(n)
            .plus(Tariff.allocation(first))
            .plus(slowness - 1, n, n, n)
            .plus(copies ? wrapping : 0);
    return switch (term.op()) {
      case MUL ->
          Tariff.product(first, shapes.of(term.operand(1)), false)
              .plus(slower, n, first.columns(), shape.columns());
      case SOLVE ->
          factorization
              .plus(Tariff.pass(shape))
              .plus(Tariff.solve(n, shape.columns()))
              .plus(slower, n, n, shape.columns());
      case INVERSE -> factorization.plus(Tariff.inverse(n)).plus(slower, n, n, n);
      case IDENTITY -> Tariff.line(shape.rows());
      case TRACE -> Tariff.line(n);
      case ENTRY -> Work.NONE;
      default -> Tariff.pass(shape);
    };
  }

  /** What every plan spends on getting at the operands and on wrapping the results. */
  Work transfer(Formula formula, Shapes shapes) {
    Work total = Work.NONE;
    for (Term result : formula.results()) {
      total = total.plus(wrapping(result, shapes));
    }
    for (List<Term> terms : List.of(formula.inputs(), formula.results())) {
      for (Term term : terms) {
        Shape shape = shapes.of(term);
        if (copies && shape.columns() != Shape.UNIT) {
          total = total.plus(Tariff.allocation(shape)).plus(Tariff.pass(shape));
        }
      }
    }
    return total;
  }
}
