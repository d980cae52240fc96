package dev.fewops.processor.matrix;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.List;

/**
 * One way to compute all results of a formula, as calls of kernels.
 *
 * @param formula the algebra that the calls carry out
 * @param results where each result ends up: the number of a scalar, or of a buffer that is its own
 */
public record Plan(Formula formula, List<KernelCall> calls, List<Integer> results, Work work) {
  /** Whether the plan factors a matrix, and so gives up if that is near singular. */
  public boolean mayGiveUp() {
    return calls.stream().anyMatch(call -> call instanceof KernelCall.Factor);
  }

  /** The operations that take work of their own, unlike those that a call does on the way. */
  public List<Term> operations() {
    List<Term> all = formula.terms().stream().filter(term -> !term.isLeaf()).toList();
    List<Term> costly =
        all.stream().filter(term -> !Fusion.isFree(term) && term.op() != Op.IDENTITY).toList();
    return costly.isEmpty() ? formula.results() : costly;
  }

  Plan plus(Work more) {
    return new Plan(formula, calls, results, work.plus(more));
  }
}
