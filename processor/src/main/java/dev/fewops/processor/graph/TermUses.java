package dev.fewops.processor.graph;

import java.util.List;

/** How often each term of a formula is used, as an operand or as a result. */
public final class TermUses {
  private final int[] counts;

  /** For a formula and its {@link Formula#terms}. */
  public TermUses(Formula formula, List<Term> terms) {
    counts = new int[formula.graph().size()];
    formula.results().forEach(result -> counts[result.id()]++);
    for (Term term : terms) {
      for (Term operand : term.operands()) {
        counts[operand.id()]++;
      }
    }
  }

  /** Whether the term can be taken apart without being computed all the same. */
  public boolean isSingle(Term term) {
    return counts[term.id()] == 1;
  }
}
