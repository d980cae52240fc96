package dev.fewops.processor.optimize;

import dev.fewops.processor.cost.Estimate;
import dev.fewops.processor.cost.Weights;
import dev.fewops.processor.graph.Formula;
import dev.fewops.processor.graph.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Takes each result from one of two equal formulas. Reference counts tell what a change of one
 * result costs, in time proportional to the work that it does not share.
 */
final class Mixture {
  /** Results that are not reached within this many steps stay as proposed. */
  private static final int MAX_STEPS = 5_000_000;

  private static final double ROUNDING = 1e-3;

  private final Weights weights;
  private final int[] references;
  private int steps;

  private Mixture(Formula proposed, Formula present) {
    List<Term> both =
        Stream.concat(proposed.results().stream(), present.results().stream()).toList();
    weights = new Weights(present.with(both).terms());
    references = new int[present.graph().size()];
  }

  /**
   * The proposed results, except for those that are barred and those that gain nothing over the
   * present ones.
   */
  static Formula of(Formula proposed, Formula present, BitSet barred) {
    List<Term> results = new ArrayList<>(proposed.results());
    barred.stream().forEach(i -> results.set(i, present.results().get(i)));
    if (results.size() > 1) {
      new Mixture(proposed, present).revertIdle(results, present.results());
    }
    return present.with(results);
  }

  private void revertIdle(List<Term> results, List<Term> present) {
    results.forEach(result -> count(result, 1));
    for (int i = results.size() - 1; i >= 0 && steps < MAX_STEPS; i--) {
      Term proposed = results.get(i);
      Term old = present.get(i);
      if (proposed.equals(old)
          || weights.chain(old) > Math.max(weights.chain(proposed), Estimate.HIDDEN_CHAIN)) {
        continue;
      }
      if (count(old, 1) <= count(proposed, -1) + ROUNDING) {
        results.set(i, old);
      } else {
        count(proposed, 1);
        count(old, -1);
      }
    }
  }

  /** Adds or drops a reference, and returns the work that comes or goes with it. */
  private double count(Term result, int change) {
    double work = 0;
    Deque<Term> pending = new ArrayDeque<>(List.of(result));
    for (; !pending.isEmpty(); steps++) {
      Term term = pending.pop();
      references[term.id()] += change;
      if (references[term.id()] == Math.max(change, 0)) {
        work += weights.work(term);
        pending.addAll(term.operands());
      }
    }
    return work;
  }
}
