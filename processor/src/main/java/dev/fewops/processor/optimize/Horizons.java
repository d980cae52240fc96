package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Op;
import dev.fewops.processor.graph.Term;
import java.util.BitSet;
import java.util.List;

/** For each result, the largest id of an input that is known in time for it. */
record Horizons(List<Integer> limits) {
  /** The horizons that let each result use no input later than those that it uses now. */
  static Horizons of(Formula formula) {
    int[] latest = new int[formula.graph().size()];
    for (Term term : formula.terms()) {
      latest[term.id()] = term.op() == Op.INPUT ? term.id() : -1;
      for (Term operand : term.operands()) {
        latest[term.id()] = Math.max(latest[term.id()], latest[operand.id()]);
      }
    }
    return new Horizons(formula.results().stream().map(result -> latest[result.id()]).toList());
  }

  /** The indexes of the results that use an input before it is known. */
  BitSet exceededBy(Formula formula) {
    List<Integer> needed = of(formula).limits;
    BitSet exceeded = new BitSet();
    for (int i = 0; i < limits.size(); i++) {
      exceeded.set(i, needed.get(i) > limits.get(i));
    }
    return exceeded;
  }
}
