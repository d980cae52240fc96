package dev.fewops.processor.optimize;

import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import java.util.List;

/** How often each term of a formula is used, as an operand or as a result. */
final class Uses {
  private final int[] counts;

  Uses(Formula formula, List<Term> terms) {
    counts = new int[formula.graph().size()];
    formula.results().forEach(result -> counts[result.id()]++);
    for (Term term : terms) {
      for (Term operand : term.operands()) {
        counts[operand.id()]++;
      }
    }
  }

  /** Whether the term can be taken apart without being computed all the same. */
  boolean isSingle(Term term) {
    return counts[term.id()] == 1;
  }
}
